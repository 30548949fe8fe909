import { Draggable, DraggableData, Dragging, Dropped, DropTarget, Element, List } from "@rbxts/matter-ui";
import { at, centreOf, part, selectedName, setUpPlayer } from "../../support/controls";
import { headless, make, playerGui, record } from "../../support/harness";

const { ButtonA, ButtonB, DPadRight } = Enum.KeyCode;

function findLook(): Frame | undefined {
	return playerGui().FindFirstChild("Dragged")?.FindFirstChild("Look") as Frame | undefined;
}

function setUpBag(data: DraggableData = {}, scrolls = false) {
	const player = setUpPlayer();
	const { ui, screen, frame, step } = player;
	const bag = make("ScrollingFrame", screen, {
		...at(0, 0, 100, 200),
		CanvasSize: UDim2.fromOffset(0, scrolls ? 1000 : 0),
		Selectable: false,
	});
	const sword = make("TextButton", bag, { Name: "Sword", ...at(10, 60) });
	const slot = frame({ Name: "Slot", ...at(300, 60) });
	const item = ui.world.spawn(Element({ instance: sword }), Draggable(data));
	const target = ui.world.spawn(Element({ instance: slot }), DropTarget({}));
	const [activations, drops] = [record(ui.pointer.add(item).activated), record(ui.pointer.dropped)];
	const move = (to: HeadlessTarget) => {
		headless().moveMouse(to);
		step();
	};
	const dragTo = (to: HeadlessTarget) => {
		headless().moveMouse(sword);
		headless().mouseDown();
		move(to);
	};
	const release = () => {
		headless().mouseUp();
		step();
	};
	const dragging = () => (ui.world.contains(item) ? ui.world.get(item, Dragging) : undefined);
	step();
	return { ...player, bag, sword, slot, item, target, activations, drops, move, dragTo, release, dragging };
}

