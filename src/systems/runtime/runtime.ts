import { World } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { createEvent, Event, fireEvent } from "../../core/event";
import { messageOf, refuse, warnUser } from "../../core/validate";
import { Clock } from "./clock";

/** A class that holds part of a Ui's state. `Runtime.use` makes one for each Ui, on first use. */
export type Feature<T> = new (runtime: Runtime) => T;

/** Hears how long the systems of each frame take. */
export interface FrameTimer {
	beginFrame(): void;
	add(stage: string, system: string, seconds: number): void;
	endFrame(): void;
}

/** What all the features of one Ui share. */
export class Runtime {
	readonly clock = new Clock();
	readonly reported = createEvent<[message: string]>();
	/** Cleaned at `ui.destroy()`, after every component has been stopped. */
	readonly trove = new Trove();
	destroyed = false;
	/** True while a Matter debugger is open on the Ui's Loop. */
	isInspected = false;
	/**
	 * Changes when the systems of the game's Loop do, after which a function from the same line may hold other code.
	 */
	schedule?: object;
	/** Set while the profiler runs. */
	timer?: FrameTimer;

	private readonly features = new Map<Feature<unknown>, unknown>();

	private outbox: Array<() => void> = [];

	constructor(readonly world: World) {}

	use<T>(feature: Feature<T>): T {
		let state = this.features.get(feature) as T | undefined;
		if (state === undefined) {
			state = new feature(this);
			this.features.set(feature, state);
		}
		return state;
	}

	assertAlive(subject: string): void {
		if (this.destroyed) refuse(`${subject}: this Ui is destroyed; make a new one with createUi.`);
	}

	/** Fires an event at dispatch, with up to four arguments, of which any may be missing. */
	emit<A extends unknown[]>(event: Event<A>, ...args: A): void {
		const [a, b, c, d] = args;
		this.outbox.push(() => fireEvent(event as unknown as Event<unknown[]>, a, b, c, d));
	}

	/** Fires an event that `makeEventsOnUse` makes, unless nobody has asked for it by dispatch. */
	emitIfUsed<Name extends string>(handle: Record<Name, Event>, name: Name): void {
		this.outbox.push(() => {
			const event = rawget(handle, name) as Event | undefined;
			if (event) fireEvent(event);
		});
	}

	/** Runs user code at dispatch, in a thread of its own. */
	call(body: () => void): void {
		this.outbox.push(() => task.spawn(body));
	}

	/** Warns that something failed and was skipped. The caller must not report the same failure twice. */
	report(message: string): void {
		warnUser(message);
		this.emit(this.reported, message);
	}

	/** Runs one item's share of a system, so that its failure is reported and does not stop the others. */
	attempt<A extends unknown[]>(subject: string, body: (...args: A) => void, ...args: A): boolean {
		const [succeeded, problem] = pcall(body, ...args);
		if (!succeeded) this.report(`${subject} was set aside: ${messageOf(problem)}`);
		return succeeded;
	}

	/** What handlers emit waits for the next frame, so a chain of events cannot freeze this one. */
	dispatch(): void {
		const { outbox } = this;
		if (outbox.isEmpty()) return;
		this.outbox = [];
		for (const deliver of outbox) deliver();
	}
}
