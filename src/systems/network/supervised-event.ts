import { Connection, createEvent, Event, fireEvent } from "../../core/event";

type Supervisor<A extends unknown[]> = (handler: (...args: A) => void) => void;

/** An event whose owner calls each handler itself, and so knows the handler's thread and when it returns. */
export class SupervisedEvent<A extends unknown[]> implements Event<A> {
	private readonly signal = createEvent<[supervisor: Supervisor<A>]>();

	Connect(handler: (...args: A) => void): Connection {
		// eslint-disable-next-line no-restricted-syntax -- This is our own signal, not one of the engine's.
		return this.signal.Connect((supervisor) => supervisor(handler));
	}

	Once(handler: (...args: A) => void): Connection {
		return this.signal.Once((supervisor) => supervisor(handler));
	}

	Wait(): LuaTuple<A> {
		const thread = coroutine.running();
		this.Once((...args) => task.spawn(thread, ...args));
		return coroutine.yield() as LuaTuple<A>;
	}

	/** Passes each handler to `supervisor`, in a thread of its own. */
	fire(supervisor: Supervisor<A>): void {
		fireEvent(this.signal, supervisor);
	}
}
