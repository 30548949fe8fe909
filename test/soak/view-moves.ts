import { AnyEntity } from "@rbxts/matter";
import * as Ui from "@rbxts/matter-ui";
import { ramp } from "../support/harness";
import { Monkey, ON_PURPOSE } from "./monkey";

const CLIPS = [ramp("Rotation", 0, 90, 0.4), ramp("Position.X.Offset", 0, 30, 0.1, true), ramp("Rotation", 5, 0, 0)];
const KINDS = ["row", "column", "grid"] as const;

function layout(m: Monkey): Ui.LayoutData {
	return {
		kind: m.pick(KINDS),
		gap: m.maybe(m.integer(-2, 8)),
		cellSize: m.maybe(new Vector2(m.integer(0, 60), 30), 0.6),
		align: m.maybe(m.pick(["center", "end"])),
		spring: m.maybe(false),
	};
}

function viewComponent(m: Monkey): ReturnType<typeof Ui.Element> {
	return m.pick<() => unknown>([
		() => Ui.Presence({ enter: m.maybe(m.pick(CLIPS), 0.7), exit: m.maybe(m.pick(CLIPS), 0.7) }),
		() => Ui.Presence({ exit: CLIPS[0] }),
		() => Ui.Layout(layout(m)),
		() => Ui.Counter({ value: m.integer(0, 99), format: m.maybe(() => error(ON_PURPOSE), 0.1) }),
		() => Ui.DespawnWith({ entity: m.entity() }),
		() => Ui.DespawnAfter({ seconds: m.number(0, 0.5) }),
		() => Ui.Interactive({}),
		() => Ui.Spring({ to: { Rotation: m.integer(0, 3) } }),
		() => Ui.TextBlock({ text: m.pick(["Hi", "Ho"]) }),
	])() as ReturnType<typeof Ui.Element>;
}

/** Few keys and classes, so that trees often match, and now and then repeat a key. */
function tree(m: Monkey, key: number | undefined, depth: number): Ui.Tree {
	const children: Array<Ui.Tree | false> = [];
	for (const index of $range(1, depth > 0 ? m.integer(0, 3) : 0))
		children.push(m.chance(0.9) && tree(m, m.maybe(m.chance(0.95) ? index * m.pick([1, -1]) : 1, 0.8), depth - 1));
	return {
		key,
		className: m.chance(0.9) ? "TextButton" : "TextLabel",
		properties: { Size: m.maybe(m.point(), 0.7), BackgroundColor3: m.maybe(Ui.themed("accent")) },
		components: m.maybe([viewComponent(m)], 0.6),
		children,
	};
}

function list(m: Monkey) {
	const first = m.integer(0, 3);
	return Ui.List({
		...layout(m),
		cellSize: new Vector2(40, 40),
		items: table.create(m.pick([0, 3, 200]), 0).map((_, index) => first + index),
		keyOf: (item) => item,
		render: (item) => (m.chance(0.03) ? error(ON_PURPOSE) : tree(m, item, 0)),
	});
}

function keepView(m: Monkey, entity: AnyEntity, calls: Array<() => unknown>): void {
	const { world } = m.ui;
	const all = [...calls, () => world.remove(entity, Ui.Element), () => world.despawn(entity)];
	m.keep([...calls, ...calls, ...all].map((call) => () => world.contains(entity) && call()));
}

/** Keyed trees, lists, and the components that go with them. */
export const VIEW_MOVES: Array<(monkey: Monkey, ui: Ui.Ui) => unknown> = [
	(m, { world }) => {
		const [entity, parent] = [world.spawn(), m.maybe(m.instance(), 0.7)];
		const show = () => world.insert(entity, Ui.Element({ tree: tree(m, 1, 2), parent }));
		show();
		keepView(m, entity, [show, show, () => world.insert(entity, viewComponent(m))]);
	},
	(m, { world, lists }) => {
		const frame: Ui.Tree = { className: "ScrollingFrame", properties: { Size: UDim2.fromOffset(90, 90) } };
		const entity = world.spawn(Ui.Element({ tree: frame, parent: m.screen }), list(m));
		keepView(m, entity, [() => world.insert(entity, list(m)), () => lists.scrollTo(entity, m.integer(0, 200))]);
	},
	(m, { world }) => {
		const repeated = tree(m, m.maybe(1), 1);
		for (const _ of $range(1, 3)) world.spawn(Ui.Element({ tree: repeated, parent: m.screen }));
	},
	(m, { world }) => world.spawn(Ui.Element({ instance: m.instance() }), viewComponent(m)),
	(m, { world }) => {
		const entity = m.entity();
		if (world.contains(entity)) world.replace(entity, viewComponent(m));
	},
	(m, ui) => {
		// It removes itself, since a system outlasts the entities that the soak tidies up.
		const [act, stage] = [m.callback(), m.pick(["read", "flow", "blend", "collide", "layout", "dispatch"])];
		const remove = ui.addSystem(stage, (world) => {
			remove();
			world.insert(world.spawn(Ui.Element({ tree: tree(m, 1, 1), parent: m.screen })), viewComponent(m));
			task.defer(act);
		});
	},
];
