import { component, Loop, World } from "@rbxts/matter";
import * as Ui from "@rbxts/matter-ui";
import { GuiService, RunService } from "@rbxts/services";
import { afterSpec, createScreen, headless, owned, ramp, record, setUp, warningsDuring } from "../../support/harness";

const Health = component("Health");
const FADE_OUT = Ui.Presence({ exit: ramp("BackgroundTransparency", 0, 1, 0.5) });
const px = UDim2.fromOffset;

function node(key: string, fields: object = {}, properties: object = {}): Ui.Tree {
	return { key, name: key, className: "Frame", ...fields, properties: { Size: px(50, 50), ...properties } };
}

function view() {
	const harness = setUp();
	const { ui, screen, run } = harness;
	const entity = ui.world.spawn();
	const show = (tree: Ui.Tree, seconds = 0.05) => {
		ui.world.insert(entity, Ui.Element({ parent: screen, tree }));
		run(seconds);
	};
	const find = (name: string) => screen.FindFirstChild(name, true) as TextBox;
	return { ...harness, world: ui.world, entity, show, find };
}

function row(id: number, Text = tostring(id)): Ui.Tree {
	return { className: "TextButton", name: `Row${id}`, properties: { Text } };
}

function list(render: (id: number) => Ui.Tree, first = 1) {
	const items = table.create(100, 0).map((_, index) => first + index);
	return Ui.List({ items, keyOf: (id) => id, render, cellSize: new Vector2(0, 20) });
}

function scroller(components: object[], children?: Ui.Tree[]): Ui.Tree {
	return node("Scroller", { className: "ScrollingFrame", components, children }, { Size: px(200, 100) });
}

