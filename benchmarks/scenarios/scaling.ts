import { defineClip, markupToRichText, parseStyleSheet, TrackDefinition } from "@rbxts/matter-ui";
import { Bench } from "../bench";
import { garbageOf, interleave, retainedBy, Runner, times } from "../measure";
import { Result, Scenario } from "../scenario";

const LIMIT = 13;
const SAMPLES = 21;

/** Sets up `size` units of work, and returns what is timed. */
type Workload = (bench: Bench, size: number) => Pick<Runner, "frame" | "prepare">;

const SENTENCE = "The quick <b>brown</b> fox jumps over it. ";

const drift = defineClip({
	tracks: {
		"Position.X.Offset": {
			relative: true,
			keys: [
				{ time: 0, value: 0 },
				{ time: 0.5, value: 40 },
			],
		},
	},
});

const markup: Workload = (_, size) => {
	const source = `${SENTENCE}<wave>Up &amp; <i>down</wave></i><wait=0.1> a < b. `.rep(size);
	return { frame: () => markupToRichText(source) };
};

const glyphLayout: Workload = (bench, size) => {
	const block = bench.ui.text.render(bench.add("Frame", 0, 0, 600, 9_000), SENTENCE.rep(size));
	bench.settle(8);
	let wide = false;
	return {
		frame: () => {
			wide = !wide;
			block.setOptions({ characterSpacing: wide ? 1.2 : 1 });
			bench.step();
		},
	};
};

const glyphEffects: Workload = (bench, size) => {
	bench.ui.text.render(bench.add("Frame", 0, 0, 600, 9_000), `<wave><rainbow>${SENTENCE.rep(size)}`);
	bench.settle(8);
	return { frame: () => bench.step() };
};

const typewriters: Workload = (bench, size) => {
	for (const index of $range(1, size)) {
		bench.ui.typewriter.write(bench.add("TextLabel", 0, index, 300, 20), SENTENCE.rep(4), { interval: 1 / 60 });
	}
	bench.settle();
	return { frame: () => bench.step() };
};

const collision: Workload = (bench, size) => {
	const { animation, collision } = bench.ui;
	for (const index of $range(0, size - 1)) {
		const [x, y] = [(index % 10) * 80, index.idiv(10) * 40];
		collision.addCollider(bench.add("Frame", x + 30, y, 20, 20));
		const hitter = collision.addHitter(bench.add("Frame", x, y, 20, 20)).instance;
		animation.play(hitter, drift, { loop: true, yoyo: true, delay: (index % 5) / 100 });
	}
	bench.settle(5);
	return { frame: () => bench.step() };
};

const styles: Workload = (bench, size) => {
	for (const index of $range(1, size)) bench.add("Frame", 0, index, 20, 20).Name = `Row${index % 10}`;
	const rules = times(10, (index) => `.Frame + @Row${index} { Rotation: $angle; ZIndex: ${index}; }`);
	const style = bench.ui.styles.apply(bench.screen, rules.join("\n"), { angle: 0 });
	bench.settle();
	let angle = 0;
	return {
		frame: () => {
			style.setContext({ angle: ++angle });
			bench.step();
		},
	};
};

const wideRule: Workload = (_, size) => {
	const selectors = times(size, (index) => `@Row${index}`).join(", ");
	const source = `${selectors} { ${times(size, (index) => `Rotation: ${index};`).join(" ")} }`;
	return { frame: () => parseStyleSheet(source) };
};

const byteOrderMarks: Workload = (_, size) => {
	const source = "\u{FEFF}".rep(size) + ".Frame { Rotation: 1; }";
	return { frame: () => parseStyleSheet(source) };
};

const notifications: Workload = (bench, size) => {
	const service = bench.ui.notifications;
	service.configure({ maxQueued: 1_000 });
	let progress = 0;
	const frame = () => {
		progress = (progress + 0.01) % 1;
		for (const index of $range(1, size))
			service.upsert({ id: `job${index}`, content: ["Loading", { progress }], duration: math.huge });
		bench.step();
	};
	frame();
	bench.settle(8, 0.2);
	return { frame };
};

/** Runs a track to its end in frames that are long enough for each to pass many steps. */
function playOut(bench: Bench): void {
	for (const _ of $range(1, 10)) bench.ui.step(0.11);
}

const sequenceSteps: Workload = (bench, size) => {
	const target = bench.add("Frame", 0, 0, 10, 10);
	const steps = times(size, (index) => ({ to: { Rotation: index }, duration: 1 / size }));
	return {
		frame: () => {
			bench.ui.animation.sequence(steps, { target });
			playOut(bench);
		},
	};
};

