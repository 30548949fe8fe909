// What games do most, on Instances. Each of our rounds includes its calls and its whole frames.

import { AnyComponent, AnyEntity, Loop, World } from "@rbxts/matter";
import {
	Counter,
	createUi,
	DespawnAfter,
	Draggable,
	Element,
	Follow,
	Goals,
	Hitter,
	Layout,
	Notification,
	Presence,
	Properties,
	Slider,
	Spring,
	Style,
	Subtitle,
	Talk,
	TextBlock,
	Tree,
	Tween,
} from "@rbxts/matter-ui";
import * as Ripple from "@rbxts/ripple";
import { Bench } from "../bench";
import { bytes, FRAME, garbageOf, interleave, race, Runner, times } from "../measure";
import { springScheduler, tweenScheduler } from "../ripple";
import { Result, Scenario } from "../scenario";

const TIMING = { duration: 0.2, easing: "quadOut" } as const;
const TWEEN_FRAMES = 13;
const px = UDim2.fromOffset;

/** Some frames, each with an Element. */
interface Subjects {
	readonly bench: Bench;
	readonly frames: ReadonlyArray<Frame>;
	readonly entities: ReadonlyArray<AnyEntity>;
}

function framesOn(bench: Bench, count: number): Frame[] {
	return times(count, (index) => bench.add("Frame", index, 0, 20, 20));
}

function subjects(count: number): Subjects {
	const bench = new Bench();
	const frames = framesOn(bench, count);
	return { bench, frames, entities: frames.map((instance) => bench.ui.world.spawn(Element({ instance }))) };
}

/** A side whose work depends on the number of the round, so that every round changes the screen. */
function rounds(body: (round: number) => void, rest: Omit<Runner, "frame"> = {}): Runner {
	let round = 0;
	return { frame: () => body(++round), ...rest };
}

/** For a race against the bare work itself. */
function withOverhead(result: Result): Result {
	return {
		...result,
		notes: ["%.0f µs above the bare work".format((result.ours.median - result.against!.median) * 1e6)],
	};
}

/** The two properties that a hover tweens. */
type HoverPair = readonly ["Size" | "Position", "BackgroundTransparency" | "Rotation"];

function hoverTweens(
	count: number,
	limit: number,
	[box, number]: HoverPair,
	start: (on: Subjects, index: number, goals: Goals) => void,
): Result {
	const ours = subjects(count);
	const { bench } = ours;
	const [theirs, bare] = [framesOn(bench, count), framesOn(bench, count)];
	const sideOf = (round: number) => (round % 2 === 0 ? 20 : 220);
	const tweens = theirs.map((frame) => {
		const [grow, fade] = [
			Ripple.createTween(frame[box], { ...TIMING, start: true }),
			Ripple.createTween(0, { ...TIMING, start: true }),
		];
		grow.onChange((value) => (frame[box] = value));
		fade.onChange((value) => (frame[number] = value));
		return { grow, fade };
	});

	const runOurs = (round: number) => {
		for (const index of $range(0, count - 1))
			start(ours, index, { [box]: px(sideOf(round), sideOf(round)), [number]: (round % 2) / 2 });
		for (const _ of $range(1, TWEEN_FRAMES)) bench.step();
	};
	const runRipple = (round: number) => {
		for (const { grow, fade } of tweens) {
			grow.setGoal(px(sideOf(round), sideOf(round)));
			fade.setGoal((round % 2) / 2);
		}
		for (const _ of $range(1, TWEEN_FRAMES)) tweenScheduler.step(FRAME);
	};
	const write = () => {
		for (const step of $range(1, TWEEN_FRAMES - 1)) {
			for (const frame of bare) [frame[box], frame[number]] = [new UDim2(0, step, 0, step), step / 16];
		}
	};
	const widths = (frames: ReadonlyArray<Frame>) => () => frames.map((frame) => frame[box].X.Offset);
	return race({
		ours: rounds(runOurs, { outcome: widths(ours.frames), destroy: () => bench.destroy() }),
		rivals: { Ripple: rounds(runRipple, { outcome: widths(theirs), destroy: tweenScheduler.clear }) },
		writes: { frame: write },
		limit,
		samples: 21,
	});
}

function followingSprings(
	limit: number,
	property: "Position" | "Size",
	prepare: (on: Subjects) => (index: number, to: Goals) => void,
): Result {
	const count = 100;
	const ours = subjects(count);
	const { bench } = ours;
	const [theirs, bare] = [framesOn(bench, count), framesOn(bench, count)];
	const follow = prepare(ours);
	const springs = theirs.map((frame) => {
		const spring = Ripple.createSpring(frame[property], { frequency: 4, dampingRatio: 1, start: true });
		spring.onChange((value) => (frame[property] = value));
		return spring;
	});

	const runOurs = (round: number) => {
		for (const index of $range(0, count - 1)) follow(index, { [property]: px(round * 9 + index, round * 5) });
		bench.step();
	};
	const runRipple = (round: number) => {
		for (const index of $range(0, count - 1)) springs[index].setGoal(px(round * 9 + index, round * 5));
		springScheduler.step(FRAME);
	};
	const lefts = (frames: ReadonlyArray<Frame>) => () => frames.map((frame) => frame[property].X.Offset);
	return race({
		ours: rounds(runOurs, { outcome: lefts(ours.frames), destroy: () => bench.destroy() }),
		rivals: { Ripple: rounds(runRipple, { outcome: lefts(theirs), destroy: springScheduler.clear }) },
		writes: rounds((round) => {
			for (const frame of bare) frame[property] = new UDim2(0, round, 0, round);
		}),
		limit,
		tolerance: 1,
	});
}

