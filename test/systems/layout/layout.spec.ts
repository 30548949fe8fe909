import {
	Collider,
	Element,
	Hitter,
	Layout,
	LayoutData,
	List,
	ListData,
	Presence,
	Touching,
	Tree,
} from "@rbxts/matter-ui";
import { GuiService } from "@rbxts/services";
import { contains, headless, make, ramp, setUp, warningsDuring, writesDuring } from "../../support/harness";

function cell(key: string, components?: object[], Visible = true): Tree {
	return { key, name: key, className: "Frame", properties: { Size: UDim2.fromOffset(40, 20), Visible }, components };
}

function layout(data: LayoutData, className: "Frame" | "ScrollingFrame" = "Frame") {
	const harness = setUp();
	const { ui, screen, step } = harness;
	const entity = ui.world.spawn(Layout({ ...data }));
	const show = (children: Tree[], width = 100) => {
		ui.world.insert(
			entity,
			Element({
				parent: screen,
				tree: { key: "box", className, properties: { Size: UDim2.fromOffset(width, 50) }, children } as Tree,
			}),
		);
		step();
	};
	const find = (name: string) => screen.FindFirstChild(name, true) as Frame;
	const places = (...names: string[]) =>
		names.map((name) => `${find(name).Position.X.Offset} ${find(name).Position.Y.Offset}`).join();
	return { ...harness, entity, show, find, places };
}

interface Row {
	readonly id: number;
	readonly text: string;
}

function rows(count: number): Row[] {
	const items: Row[] = [];
	for (const id of $range(1, count)) items.push({ id, text: `Row ${id}` });
	return items;
}

function list(items: Row[], changes: Partial<ListData<Row>> = {}) {
	const harness = setUp();
	const { ui, screen, step } = harness;
	const frame = make("ScrollingFrame", screen, { Size: UDim2.fromOffset(200, 200) });
	const entity = ui.world.spawn(Element({ instance: frame }));
	const rendered: number[] = [];
	const render = ({ id, text }: Row): Tree => {
		rendered.push(id);
		return { className: "TextButton", name: `${id}`, properties: { Text: text } };
	};
	const show = (shown: Row[]) => {
		ui.world.insert(
			entity,
			List<Row>({ items: shown, keyOf: ({ id }) => id, render, cellSize: new Vector2(0, 20), ...changes }),
		);
		step();
	};
	show(items);
	return {
		...harness,
		frame,
		entity,
		rendered,
		show,
		find: (id: number) => frame.FindFirstChild(`${id}`) as TextButton,
	};
}

