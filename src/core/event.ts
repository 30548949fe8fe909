import Signal from "@rbxts/lemon-signal";
import { guardedCopy } from "./guard-class";

/** The connection of a handler to an event. */
export interface Connection {
	readonly Connected: boolean;
	Disconnect(): void;
}

/** A signal. Its handlers run at the end of a frame, each in a thread of its own. Matter's `useEvent` accepts it. */
export interface Event<A extends unknown[] = []> {
	Connect(handler: (...args: A) => void): Connection;
	Once(handler: (...args: A) => void): Connection;
	Wait(): LuaTuple<A>;
}

const SIGNAL_CLASS = guardedCopy(getmetatable(new Signal()) as object, "event", ["Connect", "Once", "Wait"]);

export function createEvent<A extends unknown[] = []>(): Event<A> {
	return setmetatable(new Signal(), SIGNAL_CLASS as never) as unknown as Event<A>;
}

/** Runs the handlers now. Features call `Runtime.emit`, which waits for dispatch. */
export function fireEvent<A extends unknown[]>(event: Event<A>, ...args: A): void {
	(event as unknown as Signal<(...args: unknown[]) => void>).Fire(...args);
}

/** Creates a class's events when they are first read, since most handles are never listened to. */
export function makeEventsOnUse(handleClass: object, names: ReadonlyArray<string>): void {
	const eventNames = new ReadonlySet(names);
	const members = handleClass as Record<string, unknown>;
	members.__index = (handle: Record<string, unknown>, key: string) => {
		const member = members[key];
		if (member !== undefined || !eventNames.has(key)) return member;
		const event = createEvent();
		rawset(handle, key, event);
		return event;
	};
}
