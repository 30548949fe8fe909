import { component, Loop, World } from "@rbxts/matter";
import {
	Counter,
	createUi,
	DespawnAfter,
	DespawnWith,
	Element,
	Invalid,
	Layout,
	lightTheme,
	Presence,
	TextBlock,
	themed,
	Tree,
} from "@rbxts/matter-ui";
import {
	afterSpec,
	contains,
	createScreen,
	headless,
	make,
	owned,
	ramp,
	record,
	setUp,
	warningsDuring,
	writesDuring,
} from "../../support/harness";

const Item = component<{ readonly id: string }>("Item");
const FADE_IN = ramp("BackgroundTransparency", 1, 0, 0.5);
const FADE_OUT = ramp("BackgroundTransparency", 0, 1, 0.5);

function panel(children: Array<Tree | false>, components?: object[]): Tree {
	return { key: "panel", className: "Frame", name: "Panel", components, children };
}

function fading(key: string, exit = FADE_OUT, children?: Tree[]): Tree {
	const properties = { Size: UDim2.fromOffset(80, 80) };
	return {
		key,
		name: key,
		className: "TextButton",
		properties,
		components: [Presence({ enter: FADE_IN, exit })],
		children,
	};
}

function view() {
	const harness = setUp();
	const { ui, screen, step } = harness;
	const entity = ui.world.spawn(Item({ id: "view" }));
	const show = (tree: Tree) => {
		ui.world.insert(entity, Element({ parent: screen, tree }));
		step();
	};
	return { ...harness, entity, show, find: (name: string) => screen.FindFirstChild(name, true) as TextButton };
}

/** An Instance and its descendants as text, with the children in order of their descriptions. */
function snapshot(instance: Instance): string {
	const values: string[] = [instance.ClassName, instance.Name, instance.GetTags().sort().join()];
	if (instance.IsA("GuiObject"))
		values.push(`${instance.Size} ${instance.Rotation} ${instance.BackgroundColor3} ${instance.Interactable}`);
	if (instance.IsA("TextLabel"))
		values.push(`${instance.Text} ${instance.FontFace.Family} ${instance.TextScaled} ${instance.TextWrapped}`);
	return `${values.join()} [${instance.GetChildren().map(snapshot).sort().join()}]`;
}

