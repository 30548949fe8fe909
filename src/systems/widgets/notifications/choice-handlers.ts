/**
 * The threads that are handling a choice. They know of it, so the first buttons that they send for a card are a new
 * offer. Until then, whatever they do to the card only tidies up, and must not let a running countdown pay again.
 */
export class ChoiceHandlers {
	/** For each thread, the cards on which it has made an offer. To those it is like any other code. */
	private readonly offered = new WeakMap<thread, Set<string>>();

	run(handler: () => void): void {
		this.offered.set(coroutine.running(), new Set());
		handler();
		this.offered.delete(coroutine.running());
	}

	/** Whether the running code is a handler that has made no offer on a card yet. `isOffer` says that it now does. */
	isHandling(player: Player, id: string, isOffer = false): boolean {
		for (const [thread, cards] of this.offered) {
			// A handler is "normal" while a thread that it has started or resumed runs, as with `task.spawn` or `Wait`.
			const status = coroutine.status(thread);
			if (status !== "running" && status !== "normal") continue;
			const card = `${player.UserId} ${id}`;
			if (cards.has(card)) return false;
			if (isOffer) cards.add(card);
			return true;
		}
		return false;
	}
}