export = () => {
	describe("Layout", () => {
		it("places children in the tree's order in their first frame, and glides them to new places", () => {
			const { show, places, run } = layout({ kind: "column", gap: 5, align: "center" });
			show([cell("a"), cell("hidden", undefined, false), cell("b")]);
			expect(places("a", "b")).to.equal("30 0, 30 25");
			run(0.1);
			show([cell("b"), cell("a")]);
			run(0.05);
			expect(["30 0, 30 25", "30 25, 30 0"].includes(places("a", "b"))).to.equal(false);
			run(1);
			expect(places("a", "b")).to.equal("30 25, 30 0");
			expect(writesDuring(() => run(0.1)).size()).to.equal(0);
		});

		it("wraps a grid inside the padding and the scroll bar, and sizes the canvas", () => {
			const { show, places, find } = layout(
				{ kind: "grid", cellSize: new Vector2(30, 30), gap: 2, spring: false },
				"ScrollingFrame",
			);
			const padding: Tree = {
				className: "UIPadding",
				properties: { PaddingLeft: new UDim(0, 6), PaddingTop: new UDim(0, 4) },
			};
			show([padding, cell("a"), cell("b"), cell("c")]);
			expect(places("b", "c")).to.equal("32 0, 64 0");
			show([padding, cell("a"), cell("b"), cell("c"), cell("d")]);
			expect(
				`${places("c", "d")} ${(find("ScrollingFrame") as unknown as ScrollingFrame).CanvasSize.Y.Offset} ${find("d").Size.X.Offset}`,
			).to.equal("0 32, 32 32 66 30");
			show([padding, cell("a"), cell("b"), cell("c"), cell("d")], 300);
			expect(places("d")).to.equal("96 0");
		});

		it("follows the LayoutOrder of the game's own children, adds relative tracks, and gives the places back", () => {
			const { ui, frame, run } = setUp();
			const row = frame();
			const [first, second] = [
				frame({ LayoutOrder: 2 }, row),
				frame({ LayoutOrder: 1, Position: UDim2.fromOffset(7, 7) }, row),
			];
			const entity = ui.world.spawn(Element({ instance: row }), Layout({ kind: "row" }));
			ui.animation.play(first, ramp("Position.X.Offset", 0, 5, 0.1, true));
			run(0.2);
			expect(first.Position.X.Offset).to.equal(105);
			second.Visible = false;
			run(1);
			expect(first.Position.X.Offset).to.equal(5);
			second.Visible = true;
			run(1);
			ui.world.remove(entity, Layout);
			run(0.05);
			expect(second.Position.X.Offset).to.equal(7);
		});

		it("is seen by collision in the same frame", () => {
			const { ui, frame, show, find, run } = layout({ kind: "column", spring: false });
			ui.world.spawn(Element({ instance: frame({ Position: UDim2.fromOffset(0, 25) }) }), Collider({}));
			show([cell("a", [Hitter({})])]);
			run(0.1);
			const hitter = ui.entityOf(find("a"))!;
			expect(ui.world.get(hitter, Touching)).never.to.be.ok();
			show([cell("b"), cell("a", [Hitter({})])]);
			expect(ui.world.get(hitter, Touching)).to.be.ok();
		});
	});

	describe("List", () => {
		it("builds one screen of 10,000 items, and reuses its cells without showing a stale one", () => {
			const { ui, frame, step, find } = list(rows(10_000));
			const before = new Set(frame.GetChildren());
			expect(`${before.size()} ${frame.CanvasSize.Y.Offset} ${find(1).Size.X.Offset}`).to.equal("13 200000 188");
			ui.animation.to(find(3), { Rotation: 90 }, { duration: 0.01 });
			step();
			for (const offset of [30, 100_000, 55]) {
				frame.CanvasPosition = new Vector2(0, offset);
				step();
				for (const child of frame.GetChildren() as TextButton[]) {
					expect(`${before.has(child)} ${child.Text}`).to.equal(
						`true Row ${child.Position.Y.Offset / 20 + 1}`,
					);
					if (offset > 30) expect(child.Rotation).to.equal(0);
				}
				expect(find(offset.idiv(20) + 11)).to.be.ok();
			}
		});

		it("renders again only a changed item, and plays the exit of a removed one", () => {
			const { show, rendered, find } = list(rows(50));
			rendered.clear();
			show(rows(50).map((row) => (row.id === 4 ? { id: 4, text: "Changed" } : row)));
			expect(`${rendered.join()} ${find(4).Text}`).to.equal("4 Changed");

			const exit = ramp("Rotation", 0, 90, 0.2);
			const fading = list(rows(3), {
				render: ({ id }) => ({ className: "Frame", name: `${id}`, components: [Presence({ exit })] }),
			});
			fading.run(0.1);
			fading.show(rows(3).filter(({ id }) => id !== 1));
			expect(fading.find(1)).to.be.ok();
			fading.run(1);
			expect(`${fading.find(1)} ${fading.find(2).Position.Y.Offset}`).to.equal("nil 0");
		});

		it("scrolls to a key, and lets the gamepad walk past what was built", () => {
			const { ui, frame, entity, step, find } = list(rows(500));
			ui.lists.scrollTo(entity, 301);
			step();
			expect(`${frame.CanvasPosition.Y} ${find(301).Text}`).to.equal("6000 Row 301");
			expect(() => ui.lists.scrollTo(frame, 501)).to.throw("no item has the key 501");

			GuiService.SelectedObject = find(301);
			for (const _ of $range(1, 30)) {
				headless().pressKey(Enum.KeyCode.DPadDown);
				step();
				step();
			}
			expect(GuiService.SelectedObject.Name).to.equal("331");
			GuiService.SelectedObject = undefined;
		});

		it("reports a render that throws once, goes on with the other cells, and refuses duplicate keys", () => {
			const warnings = warningsDuring(() => {
				const { frame, show, run } = list(rows(5), {
					render: ({ id }) => (id === 2 ? error("broken") : { className: "Frame" }),
				});
				run(0.1);
				show([...rows(5), ...rows(1)]);
				expect(frame.GetChildren().size()).to.equal(4);
			});
			expect(
				`${warnings.size()} ${contains(warnings[0], "broken")} ${contains(warnings[1], "items[5] has the key 1")}`,
			).to.equal("2 true true");
		});
	});
};
