import { Reward } from "../../../../components/popups";
import { defineClip } from "../../../../core/animation/clip";
import { themed } from "../../../../core/theme";
import { Tint } from "../../../../core/tint";
import { Tree } from "../../../../core/tree";
import { colorOf } from "../../shared/skin-colors";
import {
	BLOCK,
	CENTRED,
	column,
	corner,
	flex,
	group,
	inOrder,
	label,
	outline,
	padding,
	picture,
	row,
	shape,
	SHRINKS,
} from "../../shared/skin-pieces";

/** When the lid comes off. */
export const OPENING_TIME = 0.7;
export const REVEAL_TIME = 0.2;
const ICON_SIZE = 32;

// The chest is a picture, so it looks the same in every theme.
const WOOD = "#a8662f";
const METAL = Color3.fromHex("#ffd25e");
const EDGE = Color3.fromHex("#24160a");

const at = (x: number, y: number, width: number, height: number) => ({
	AnchorPoint: CENTRED.AnchorPoint,
	Position: new UDim2(0.5, x, 0, y),
	Size: UDim2.fromOffset(width, height),
});

const SHADING: Tree = {
	className: "UIGradient",
	properties: { Color: new ColorSequence(new Color3(1, 1, 1), new Color3(0.72, 0.72, 0.72)), Rotation: 90 },
};

const FADING_UP: Tree = {
	className: "UIGradient",
	properties: { Transparency: new NumberSequence(1, 0), Rotation: 90 },
};

function plank(name: string, tint: Tint, y: number, height: number, radius: number, children: Tree[]): Tree {
	const band = (x: number) => shape("Band", METAL, at(x, height / 2, 10, height), [SHADING]);
	return shape(name, colorOf(tint), at(0, y, 104, height), [
		corner(radius),
		outline(EDGE, 2),
		SHADING,
		band(-30),
		band(30),
		...children,
	]);
}

function art(tint: Tint): Tree {
	const ray = (turn: number) =>
		shape("Ray", METAL, { ...at(turn * 1.35, 34, 9, 64), Rotation: turn }, [corner(5), FADING_UP]);
	const lock = shape("Lock", METAL, at(0, 29, 18, 20), [
		corner(5),
		outline(EDGE, 2),
		shape("Keyhole", EDGE, at(0, 10, 4, 9), [corner(2)]),
	]);
	return group("Chest", { Size: UDim2.fromOffset(200, 112) }, [
		SHRINKS,
		group("Light", { ...at(0, 56, 200, 112), Visible: false }, [-48, -24, 0, 24, 48].map(ray)),
		group("Body", at(0, 56, 200, 112), [
			shape("Treasure", METAL, { ...at(0, 66, 90, 22), Visible: false }, [corner(11), outline(EDGE, 2)]),
			plank("Base", tint, 87, 44, 7, []),
			plank("Lid", tint, 49, 30, 12, [lock]),
		]),
	]);
}

/** One height for all the tiles. */
export function tileHeight(rewards: ReadonlyArray<Reward>): number {
	return 56 + (rewards.some(({ icon }) => icon !== undefined) ? ICON_SIZE : 0);
}

/** A reward's tile. Its `Amount` is written as it counts. */
export function rewardTree(
	{ amount, icon }: Reward,
	richName: string | undefined,
	order: number,
	height: number,
): Tree {
	const bold = { FontFace: themed("boldFont"), TextColor3: themed("accent"), TextSize: 24 };
	const tile = { ...BLOCK, BackgroundTransparency: 1, LayoutOrder: order, Size: UDim2.fromOffset(88, height) };
	return shape(`Reward${order}`, themed("raised"), tile, [
		corner(12),
		outline(),
		flex(Enum.UIFlexMode.Grow),
		padding(4, 6),
		column(0, { VerticalAlignment: Enum.VerticalAlignment.Center }),
		...inOrder(
			icon !== undefined &&
				picture("Icon", { Image: icon, ImageTransparency: 1, Size: UDim2.fromOffset(ICON_SIZE, ICON_SIZE) }),
			amount !== undefined && label("Amount", { ...bold, Text: "0", TextTransparency: 1 }),
			richName !== undefined && label("Label", { Text: richName, TextSize: 17, TextTransparency: 1 }),
		),
	]);
}

/** What a tile fades to. Until then it is an empty socket, which keeps the card from growing. */
export function revealOf({ name, amount, icon }: Reward): Record<string, number> {
	const goals: Record<string, number> = { BackgroundTransparency: 0 };
	if (icon !== undefined) goals["Icon/ImageTransparency"] = 0;
	if (amount !== undefined) goals["Amount/TextTransparency"] = 0;
	if (name !== undefined) goals["Label/TextTransparency"] = 0;
	return goals;
}

export function chestTree(tint: Tint | undefined, rewards: Tree[]): Tree {
	return group("Loot", BLOCK, [
		column(12),
		...inOrder(art(tint ?? WOOD), group("Rewards", BLOCK, [row(8, { Wraps: true }), ...rewards])),
	]);
}

const appears = {
	keys: [
		{ time: 0, value: false },
		{ time: OPENING_TIME, value: true },
	],
};

const flies = (from: number, to: number) => ({
	keys: [
		{ time: OPENING_TIME, value: from, easing: "backOut" as const },
		{ time: OPENING_TIME + 0.35, value: to },
	],
});

/** For the `Chest` frame: it rattles, and the lid flies up. */
export const OPEN = defineClip({
	tracks: {
		"Body/Rotation": {
			keys: [0, 0, 0, -4, 4, -6, 6, -8, 8, 0].map((value, step) => ({ time: (OPENING_TIME * step) / 9, value })),
		},
		"Body/Lid/Position.Y.Offset": flies(49, 28),
		"Body/Lid/Position.X.Offset": flies(0, -8),
		"Body/Lid/Rotation": flies(0, -14),
		"Body/Treasure/Visible": appears,
		"Light/Visible": appears,
	},
});