export = () => {
	it("tells a drag from a click, draws it above all clipping, and publishes the drop for one frame", () => {
		const { ui, step, sword, slot, item, target, activations, drops, move, dragTo, release, dragging } = setUpBag();
		dragTo(centreOf(sword).add(new Vector2(5, 0)));
		expect(dragging()).to.equal(undefined);
		release();
		dragTo(new Vector2(200, 100));
		expect(`${dragging()!.position} ${dragging()!.over} ${centreOf(findLook()!)}`).to.equal(
			"200, 100 nil 200, 100",
		);
		expect(part(findLook()!, "Sword").AbsoluteSize).to.equal(sword.AbsoluteSize);
		move(slot);
		expect(dragging()!.over === target && slot.HasTag("DraggedOver") && sword.HasTag("Dragging")).to.equal(true);
		release();
		expect(ui.world.get(item, Dropped)!.target).to.equal(target);
		expect(`${dragging()} ${findLook()} ${slot.GetTags().size() + sword.GetTags().size()}`).to.equal("nil nil 0");
		step();
		expect(`${ui.world.get(item, Dropped)} ${activations.size()} ${drops.size()}`).to.equal("nil 1 1");
	});

	it("glides back from nothing, from a target that refuses it, and from one that a button covers", () => {
		const { ui, screen, run, slot, item, target, activations, drops, dragTo, release } = setUpBag();
		const spoilers = [
			() => ui.world.insert(target, DropTarget({ accepts: (entity) => entity !== item })),
			() => ui.world.insert(target, DropTarget({ disabled: true })),
			() => ui.world.remove(target, DropTarget),
			() => {
				ui.world.insert(target, DropTarget({}));
				make("TextButton", screen, { ...at(300, 60), ZIndex: 5 });
			},
		];
		for (const spoil of spoilers) {
			dragTo(slot);
			spoil();
			run(0.05);
			release();
			run(0.1);
			const x = findLook()!.AbsolutePosition.X;
			expect(x > 10 && x < 300).to.equal(true);
			run(0.2);
			expect(findLook()).to.equal(undefined);
		}
		expect(drops.size() + activations.size()).to.equal(0);
	});

	it("leaves a swipe to a list that scrolls, and picks up after a long press", () => {
		const { run, bag, sword, slot, drops, dragging } = setUpBag({}, true);
		headless().touchStart(sword);
		headless().touchMove(new Vector2(35, 55));
		run(0.7);
		expect(`${dragging()} ${bag.CanvasPosition.Y}`).to.equal("nil 30");
		headless().touchEnd();
		run(0.05);
		headless().touchStart(sword);
		run(0.6);
		headless().touchMove(new Vector2(35, 120));
		run(0.05);
		expect(`${dragging()!.position} ${bag.CanvasPosition.Y}`).to.equal("35, 120 30");
		headless().touchMove(slot);
		headless().touchEnd();
		run(0.05);
		expect(`${drops.size()} ${bag.ScrollingEnabled}`).to.equal("1 true");
	});

	it("drags by a finger at once where nothing scrolls", () => {
		const { step, sword, slot, drops } = setUpBag();
		headless().touchStart(sword);
		headless().touchMove(slot);
		headless().touchEnd();
		step();
		expect(drops.size()).to.equal(1);
	});

	it("scrolls a List near its edge, and keeps the dragged cell although it leaves the view", () => {
		const { ui, screen, run } = setUpPlayer();
		const frame = make("ScrollingFrame", screen, at(0, 0, 100, 200));
		const list = List({
			items: table.create(100, 0).map((_, index) => index),
			keyOf: (index) => index,
			render: (index) => ({
				className: "TextButton",
				name: `${index}`,
				components: [Draggable({}), DropTarget({})],
			}),
			cellSize: new Vector2(0, 50),
		});
		ui.world.spawn(Element({ instance: frame }), list);
		const drops = record(ui.pointer.dropped);
		run(0.05);
		headless().moveMouse(part(frame, "1"));
		headless().mouseDown();
		headless().moveMouse(new Vector2(40, 195));
		run(2);
		headless().moveMouse(new Vector2(40, 100));
		run(0.1);
		const scrolled = frame.CanvasPosition.Y;
		run(0.1);
		expect(scrolled > 1000 && frame.CanvasPosition.Y === scrolled).to.equal(true);
		headless().mouseUp();
		ui.addSystem("interact", (world) => {
			for (const [item, { target }] of world.query(Dropped))
				frame.Name = `${ui.instanceOf(item)} on ${ui.instanceOf(target)}`;
		});
		run(0.05);
		expect(`${frame.Name} ${drops.size()}`).to.equal(`1 on ${(scrolled + 100).idiv(50)} 1`);
	});

	it("is picked up, carried and put down by the gamepad, and put back by B", () => {
		const { run, press, choose, sword, slot, target, activations, drops, dragging } = setUpBag();
		choose(sword);
		press(ButtonA, DPadRight);
		expect(`${selectedName()} ${dragging()!.over}`).to.equal(`Slot ${target}`);
		press(ButtonB);
		run(0.3);
		expect(`${dragging()} ${findLook()} ${slot.Selectable} ${selectedName()}`).to.equal("nil nil false Sword");
		press(ButtonA, DPadRight, ButtonA);
		expect(`${dragging()} ${drops.size()} ${activations.size()}`).to.equal("nil 1 0");
	});

	it("can leave a short press of A to activation", () => {
		const { run, press, choose, sword, activations, dragging } = setUpBag({ pickUp: "hold" });
		choose(sword);
		press(ButtonA);
		headless().keyDown(ButtonA);
		run(0.6);
		headless().keyUp(ButtonA);
		run(0.05);
		expect(`${activations.size()} ${dragging() !== undefined}`).to.equal("1 true");
	});

	const ENDINGS: Record<string, (bag: ReturnType<typeof setUpBag>) => unknown> = {
		"a despawn": ({ ui, item }) => ui.world.despawn(item),
		"a destroyed item": ({ sword }) => sword.Destroy(),
		"a hidden bag": ({ bag }) => (bag.Visible = false),
		disabling: ({ ui, item }) => ui.world.insert(item, Draggable({ disabled: true })),
		"a popup": ({ ui }) => ui.popups.show({ title: "Wait" }),
		"a lost window": () => headless().blurWindow(),
		"a cleared world": ({ ui }) => ui.world.clear(),
	};
	for (const [name, interrupt] of pairs(ENDINGS)) {
		for (const device of ["mouse", "gamepad"]) {
			it(`ends a drag by the ${device} cleanly at ${name}`, () => {
				const bag = setUpBag();
				const { run, press, choose, sword, slot, drops, dragTo, release, dragging } = bag;
				if (device === "mouse") {
					dragTo(slot);
				} else {
					choose(sword);
					press(ButtonA, DPadRight);
				}
				expect(dragging()!.over).to.be.ok();
				interrupt(bag);
				run(0.4);
				expect(`${dragging()} ${findLook()} ${slot.GetTags().size()} ${slot.Selectable}`).to.equal(
					"nil nil 0 false",
				);
				release();
				expect(drops.size()).to.equal(0);
			});
		}
	}
};