export = () => {
	describe("a keyed tree", () => {
		it("follows a system that hot reload has replaced, and keeps what the player typed", () => {
			const [world, screen] = [new World(), createScreen()];
			const loop = new Loop(world);
			const form = world.spawn();
			const formSystem = (title: string, extra: Tree | false) => () => {
				const heading: Tree = { className: "TextLabel", name: "Title", properties: { Text: title } };
				const field: Tree = { className: "TextBox", name: "Field", properties: { Text: "" } };
				world.insert(form, Element({ parent: screen, tree: panel([extra, heading, field]) }));
			};
			const first = formSystem("Sign up", false);
			loop.scheduleSystem(first);
			owned(createUi({ world, loop }));
			const frames = loop.begin({ default: game.GetService("RunService").PreRender }).default;
			afterSpec(() => frames.Disconnect());
			task.wait(0.1);
			const field = screen.FindFirstChild("Field", true) as TextBox;
			field.Text = "Ada";

			loop.replaceSystem(first, formSystem("Join us", { className: "UICorner" }));
			task.wait(0.1);
			expect((screen.FindFirstChild("Title", true) as TextLabel).Text).to.equal("Join us");
			expect(field.Parent!.FindFirstChildOfClass("UICorner")).to.be.ok();
			expect(field.Text).to.equal("Ada");
		});

		it("keeps the other Instances, their typed text, tracks and child Elements, as nodes come, go and move", () => {
			const { ui, show, find, run } = view();
			const box = (key: string, Rotation?: number): Tree => ({
				key,
				name: key,
				className: "TextBox",
				properties: { Text: "", Rotation },
			});
			show(panel([box("a", 5), box("b"), false, box("c")]));
			const [a, b] = [find("a"), find("b")];
			a.Text = "typed";
			const child = ui.world.spawn(Element({ parent: a, tree: { className: "Frame" } }));
			ui.animation.to(b, { BackgroundTransparency: 1 }, { duration: 0.5 });
			show(panel([box("d"), box("b", 7), box("a")]));
			run(0.5);
			expect(find("a")).to.equal(a);
			expect(
				`${a.Text} ${a.Rotation} ${b.Rotation} ${b.BackgroundTransparency} ${find("c")} ${find("d")}`,
			).to.equal("typed 0 7 1 nil d");
			expect(ui.instanceOf(child)!.Parent).to.equal(a);
		});

		it("writes and creates nothing for an equal tree, with or without a key", () => {
			for (const key of ["panel", undefined]) {
				const { show, find } = view();
				const tree = (): Tree => ({
					key,
					className: "Frame",
					children: [
						{
							className: "TextLabel",
							properties: { TextColor3: themed("text") },
							components: [Counter({ value: 1, format: (value) => `${value}` })],
						},
					],
				});
				show(tree());
				const label = find("TextLabel");
				expect(writesDuring(() => show(tree())).join()).to.equal("");
				expect(find("TextLabel")).to.equal(label);
			}
		});

		it("refuses duplicate keys and bad values with their path, and keeps the last good view", () => {
			const { ui, entity, show, find } = view();
			const label = (key: string, Text: string): Tree => ({
				key,
				name: key,
				className: "TextLabel",
				properties: { Text },
			});
			show(panel([label("a", "good")]));
			const warnings = warningsDuring(() => {
				show(panel([label("a", "new"), label("b", "b"), label("b", "b")]));
				show(panel([label("a", "new"), label("b", "b"), label("c", {} as never)]));
			});
			expect(contains(warnings[0], `tree.children[2].key is "b"`)).to.equal(true);
			expect(contains(warnings[1], "tree.children[2].properties.Text")).to.equal(true);
			expect(`${find("a").Text} ${find("b")} ${ui.world.get(entity, Invalid)!.component}`).to.equal(
				"good nil Element",
			);
		});

		it("keeps a node's entity while its components come, change and go", () => {
			const { ui, show, find } = view();
			const slot = (components: object[]) => panel([{ className: "Frame", name: "Slot", components }]);
			show(slot([Item({ id: "a" })]));
			const entity = ui.entityOf(find("Slot"))!;
			show(slot([Item({ id: "b" })]));
			expect(ui.world.get(entity, Item)!.id).to.equal("b");
			show(slot([]));
			expect(ui.world.get(entity, Item)).never.to.be.ok();
			show(panel([]));
			expect(ui.world.contains(entity)).to.equal(false);
		});

		it("warns once of a tree without a key that is built in every frame", () => {
			const { show } = view();
			const warnings = warningsDuring(() => {
				for (const Rotation of $range(1, 40)) show({ className: "Frame", properties: { Rotation } });
			});
			expect(`${warnings.size()} ${contains(warnings[0], "key")}`).to.equal("1 true");
		});

		it("equals a fresh build after any series of trees, and leaves no entity", () => {
			for (const seed of $range(1, 15)) {
				const { ui, screen, entity, show, step, run } = view();
				const random = new Random(seed);
				const maybe = <T>(value: T) => (random.NextNumber() < 0.5 ? value : undefined);
				const node = (key: string | undefined, depth: number): Tree => {
					const isLabel = depth > 0 && random.NextNumber() < 0.5;
					const shared = {
						Rotation: maybe(random.NextInteger(1, 3)),
						Size: maybe(UDim2.fromOffset(9, depth)),
						"Size.Y.Offset": maybe(33),
						BackgroundColor3: maybe(maybe(themed("accent")) ?? "#123"),
					};
					const text = { Text: maybe("hi"), Font: maybe(Enum.Font.Code), TextScaled: maybe(true) };
					const children: Tree[] = [];
					for (const name of depth < 3 ? ["a", "b", "c"] : [])
						if (maybe(true))
							children.insert(random.NextInteger(0, children.size()), node(maybe(name), depth + 1));
					const hasIcon = depth < 2 && maybe(true);
					if (hasIcon)
						children.push({ className: "Frame", name: "Icon", key: `icon${random.NextInteger(1, 2)}` });
					const paths = hasIcon && maybe({ "Icon/Rotation": random.NextInteger(1, 2) });
					const components = maybe([
						Item({ id: tostring(maybe(1)) }),
						Presence({ exit: ramp("Rotation", 0, 90, 0.1) }),
					]);
					return {
						key,
						className: isLabel ? "TextLabel" : "Frame",
						name: maybe("Named"),
						tags: maybe(["Tagged"]),
						properties: { ...shared, ...paths, ...(isLabel && text) },
						components,
						children,
					} as Tree;
				};

				let tree = node("root", 0);
				for (const _ of $range(1, 12)) {
					show((tree = node("root", 0)));
					step(random.NextNumber(0, 0.08));
				}
				ui.setTheme(lightTheme);
				run(0.3);
				const fresh = ui.tree.create(tree, screen);
				expect(`${seed} ${snapshot(ui.instanceOf(entity)!)}`).to.equal(`${seed} ${snapshot(fresh)}`);

				fresh.Destroy();
				ui.world.despawn(entity);
				run(0.3);
				expect(`${seed} ${ui.world.size()} ${screen.GetChildren().size()}`).to.equal(`${seed} 0 0`);
			}
		});
	});

	describe("Presence", () => {
		it("plays enter, and holds a dropped node without input until its exit ends", () => {
			const { ui, show, find, run } = view();
			show(panel([fading("a")]));
			const button = find("a");
			expect(button.BackgroundTransparency > 0.9).to.equal(true);
			const activations = record(ui.pointer.add(button).activated);
			run(0.5);
			show(panel([]));
			headless().click(button);
			run(0.25);
			expect(button.BackgroundTransparency).to.be.near(0.53, 0.01);
			run(0.25);
			expect(`${button.Parent} ${activations.size()} ${ui.world.size()}`).to.equal("nil 0 1");
		});

		it("turns round when the key returns, on a child and on the root", () => {
			for (const isRoot of [false, true]) {
				const { ui, entity, show, find, run, step } = view();
				const tree = () => (isRoot ? fading("a") : panel([fading("a")]));
				show(tree());
				run(0.5);
				const button = find("a");
				if (isRoot) ui.world.remove(entity, Element);
				else show(panel([]));
				run(0.25);
				const faded = button.BackgroundTransparency;
				show(tree());
				step();
				expect(button.BackgroundTransparency).to.be.near(faded - 4 / 60, 1e-3);
				run(1);
				expect(find("a")).to.equal(button);
				expect(`${button.BackgroundTransparency} ${button.Interactable}`).to.equal("0 true");
			}
		});

		it("gives a root its layout back when it returns in place of another tree", () => {
			const { ui, entity, show, find, run } = view();
			const row: Tree = {
				...panel([fading("a"), fading("b")]),
				components: [Layout({ kind: "row", cellSize: new Vector2(30, 30) })],
			};
			for (const tree of [row, { ...panel([fading("c")]), key: "other" }, row]) {
				show(tree);
				run(0.1);
			}
			run(1);
			expect(ui.world.get(entity, Invalid)).to.equal(undefined);
			expect(find("b").Position.X.Offset).to.equal(30);
		});

		it("has a parent wait for its children's exits, and keeps its text meanwhile", () => {
			const { ui, entity, show, find, run } = view();
			const owner = ui.world.spawn(Item({ id: "enemy" }));
			show(fading("outer", FADE_OUT, [fading("inner", ramp("Rotation", 0, 90, 1))]));
			ui.world.insert(entity, TextBlock({ text: "Z" }), DespawnWith({ entity: owner }));
			run(0.5);
			ui.world.despawn(owner);
			run(0.75);
			expect(
				`${ui.world.contains(entity)} ${find("outer").BackgroundTransparency} ${find("Glyphs").GetChildren().size()}`,
			).to.equal("false 1 1");
			run(0.3);
			expect(`${find("outer")} ${ui.world.size()}`).to.equal("nil 0");
		});

		it("does not wait for ui.destroy or world.clear, nor for movement that reduced motion skips", () => {
			for (const way of ["destroy", "clear", "reduced"]) {
				const { ui, show, find, step } = view();
				if (way === "reduced") headless().setPreferences({ ReducedMotionEnabled: true });
				show(panel([fading("a", ramp("Rotation", 0, 90)), fading("b")]));
				show(panel([fading("b")]));
				expect(find("a") === undefined).to.equal(way === "reduced");
				if (way === "destroy") ui.destroy();
				else ui.world.clear();
				if (way !== "destroy") step();
				expect(`${find("a")} ${find("b")}`).to.equal("nil nil");
			}
		});
	});

	it("counts to a Counter's value, from the first at once", () => {
		const { ui, screen, step, run } = setUp();
		const label = make("TextLabel", screen);
		const entity = ui.world.spawn(Element({ instance: label }), Counter({ value: 100, format: "%d coins" }));
		step();
		expect(label.Text).to.equal("100 coins");
		const seen = new Set<string>();
		for (const _ of $range(1, 30)) {
			ui.world.insert(entity, Counter({ value: 1_000, duration: 0.5 }));
			step();
			seen.add(label.Text);
		}
		expect(`${label.Text} ${seen.size() > 20} ${[...seen].every((text) => !contains(text, "."))}`).to.equal(
			"1000 true true",
		);
		expect(writesDuring(() => run(0.1)).size()).to.equal(0);
	});

	it("despawns after a time that repeating does not put off, with all that goes with it", () => {
		const { ui, step } = setUp();
		const first = ui.world.spawn(Item({ id: "first" }));
		const second = ui.world.spawn(DespawnWith({ entity: first }));
		ui.world.spawn(DespawnWith({ entity: second }));
		for (const _ of $range(1, 30)) {
			expect(ui.world.size()).to.equal(3);
			ui.world.insert(first, DespawnAfter({ seconds: 0.5 }));
			step();
		}
		expect(ui.world.size()).to.equal(0);
	});
};