function boundValues(limit: number, give: (on: Subjects, index: number, Size: UDim2) => void): Result {
	const count = 200;
	const ours = subjects(count);
	const theirs = framesOn(ours.bench, count);
	const runOurs = (round: number) => {
		for (const index of $range(0, count - 1)) give(ours, index, px(round + index, 8));
		ours.bench.step();
	};
	const write = (round: number) => {
		for (const index of $range(0, count - 1)) theirs[index].Size = px(round + index, 8);
	};
	const widths = (frames: ReadonlyArray<Frame>) => () => frames.map(({ Size }) => Size.X.Offset);
	return withOverhead(
		race({
			ours: rounds(runOurs, { outcome: widths(ours.frames), destroy: () => ours.bench.destroy() }),
			rivals: { "Direct writes": rounds(write, { outcome: widths(theirs) }) },
			limit,
		}),
	);
}

/** Slots that are spawned together from one tree are copies, which is quicker than building each. */
function slots(isOneTree: boolean): Result {
	const bench = new Bench();
	const { world } = bench.ui;
	const [size, countSize] = [px(64, 64), UDim2.fromScale(1, 0.3)];
	const textOf = (index: number) => tostring(isOneTree ? 1 : index);
	const treeOf = (index: number): Tree => {
		const count: Tree = {
			className: "TextLabel",
			name: "Count",
			properties: { Text: textOf(index), Size: countSize },
		};
		return { className: "Frame", properties: { Size: size }, children: [{ className: "UICorner" }, count] };
	};
	const shared = isOneTree ? treeOf(1) : undefined;

	const build = () => {
		const entities = times(200, (index) =>
			world.spawn(Element({ tree: shared ?? treeOf(index), parent: bench.screen })),
		);
		bench.step();
		for (const entity of entities) world.despawn(entity);
		bench.step();
	};
	const buildByHand = () => {
		const frames = times(200, (index) => {
			const [frame, corner, label] = [new Instance("Frame"), new Instance("UICorner"), new Instance("TextLabel")];
			frame.Size = size;
			[label.Name, label.Text, label.Size] = ["Count", textOf(index), countSize];
			[corner.Parent, label.Parent, frame.Parent] = [frame, frame, bench.screen];
			return frame;
		});
		for (const frame of frames) frame.Destroy();
	};
	return withOverhead(
		race({
			ours: { frame: build, destroy: () => bench.destroy() },
			rivals: { "Instance.new": { frame: buildByHand } },
			limit: 1.5,
			samples: 15,
		}),
	);
}

const PANGRAMS = "The quick brown fox jumps over the lazy dog 012345 ".rep(4);

function firstRender(): Result {
	const bench = new Bench();
	const { font } = bench.ui.getTheme();
	const letters = PANGRAMS.gsub(" ", "")[0].split("");
	const frame = () => bench.add("Frame", 0, 0, 600, 400);
	bench.ui.text.render(frame(), PANGRAMS);
	bench.settle(8);

	const render = () => {
		bench.ui.text.render(frame(), PANGRAMS);
		bench.step();
	};
	const makeLabels = () => {
		const parent = frame();
		letters.forEach((letter, index) => {
			const label = new Instance("TextLabel");
			[label.Name, label.Text, label.TextSize, label.FontFace] = [tostring(index), letter, 20, font];
			[label.TextColor3, label.BackgroundTransparency] = [new Color3(1, 1, 1), 1];
			[label.Position, label.Size, label.Parent] = [px(index * 9, 0), px(9, 20), parent];
		});
	};
	return withOverhead(
		race({
			ours: { frame: render, destroy: () => bench.destroy() },
			rivals: { "Bare labels": { frame: makeLabels } },
			limit: 1.8,
			samples: 11,
		}),
	);
}

/** A time that has no rival. */
function timed(create: (bench: Bench) => Runner): Result {
	const bench = new Bench();
	const [ours] = interleave([{ ...create(bench), destroy: () => bench.destroy() }], 21);
	return { unit: "seconds", ours };
}

function changingText(textOf: (round: number) => string): Result {
	return timed((bench) => {
		const block = bench.ui.text.render(bench.add("Frame", 0, 0, 600, 400), PANGRAMS);
		bench.settle(8);
		return rounds((round) => {
			block.setText(textOf(round));
			bench.step();
		});
	});
}

