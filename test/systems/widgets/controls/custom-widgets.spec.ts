import { AnyEntity, component } from "@rbxts/matter";
import { Activated, Element, Interactive, Invalid, Presence, Properties, Tags, Toggle, Widget } from "@rbxts/matter-ui";
import { at, part, setUpPlayer } from "../../../support/controls";
import { ramp, warningsDuring } from "../../../support/harness";

const Stepper = component<{ readonly value: number }>("Stepper");
const Steps = component<{ readonly stepper: AnyEntity }>("Steps");

function setUpStepper() {
	const player = setUpPlayer();
	const counts = { renders: 0, frames: 0 };
	const widget: Widget<{ readonly value: number }> = {
		check: ({ value }) => (value >= 0 ? undefined : { field: "value", complaint: "is below 0" }),
		render: ({ value }, { entity, instance }) => {
			counts.renders++;
			assert(value !== 13, "unlucky");
			return {
				label: [
					Element({ parent: instance, tree: { className: "TextLabel", name: "Count" } }),
					Properties({ Text: `${value}` }),
				],
				button: value < 2 && [
					Element({
						parent: instance,
						tree: { className: "TextButton", name: "More", properties: at(0, 0) },
					}),
					Interactive({}),
					Steps({ stepper: entity }),
				],
			};
		},
		systems: {
			interact: (world) => {
				counts.frames++;
				for (const [, { stepper }] of [...world.query(Steps, Activated)])
					world.insert(stepper, Stepper({ value: world.get(stepper, Stepper)!.value + 1 }));
			},
		},
	};
	player.ui.addWidget(Stepper, widget);
	return { ...player, counts, widget, root: player.frame() };
}

export = () => {
	it("renders each new value, and runs its system only while one exists", () => {
		const { ui, step, run, click, counts, root } = setUpStepper();
		run(0.1);
		expect(counts.frames).to.equal(0);
		const entity = ui.world.spawn(Element({ instance: root }), Stepper({ value: 0 }));
		step();
		click(part(root, "More"));
		click(part(root, "More"));
		ui.world.insert(entity, Stepper({ value: 2 }));
		step();
		expect(`${part(root, "Count").Text} ${root.FindFirstChild("More")} ${counts.renders}`).to.equal("2 nil 3");
		ui.world.despawn(entity);
		step();
		counts.frames = 0;
		run(0.1);
		expect(counts.frames + root.GetChildren().size() + ui.world.size()).to.equal(0);
	});

	it("keeps its last good view when a value is refused", () => {
		const { ui, step, root } = setUpStepper();
		const entity = ui.world.spawn(Element({ instance: root }), Stepper({ value: 1 }));
		step();
		for (const [value, message] of [
			[-1, "Stepper.value is below 0."],
			[13, "unlucky"],
		] as const) {
			ui.world.insert(entity, Stepper({ value }));
			expect(warningsDuring(step).size()).to.equal(1);
			expect(ui.world.get(entity, Invalid)!.message.sub(-message.size())).to.equal(message);
			expect(part(root, "Count").Text).to.equal("1");
		}
	});

	it("keeps its parts through its Element's exit", () => {
		const { ui, screen, run, root } = setUpStepper();
		root.Destroy();
		const entity = ui.world.spawn(
			Element({ parent: screen, tree: { className: "Frame" } }),
			Stepper({ value: 1 }),
			Presence({ exit: ramp("Rotation", 0, 9, 0.5) }),
		);
		run(0.1);
		ui.world.despawn(entity);
		run(0.2);
		expect(part(screen, "Count").Text).to.equal("1");
		run(0.5);
		expect(screen.GetChildren().size() + ui.world.size()).to.equal(0);
	});

	it("refuses a component that the Ui runs already, and a widget without render", () => {
		const { ui, widget } = setUpStepper();
		expect(() => ui.addWidget(Stepper, widget)).to.throw("already runs or publishes Stepper");
		expect(() => ui.addWidget(Toggle, { render: () => ({}) })).to.throw("already runs or publishes Toggle");
		expect(() => ui.addWidget(Steps, {} as never)).to.throw("widget.render is missing");
	});

	it("can lend tags, and leaves the Instance's own", () => {
		const { ui, step, root } = setUpStepper();
		root.AddTag("Own");
		const entity = ui.world.spawn(Element({ instance: root }), Tags({ tags: ["Own", "A", "B"] }));
		step();
		ui.world.insert(entity, Tags({ tags: ["B", "C"] }));
		step();
		expect(root.GetTags().sort().join(",")).to.equal("B,C,Own");
		ui.destroy();
		expect(root.GetTags().join(",")).to.equal("Own");
	});
};
