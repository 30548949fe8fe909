import { Collider, Interactive, Spring, TextBlock } from "@rbxts/matter-ui";
import { useElement } from "@rbxts/matter-ui/out/vide";
import Vide, { mount, show, source } from "@rbxts/vide";
import { afterSpec, headless, setUp } from "../../support/harness";

/** What a JSX tag compiles to. */
const { jsx } = Vide as unknown as { jsx: (tag: string, properties: object, ...children: unknown[]) => GuiObject };

export = () => {
	it("follows the sources that its function reads, beside Vide's own properties", () => {
		const { ui, screen, run } = setUp();
		const angle = source(30);
		const action = useElement(ui, () => [Spring({ to: { Rotation: angle() }, frequency: 8 })]);
		afterSpec(mount(() => jsx("textlabel", { action, Text: () => `${angle()}` }), screen));
		const label = screen.FindFirstChildOfClass("TextLabel")!;
		run(1);
		angle(60);
		run(0.05);
		expect(label.Rotation).to.be.near(45, 14.9);
		run(1);
		expect(`${label.Text} ${label.Rotation} ${ui.world.size()}`).to.equal("60 60 1");
	});

	it("leaves nothing behind of the Instances that Vide only unparents", () => {
		const { ui, screen, run } = setUp();
		const isShown = source(false);
		const panels = setmetatable(new Set<Instance>(), { __mode: "k" });
		function Panel() {
			const Size = UDim2.fromOffset(200, 60);
			const text = jsx("frame", { Size, action: useElement(ui, [TextBlock({ text: "Hello" })]) });
			const action = useElement(ui, [Interactive({}), Collider({}), Spring({ to: { Rotation: 90 } })]);
			const panel = jsx("frame", { Name: "Panel", Size, action }, text);
			panels.add(panel);
			return panel;
		}
		afterSpec(mount(() => jsx("frame", {}, show(isShown, Panel)), screen));
		const cycle = () => {
			isShown(true);
			run(0.1);
			expect((screen.FindFirstChild("Panel", true) as Frame).Rotation > 0).to.equal(true);
			isShown(false);
			run(0.1);
			expect(ui.world.size()).to.equal(0);
		};
		cycle();
		const { connections } = headless().counts();
		for (const _ of $range(1, 5)) cycle();
		expect(headless().counts().connections).to.equal(connections);
		headless().heapBytes(true);
		expect(panels.size()).to.equal(0);
	});
};
