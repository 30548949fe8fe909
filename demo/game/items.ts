import { ItemKind } from "./protocol";

interface ItemInfo {
	readonly name: string;
	readonly icon: string;
	readonly effect: string;
	/** An item that heals is used up by a click. */
	readonly heals?: number;
	/** What the smith asks for it, if he sells it. */
	readonly price?: number;
}

export const ITEMS: Readonly<Record<ItemKind, ItemInfo>> = {
	blade: { name: "Ember blade", icon: "🗡️", effect: "Doubles your damage.", price: 40 },
	bread: { name: "Bread", icon: "🍞", effect: "Click to heal 10.", heals: 10 },
	map: { name: "Old map", icon: "📜", effect: "Drag items to sort them." },
	potion: { name: "Potion", icon: "🧪", effect: "Click to heal 40.", heals: 40, price: 15 },
	shield: { name: "Shield", icon: "🛡️", effect: "Halves the damage that you take." },
};
