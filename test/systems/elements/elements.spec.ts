import { None } from "@rbxts/matter";
import { AnimTrack, Built, Element, Properties, Tree } from "@rbxts/matter-ui";
import { contains, headless, make, playerGui, ramp, setUp } from "../../support/harness";

const CARD: Tree = {
	className: "Frame",
	name: "Card",
	properties: { Size: UDim2.fromOffset(80, 40) },
	children: [{ className: "TextLabel", name: "Title", properties: { Text: "Hi" } }, { className: "UICorner" }],
};

// The build fails if the compiler starts to accept a wrong property, or a wrong type.
type Accepts<Properties> = { className: "Frame"; properties: Properties } extends Tree ? true : false;
const _RIGHT: Accepts<{ Size: UDim2 }> = true;
const _WRONG_PROPERTY: Accepts<{ Text: string }> = false;
const _WRONG_TYPE: Accepts<{ Size: number }> = false;

export = () => {
	describe("Element", () => {
		it("builds a tree, parents it at sync, and destroys it with the entity", () => {
			const { ui, step, screen } = setUp();
			const entity = ui.world.spawn(Element({ tree: CARD, parent: screen }));
			const card = ui.instanceOf(entity)!;
			expect(card.Parent).never.to.be.ok();
			step();
			expect(card.Parent).to.equal(screen);
			expect((card.FindFirstChild("Title") as TextLabel).Text).to.equal("Hi");
			expect(ui.world.get(entity, Built)!.instance).to.equal(card);
			expect(ui.entityOf(card)).to.equal(entity);
			ui.world.despawn(entity);
			step();
			expect(() => (card.Parent = screen)).to.throw("locked");
		});

		it("takes an entity for a parent, even one spawned later, and moves when that changes", () => {
			const { ui, step, screen } = setUp();
			const parent = ui.world.spawn();
			const child = ui.world.spawn(Element({ tree: CARD, parent }));
			ui.world.insert(parent, Element({ tree: { className: "ScreenGui" } }));
			step();
			const card = ui.instanceOf(child)!;
			expect(card.Parent!.Parent).to.equal(playerGui());
			ui.world.insert(child, Element({ tree: CARD, parent: screen }));
			step();
			expect(card.Parent).to.equal(screen);
		});

		it("gives an adopted Instance and its descendants their own values back", () => {
			const { ui, step, frame } = setUp();
			const panel = frame({ Rotation: 3 });
			const icon = frame({ Name: "Icon", Rotation: 4 }, panel);
			const entity = ui.world.spawn(Element({ instance: panel }), Properties({ Visible: false }));
			ui.animation.play(entity, ramp("Icon/Rotation", 0, 90));
			ui.animation.play(entity, ramp("Rotation", 0, 10, 0.1, true));
			ui.animation.play(entity, ramp("BackgroundTransparency", 0, 1, 9));
			step(2);
			ui.world.despawn(entity);
			step();
			expect([panel.Rotation, icon.Rotation, panel.BackgroundTransparency].join()).to.equal("3, 4, 0");
			expect(panel.Visible).to.equal(true);
			expect(panel.Parent).to.be.ok();
			expect(ui.world.size()).to.equal(0);
		});

		it("carries its components over to a new Instance", () => {
			const { ui, step, frame } = setUp();
			const [first, second] = [frame(), frame()];
			const entity = ui.world.spawn(
				Element({ instance: first }),
				Properties({ ZIndex: 5 }),
				AnimTrack({ clip: ramp("Rotation", 0, 100) }),
			);
			step(0.5);
			ui.world.insert(entity, Element({ instance: second }));
			step(0.25);
			expect([first.ZIndex, first.Rotation, second.ZIndex, second.Rotation].join()).to.equal("1, 0, 5, 25");
		});

		it("keeps its Instance when a replacement is refused", () => {
			const { ui, step, screen } = setUp();
			const entity = ui.world.spawn(Element({ tree: CARD, parent: screen }));
			step();
			ui.world.insert(entity, Element({ tree: { className: "Part" } as never, parent: screen }));
			expect(headless().capture(step).warnings.size()).to.equal(1);
			expect(ui.instanceOf(entity)!.Parent).to.equal(screen);
		});

		it("names the mistake in a bad tree, and builds nothing", () => {
			const { ui, step, screen } = setUp();
			const reportOf = (tree: unknown) => {
				const before = headless().counts().instances;
				ui.world.spawn(Element({ tree: tree as Tree, parent: screen }));
				const { warnings } = headless().capture(step);
				expect(headless().counts().instances).to.equal(before);
				return warnings[0];
			};
			const within = (child: object) => ({ className: "Frame", children: [{ className: "Frame" }, child] });
			expect(
				contains(
					reportOf(within({ className: "Frame", properties: { Size: 1 } })),
					"children[1].properties.Size",
				),
			).to.equal(true);
			expect(contains(reportOf(within({ className: "LocalScript" })), 'className is "LocalScript"')).to.equal(
				true,
			);

			const loop = { className: "Frame", children: new Array<object>() };
			loop.children.push(loop);
			expect(contains(reportOf(loop), "levels deep")).to.equal(true);
		});
	});

	describe("base values", () => {
		it("follows patches of Properties, and gives back what is taken out", () => {
			const { ui, step, screen } = setUp();
			const label = make("TextLabel", screen, { Text: "own" });
			const entity = ui.world.spawn(Element({ instance: label }), Properties({ Text: "given", Rotation: 1 }));
			step();
			expect(label.Text).to.equal("given");
			ui.world.insert(entity, ui.world.get(entity, Properties)!.patch({ Text: None, Rotation: 2 }));
			step();
			expect(label.Text).to.equal("own");
			expect(label.Rotation).to.equal(2);
		});

		it("sets a value again after the game has changed it", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			ui.set(target, { Rotation: 0.1 });
			step();
			target.Rotation = 9;
			ui.set(target, { Rotation: 0.1 });
			step();
			expect(target.Rotation).to.be.near(0.1, 1e-6);
		});

		it("refuses a bad set whole", () => {
			const { ui, step, frame } = setUp();
			const target = frame();
			expect(() => ui.set(target, { Rotation: 5, Size: 1 } as never)).to.throw("Size is 1; expected a UDim2");
			expect(() => ui.set(target, { Rotation: 0 / 0 })).to.throw("Rotation is NaN");
			expect(() => ui.set(target, { AbsoluteSize: Vector2.one } as never)).to.throw("read-only");
			step();
			expect(target.Rotation).to.equal(0);
		});
	});
};
