const MIN_SECONDS = 5;
/** The limit for a card that lasts very long. It covers a countdown by whole minutes. */
const MAX_SECONDS = 90;
/** The limit grows to this many times the longest pause that the card's updates have made. */
const PAUSE_FACTOR = 1.5;
/** A loop that waits for exactly the card's duration takes a little longer than that. */
const MARGIN_SECONDS = 0.5;

/** The server's estimate of whether a card would still be showing, had the player not answered it. */
export class CardLifetime {
	private renewedAt = os.clock();
	private longestPause = 0;

	/** `duration` is missing while the card goes by its preset, which only the client knows. */
	constructor(private duration: number | undefined) {}

	noteUpdate(duration: number | undefined): void {
		this.longestPause = math.max(this.longestPause, os.clock() - this.renewedAt);
		this.renewedAt = os.clock();
		this.duration = duration ?? this.duration;
	}

	/** The card's timer may have been held until now. The client's word counts only where the server gave none. */
	noteAnswer(reportedDuration: number | undefined): void {
		this.renewedAt = os.clock();
		this.duration ??= reportedDuration;
	}

	/** For how long after an update the next one still belongs to this card. */
	seconds(): number {
		return math.clamp(this.duration ?? 0, MIN_SECONDS, math.max(MAX_SECONDS, PAUSE_FACTOR * this.longestPause));
	}

	isOver(): boolean {
		return os.clock() - this.renewedAt > this.seconds() + MARGIN_SECONDS;
	}
}
