import { ITEMS } from "./items";
import { EnemyState, GameState, Item, ItemKind, MAX_HEALTH } from "./protocol";

const BAG_SIZE = 8;
const BOUNTY = 25;
/** There is one more than there are enemies, so that a new one never comes up where the last has just fallen. */
const PLACES = [
	new Vector3(0, -8.5, -17),
	new Vector3(-5.5, -8.5, -23),
	new Vector3(5.5, -8.5, -23),
	new Vector3(0, -8.5, -32),
];

/** One player's game, on the server. The ids that it is given come from a client, and may be anything. */
export class Adventure {
	coins = 30;
	private health = MAX_HEALTH;
	private lastItemId = 0;
	private lastEnemyId = 0;
	private readonly items = (["shield", "potion", "bread", "map"] as const).map((kind) => this.createItem(kind));
	private readonly enemies = [this.createEnemy(), this.createEnemy(), this.createEnemy()];

	constructor(private readonly tell: (news: string) => void) {}

	state(): GameState {
		const { health, coins, items, enemies } = this;
		return { health, coins, items, enemies };
	}

	/** Hits the oldest enemy, which hits back if it lives. */
	attack(): void {
		const [enemy] = this.enemies;
		const health = enemy.health - (this.has("blade") ? 70 : 35);
		if (health > 0) {
			this.enemies[0] = { ...enemy, health };
			return this.hurt(this.has("shield") ? 12 : 24);
		}
		this.enemies.shift();
		this.enemies.push(this.createEnemy());
		this.coins += BOUNTY;
		if (this.items.size() < BAG_SIZE && enemy.id % 2 === 1) this.items.unshift(this.createItem("bread"));
	}

	use(id: unknown): void {
		const index = this.indexOf(id);
		const heals = index === -1 ? undefined : ITEMS[this.items[index].kind].heals;
		if (heals === undefined) return;
		this.items.remove(index);
		this.health = math.min(this.health + heals, MAX_HEALTH);
	}

	move(id: unknown, target: unknown): void {
		const [from, to] = [this.indexOf(id), this.indexOf(target)];
		if (from !== -1 && to !== -1) this.items.insert(to, this.items.remove(from)!);
	}

	canBuy(kind: ItemKind): boolean {
		const { price = math.huge, heals } = ITEMS[kind];
		return this.coins >= price && this.items.size() < BAG_SIZE && (heals !== undefined || !this.has(kind));
	}

	buy(kind: ItemKind): boolean {
		if (!this.canBuy(kind)) return false;
		this.coins -= ITEMS[kind].price!;
		this.items.push(this.createItem(kind));
		return true;
	}

	private hurt(damage: number): void {
		this.health -= damage;
		if (this.health > 0) return;
		this.health = MAX_HEALTH;
		this.coins = this.coins.idiv(2);
		this.tell("You fainted, and lost half your coins.");
	}

	private has(kind: ItemKind): boolean {
		return this.items.some((item) => item.kind === kind);
	}

	private indexOf(id: unknown): number {
		return this.items.findIndex((item) => item.id === id);
	}

	private createItem(kind: ItemKind): Item {
		return { id: ++this.lastItemId, kind };
	}

	private createEnemy(): EnemyState {
		const position = PLACES[this.lastEnemyId % PLACES.size()];
		return { id: ++this.lastEnemyId, position, health: MAX_HEALTH };
	}
}
