import { NotificationAction } from "../../../components/notifications";
import { isSame } from "../../../core/equality";
import * as is from "../../../core/rules";
import { nameRule } from "../../../core/strings/phrase";
import { Admission, ServerLink } from "../../network/server-link";
import { ACTION_CHANNEL, ActionPacket } from "./packets";
import { actionTextRule, MAX_ACTIONS } from "./rules";

export type ServerAction = NotificationAction<[player: Player]>;

interface Offer {
	readonly id: string;
	readonly actions: ReadonlyArray<ServerAction>;
}

/** For each player. The server is not told when a notification expires, so the oldest offer makes room. */
const MAX_OFFERS = 64;

const ADMISSION: Admission = {
	rule: is.shape({
		id: is.required(nameRule),
		index: is.required(is.integer(0, MAX_ACTIONS - 1)),
		text: is.required(actionTextRule),
	}),
	maxBytes: 2_000,
	perSecond: 5,
	burst: 10,
};

/** The buttons that the server has shown to each player. A client can choose only one of those, and only once. */
export class Offers {
	private readonly byPlayer = new Map<Player, Offer[]>();

	constructor(link: ServerLink, onChosen: (player: Player, id: string, action: ServerAction) => void) {
		link.onGone((player) => this.withdrawAll(player));
		link.listen<ActionPacket>(ACTION_CHANNEL, ADMISSION, (player, { id, index, text }) => {
			const action = this.byPlayer.get(player)?.find((offer) => offer.id === id)?.actions[index];
			if (!action || !isSame(action.text, text)) return;
			this.withdraw(player, id);
			onChosen(player, id, action);
		});
	}

	make(player: Player, id: string, actions: ReadonlyArray<ServerAction>): void {
		this.withdraw(player, id);
		const offers = this.byPlayer.get(player) ?? [];
		this.byPlayer.set(player, offers);
		if (offers.push({ id, actions }) > MAX_OFFERS) offers.shift();
	}

	withdraw(player: Player, id: string): void {
		const offers = this.byPlayer.get(player) ?? [];
		const index = offers.findIndex((offer) => offer.id === id);
		if (index !== -1) offers.remove(index);
	}

	withdrawAll(player: Player): void {
		this.byPlayer.delete(player);
	}
}
