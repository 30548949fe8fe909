import { NotificationAction, NotificationMessage } from "../../../components/notifications";
import { CardLifetime } from "./card-lifetime";
import { ActionPacket, OfferVersion } from "./packets";

export type ServerAction = NotificationAction<[player: Player]>;

/** A message's buttons, and the game's name for their offer if it gave one. */
export interface OfferedActions {
	readonly actions: ReadonlyArray<ServerAction>;
	readonly name?: string;
}

interface SentActions extends OfferedActions {
	readonly version: number;
	/** When a newer version was sent. */
	replacedAt?: number;
}

/** The buttons of one card, through all its updates. */
interface Offer {
	readonly offer: number;
	readonly id: string;
	readonly lifetime: CardLifetime;
	/** Oldest first. */
	readonly versions: SentActions[];
	/** The version that stays on screen, because the client could not show a later one. */
	pinned?: SentActions;
}

interface PlayerOffers {
	open: Offer[];
	/** The ids whose offers were answered. Their updates go without buttons until the lifetime is over. */
	readonly answered: Map<string, CardLifetime>;
	/** The named offers that were answered, which stay so for as long as the player does. */
	readonly answeredNames: Set<string>;
}

/** For each player. The server is not told when a notification expires, so the oldest offer makes room. */
const MAX_OFFERS = 64;
/** How long a replaced version can still be answered, since the player may not have seen the update yet. */
const REPLACED_SECONDS = 10;

function isAnswerable({ replacedAt }: SentActions): boolean {
	return replacedAt === undefined || os.clock() - replacedAt <= REPLACED_SECONDS;
}

/** The buttons that the server has shown to each player. A client can choose only one of those, and only once. */
export class Offers {
	/** Weak, so that it forgets a player who has left. The link holds those who are here. */
	private readonly byPlayer = new WeakMap<Player, PlayerOffers>();
	private lastNumber = 0;

	/** Call it for each update that is sent. If that continues an answered offer, it returns the card's lifetime. */
	noteUpdate(player: Player, id: string, message: NotificationMessage): CardLifetime | undefined {
		const answered = this.byPlayer.get(player)?.answered;
		if (answered?.get(id)?.isOver(message)) answered.delete(id);
		const lifetime = answered?.get(id);
		(lifetime ?? this.latest(player, id)?.lifetime)?.noteUpdate(message);
		return lifetime;
	}

	isAnswered(player: Player, name: string): boolean {
		return this.byPlayer.get(player)?.answeredNames.has(name) === true;
	}

	/** Records the buttons of a message that is being sent, and returns their version. */
	make(
		player: Player,
		id: string,
		offered: OfferedActions,
		message: NotificationMessage,
		isUpdate: boolean,
	): OfferVersion {
		const offers: PlayerOffers = this.byPlayer.get(player) ?? {
			open: [],
			answered: new Map(),
			answeredNames: new Set(),
		};
		this.byPlayer.set(player, offers);

		const version = ++this.lastNumber;
		let offer = isUpdate ? this.latest(player, id) : undefined;
		const replaced = offer?.versions[offer.versions.size() - 1];
		if (replaced) replaced.replacedAt = os.clock();
		// Under another name it is another offer, which stays open if a choice of the old one is on its way.
		if (!offer || replaced!.name !== offered.name) {
			offer = { offer: version, id, lifetime: new CardLifetime(message), versions: [] };
			if (offers.open.push(offer) > MAX_OFFERS) offers.open.shift();
		}
		const { versions } = offer;

		versions.push({ ...offered, version });
		while (!isAnswerable(versions[0])) versions.shift();
		return { offer: offer.offer, version };
	}

	/** Closes the offer that a choice names, and returns its id and the action. Returns nothing if it is not open. */
	take(player: Player, choice: ActionPacket): { readonly id: string; readonly action: ServerAction } | undefined {
		const [offer, version] = this.find(player, choice);
		const action = version?.actions[choice.index];
		if (!offer || !action) return undefined;

		const { open, answered, answeredNames } = this.byPlayer.get(player)!;
		open.remove(open.indexOf(offer));
		const { name } = version!;
		if (name !== undefined) {
			// Two cards may have carried the same offer.
			if (answeredNames.has(name)) return undefined;
			answeredNames.add(name);
		}
		for (const [id, lifetime] of answered) if (lifetime.isOver()) answered.delete(id);
		offer.lifetime.noteAnswer(choice.duration);
		answered.set(offer.id, offer.lifetime);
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

	private latest(player: Player, id: string): Offer | undefined {
		return this.byPlayer
			.get(player)
			?.open.filter((offer) => offer.id === id)
			.pop();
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
