import { AnimTrack, Collider, defineClip, Element, Hitter, Interactive, Properties, Slider } from "@rbxts/matter-ui";
import { Bench } from "../bench";
import { race } from "../measure";
import { Result, Scenario } from "../scenario";

const ENTITIES = 10_000;

const nudge = defineClip({ tracks: { Rotation: { relative: true, keys: [{ time: 0.1, value: 5 }] } } });

function populate(bench: Bench, count: number): void {
	const { ui, screen } = bench;
	const { world } = ui;
	ui.styles.apply(screen, ".Frame { BackgroundColor3: $Theme.surface; }");
	for (const index of $range(1, 40)) ui.notifications.show({ content: `Notice ${index}`, duration: math.huge });
	ui.dialogues.start({ start: "wait", nodes: { wait: { lines: ["Take your time."], replies: [{ text: "Go" }] } } });
	ui.popups.show({ title: "Paused" });

	const kinds = [
		() => Properties({ ZIndex: 2 }),
		() => AnimTrack({ clip: nudge }),
		() => AnimTrack({ clip: nudge, paused: true }),
		() => Hitter({}),
		() => Collider({ solid: true }),
		() => Interactive({ hoverClip: nudge }),
		() => Slider({}),
	];
	for (let index = 0; index < count * 0.75; index++) {
		const [x, y] = [(index % 100) * 30, index.idiv(100) * 30];
		if (index % 30 === 0) ui.text.render(bench.add("Frame", x, y, 200, 20), "Ten glyphs!");
		if (index % 30 === 1) ui.typewriter.write(bench.add("TextLabel", x, y, 20, 20), "Later", { paused: true });
		world.spawn(Element({ instance: bench.add("Frame", x, y, 20, 20) }), kinds[index % kinds.size()]());
	}
}

function atRest(): Result {
	const [full, empty] = [new Bench(), new Bench()];
	// A Ui leaves out the systems of features that it has never had, so the empty one has had the same.
	populate(empty, 100);
	empty.settle();
	empty.ui.world.clear();
	empty.settle(10, 0.2);
	populate(full, ENTITIES);
	full.settle(45, 0.2);
	const entities = full.ui.world.size();
	assert(entities >= ENTITIES, `There are only ${entities} entities.`);

	full.ui.profiler.start();
	full.settle(10);
	const writes = full.ui.profiler.getReport().writes.worst;
	full.ui.profiler.stop();

	const result = race({
		ours: { frame: () => full.step(), destroy: () => full.destroy() },
		rivals: { "An emptied world": { frame: () => empty.step(), destroy: () => empty.destroy() } },
		limit: 2,
	});
	return {
		...result,
		met: result.met && writes === 0,
		notes: [`${entities} entities, and ${writes} writes a frame`],
	};
}

export const order = 2;

export const scenarios: Scenario[] = [{ name: "10,000 entities at rest, of every kind", run: atRest }];
