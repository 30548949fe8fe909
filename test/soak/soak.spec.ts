import { AnyEntity } from "@rbxts/matter";
import { createUi, Ui } from "@rbxts/matter-ui";
import { isDestroyed } from "../../src/bindings/instances";
import { afterSpec, contains, createScreen, headless, owned } from "../support/harness";
import { Monkey, ON_PURPOSE } from "./monkey";
import { MOVES } from "./moves";

const FRAMES_A_ROUND = 250;
const MAX_KINDS_OF_FAULT = 12;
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

/** The way from a Ui to a record of a destroyed Instance, if there is one. */
function findStaleRecord(ui: Ui): string | undefined {
	const paths = new Map<unknown, string>([[ui, "ui"]]);
	const queue: defined[] = [ui];
	for (const value of queue) {
		const path = paths.get(value)!;
		if (typeIs(value, "Instance") && isDestroyed(value)) return `${path}, the ${value.ClassName} ${value.Name}`;
		if (!typeIs(value, "table")) continue;

		const meta = getmetatable(value);
		if (typeIs(meta, "table") && rawget(meta, "__mode") !== undefined) continue;
		for (const [key, item] of pairs(value as Map<defined, defined>)) {
			for (const reached of [key, item]) {
				if (paths.has(reached) || !(typeIs(reached, "table") || typeIs(reached, "Instance"))) continue;
				paths.set(
					reached,
					`${path}.${typeIs(key, "string") ? key : typeIs(key, "table") && getmetatable(key) === undefined ? "?" : key}`,
				);
				queue.push(reached);
			}
		}
	}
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
			const stale = findStaleRecord(ui);
			if (stale !== undefined) faults.push(`A record is left: ${stale}.`);
		}

		const firstOfKind = new Map<string, string>();
		const heaps: number[] = [];
		for (const round of $range(1, rounds)) {
			const { errors, warnings } = engine.capture(() => playRound(round));
			for (const message of [...errors, ...warnings]) if (!isExpected(message)) faults.push(message);
			for (const fault of faults) {
				const kind = fault.split("\n")[0].gsub("[Ee]ntity %d+", "")[0];
				if (!firstOfKind.has(kind)) firstOfKind.set(kind, `Round ${round}: ${fault}`);
			}
			faults.clear();
			if (firstOfKind.size() >= MAX_KINDS_OF_FAULT) break;
			if (round >= rounds / 2 && round % (rounds / 4) === 0) heaps.push(engine.heapBytes(true));
		}
		if (!firstOfKind.isEmpty()) error([...firstOfKind].map(([, fault]) => fault).join("\n"));
		// Caches and the largest sizes of tables are still settling, by less than one leaked Instance a frame would
		// add.
		// A leak shows in each of the last two quarters, while a module that loads on first use shows in only one.
		const growth = math.min(heaps[1] - heaps[0], heaps[2] - heaps[1]) / ((rounds / 4) * FRAMES_A_ROUND);
		assert(growth < (engine.args.soak ? 40 : 600), `The heap grew by ${growth} bytes a frame.`);

		ui.destroy();
		task.wait();
		expect(engine.counts().connections).to.equal(before.connections);
		expect(engine.counts().instances).to.equal(before.instances);
	});
};
