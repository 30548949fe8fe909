import { Tint } from "../../core/tint";

// Geometry Dash's names for things. The lists are in the order of its numbers, from 1. The colours are our own.

type Tints = Readonly<Record<string, Tint | undefined>>;

export const BACKGROUNDS = ["brown", "blue", "green", "purple", "grey", "lightgrey", "transparent"];

export const BACKGROUND_TINTS: Tints = {
	brown: "#5a3319",
	blue: "#1d3a78",
	green: "#1d5230",
	purple: "#4d2670",
	grey: "#3b3e45",
	lightgrey: "#c9ccd2",
	fancy: "#12224d",
	black: "#0b0b0e",
	white: "#fafafa",
	whiteoutline: "#0b0b0e",
	roundgrey: "#3b3e45",
	cyan: "#0d5561",
	red: "#731c1c",
	darkpurple: "#27143d",
	darkblue: "#0f1a3a",
	geode: "#241f2e",
};

export const BUTTON_TINTS: Tints = {
	green: "#6fd34a",
	cyan: "#4fd8e0",
	pink: "#f58ad8",
	grey: "#b4b8c0",
	darkgrey: "#4a4d55",
	red: "#c92f2f",
	geodeblue: "#4661c9",
	geodepink: "#e68fb5",
	geodepurple: "#7748b8",
	geodeblack: "#22202a",
};

export const CHESTS = ["small", "big", "1key", "5key", "10key", "25key", "50key", "100key", "gold"];

export const CHEST_TINTS: Tints = {
	small: "#a8662f",
	big: "#3f74c9",
	"1key": "#8a5a36",
	"5key": "#4a9a58",
	"10key": "#8753c4",
	"25key": "#c4473f",
	"50key": "#2f9fae",
	"100key": "#56596b",
	gold: "#d9a521",
};

export const ICON_TYPES = [
	...["cube", "color1", "color2", "ship", "ball", "ufo", "wave", "robot", "spider", "trail"],
	...["deathEffect", "item", "swing", "jetpack", "shipFire"],
];

export const REWARD_TYPES = [
	...["fireShard", "iceShard", "poisonShard", "shadowShard", "lavaShard", "key", "orb", "diamond", "icon"],
	...["earthShard", "bloodShard", "metalShard", "lightShard", "soulShard", "goldKey"],
];

/** "fireShard" as "Fire shard". */
export function titleOf(name: string): string {
	const words = name.gsub("(%l)(%u)", "%1 %2")[0].lower();
	return words.sub(1, 1).upper() + words.sub(2);
}
