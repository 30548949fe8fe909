import { AnimTrack, createUi, defineClip, Element, Ui } from "@rbxts/matter-ui";
import * as Ripple from "@rbxts/ripple";
import { bytes, FRAME, garbageOf, race, retainedBy, Runner, times } from "../measure";
import { Scheduler, springScheduler, tweenScheduler } from "../ripple";
import { Result, Scenario } from "../scenario";

type Point = { x: number };
type Motion = Pick<Ripple.Tween<number>, "step" | "onChange" | "start">;

const DURATION = 4;
const TWEEN = { duration: DURATION, easing: "quadOut" } as const;
const SPRING = { frequency: 0.5, dampingRatio: 0.5 };

const points = (count: number) => times(count, (): Point => ({ x: 0 }));
const xsOf = (targets: Point[]) => () => targets.map(({ x }) => x);

function ours(count: number, start: (ui: Ui, target: Point, goal: number) => unknown): Runner {
	const ui = createUi({ manual: true });
	const targets = points(count);
	targets.forEach((target, index) => start(ui, target, index + 1));
	return { frame: () => ui.step(FRAME), outcome: xsOf(targets), destroy: () => ui.destroy() };
}

function rippleTween<T extends number | UDim2 | Color3>(from: T, to: T): Ripple.Tween<T> {
	const tween = Ripple.createTween(from as number, TWEEN);
	tween.setGoal(to as number);
	return tween as unknown as Ripple.Tween<T>;
}

function rippleSpring(goal: number): Motion {
	const spring = Ripple.createSpring(0, SPRING);
	spring.setGoal(goal);
	return spring;
}

function bothWays(count: number, scheduler: Scheduler, create: (goal: number) => Motion): Record<string, Runner> {
	const [stepped, scheduled] = [points(count), points(count)];
	const motions = times(count, (index) => create(index + 1));
	scheduled.forEach((target, index) => {
		const motion = create(index + 1);
		motion.onChange((value) => (target.x = value));
		motion.start();
	});
	return {
		"Ripple, by hand": {
			frame: () => {
				for (const index of $range(1, count)) stepped[index - 1].x = motions[index - 1].step(FRAME);
			},
			outcome: xsOf(stepped),
		},
		"Ripple, onChange": { frame: () => scheduler.step(FRAME), outcome: xsOf(scheduled), destroy: scheduler.clear },
	};
}

function bareLoop(count: number): Runner {
	const targets = points(count);
	const [elapsed, goals] = [times(count, () => 0), times(count, (index) => index + 1)];
	return {
		frame: () => {
			for (const index of $range(1, count)) {
				elapsed[index - 1] += FRAME;
				const progress = elapsed[index - 1] / DURATION;
				targets[index - 1].x = goals[index - 1] * progress * (2 - progress);
			}
		},
		outcome: xsOf(targets),
	};
}

const tweenTo = (ui: Ui, target: Point, goal: number) => ui.animation.to(target, { x: goal }, TWEEN);

function numberTweens(count: number): Result {
	return race({
		ours: ours(count, tweenTo),
		rivals: bothWays(count, tweenScheduler, (goal) => rippleTween<number>(0, goal)),
		floor: bareLoop(count),
		limit: 0.7,
	});
}

/** Tweens that are at the same point of one easing share its result, which these cannot. */
function unevenTweens(): Result {
	const COUNT = 1_000;
	const timingOf = (goal: number) => ({ ...TWEEN, duration: DURATION + goal / COUNT });
	const createTween = (goal: number) => {
		const tween = Ripple.createTween(0, timingOf(goal));
		tween.setGoal(goal);
		return tween;
	};
	return race({
		ours: ours(COUNT, (ui, target, goal) => ui.animation.to(target, { x: goal }, timingOf(goal))),
		rivals: bothWays(COUNT, tweenScheduler, createTween),
		limit: 0.7,
	});
}

