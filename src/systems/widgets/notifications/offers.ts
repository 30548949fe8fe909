import { NotificationAction } from "../../../components/notifications";
import { ActionPacket, OfferVersion } from "./packets";

export type ServerAction = NotificationAction<[player: Player]>;

interface SentActions {
	readonly version: number;
	readonly actions: ReadonlyArray<ServerAction>;
	/** When a newer version was sent. */
	replacedAt?: number;
}

/** The buttons of one card, through all its updates. */
interface Offer {
	readonly offer: number;
	readonly id: string;
	/** Oldest first. */
	readonly versions: SentActions[];
	/** The version that stays on screen, because the client could not show a later one. */
	pinned?: SentActions;
}

interface PlayerOffers {
	open: Offer[];
	/** For each id whose offer was answered, when it was answered or last updated since. */
	readonly answered: Map<string, number>;
}

/** For each player. The server is not told when a notification expires, so the oldest offer makes room. */
const MAX_OFFERS = 64;
/** How long a replaced version can still be answered, since the player may not have seen the update yet. */
const REPLACED_SECONDS = 10;
/** Updates that are closer together than this continue an offer that was answered, and do not make a new one. */
const ANSWERED_SECONDS = 5;

function isAnswerable({ replacedAt }: SentActions): boolean {
	return replacedAt === undefined || os.clock() - replacedAt <= REPLACED_SECONDS;
}

/** The buttons that the server has shown to each player. A client can choose only one of those, and only once. */
export class Offers {
	/** Weak, so that it forgets a player who has left. The link holds those who are here. */
	private readonly byPlayer = new WeakMap<Player, PlayerOffers>();
	private lastNumber = 0;

	/**
	 * Records the buttons of a message that is being sent, and returns their version. Returns nothing for an
	 * update of an offer that was answered.
	 */
	make(
		player: Player,
		id: string,
		actions: ReadonlyArray<ServerAction>,
		isUpdate: boolean,
	): OfferVersion | undefined {
		const offers = this.byPlayer.get(player) ?? { open: [], answered: new Map<string, number>() };
		const { open, answered } = offers;
		const now = os.clock();
		this.byPlayer.set(player, offers);
		for (const [other, at] of answered) if (now - at > ANSWERED_SECONDS) answered.delete(other);
		if (isUpdate && answered.has(id)) {
			answered.set(id, now);
			return undefined;
		}
		answered.delete(id);

		const version = ++this.lastNumber;
		let offer = isUpdate ? open.filter((each) => each.id === id).pop() : undefined;
		if (!offer) {
			offer = { offer: version, id, versions: [] };
			if (open.push(offer) > MAX_OFFERS) open.shift();
		}
		const { versions } = offer;
		if (!versions.isEmpty()) versions[versions.size() - 1].replacedAt = now;
		versions.push({ version, actions });
		while (!isAnswerable(versions[0])) versions.shift();
		return { offer: offer.offer, version };
	}

	/** Closes the offer that a choice names, and returns its id and the action. Returns nothing if it is not open. */
	take(player: Player, choice: ActionPacket): { readonly id: string; readonly action: ServerAction } | undefined {
		const [offer, version] = this.find(player, choice);
		const action = version?.actions[choice.index];
		if (!offer || !action) return undefined;

		const { open, answered } = this.byPlayer.get(player)!;
		open.remove(open.indexOf(offer));
		answered.set(offer.id, os.clock());
		return { id: offer.id, action };
	}

	/** Keeps a version open for as long as its offer is. */
	pin(player: Player, showing: OfferVersion): void {
		const [offer, version] = this.find(player, showing);
		if (offer && version) offer.pinned = version;
	}

	/** Closes the offers of an id. */
	withdraw(player: Player, id: string): void {
		const offers = this.byPlayer.get(player);
		if (offers) offers.open = offers.open.filter((offer) => offer.id !== id);
	}

	/** Makes the next update of an id a new offer, even if its last one has just been answered. */
	reopen(player: Player, id: string): void {
		this.byPlayer.get(player)?.answered.delete(id);
	}

	/** It remembers what was answered, or a client could claim again by saying that it has a new Ui. */
	withdrawAll(player: Player): void {
		this.byPlayer.get(player)?.open.clear();
	}

	private find(player: Player, named: OfferVersion): LuaTuple<[Offer | undefined, SentActions | undefined]> {
		const offer = this.byPlayer.get(player)?.open.find((each) => each.offer === named.offer);
		if (offer?.pinned?.version === named.version) return $tuple(offer, offer.pinned);
		return $tuple(
			offer,
			offer?.versions.find((each) => each.version === named.version && isAnswerable(each)),
		);
	}
}
