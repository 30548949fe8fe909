import { AnimTrack, createUi, Interactive, Spring, Typewriter, Ui } from "@rbxts/matter-ui";
import { useElement } from "@rbxts/matter-ui/out/react";
import React, { createElement, useState } from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";
import { frames } from "../../headless/sources";
import { afterSpec, createScreen, headless, owned, ramp } from "../../support/harness";

function setUp() {
	const [ui, screen] = [owned(createUi()), createScreen()];
	const root = createRoot(screen);
	afterSpec(() => root.unmount());
	const render = (element: React.Element) => {
		root.render(element);
		frames(4);
	};
	return { ui, root, render, find: () => screen.FindFirstChildWhichIsA("GuiObject") as TextButton };
}

function Door({ ui }: { ui: Ui }) {
	const [isOpen, setOpen] = useState(false);
	const [ref] = useElement<TextButton>(ui, [
		Interactive({}),
		Spring({ to: { Rotation: isOpen ? 90 : 0 }, frequency: 8 }),
		isOpen && Typewriter({ text: "Open" }),
	]);
	return createElement("textbutton", {
		ref,
		Size: UDim2.fromOffset(90, 90),
		Event: { Activated: () => setOpen(!isOpen) },
	});
}

export = () => {
	it("follows React's state on one entity, and leaves nothing after an unmount", () => {
		const { ui, render, find } = setUp();
		const cycle = () => {
			render(createElement(Door, { ui }));
			const entity = ui.entityOf(find());
			headless().click(find());
			frames(6);
			expect(find().Rotation).to.be.near(45, 44.9);
			task.wait(1);
			expect(`${find().Rotation} ${find().ContentText}`).to.equal("90 Open");
			expect(ui.entityOf(find())).to.equal(entity);
			render(createElement("folder"));
			expect(ui.world.size()).to.equal(0);
		};
		cycle();
		const before = headless().counts();
		cycle();
		const { connections, instances } = headless().counts();
		expect(`${connections} ${instances}`).to.equal(`${before.connections} ${before.instances}`);
	});

	it("takes a prop as the base under a relative track, and does not restart it on a render", () => {
		const { ui, render, find } = setUp();
		function Dial({ Rotation }: { Rotation: number }) {
			const [ref] = useElement<Frame>(ui, [AnimTrack({ clip: ramp("Rotation", 0, 10, 0.5, true) })]);
			return createElement("frame", { ref: (instance?: Frame) => ref(instance), Rotation });
		}
		render(createElement(Dial, { Rotation: 0 }));
		task.wait(0.25);
		render(createElement(Dial, { Rotation: 100 }));
		task.wait(0.25);
		expect(find().Rotation).to.equal(110);
	});

	it("moves to the new Instance when a child swaps it", () => {
		const { ui, render, find } = setUp();
		let swap: () => void;
		let reported: Instance | undefined;
		function Child({ attach }: { attach: (instance?: GuiObject) => void }) {
			const [tag, setTag] = useState("frame");
			swap = () => setTag("textlabel");
			return createElement(tag as "frame", { ref: attach });
		}
		function Parent() {
			const [attach, instance] = useElement(ui, [Spring({ to: { Rotation: 90 }, frequency: 8 })]);
			reported = instance;
			return createElement(Child, { attach });
		}
		render(createElement(Parent));
		swap!();
		task.wait(1);
		expect(`${find().ClassName} ${find().Rotation} ${ui.world.size()}`).to.equal("TextLabel 90 1");
		expect(reported).to.equal(find());
	});
};