function opening(open: (bench: Bench) => void): Result {
	return timed((bench) => ({
		prepare: () => {
			bench.ui.popups.closeAll();
			bench.ui.dialogues.closeAll();
			bench.settle(2);
		},
		frame: () => {
			open(bench);
			bench.step();
		},
	}));
}

function idleGarbage(): Result {
	const bench = new Bench();
	bench.settle();
	const garbage = garbageOf(() => bench.step());
	bench.destroy();
	return { unit: "bytes", ours: bytes(garbage), target: "≤ 256 B", met: garbage <= 256 };
}

/** A Ui leaves out the systems of features that the world has never had. These components start all of them. */
const EVERY_FEATURE = [
	Counter,
	DespawnAfter,
	Draggable,
	Follow,
	Hitter,
	Layout,
	Notification,
	Presence,
	Slider,
	Style,
	Subtitle,
	Talk,
	TextBlock,
] as ReadonlyArray<() => AnyComponent>;

function idleInLoop(used: ReadonlyArray<() => AnyComponent>): Result {
	const world = new World();
	const loop = new Loop(world);
	const ui = createUi({ world, loop });
	for (const create of used) world.despawn(world.spawn(create()));
	let frame!: () => void;
	loop.begin({
		default: { Connect: (_: unknown, step: () => void) => (frame = step) } as unknown as RBXScriptSignal,
	});
	const notes = [`${math.round(garbageOf(frame))} B of garbage, all from Matter's Loop`];
	return { unit: "seconds", ours: interleave([{ frame, destroy: () => ui.destroy() }])[0], notes };
}

const byCall = ({ bench, frames }: Subjects, index: number, goals: Goals) =>
	bench.ui.animation.to(frames[index], goals, TIMING);
const GROW_AND_FADE: HoverPair = ["Size", "BackgroundTransparency"];
const SMITH = {
	start: "hello",
	nodes: { hello: { lines: ["Welcome to the forge."], replies: [{ text: "Buy" }, { text: "Bye" }] } },
};

export const order = 0;

export const scenarios: Scenario[] = [
	{ name: "200 tweens of 0.2 s, from call to end", run: () => hoverTweens(200, 1, GROW_AND_FADE, byCall) },
	{ name: "10 such tweens", run: () => hoverTweens(10, 1.3, GROW_AND_FADE, byCall) },
	{
		name: "200 of Position and Rotation, by Tween",
		run: () =>
			hoverTweens(200, 1, ["Position", "Rotation"], ({ bench, entities }, index, to) =>
				bench.ui.world.insert(entities[index], Tween({ to, ...TIMING })),
			),
	},
	{
		name: "100 springs, a new goal each frame, by handle",
		run: () =>
			followingSprings(1, "Position", ({ bench, frames }) => {
				const handles = frames.map((frame) => bench.ui.animation.spring(frame, { Position: frame.Position }));
				return (index, goals) => handles[index].setGoals(goals);
			}),
	},
	{
		name: "The same by animation.spring",
		run: () =>
			followingSprings(
				1.5,
				"Position",
				({ bench, frames }) =>
					(index, goals) =>
						bench.ui.animation.spring(frames[index], goals),
			),
	},
	{
		name: "The same on Size, by Spring",
		run: () =>
			followingSprings(
				1.5,
				"Size",
				({ bench, entities }) =>
					(index, to) =>
						bench.ui.world.insert(entities[index], Spring({ to })),
			),
	},
	{
		name: "200 values a frame, by Properties",
		run: () =>
			boundValues(3, ({ bench, entities }, index, Size) =>
				bench.ui.world.insert(entities[index], Properties({ Size })),
			),
	},
	{
		name: "The same by ui.set",
		run: () => boundValues(2, ({ bench, frames }, index, Size) => bench.ui.set(frames[index], { Size })),
	},
	{ name: "200 slots built and removed", run: () => slots(true) },
	{ name: "The same, each from its own tree", run: () => slots(false) },
	{ name: "A first render of 200 characters", run: firstRender },
	{
		name: "One digit of 200 characters changed",
		run: () => changingText((round) => PANGRAMS + tostring(round % 10)),
	},
	{
		name: "A new text of 200 characters",
		run: () => changingText((round) => (round % 2 === 0 ? PANGRAMS : PANGRAMS.reverse())),
	},
	{
		name: "Opening a popup",
		run: () => opening(({ ui }) => ui.popups.show({ title: "Shop", content: "Buy the sword?", price: 100 })),
	},
	{ name: "Opening a talk", run: () => opening(({ ui }) => ui.dialogues.start(SMITH)) },
	{ name: "Garbage of an idle frame", run: idleGarbage },
	{ name: "An idle frame in a game's Loop", run: () => idleInLoop([]) },
	{ name: "The same once every feature has been used", run: () => idleInLoop(EVERY_FEATURE) },
];
