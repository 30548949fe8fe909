import { Ui } from "@rbxts/matter-ui";
import { createScreen, Harness, headless, make, ramp, record, setUp } from "../../support/harness";
import { part, shownText, typeOut } from "../../support/talks";

const PLACE = { Position: UDim2.fromOffset(100, 100), Size: UDim2.fromOffset(200, 50) };
const FRONT = { ...PLACE, ZIndex: 2 };
const CENTRE = new Vector2(200, 125);
const { InputSink } = Enum;

function frontScreen(): ScreenGui {
	const screen = createScreen();
	screen.DisplayOrder = 5;
	return screen;
}

/** A talk whose first line has been typed out, and is too long for its page. */
function longTalk() {
	const harness = setUp();
	const first = "word\n".rep(60);
	const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: [first, "Second"] } } });
	typeOut(harness);
	harness.run(0.4);
	return { harness, first, talk, page: part<ScrollingFrame>(talk.getGui(), "Page") };
}

export = () => {
	describe("a cover", () => {
		const COVERS: Array<[name: string, outcome: string, cover: (screen: ScreenGui) => unknown]> = [
			["an Active frame", "hover press", (screen) => make("Frame", screen, { ...FRONT, Active: true })],
			[
				"an Active frame of another ScreenGui",
				"hover",
				() => make("Frame", frontScreen(), { ...FRONT, Active: true }),
			],
			["a button", "hover", (screen) => make("TextButton", screen, FRONT)],
			[
				"a disabled button",
				"hover press",
				(screen) => make("TextButton", screen, { ...FRONT, Interactable: false }),
			],
			[
				"InputSink Activate",
				"hover",
				(screen) => make("Frame", screen, { ...FRONT, InputSink: InputSink.Activate }),
			],
			["InputSink All", "", (screen) => make("Frame", screen, { ...FRONT, InputSink: InputSink.All })],
			[
				"a hidden button",
				"hover press",
				(screen) => make("TextButton", make("Frame", screen, { Visible: false, ZIndex: 2 }), PLACE),
			],
			[
				"a clipped button",
				"hover press",
				(screen) => make("TextButton", make("Frame", screen, { ClipsDescendants: true, ZIndex: 2 }), PLACE),
			],
		];
		for (const [name, outcome, cover] of COVERS) {
			it(`of ${name} lets through "${outcome}", as it does to the engine's own events`, () => {
				const { ui, screen, run } = setUp();
				const button = make("TextButton", screen, PLACE);
				const [ours, engines] = [new Array<string>(), new Array<string>()];
				const handle = ui.pointer.add(button);
				handle.entered.Connect(() => ours.push("hover"));
				handle.activated.Connect(() => ours.push("press"));
				button.MouseEnter.Connect(() => engines.push("hover"));
				button.Activated.Connect(() => engines.push("press"));
				cover(screen);
				run(0.05);
				headless().moveMouse(CENTRE);
				run(0.05);
				headless().click();
				run(0.05);
				expect(`${ours.join(" ")}; ${engines.join(" ")}`).to.equal(`${outcome}; ${outcome}`);
			});
		}
	});

	it("gives nothing of ours a press that core GUI took", () => {
		const { ui, screen, frame, run } = setUp();
		const [button, card] = [make("TextButton", screen, PLACE), frame({ Position: UDim2.fromOffset(400, 0) })];
		const presses = [button, card].map((target) => record(ui.pointer.add(target).pressed));
		const slider = ui.sliders.create({ properties: { Position: UDim2.fromOffset(0, 300) } });
		const pressAll = (...targets: GuiObject[]) => {
			run(0.5);
			for (const target of targets) for (const press of [headless().click, headless().tap]) press(target);
			run(0.1);
		};
		const targets = [button, card, part<GuiObject>(slider.instance, "Track")];
		const outcome = () => `${presses[0].size()} ${presses[1].size()} ${slider.getValue()}`;
		headless().showCoreGui();
		pressAll(...targets);
		expect(outcome()).to.equal("0 0 0");
		headless().hideCoreGui();
		pressAll(...targets);
		expect(outcome()).to.equal("2 2 0.5");

		const shop = ui.popups.show({ price: 900 });
		headless().showCoreGui();
		pressAll(part(shop.getGui(), "Button2"));
		expect(shop.isOpen()).to.equal(true);
	});

	it("takes no right click that core GUI took", () => {
		const { ui, screen, run } = setUp();
		const button = make("TextButton", screen, PLACE);
		const clicks = record(ui.pointer.add(button).secondaryActivated);
		const counts = [headless().showCoreGui, headless().hideCoreGui].map((change) => {
			run(0.05);
			change();
			headless().click(button, Enum.UserInputType.MouseButton2);
			run(0.05);
			return clicks.size();
		});
		expect(counts.join()).to.equal("0, 1");
	});

	it("takes no swipe at the end of a long line for a tap on the talk", () => {
		const { harness, first, talk, page } = longTalk();
		const place = page.AbsolutePosition.add(page.AbsoluteSize.div(2));
		page.CanvasPosition = new Vector2(0, page.AbsoluteCanvasSize.Y - page.AbsoluteWindowSize.Y);
		const stays = [40, 3].map((distance) => {
			headless().touchStart(place);
			harness.step();
			headless().touchMove(place.sub(new Vector2(0, distance)));
			harness.step();
			headless().touchEnd();
			harness.run(0.1);
			return talk.getLine().text === first;
		});
		expect(stays.join()).to.equal("true, false");
	});

	it("takes neither a drag of a scroll bar nor a click on its track for a click on the talk", () => {
		const { harness, first, talk, page } = longTalk();
		const bar = page.AbsolutePosition.add(new Vector2(page.AbsoluteSize.X - 2, 6));
		page.CanvasPosition = Vector2.zero;
		headless().moveMouse(bar);
		headless().mouseDown();
		harness.step();
		headless().moveMouse(bar.add(new Vector2(-30, 60)));
		harness.step();
		headless().mouseUp();
		headless().click(bar);
		harness.run(0.1);
		expect(`${page.CanvasPosition.Y > 0} ${talk.getLine().text === first}`).to.equal("true true");

		headless().click(page);
		typeOut(harness);
		expect(shownText(talk)).to.equal("Second");
	});

	describe("a hover that moves its element", () => {
		const MOVES: Record<string, (ui: Ui, button: TextButton, screen: ScreenGui) => unknown> = {
			"a lift": (ui, button) =>
				ui.pointer.add(button, { hoverClip: ramp("Position.Y.Offset", 0, -6, 0.15, true) }),
			"a lift clear of its place": (ui, button) =>
				ui.pointer.add(button, { hoverClip: ramp("Position.Y.Offset", 0, -60, 0.5, true) }),
			"a tilt": (ui, button) => ui.pointer.add(button, { hoverClip: ramp("Rotation", 0, 10, 0.15, true) }),
			"a :hover rule": (ui, _, screen) => ui.styles.apply(screen, ".TextButton:hover { Size: [0, 200, 0, 40]; }"),
		};
		for (const [name, move] of pairs(MOVES)) {
			it(`fires once at the edge with ${name}, and ends when the mouse leaves`, () => {
				const { ui, screen, run } = setUp();
				const button = make("TextButton", screen, PLACE);
				const handle = ui.pointer.add(button);
				const [entries, leavings] = [record(handle.entered), record(handle.left)];
				move(ui, button, screen);
				run(0.05);
				for (const x of [105, 106]) {
					headless().moveMouse(new Vector2(x, 147));
					run(1);
				}
				expect(`${entries.size()} ${leavings.size()}`).to.equal("1 0");
				headless().moveMouse(new Vector2(106, 153));
				run(1);
				expect(`${entries.size()} ${leavings.size()}`).to.equal("1 1");
			});
		}

		const OTHER_CAUSES: Record<string, (harness: Harness, list: ScrollingFrame, button: TextButton) => void> = {
			"its list scrolls": (_, list) => (list.CanvasPosition = new Vector2(0, 10)),
			"the game nudges it later": ({ run }, _, button) => {
				run(0.5);
				button.Position = UDim2.fromOffset(100, 90);
			},
		};
		for (const [name, change] of pairs(OTHER_CAUSES)) {
			it(`is not what keeps an element hovered when ${name}`, () => {
				const harness = setUp();
				const list = make("ScrollingFrame", harness.screen, {
					Size: UDim2.fromOffset(400, 400),
					CanvasSize: UDim2.fromOffset(0, 900),
				});
				const button = make("TextButton", list, PLACE);
				const handle = harness.ui.pointer.add(button);
				harness.run(0.05);
				headless().moveMouse(new Vector2(200, 147));
				harness.run(0.05);
				expect(handle.isHovered()).to.equal(true);
				change(harness, list, button);
				harness.run(0.05);
				expect(handle.isHovered()).to.equal(false);
			});
		}
	});
};
