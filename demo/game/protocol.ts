// What the game's client and server tell each other, over one RemoteEvent.

export const REMOTE_NAME = "LanternKeep";
export const MAX_HEALTH = 100;

export type ItemKind = "blade" | "bread" | "map" | "potion" | "shield";

export interface Item {
	readonly id: number;
	readonly kind: ItemKind;
}

export interface EnemyState {
	readonly id: number;
	readonly position: Vector3;
	/** From 0 to `MAX_HEALTH`. */
	readonly health: number;
}

/** The server sends a player's whole state after each change. */
export interface GameState {
	readonly health: number;
	readonly coins: number;
	readonly items: ReadonlyArray<Item>;
	readonly enemies: ReadonlyArray<EnemyState>;
}

/** What a client may ask for. `id` is an item's, and `target` that of the item whose place it should take. */
export interface RequestData {
	readonly action: "join" | "attack" | "use" | "move" | "talk";
	readonly id?: number;
	readonly target?: number;
}