export = () => {
	describe("a component that is kept in a constant", () => {
		it("ends once while a system inserts it in every frame", () => {
			const { ui, world, frame, step } = view();
			const [entity, ended] = [world.spawn(Ui.Element({ instance: frame() })), record(ui.animation.ended)];
			const track = Ui.AnimTrack({ clip: ramp("Rotation", 0, 10, 0.1) });
			const notification = Ui.Notification({ content: "Hi", duration: 0.1 });
			for (const _ of $range(1, 40)) {
				world.insert(entity, track, notification);
				step(0.05);
			}
			expect(`${ended.filter(([each]) => each === entity).size()} ${ui.notifications.list().size()}`).to.equal(
				"1 0",
			);
		});

		it("plays again for a system that inserts it only when it is missing", () => {
			const { ui, world, frame, step } = view();
			const [entity, ended] = [world.spawn(Ui.Element({ instance: frame() })), record(ui.animation.ended)];
			const track = Ui.AnimTrack({ clip: ramp("Rotation", 0, 10, 0.1) });
			for (const _ of $range(1, 10)) {
				if (!world.get(entity, Ui.AnimTrack)) world.insert(entity, track);
				step(0.05);
			}
			expect(ended.size()).to.equal(5);
		});

		it("shows the same hit flash twice", () => {
			const { world, frame, run } = view();
			const target = frame();
			const entity = world.spawn(Ui.Element({ instance: target }));
			const flash = Ui.Properties({ BackgroundTransparency: 0 });
			const fade = Ui.Tween({ to: { BackgroundTransparency: 1 }, duration: 1, easing: "linear" });
			for (const _ of $range(1, 2)) {
				world.insert(entity, flash, fade);
				run(0.5);
				expect(target.BackgroundTransparency).to.be.near(0.5, 0.02);
				run(0.7);
			}
		});
	});

	describe("an updated tree", () => {
		it("has its paths and components find a child that sync has yet to add or rename", () => {
			const { show, find } = view();
			show(node("Root", { children: [node("Old", { name: "Icon", components: [FADE_OUT] })] }));
			const components = [Ui.Tween({ to: { "Icon/ZIndex": 9 } })];
			show(node("Root", { children: [node("Icon")], components }, { "Icon/Rotation": 45 }), 0.6);
			expect(`${find("Icon").Rotation} ${find("Icon").ZIndex}`).to.equal("45 9");

			show(node("Root", { children: [node("Icon", { name: "Badge" })] }, { "Badge/Rotation": 30 }));
			expect(find("Badge").Rotation).to.equal(30);
		});

		it("is refused whole for a component that was not called", () => {
			const { world, entity, show, find } = view();
			show(node("Root"));
			warningsDuring(() => show(node("Root", { components: [Ui.Slider] }, { Rotation: 5 })));
			expect(`${find("Root").Rotation} ${world.get(entity, Ui.Invalid)?.component}`).to.equal("0 Element");
		});

		it("keeps its root's components through world.replace", () => {
			const { world, entity, screen, step, find } = view();
			for (const _ of $range(1, 3)) {
				const tree = node("Root", { children: [node("A"), node("B")], components: [Ui.Layout({})] });
				world.replace(entity, Health(), Ui.Element({ parent: screen, tree }));
				step();
			}
			expect(find("B").Position).to.equal(px(0, 50));
		});

		it("keeps what the player dragged when a closure or another field of the slider is new", () => {
			const { ui, world, show, find } = view();
			const say = (max: number) => {
				const slider = Ui.Slider({ value: 0, max, format: (value) => `${value} of ${max}` });
				show(node("Root", { children: [node("Track", { components: [slider] })] }));
			};
			say(100);
			headless().click(find("Track"));
			for (const max of [100, 100, 200]) say(max);
			const { value, max } = world.get(ui.entityOf(find("Track"))!, Ui.Slider)!;
			expect(`${value} ${max}`).to.equal("50 200");
		});

		it("still gives the axes that Properties leaves alone", () => {
			const { show, find } = view();
			const components = [Ui.Properties({ "Size.X.Offset": 7 })];
			for (const side of [1, 2]) show(node("Root", { components }, { Size: px(side, side) }));
			expect(find("Root").Size).to.equal(px(7, 2));
		});

		it("follows its parent entity to a new Instance", () => {
			const { world, entity, show, find } = view();
			const child = world.spawn();
			for (const key of ["First", "Second"]) {
				world.insert(child, Ui.Element({ parent: entity, tree: node("Child") }));
				show(node(key, { components: [FADE_OUT] }));
			}
			expect(find("Child").Parent).to.equal(find("Second"));
		});

		it("leaves a game's entity at a reused id alone", () => {
			const { ui, world, show, find, run } = view();
			const counting = (value: number) =>
				node("Root", {
					children: [node("A", { className: "TextLabel", components: [Ui.Counter({ value })] })],
				});
			show(counting(1));
			const ids = [ui.entityOf(find("A"))!, world.spawn(Ui.DespawnAfter({ seconds: 1 }))];
			run(0.9);
			for (const id of ids) {
				world.despawn(id);
				world.spawnAt(id, Ui.DespawnAfter({ seconds: 1 }));
			}
			show(counting(2), 0.3);
			expect(ids.every((id) => world.contains(id) && !world.get(id, Ui.Counter))).to.equal(true);
			expect(find("A").Text).to.equal("2");
		});
	});

	describe("an element that is leaving", () => {
		it("goes on moving, and keeps a child that was despawned with it", () => {
			const { world, entity, show, find, run } = view();
			const rise = Ui.AnimTrack({ clip: ramp("Position.Y.Offset", 0, -60, 1, true) });
			world.insert(entity, FADE_OUT, rise, Ui.DespawnAfter({ seconds: 0.5 }));
			world.spawn(Ui.Element({ parent: entity, tree: node("Child") }), Ui.DespawnWith({ entity }));
			show(node("Root"), 0.75);
			expect(`${find("Root").Position.Y.Offset} ${find("Child").Parent}`).to.equal("-45 Root");
			run(0.3);
			expect(`${find("Root")} ${world.size()}`).to.equal("nil 0");
		});

		it("takes no more typing", () => {
			const { show, find } = view();
			show(
				node("Root", {
					children: [node("Box", { className: "TextBox", components: [FADE_OUT] }, { Text: "" })],
				}),
			);
			find("Box").CaptureFocus();
			show(node("Root"));
			headless().typeText("abc");
			expect(find("Box").Text).to.equal("");
		});

		it("keeps its list's cells when its key returns", () => {
			const { world, entity, show, find, run } = view();
			const tree = scroller([FADE_OUT, list((id) => ({ className: "TextBox", name: `Row${id}` }))]);
			show(tree);
			find("Row2").Text = "typed";
			world.remove(entity, Ui.Element);
			run(0.1);
			show(tree, 1);
			expect(find("Row2").Text).to.equal("typed");
			world.despawn(entity);
			run(0.6);
			expect(`${find("Row2")} ${world.size()}`).to.equal("nil 0");
		});
	});

	describe("Layout", () => {
		it("goes by the sizes that the engine decides", () => {
			const { show, find } = view();
			const constraint: Ui.Tree = { className: "UISizeConstraint", properties: { MinSize: new Vector2(90, 90) } };
			const children = [node("A", { children: [constraint] }), node("B")];
			show(node("Root", { children, components: [Ui.Layout({})] }));
			expect(find("B").Position).to.equal(px(0, 90));
		});

		it("does not grow a canvas for ever around children that are sized by it", () => {
			const { show, find } = view();
			const children = ["A", "B"].map((key) => node(key, {}, { Size: UDim2.fromScale(1, 1) }));
			show(scroller([Ui.Layout({})], children), 0.5);
			expect((find("Scroller") as GuiObject as ScrollingFrame).CanvasSize).to.equal(px(0, 200));
		});

		it("keeps cellSize over a later sheet, and gives a hidden child its own size back", () => {
			const { ui, screen, show, find, run } = view();
			const tree = (Visible: boolean, cellSize?: Vector2) =>
				node("Root", { children: [node("A", {}, { Visible })], components: [Ui.Layout({ cellSize })] });
			show(tree(true, new Vector2(30, 30)));
			const style = ui.styles.apply(screen, "@A { Size: [0, 80, 0, 80]; }");
			run(0.1);
			expect(find("A").Size).to.equal(px(30, 30));
			style.destroy();
			for (const each of [tree(false, new Vector2(30, 30)), tree(false), tree(true)]) show(each);
			expect(find("A").Size).to.equal(px(50, 50));
		});
	});

	describe("List", () => {
		it("follows its padding, and leaves nothing of one item in the next one's cell", () => {
			const { ui, show, find, run } = view();
			const render = (id: number) =>
				id < 50
					? row(id)
					: node(`Row${id}`, { className: "TextButton", children: [node("Icon")] }, { "Icon/Rotation": 5 });
			show(scroller([list(render)], [{ className: "UIPadding" }]));
			const frame = find("Scroller") as GuiObject as ScrollingFrame;
			ui.set(find("Row2"), { ZIndex: 4 });
			frame.FindFirstChildOfClass("UIPadding")!.PaddingTop = new UDim(0, 40);
			run(0.05);
			expect(frame.CanvasSize.Y.Offset).to.equal(2040);

			frame.CanvasPosition = new Vector2(0, 1500);
			run(0.05);
			const cells = frame.GetChildren().filter((child): child is TextButton => child.IsA("TextButton"));
			const looks = cells.map((cell) => `${cell.ZIndex} ${(cell.FindFirstChild("Icon") as Frame).Rotation}`);
			expect(looks.join()).to.equal(table.create(8, "1 5").join());
		});

		it("goes on when a list inside a cell scrolls away", () => {
			const { show, find, run } = view();
			const inner = { ...scroller([list(row)]), name: "Inner" };
			show(scroller([list((id) => (id === 1 ? node("Holder", { children: [inner] }) : row(id)))]));
			(find("Scroller") as GuiObject as ScrollingFrame).CanvasPosition = new Vector2(0, 1000);
			expect(warningsDuring(() => run(0.05)).join()).to.equal("");
			expect(`${find("Inner")} ${find("Row52")}`).to.equal("nil Row52");
		});

		it("passes the selection on from an item that is removed", () => {
			const { show, find } = view();
			show(scroller([list(row)]));
			GuiService.SelectedObject = find("Row1");
			afterSpec(() => (GuiService.SelectedObject = undefined));
			show(scroller([list(row, 2)]));
			expect(GuiService.SelectedObject).to.equal(find("Row2"));
		});

		it("draws its cells again after hot reload, and not for each new closure", () => {
			const [world, screen] = [new World(), createScreen()];
			const [loop, entity] = [new Loop(world), world.spawn()];
			let renders = 0;
			const system = (text: string) => () => {
				const render = (id: number) => row(id, `${text} ${++renders > 0}`);
				world.insert(entity, Ui.Element({ parent: screen, tree: scroller([list(render)]) }));
			};
			const first = system("old");
			loop.scheduleSystem(first);
			owned(Ui.createUi({ world, loop }));
			const frames = loop.begin({ default: RunService.PreRender }).default;
			afterSpec(() => frames.Disconnect());
			task.wait(0.2);
			loop.replaceSystem(first, system("new"));
			task.wait(0.2);
			expect(`${(screen.FindFirstChild("Row1", true) as TextButton).Text} ${renders}`).to.equal("new true 16");
		});
	});

	it("keeps a dropdown open through world.replace", () => {
		const { world, entity, screen, find, run, step } = view();
		const tree = node("Quality", { className: "TextButton" });
		const say = () =>
			world.replace(entity, Ui.Element({ parent: screen, tree }), Ui.Dropdown({ options: ["Low", "High"] }));
		say();
		run(0.1);
		headless().click(find("Quality"));
		for (const _ of $range(1, 4)) {
			step();
			say();
		}
		step();
		expect(world.get(entity, Ui.DropdownOpen)).to.be.ok();
	});

	it("leaves a talk open when its replacement is refused", () => {
		const { ui, world, run } = view();
		const entity = world.spawn(Ui.Talk({ dialogue: { start: "a", nodes: { a: { lines: ["Hi"] } } } }));
		run(0.1);
		world.insert(entity, Ui.Talk({ dialogue: { start: "missing", nodes: {} } }));
		expect(warningsDuring(() => run(0.1)).size()).to.equal(1);
		expect(`${ui.dialogues.getCurrent()?.getNode()} ${world.get(entity, Ui.Invalid)?.component}`).to.equal(
			"a Talk",
		);
	});
};
