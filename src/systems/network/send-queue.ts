import { OutgoingMessage } from "./outgoing-message";
import { ServerLink } from "./server-link";

interface QueuedSend {
	/** Missing while its message waits for the filter. */
	run?: () => void;
}

/** Keeps the server's calls in order for each player, while one of them waits for the text filter. */
export class SendQueue {
	private readonly stepsByPlayer = new Map<Player, QueuedSend[]>();

	constructor(private readonly link: ServerLink) {}

	/** Runs `send` once the player's earlier messages have gone, which is usually at once. */
	add(player: Player, send: () => void): void {
		const steps = this.stepsByPlayer.get(player);
		if (steps) steps.push({ run: send });
		else send();
	}

	/** As `add`, for a message that may hold players' text. If that cannot be filtered, `onFailure` runs instead. */
	addFiltered(
		players: ReadonlyArray<Player>,
		message: OutgoingMessage<unknown>,
		send: (player: Player) => void,
		onFailure?: () => void,
	): void {
		if (!message.needsFilter()) {
			for (const player of players) this.add(player, () => send(player));
			return;
		}

		const steps = players.map((player) => this.reserve(player));
		message.filter((problem) => {
			if (this.link.destroyed) return;
			if (problem !== undefined) this.link.report(`${message.subject} was not sent: ${problem}`);
			players.forEach((player, index) => {
				steps[index].run = () => (problem === undefined ? send(player) : onFailure?.());
				this.flush(player);
			});
		});
	}

	private reserve(player: Player): QueuedSend {
		const step: QueuedSend = {};
		const steps = this.stepsByPlayer.get(player) ?? [];
		steps.push(step);
		this.stepsByPlayer.set(player, steps);
		return step;
	}

	private flush(player: Player): void {
		for (;;) {
			const steps = this.stepsByPlayer.get(player);
			const run = steps?.[0].run;
			if (!steps || !run) return;

			steps.shift();
			if (steps.isEmpty()) this.stepsByPlayer.delete(player);
			run();
		}
	}
}
