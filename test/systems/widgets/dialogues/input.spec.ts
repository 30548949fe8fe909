import { defineDialogue, TalkHandle } from "@rbxts/matter-ui";
import { GuiService } from "@rbxts/services";
import { headless, make, record, setUp } from "../../../support/harness";
import { LONG_TEXT, part, see, settle, shownText, typeOut } from "../../../support/talks";

const { KeyCode } = Enum;

const STORY = defineDialogue({
	start: "a",
	nodes: {
		a: {
			lines: ["The first line", "The second line", "The third line"],
			replies: [
				{ text: "Left", next: "left" },
				{ text: "Right", next: "right" },
			],
		},
		left: { lines: ["You went left"] },
		right: { lines: ["You went right"] },
	},
});

const textOf = (talk: TalkHandle) => part<GuiObject>(talk.getGui(), "Text");
const secondReply = (talk: TalkHandle) => part<GuiObject>(talk.getGui(), "Reply2");

const DEVICES: Record<string, Record<"advance" | "chooseSecond", (talk: TalkHandle) => void>> = {
	mouse: {
		advance: (talk) => headless().click(textOf(talk)),
		chooseSecond: (talk) => headless().click(secondReply(talk)),
	},
	touch: {
		advance: (talk) => headless().tap(textOf(talk)),
		chooseSecond: (talk) => headless().tap(secondReply(talk)),
	},
	keyboard: {
		advance: () => headless().pressKey(KeyCode.Return),
		chooseSecond: () => headless().pressKey(KeyCode.Two),
	},
	gamepad: {
		advance: () => headless().pressKey(KeyCode.ButtonA),
		chooseSecond: () => {
			headless().pressKey(KeyCode.DPadRight);
			headless().pressKey(KeyCode.ButtonA);
		},
	},
};

export = () => {
	for (const [name, device] of pairs(DEVICES)) {
		it(`completes a line with the first press of the ${name}, and advances once with the next`, () => {
			const harness = setUp();
			const talk = harness.ui.dialogues.start(STORY);
			const seen: string[] = [];
			see(harness);
			for (const _ of $range(1, 5)) {
				device.advance(talk);
				settle(harness);
				seen.push(talk.getPhase() === "typing" ? "typing" : shownText(talk));
			}
			expect(seen.join()).to.equal("The first line, typing, The second line, typing, The third line");

			see(harness);
			device.chooseSecond(talk);
			settle(harness);
			expect(`${talk.getNode()} ${talk.getPhase()}`).to.equal("right typing");
		});
	}

	it("takes two devices in one frame as one press", () => {
		const harness = setUp();
		const talk = harness.ui.dialogues.start(STORY);
		const continued = record(talk.continued);
		typeOut(harness);
		headless().click(textOf(talk));
		headless().pressKey(KeyCode.Return);
		settle(harness);
		expect(`${continued.size()} ${talk.getPhase()}`).to.equal("1 typing");
	});

	it("takes other keys, and shows them on the replies", () => {
		const harness = setUp();
		harness.ui.dialogues.setDefaults({ advanceKeys: [KeyCode.E] });
		const talk = harness.ui.dialogues.start(STORY, { replyKeys: [KeyCode.Q, KeyCode.R] });
		const press = (key: Enum.KeyCode) => {
			headless().pressKey(key);
			typeOut(harness);
		};
		typeOut(harness);
		press(KeyCode.Return);
		expect(shownText(talk)).to.equal("The first line");
		for (const key of [KeyCode.E, KeyCode.E, KeyCode.One]) press(key);
		expect(part(secondReply(talk), "Key").Text).to.equal("R");
		press(KeyCode.Q);
		expect(talk.getNode()).to.equal("left");
	});

	it("takes the gamepad from what was selected, and gives it back", () => {
		const harness = setUp();
		const button = make("TextButton", harness.screen, { Size: UDim2.fromOffset(80, 50) });
		GuiService.SelectedObject = button;
		const talk = harness.ui.dialogues.start(STORY);
		see(harness);
		headless().pressKey(KeyCode.ButtonA);
		settle(harness);
		expect(talk.getPhase()).to.equal("waiting");
		talk.close();
		harness.step();
		expect(GuiService.SelectedObject).to.equal(button);
	});

	for (const [gesture, distance, phase] of [
		["a tap", 3, "waiting"],
		["a swipe", 40, "typing"],
	] as const) {
		it(`is ${phase} after ${gesture} on a line that scrolls under the finger as it types`, () => {
			const harness = setUp();
			headless().setScreen({ width: 360, height: 400 });
			const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: [LONG_TEXT.rep(2)] } } });
			const page = part<ScrollingFrame>(talk.getGui(), "Page");
			settle(harness);
			harness.step(20);
			harness.run(0.5);
			const [place, before] = [page.AbsolutePosition.add(page.AbsoluteSize.div(2)), page.CanvasPosition.Y];
			headless().touchStart(place);
			harness.run(0.2);
			expect(page.CanvasPosition.Y > before).to.equal(true);
			headless().touchMove(place.add(new Vector2(0, distance)));
			harness.step();
			headless().touchEnd();
			settle(harness);
			expect(talk.getPhase()).to.equal(phase);
		});
	}

	it("follows a long line as it types, and pages through it by key", () => {
		const harness = setUp();
		headless().setScreen({ width: 360, height: 400 });
		const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: [LONG_TEXT] } } });
		const page = part<ScrollingFrame>(talk.getGui(), "Page");
		settle(harness);
		expect(page.CanvasPosition.Y).to.equal(0);
		harness.step(23);
		settle(harness);
		const reached = page.CanvasPosition.Y;
		expect(reached + page.AbsoluteSize.Y).to.be.near(page.AbsoluteCanvasSize.Y, 25);
		expect(reached > 100).to.equal(true);

		typeOut(harness);
		headless().pressKey(KeyCode.ButtonL1);
		harness.step();
		expect(page.CanvasPosition.Y < reached - 100).to.equal(true);
	});
};