function unevenSprings(): Result {
	const COUNT = 1_000;
	const feelOf = (goal: number) => ({ ...SPRING, frequency: SPRING.frequency + goal / COUNT / 10 });
	const createSpring = (goal: number) => {
		const spring = Ripple.createSpring(0, feelOf(goal));
		spring.setGoal(goal);
		return spring;
	};
	return race({
		ours: ours(COUNT, (ui, target, goal) => ui.animation.spring(target, { x: goal }, feelOf(goal))),
		rivals: bothWays(COUNT, springScheduler, createSpring),
		limit: 0.5,
	});
}

function numberSprings(count: number): Result {
	return race({
		ours: ours(count, (ui, target, goal) => ui.animation.spring(target, { x: goal }, SPRING)),
		rivals: bothWays(count, springScheduler, rippleSpring),
		limit: 0.5,
	});
}

function datatypeTweens(): Result {
	const COUNT = 1_000;
	const from = { size: new UDim2(0, 0, 0, 20), color: new Color3(0.9, 0.2, 0.1) };
	const to = { size: new UDim2(0.5, 400, 0, 300), color: new Color3(0.1, 0.4, 0.9) };
	const [mine, stepped, scheduled] = times(3, () => times(COUNT, () => ({ ...from })));
	// The offset may differ by a pixel, since Ripple cuts it where we round.
	const outcomeOf =
		([target]: typeof mine) =>
		() => [target.size.X.Scale, target.size.X.Offset / 200, target.color.R, target.color.B];

	const ui = createUi({ manual: true });
	// Ripple always eases colours in Oklab.
	for (const target of mine) ui.animation.to(target, to, { ...TWEEN, colorSpace: "oklab" });

	const createPair = () => ({ size: rippleTween(from.size, to.size), color: rippleTween(from.color, to.color) });
	const tweens = times(COUNT, createPair);
	for (const target of scheduled) {
		const { size, color } = createPair();
		size.onChange((value) => (target.size = value));
		color.onChange((value) => (target.color = value));
		size.start();
		color.start();
	}
	const stepByHand = () => {
		for (const index of $range(1, COUNT)) {
			stepped[index - 1].size = tweens[index - 1].size.step(FRAME);
			stepped[index - 1].color = tweens[index - 1].color.step(FRAME);
		}
	};
	return race({
		ours: { frame: () => ui.step(FRAME), outcome: outcomeOf(mine), destroy: () => ui.destroy() },
		rivals: {
			"Ripple, by hand": { frame: stepByHand, outcome: outcomeOf(stepped) },
			"Ripple, onChange": {
				frame: () => tweenScheduler.step(FRAME),
				outcome: outcomeOf(scheduled),
				destroy: tweenScheduler.clear,
			},
		},
		limit: 0.9,
		tolerance: 0.01,
	});
}

function rise(path: string, goal: number, relative = false) {
	const keys = [
		{ time: 0, value: 0, easing: TWEEN.easing },
		{ time: DURATION, value: goal },
	];
	return defineClip({ tracks: { [path]: { keys, relative } } });
}

function layeredTracks(): Result {
	const COUNT = 1_000;
	const clips = [rise("x", 100), rise("x", 12, true), rise("x", -5, true)];
	const targets = points(COUNT);
	const [bases, hovers, punches] = [100, 12, -5].map((goal) => times(COUNT, () => rippleTween<number>(0, goal)));
	const sumByHand = () => {
		for (const index of $range(1, COUNT)) {
			targets[index - 1].x =
				bases[index - 1].step(FRAME) + hovers[index - 1].step(FRAME) + punches[index - 1].step(FRAME);
		}
	};
	return race({
		ours: ours(COUNT, (ui, target) => clips.forEach((clip) => ui.animation.play(target, clip))),
		rivals: { "3 Ripple tweens, summed": { frame: sumByHand, outcome: xsOf(targets) } },
		limit: 0.7,
	});
}

