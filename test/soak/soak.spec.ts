import { AnyEntity } from "@rbxts/matter";
import { createUi } from "@rbxts/matter-ui";

import { afterSpec, contains, createScreen, headless, owned } from "../support/harness";
import { findLeftover } from "./leftovers";
import { Monkey, ON_PURPOSE } from "./monkey";
import { MOVES } from "./moves";

const FRAMES_A_ROUND = 250;
const MAX_KINDS_OF_FAULT = 12;
/** The rounds of the long soak after which the heap is measured.  */
const HEAP_ROUNDS = [300, 350, 400];
const NEW_ROUNDS = 250;
const REPEATED_ROUNDS = 10;
const FRAME_LENGTHS = [0, 1e-6, 1 / 240, 1 / 60, 1 / 60, 1 / 60, 1 / 60, 1 / 30, 0.1, 0.5];

/** A refusal or a report says what the user did wrong. One with a script's line in it is a fault of ours. */
function isExpected(message: string): boolean {
	const [firstLine] = message.split("\n");
	return (
		contains(firstLine, ON_PURPOSE) ||
		(firstLine.sub(1, 11) === "[matter-ui]" && firstLine.find(":%d+:")[0] === undefined)
	);
}

function isFinite(value: unknown): boolean {
	if (typeIs(value, "UDim2"))
		return isFinite(value.X.Scale + value.Y.Scale) && math.abs(value.X.Offset) + math.abs(value.Y.Offset) < 2 ** 30;
	if (typeIs(value, "Vector2")) return value.X === value.X && value.Y === value.Y;
	if (typeIs(value, "Color3")) return isFinite(value.R + value.G + value.B);
	return !typeIs(value, "number") || value - value === 0;
}

export = () => {
	it("survives random calls, and leaves nothing behind", () => {
		const engine = headless();
		const rounds = engine.args.soak ? 400 : 8;
		const faults: string[] = [];
		const screen = createScreen();
		// Iris, which another spec loads, holds a connection until the screen first changes.
		engine.setScreen({ width: 360, height: 640 });
		task.wait();
		const before = engine.counts();
		const ui = owned(createUi({ manual: true }));
		let isCalm = false;

		function act(monkey: Monkey): void {
			if (isCalm) return;
			const [succeeded, problem] = xpcall(
				monkey.pick(MOVES),
				(cause) => debug.traceback(tostring(cause)),
				monkey,
				ui,
			);
			if (!succeeded && !isExpected(problem as string)) faults.push(problem as string);
		}

		let written: Array<[Instance, string]> = [];
		afterSpec(engine.watchWrites((instance, property) => written.push([instance, property])));

		function step(seconds: number): void {
			task.wait();
			ui.step(seconds);
			for (const [instance, property] of written) {
				const value = instance[property as "Name"];
				if (!isFinite(value)) faults.push(`${instance.GetFullName()}.${property} became ${value}.`);
			}
			written = [];
		}

		function playRound(seed: number): void {
			const monkey = new Monkey(ui, screen, new Random(seed), act);
			isCalm = false;
			for (const _ of $range(1, FRAMES_A_ROUND)) {
				for (const _ of $range(1, monkey.integer(0, 3))) act(monkey);
				step(monkey.chance(0.02) ? monkey.number(0, 5) : monkey.pick(FRAME_LENGTHS));
				if (!monkey.tables.every(({ x, size, frame }) => isFinite(x + frame.LookVector.X) && isFinite(size)))
					faults.push("A table's field is not finite.");
			}

			// The game tidies up as a game would, and the Ui lives on.
			isCalm = true;
			engine.resetInput();
			ui.animation.suspend(false);
			monkey.destroyAll();
			for (const _ of $range(1, 6)) {
				const entities = new Array<AnyEntity>();
				for (const [entity] of ui.world) entities.push(entity);
				for (const entity of entities) ui.world.despawn(entity);
				step(5);
			}
			step(5);
			if (ui.world.size() > 0) faults.push(`${ui.world.size()} entities came back.`);
			const leftover = findLeftover(ui);
			if (leftover !== undefined) faults.push(`A record is left: ${leftover}.`);
		}

		const firstOfKind = new Map<string, string>();
		const heaps: number[] = [];
		for (const round of $range(1, rounds)) {
			// Matter keeps every new mix of components for good, so only repeated work can show a leak in the heap.
			const seed = round <= NEW_ROUNDS ? round : (round % REPEATED_ROUNDS) + 1;
			const { errors, warnings } = engine.capture(() => playRound(seed));
			for (const message of [...errors, ...warnings]) if (!isExpected(message)) faults.push(message);
			for (const fault of faults) {
				const kind = fault.split("\n")[0].gsub("[Ee]ntity %d+", "")[0];
				if (!firstOfKind.has(kind)) firstOfKind.set(kind, `Round ${round}: ${fault}`);
			}
			faults.clear();
			if (firstOfKind.size() >= MAX_KINDS_OF_FAULT) break;
			if (HEAP_ROUNDS.includes(round)) heaps.push(engine.heapBytes(true));
		}
		if (!firstOfKind.isEmpty()) error([...firstOfKind].map(([, fault]) => fault).join("\n"));
		if (engine.args.soak) {
			// A leak shows in both spans, while a table that doubles once shows in only one.
			const frames = (HEAP_ROUNDS[1] - HEAP_ROUNDS[0]) * FRAMES_A_ROUND;
			const growth = math.min(heaps[1] - heaps[0], heaps[2] - heaps[1]) / frames;
			print(`The heap grew by ${math.round(growth)} bytes a frame.`);
			assert(growth < 40, "That is a leak.");
		}

		ui.destroy();
		task.wait();
		expect(engine.counts().connections).to.equal(before.connections);
		expect(engine.counts().instances).to.equal(before.instances);
	});
};
