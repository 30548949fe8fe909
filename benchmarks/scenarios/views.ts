import { Element, Tree } from "@rbxts/matter-ui";
import React from "@rbxts/react";
import { createLegacyRoot } from "@rbxts/react-roblox";
import Vide from "@rbxts/vide";
import { Bench } from "../bench";
import { race, Runner, times } from "../measure";
import { Result, Scenario } from "../scenario";

const COUNT = 200;
const SLOT_SIZE = UDim2.fromOffset(56, 56);

interface Item {
	readonly id: number;
	readonly count: number;
}

/** In each round one item is replaced, and `show` is given the whole new list, as a game's state would have it. */
function changingOne(
	bench: Bench,
	mount: (parent: Frame) => (items: ReadonlyArray<Item>) => void,
	destroy: () => void,
): Runner {
	const parent = bench.add("Frame", 0, 0, 600, 600);
	const show = mount(parent);
	let [items, round] = [times(COUNT, (id): Item => ({ id, count: 0 })), 0];
	show(items);
	return {
		frame: () => {
			items = table.clone(items);
			round++;
			items[round % COUNT] = { id: round % COUNT, count: round };
			show(items);
		},
		outcome: () => [
			parent.GetDescendants().reduce((sum, each) => sum + (each.IsA("TextLabel") ? tonumber(each.Text)! : 0), 0),
		],
		destroy,
	};
}

function slotTree({ id, count }: Item): Tree {
	return {
		key: id,
		className: "Frame",
		properties: { Size: SLOT_SIZE },
		children: [{ className: "TextLabel", properties: { Text: tostring(count) } }],
	};
}

function ours(bench: Bench, isMemoized: boolean): Runner {
	const known = new WeakMap<Item, Tree>();
	const memoized = (item: Item) => known.get(item) ?? known.set(item, slotTree(item)).get(item)!;
	const mount = (parent: Frame) => {
		const entity = bench.ui.world.spawn();
		return (items: ReadonlyArray<Item>) => {
			const children = items.map(isMemoized ? memoized : slotTree);
			bench.ui.world.insert(entity, Element({ parent, tree: { key: "bag", className: "Frame", children } }));
			bench.step();
		};
	};
	return changingOne(bench, mount, () => {});
}

function Slot({ item }: { readonly item: Item }): React.Element {
	return React.createElement(
		"frame",
		{ Size: SLOT_SIZE },
		React.createElement("textlabel", { Text: tostring(item.count) }),
	);
}

/** A legacy root renders at once, so React's scheduler is not in its time. */
function react(bench: Bench, isMemoized: boolean): Runner {
	const component = isMemoized ? React.memo(Slot) : Slot;
	let root: ReturnType<typeof createLegacyRoot>;
	const mount = (parent: Frame) => {
		root = createLegacyRoot(parent);
		return (items: ReadonlyArray<Item>) =>
			root.render(
				React.createElement(
					"frame",
					{},
					items.map((item) => React.createElement(component, { key: item.id, item })),
				),
			);
	};
	return changingOne(bench, mount, () => root.unmount());
}

function vide(bench: Bench): Runner {
	// Its strict mode, which is on by default in Studio, runs everything twice.
	Vide.strict = false;
	const source = Vide.source<ReadonlyArray<Item>>([]);
	let unmount: () => void;
	const slot = (item: () => Item) =>
		Vide.create("Frame", { Size: SLOT_SIZE, 1: Vide.create("TextLabel", { Text: () => tostring(item().count) }) });
	const mount = (parent: Frame) => {
		unmount = Vide.mount(() => Vide.create("Frame", { 1: Vide.indexes(source as () => Item[], slot) }), parent);
		return (items: ReadonlyArray<Item>) => source(items);
	};
	return changingOne(bench, mount, () => unmount());
}

function against(
	name: string,
	isMemoized: boolean,
	limit: number | undefined,
	rival: (bench: Bench) => Runner,
): Result {
	const bench = new Bench();
	const result = race({
		ours: ours(bench, isMemoized),
		rivals: { [name]: rival(bench) },
		limit: limit ?? math.huge,
		samples: 31,
	});
	bench.destroy();
	return limit === undefined ? { ...result, target: undefined, met: undefined } : result;
}

export const order = 0.5;

export const scenarios: Scenario[] = [
	{
		name: "One item of a keyed list of 200",
		run: () => against("React", false, 0.2, (bench) => react(bench, false)),
	},
	{
		name: "The same, with both sides memoized",
		run: () => against("React", true, 0.2, (bench) => react(bench, true)),
	},
	{ name: "The same, memoized, beside Vide", run: () => against("Vide", true, undefined, vide) },
];
