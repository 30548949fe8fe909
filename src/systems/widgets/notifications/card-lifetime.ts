import { NotificationMessage, NotificationPart } from "../../../components/notifications";
import { asList, hasField } from "../../../core/strings/message-text";
import { withoutTags } from "../../../core/text/rich-text";

const MIN_SECONDS = 5;
/** The limit for a card that lasts very long. It covers a countdown by whole minutes. */
const MAX_SECONDS = 90;
/** The limit grows to this many times the longest pause that the card's updates have made. */
const PAUSE_FACTOR = 1.5;
/** A loop that waits for exactly the card's duration takes a little longer than that. */
const MARGIN_SECONDS = 0.5;

/** The digits that end a name, as in "Ann42", are no number. Only the client can read the string behind a key. */
function mayCount(part: NotificationPart): boolean {
	if (typeIs(part, "string")) return withoutTags(part).find("%f[%w_]%d")[0] !== undefined;
	return hasField(part, "progress") || hasField(part, "key");
}

/** Whether a message may be part of a countdown. An update may have no content. */
function mayCountDown({ content = [], actions = [] }: Partial<NotificationMessage>): boolean {
	return asList(content).some(mayCount) || actions.some(({ text }) => mayCount(text));
}

/** The server's estimate of whether a card would still be showing, had the player not answered it. */
export class CardLifetime {
	private renewedAt = os.clock();
	private longestPause = 0;
	/** Missing while the card goes by its preset, which only the client knows. */
	private duration?: number;
	/** A card that has never shown a number or a bar is no countdown, so a later message is a new offer. */
	private isCountdown = false;

	constructor(message: NotificationMessage) {
		this.noteUpdate(message);
	}

	noteUpdate(message: NotificationMessage): void {
		this.longestPause = math.max(this.longestPause, os.clock() - this.renewedAt);
		this.renewedAt = os.clock();
		this.duration = message.duration ?? this.duration;
		this.isCountdown ||= mayCountDown(message);
	}

	/** The card's timer may have been held until now. The client's word counts only where the server gave none. */
	noteAnswer(reportedDuration: number | undefined): void {
		this.renewedAt = os.clock();
		this.duration ??= reportedDuration;
	}

	/** For how long after an update the next one still belongs to this card. */
	seconds(isCountdown = this.isCountdown): number {
		if (!isCountdown) return MIN_SECONDS;
		return math.clamp(this.duration ?? 0, MIN_SECONDS, math.max(MAX_SECONDS, PAUSE_FACTOR * this.longestPause));
	}

	/** Whether an update comes too late to belong to this card. Without one, whether any update would. */
	isOver(update?: NotificationMessage): boolean {
		const isCountdown = !update || this.isCountdown || mayCountDown(update);
		return os.clock() - this.renewedAt > this.seconds(isCountdown) + MARGIN_SECONDS;
	}
}