function startingTweens(): Result {
	const COUNT = 10_000;
	let ui = createUi({ manual: true });
	let [mine, theirs] = [points(0), points(0)];
	// Neither side pays for clearing up after the round before.
	const collect = () => _G.headless?.heapBytes(true);
	return race({
		ours: {
			prepare: () => {
				ui.destroy();
				ui = createUi({ manual: true });
				mine = points(COUNT);
				collect();
			},
			frame: () => {
				for (const target of mine) tweenTo(ui, target, 100);
				ui.step(FRAME);
			},
			outcome: () => xsOf(mine)(),
			destroy: () => ui.destroy(),
		},
		rivals: {
			"Ripple, own scheduler": {
				prepare: () => {
					tweenScheduler.clear();
					theirs = points(COUNT);
					collect();
				},
				frame: () => {
					const options = { ...TWEEN, start: true };
					for (const target of theirs) {
						const tween = Ripple.createTween(0, options);
						tween.onChange((value) => (target.x = value));
						tween.setGoal(100);
					}
					tweenScheduler.step(FRAME);
				},
				outcome: () => xsOf(theirs)(),
				destroy: tweenScheduler.clear,
			},
		},
		limit: 0.7,
		samples: 7,
	});
}

function garbage(): Result {
	const [many, few] = [10_000, 100].map((count) => {
		const runner = ours(count, tweenTo);
		const amount = garbageOf(runner.frame);
		runner.destroy!();
		return amount;
	});
	return {
		unit: "bytes",
		ours: bytes(many),
		against: { name: "100 tracks", ...bytes(few) },
		ratio: many / few,
		target: "the same",
		met: many <= few,
	};
}

function memory(): Result | undefined {
	const COUNT = 1_000;
	const frames = times(COUNT, () => new Instance("Frame"));
	// The stand-in keeps in Luau what the engine keeps in C++: an event, a connection to it, a property's value.
	const listen = (frame: Frame) => frame.Destroying.Connect(warn);
	for (const frame of frames) {
		listen(frame).Disconnect();
		frame.Rotation = 1;
	}
	const standIn = retainedBy(() => {
		const connections = frames.map(listen);
		return {
			destroy(): void {
				for (const connection of connections) connection.Disconnect();
			},
		};
	});
	const clip = rise("Rotation", 90);
	const ui = createUi({ manual: true });
	const total = retainedBy(() => {
		for (const instance of frames) ui.world.spawn(Element({ instance }), AnimTrack({ clip }));
		// The second frame lets go of what tells a repeated insertion from a new one.
		ui.step(FRAME);
		ui.step(FRAME);
		return ui;
	});
	for (const frame of frames) frame.Destroy();
	if (total === undefined) return undefined;

	const each = (total - standIn!) / COUNT;
	const notes = [`without the stand-in's ${math.round(standIn! / COUNT)} B for one connection`];
	return { unit: "bytes", ours: bytes(each), target: "≤ 3 KB", met: each <= 3 * 1024, notes };
}

export const order = 1;

export const scenarios: Scenario[] = [
	{ name: "1,000 number tweens", run: () => numberTweens(1_000) },
	{ name: "10,000 number tweens", run: () => numberTweens(10_000) },
	{ name: "1,000 number tweens, each of its own length", run: unevenTweens },
	{ name: "1,000 number springs", run: () => numberSprings(1_000) },
	{ name: "10,000 number springs", run: () => numberSprings(10_000) },
	{ name: "1,000 number springs, each of its own frequency", run: unevenSprings },
	{ name: "1,000 UDim2 and Color3 tweens", run: datatypeTweens },
	{ name: "1,000 elements with three layered tracks", run: layeredTracks },
	{ name: "Starting 10,000 tweens", run: startingTweens },
	{ name: "Garbage a frame, 10,000 tracks", run: garbage },
	{ name: "Memory for an element with one track", run: memory },
];