const relativeSteps: Workload = (bench, size) => {
	const target = bench.add("Frame", 0, 0, 10, 10);
	const keys = [
		{ time: 0, value: 0 },
		{ time: 1 / size, value: 1 },
	];
	const clip = defineClip({ tracks: { Rotation: { relative: true, keys } } });
	const steps = times(size, () => ({ clip }));
	return {
		frame: () => {
			bench.ui.animation.sequence(steps, { target });
			playOut(bench);
		},
	};
};

function addChildren(parent: Frame, count: number): string[] {
	return times(count, (index) => {
		const child = new Instance("Frame");
		[child.Name, child.Parent] = [`Child${index}`, parent];
		return child.Name;
	});
}

const clipOverSiblings: Workload = (bench, size) => {
	const parent = bench.add("Frame", 0, 0, 10, 10);
	const tracks: Record<string, TrackDefinition> = {};
	for (const name of addChildren(parent, size))
		tracks[`${name}/Rotation`] = {
			keys: [
				{ time: 0, value: 0 },
				{ time: 1, value: 9 },
			],
		};
	const clip = defineClip({ tracks });
	return {
		frame: () => {
			bench.ui.animation.play(parent, clip);
			playOut(bench);
		},
	};
};

const removedChildren: Workload = (bench, size) => {
	const parent = bench.add("Frame", 0, 0, 10, 10);
	let removeChildren: string[] = [];
	return {
		prepare: () => (removeChildren = addChildren(parent, size)),
		frame: () => bench.ui.tree.update(parent, { removeChildren }),
	};
};

const relativeClips: Workload = (bench, size) => {
	const target = bench.add("Frame", 0, 0, 10, 10);
	const clips = times(size, (index) =>
		defineClip({
			tracks: {
				Rotation: {
					relative: true,
					keys: [
						{ time: 0, value: 0 },
						{ time: 1, value: (index + 1) / size },
					],
				},
			},
		}),
	);
	return {
		frame: () => {
			for (const clip of clips) bench.ui.animation.play(target, clip);
			playOut(bench);
		},
	};
};

function scaling(workload: Workload, size: number, unit: string): Result {
	const sizes = [size * 10, size];
	const runners = sizes.map((each) => {
		const bench = new Bench();
		return { ...workload(bench, each), destroy: () => bench.destroy() };
	});
	const garbage = runners.map(({ frame }) => garbageOf(frame, SAMPLES));
	const [large, small] = interleave(runners, SAMPLES);

	// What the work holds on to, and what one frame of it throws away.
	const [largeMemory, smallMemory] = sizes.map((each, index) => {
		const bench = new Bench();
		const retained = retainedBy(() => {
			const runner = workload(bench, each);
			return {
				runner,
				destroy(): void {
					bench.destroy();
				},
			};
		});
		return (retained ?? 0) + garbage[index];
	});
	const [ratio, memoryRatio] = [large.median / small.median, largeMemory / smallMemory];
	return {
		unit: "seconds",
		ours: large,
		against: { name: `${size} ${unit}`, ...small },
		ratio,
		target: `≤ ${LIMIT}×`,
		met: ratio <= LIMIT && memoryRatio <= LIMIT,
		notes: ["%.1f× the memory".format(memoryRatio)],
	};
}

export const order = 4;

export const scenarios: Scenario[] = [
	{ name: "Ten times the markup", run: () => scaling(markup, 30, "sentences") },
	{ name: "Ten times the glyph layout", run: () => scaling(glyphLayout, 6, "sentences") },
	{ name: "Ten times the glyph effects", run: () => scaling(glyphEffects, 6, "sentences") },
	{ name: "Ten times the typewriters", run: () => scaling(typewriters, 100, "typewriters") },
	{ name: "Ten times the collision", run: () => scaling(collision, 100, "pairs") },
	{ name: "Ten times the styles", run: () => scaling(styles, 200, "elements") },
	{ name: "Ten times a rule's selectors and declarations", run: () => scaling(wideRule, 20, "of each") },
	{ name: "Ten times the byte-order marks", run: () => scaling(byteOrderMarks, 5_000, "marks") },
	{ name: "Ten times the notifications", run: () => scaling(notifications, 50, "updates") },
	{ name: "Ten times the steps on one property", run: () => scaling(sequenceSteps, 100, "steps") },
	{ name: "Ten times the relative steps on one property", run: () => scaling(relativeSteps, 100, "steps") },
	{ name: "Ten times the siblings in a clip", run: () => scaling(clipOverSiblings, 100, "children") },
	{ name: "Ten times the children removed by name", run: () => scaling(removedChildren, 300, "names") },
	{ name: "Ten times the relative clips on a property", run: () => scaling(relativeClips, 100, "clips") },
];
