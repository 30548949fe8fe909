import { Draggable, Element, Invalid, Tooltip, Tree } from "@rbxts/matter-ui";
import { assertAccessible } from "../../../support/audit";
import { at, isInside, part, setUpPlayer } from "../../../support/controls";
import { headless, make, record, warningsDuring } from "../../../support/harness";

function setUpTooltip(x = 300, y = 300) {
	const player = setUpPlayer();
	const { ui, screen, frame, step } = player;
	const button = make("TextButton", screen, { ...at(x, y), Text: "" });
	const icon = frame(at(0, 0), button);
	const activations = record(ui.pointer.add(button).activated);
	const entity = ui.world.spawn(Element({ instance: icon }), Tooltip({ text: "A <b>sharp</b> sword" }));
	const shown = () => (screen.FindFirstChild("Text", true) as TextLabel | undefined)?.ContentText;
	step();
	return { ...player, button, icon, entity, activations, shown };
}

export = () => {
	it("shows above an element after a rest, follows a patch, and takes no click from it", () => {
		const { ui, screen, run, step, click, icon, entity, activations, shown } = setUpTooltip();
		headless().moveMouse(icon);
		run(0.3);
		expect(shown()).to.equal(undefined);
		run(0.2);
		expect(shown()).to.equal("A sharp sword");
		const { AbsolutePosition: corner, AbsoluteSize: size } = part(screen, "Text");
		expect(corner.X + size.X / 2).to.be.near(325, 1);
		expect(corner.Y + size.Y).to.be.near(292, 1);
		ui.world.insert(entity, Tooltip({ text: "Blunt" }));
		step();
		expect(shown()).to.equal("Blunt");
		click(icon);
		expect(activations.size()).to.equal(1);
		headless().moveMouse(new Vector2(0, 0));
		step();
		expect(shown()).to.equal(undefined);
	});

	it("shows for the selection, stays on the screen, and passes the audit", () => {
		const player = setUpTooltip(0, 0);
		const { ui, screen, run, choose, button, shown } = player;
		const tooltip = ui.controls.tooltip(button, { text: "A long text that must wrap on a phone. ".rep(3) });
		choose(button);
		run(0.5);
		expect(isInside(part(screen, "Text"), screen)).to.equal(true);
		expect(part(screen, "Text").AbsolutePosition.Y).to.equal(58);
		assertAccessible(player, screen.FindFirstChild("Tooltip")!);
		tooltip.destroy();
		run(0.05);
		expect(shown()).to.equal(undefined);
	});

	it("shows for a long press, which then is no tap, and stays a while after it", () => {
		const { run, tap, icon, activations, shown } = setUpTooltip();
		tap(icon);
		run(1);
		expect(`${shown()} ${activations.size()}`).to.equal("nil 1");
		headless().touchStart(icon);
		run(3);
		headless().touchEnd();
		run(1);
		expect(`${shown()} ${activations.size()}`).to.equal("A sharp sword 1");
		run(1);
		expect(shown()).to.equal(undefined);
	});

	it("gives way to a drag, and comes back after it", () => {
		const { ui, screen, run, icon, shown } = setUpTooltip();
		const item = make("TextButton", screen, at(0, 0));
		ui.world.spawn(Element({ instance: item }), Draggable({}));
		run(0.05);
		headless().moveMouse(item);
		headless().mouseDown();
		headless().moveMouse(icon);
		run(1);
		expect(shown()).to.equal(undefined);
		headless().mouseUp();
		run(1);
		expect(shown()).to.equal("A sharp sword");
	});

	it("refuses a bad tree at the call", () => {
		const { ui, button } = setUpTooltip();
		const tree = { className: "Frame", properties: { Text: "" } } as never;
		expect(() => ui.controls.tooltip(button, { text: "Own", tree })).to.throw();
		const good = ui.controls.tooltip(button, { text: "Own", tree: { className: "TextLabel", name: "Text" } });
		expect(ui.world.get(good.entity, Tooltip)!.text).to.equal("Own");
	});

	it("refuses a tree that has no label for its text", () => {
		const { ui, step, button, entity } = setUpTooltip();
		const loop = { className: "Frame", children: new Array<object>() };
		loop.children.push(loop, loop);
		for (const tree of [{ className: "TextLabel" }, { className: "Frame", name: "Text" }, loop] as Tree[]) {
			expect(() => ui.controls.tooltip(button, { text: "Own", tree })).to.throw('has no label named "Text"');
		}
		ui.world.insert(entity, Tooltip({ text: "Own", tree: { className: "TextLabel" } }));
		expect(warningsDuring(step).size()).to.equal(1);
		expect(ui.world.get(entity, Invalid)!.component).to.equal("Tooltip");
	});

	it("keeps the components that its tree holds by name", () => {
		const { ui, screen, run, icon, entity, shown } = setUpTooltip();
		const tree: Tree = { className: "TextLabel", name: "Text", components: { Properties: { Rotation: 5 } } };
		ui.world.insert(entity, Tooltip({ text: "Own", delay: 0, tree }));
		headless().moveMouse(icon);
		run(0.05);
		expect(`${shown()} ${part(screen, "Text").Rotation}`).to.equal("Own 5");
	});

	it("takes the game's own tree, and goes with its element", () => {
		const { ui, screen, run, icon, entity, shown } = setUpTooltip();
		const label = { className: "TextLabel" as const, name: "Text" };
		ui.world.insert(
			entity,
			Tooltip({
				text: "Own",
				delay: 0,
				tree: { className: "ImageLabel", properties: at(0, 0), children: [label] },
			}),
		);
		headless().moveMouse(icon);
		run(0.05);
		expect(`${shown()} ${part(screen, "ImageLabel").AbsolutePosition}`).to.equal("Own 300, 242");
		icon.Destroy();
		run(0.05);
		expect(screen.FindFirstChild("Tooltip")).to.equal(undefined);
	});
};
