import { World } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { createEvent, Event, fireEvent } from "../../core/event";
import { messageOf, refuse } from "../../core/validate";
import { Clock } from "./clock";

/** A part of a Ui that has state. It is made on first use, once for each Ui. */
export type Feature<T> = new (runtime: Runtime) => T;

/** What all the features of one Ui share. */
export class Runtime {
	readonly clock = new Clock();
	readonly reported = createEvent<[message: string]>();
	/** Cleaned at `ui.destroy()`, after every component has been stopped. */
	readonly trove = new Trove();
	destroyed = false;
	/** While it is set, it hears how long each system took. */
	timeSystem?: (stage: string, seconds: number) => void;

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

	/** Runs user code at dispatch, in a thread of its own. */
	call(body: () => void): void {
		this.outbox.push(() => task.spawn(body));
	}

	/** Says that something was set aside. The caller sees to it that this happens once. */
	report(message: string): void {
		warn(`[matter-ui] ${message}`);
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
