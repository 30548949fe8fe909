import { Element, Interactive, mountElement, Properties, Slider, Spring, Tween } from "@rbxts/matter-ui";
import { headless, make, setUp } from "../../support/harness";

export = () => {
	it("inserts only what differs from the last list, and removes what is left out", () => {
		const { ui, frame, run } = setUp();
		const box = frame();
		const element = mountElement(ui, box);
		const show = (isRed: boolean) =>
			element.setComponents([
				Tween({ to: { Rotation: 90 }, duration: 0.1 }),
				isRed && Properties({ BackgroundTransparency: 0.5 }),
			]);
		show(true);
		run(0.2);
		expect(`${box.Rotation} ${box.BackgroundTransparency}`).to.equal("90 0.5");

		box.Rotation = 10;
		show(false);
		run(0.2);
		expect(`${box.Rotation} ${box.BackgroundTransparency}`).to.equal("10 0");
	});

	it("refuses a bad list whole", () => {
		const { ui, frame, step } = setUp();
		const box = frame();
		const element = mountElement(ui, box);
		element.setComponents([Properties({ Rotation: 5 })]);
		expect(() => element.setComponents([Properties({ Rotation: 6 }), Properties({})])).to.throw(
			"second Properties",
		);
		expect(() => element.setComponents([Element({ instance: box })])).to.throw("second Element");
		expect(() => element.setComponents([Slider as never])).to.throw("components[0]");
		expect(() => element.setComponents(Slider({ value: 1 }) as never)).to.throw("a list");
		step();
		expect(box.Rotation).to.equal(5);
	});

	it("comes back after world.clear(), and never despawns the entity that took its id", () => {
		const { ui, frame, step } = setUp();
		const [kept, dropped] = [mountElement(ui, frame()), mountElement(ui, frame())];
		const components = [Properties({ Rotation: 5 })];
		kept.setComponents(components);
		step();

		ui.world.clear();
		const stranger = ui.world.spawnAt(dropped.entity);
		dropped.destroy();
		kept.setComponents(components);
		step();
		expect(ui.world.contains(stranger)).to.equal(true);
		expect((ui.instanceOf(kept.entity) as Frame).Rotation).to.equal(5);
	});

	it("gives an unparented Instance its values back, and lets go of it and of its children", () => {
		const { ui, frame, run } = setUp();
		const cycle = () => {
			const box = frame();
			const scale = make("UIScale", box);
			const element = mountElement(ui, box);
			element.setComponents([Interactive({}), Spring({ to: { Rotation: 90, "UIScale.Scale": 2 } })]);
			ui.animation.to(frame({}, box), { Rotation: 5 }, { loop: true });
			ui.pointer.add(frame({}, box));
			run(0.1);
			expect(scale.Scale > 1).to.equal(true);
			element.destroy();
			box.Parent = undefined;
			run(0.1);
			expect(`${box.Rotation} ${scale.Scale} ${ui.world.size()}`).to.equal("0 1 0");
		};
		cycle();
		const { connections } = headless().counts();
		cycle();
		expect(headless().counts().connections).to.equal(connections);
	});

	it("leaves alone what still uses an Instance that stays on screen, or that was mounted again", () => {
		const { ui, frame, run } = setUp();
		const [shown, pooled] = [frame(), frame()];
		ui.animation.to(shown, { Rotation: 90 }, { duration: 0.3 });
		for (const instance of [shown, pooled]) mountElement(ui, instance).destroy();
		pooled.Parent = undefined;
		mountElement(ui, pooled).setComponents([Tween({ to: { Rotation: 45 }, duration: 0.3 })]);
		run(0.4);
		expect(`${shown.Rotation} ${pooled.Rotation}`).to.equal("90 45");
		pooled.Destroy();
	});

	it("outlives its Instance and its Ui without an error, and leaves no entity", () => {
		const { ui, frame, run } = setUp();
		const box = frame();
		const [first, second] = [mountElement(ui, box), mountElement(ui, frame())];
		run(0.05);
		box.Destroy();
		run(0.05);
		first.destroy();
		ui.destroy();
		second.setComponents([Properties({ Rotation: 5 })]);
		second.destroy();
		second.destroy();
		expect(ui.world.size()).to.equal(0);
	});
};
