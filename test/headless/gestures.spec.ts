import { GuiService, UserInputService } from "@rbxts/services";
import { afterSpec, createScreen, headless, make } from "../support/harness";
import { frames } from "./sources";

const GESTURES = ["TouchTap", "TouchLongPress", "TouchPan", "TouchPinch", "TouchRotate", "TouchSwipe"] as const;
const at = (x: number, y: number) => new Vector2(x, y);

/** What a large frame hears, by event. A firing's arguments are joined, except the positions. */
function listen(): Record<(typeof GESTURES)[number], string[]> {
	const frame = make("Frame", createScreen(), { Size: UDim2.fromOffset(600, 600) });
	const heard = {} as ReturnType<typeof listen>;
	const show = (value: defined) => (typeIs(value, "EnumItem") ? value.Name : tostring(value));
	for (const event of GESTURES) {
		heard[event] = [];
		(frame[event] as RBXScriptSignal).Connect((...args: defined[]) =>
			heard[event].push(
				args
					.filter((value) => !typeIs(value, "table"))
					.map(show)
					.join(" / "),
			),
		);
	}
	frames(1);
	return heard;
}

export = () => {
	it("tells a tap from a long press", () => {
		const { tap, touchEnd, touchStart } = headless();
		const heard = listen();
		let inWorld = "";
		const connection = UserInputService.TouchTapInWorld.Connect((point, isUi) => (inWorld = `${point} ${isUi}`));
		afterSpec(() => connection.Disconnect());
		tap(at(50, 60));
		task.wait(0.7);
		expect(inWorld).to.equal("50, 60 false");

		touchStart(at(50, 60));
		task.wait(0.7);
		touchEnd();
		frames(2);
		expect(heard.TouchTap.size()).to.equal(1);
		expect(heard.TouchLongPress.join(" ")).to.equal("Begin End");
	});

	it("pans, and swipes when that is quick", () => {
		const { setFrameTime, touchEnd, touchMove, touchStart } = headless();
		const heard = listen();
		setFrameTime(0.125);
		touchStart(at(300, 100));
		for (const x of [260, 200]) {
			frames(1);
			touchMove(at(x, 100));
		}
		touchEnd();
		frames(2);
		expect(heard.TouchPan[0]).to.equal("-40, 0 / -320, 0 / Begin");
		expect(heard.TouchPan[2]).to.equal("-100, 0 / -480, 0 / End");
		expect(heard.TouchSwipe.join()).to.equal("Left / 1");
		expect(heard.TouchTap.size()).to.equal(0);
	});

	it("pinches and turns with two fingers", () => {
		const { setFrameTime, touchMove, touchStart } = headless();
		const heard = listen();
		setFrameTime(0.25);
		touchStart(at(100, 100), 1);
		touchStart(at(200, 100), 2);
		frames(1);
		touchMove(at(100, 300), 2);
		frames(2);
		expect(heard.TouchPinch.join()).to.equal("2 / 4 / Begin");
		expect(heard.TouchRotate.join()).to.equal("90 / 360 / Begin");
	});

	it("leaves the top bar to the game, beside Roblox's own buttons", () => {
		const screen = createScreen();
		screen.IgnoreGuiInset = true;
		const button = make("TextButton", screen, { Size: new UDim2(1, 0, 0, 58) });
		const presses: number[] = [];
		button.Activated.Connect((input) => presses.push(input.Position.X));
		frames(1);
		const { Min, Max } = GuiService.TopbarInset;
		for (const x of [Min.X - 10, Min.X + 10]) headless().click(at(x, -30));
		frames(2);
		expect(presses.join()).to.equal(`${Min.X + 10}`);
		expect(Max).to.equal(at(1280, 58));
	});
};
