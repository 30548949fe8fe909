import { UserInputService } from "@rbxts/services";
import { createScreen, headless, make } from "../support/harness";
import { box, boxOf, listen, logEvents } from "./support";

type Settings = Partial<WritableInstanceProperties<ScrollingFrame>>;

const px = UDim2.fromOffset;
const [BOTH, TALL] = [px(300, 400), px(100, 400)];
const { Always, ScrollBar } = Enum.ScrollBarInset;

/** 200 by 100, in a parent of 400 by 300. */
function scroller(settings: Settings): ScrollingFrame {
	const parent = make("Frame", createScreen(), box(0, 0, 400, 300));
	return make("ScrollingFrame", parent, { Size: px(200, 100), BorderSizePixel: 0, ...settings });
}

const sizesOf = (frame: ScrollingFrame) => `${frame.AbsoluteWindowSize} of ${frame.AbsoluteCanvasSize}`;

const SIZES: Array<[string, Settings, string]> = [
	["a scale, which is of the parent", { CanvasSize: UDim2.fromScale(0, 2) }, "188, 100 of 200, 600"],
	["a canvas that fits", { CanvasSize: px(50, 50) }, "200, 100 of 200, 100"],
	["one bar that brings on the other", { CanvasSize: px(195, 400) }, "188, 88 of 200, 400"],
	["a border", { CanvasSize: BOTH, BorderSizePixel: 3 }, "185, 85 of 300, 400"],
	["no bars", { CanvasSize: BOTH, ScrollBarThickness: 0 }, "200, 100 of 300, 400"],
	["one direction", { CanvasSize: BOTH, ScrollingDirection: Enum.ScrollingDirection.X }, "200, 88 of 300, 400"],
	["a bar's inset", { CanvasSize: TALL, VerticalScrollBarInset: ScrollBar }, "188, 100 of 188, 400"],
	[
		"insets without bars",
		{ CanvasSize: px(50, 50), VerticalScrollBarInset: Always, HorizontalScrollBarInset: Always },
		"200, 100 of 188, 88",
	],
];

export = () => {
	describe("the window and the canvas", () => {
		for (const [name, settings, sizes] of SIZES) {
			it(`are Studio's with ${name}`, () => expect(sizesOf(scroller(settings))).to.equal(sizes));
		}

		it("start after a bar on the left", () => {
			const frame = scroller({
				CanvasSize: TALL,
				VerticalScrollBarInset: ScrollBar,
				VerticalScrollBarPosition: Enum.VerticalScrollBarPosition.Left,
			});
			const child = make("Frame", frame, { Position: px(10, 20), Size: UDim2.fromScale(0.5, 0.5) });
			expect(boxOf(child)).to.equal("22 20 94 200");
		});

		it("grow to the far edge of all that is visible inside", () => {
			const frame = scroller({ CanvasSize: px(0, 0), AutomaticCanvasSize: Enum.AutomaticSize.Y });
			const grandchild = make("Frame", make("Frame", frame, box(0, 0, 50, 50)), box(0, 400, 50, 50));
			make("Frame", frame, { Visible: false, ...box(0, 900) });
			expect(sizesOf(frame)).to.equal("188, 100 of 200, 450");
			grandchild.Position = px(0, 500);
			expect(frame.AbsoluteCanvasSize.Y).to.equal(550);
			grandchild.Destroy();
			expect(sizesOf(frame)).to.equal("200, 100 of 200, 100");
		});

		it("keep clicks from a child that is under the bar", () => {
			const child = make("TextButton", scroller({ CanvasSize: TALL }), { Name: "Child", ...box(0, 0, 200, 100) });
			const log = logEvents([child], ["Activated"]);
			headless().click(new Vector2(194, 90));
			expect(log()).to.equal("");
			headless().click(new Vector2(180, 90));
			expect(log()).to.equal("Child.Activated");
		});
	});

	describe("CanvasPosition", () => {
		it("is clamped when it is written", () => {
			const frame = scroller({ CanvasSize: BOTH });
			frame.CanvasPosition = new Vector2(1000, 1000);
			frame.CanvasSize = px(2000, 2000);
			expect(frame.CanvasPosition).to.equal(new Vector2(112, 312));
		});

		it("keeps fractions, and moves children by whole pixels", () => {
			const frame = scroller({ CanvasSize: BOTH });
			frame.CanvasPosition = new Vector2(10.75, 20.25);
			expect(frame.CanvasPosition).to.equal(new Vector2(10.75, 20.25));
			expect(make("Frame", frame, box(10, 20)).AbsolutePosition).to.equal(new Vector2(-1, 0));
		});

		it("is pulled back by a canvas that shrinks", () => {
			const frame = scroller({ CanvasSize: TALL });
			frame.CanvasPosition = new Vector2(0, 300);
			frame.CanvasSize = px(0, 150);
			task.wait();
			expect(frame.CanvasPosition.Y).to.equal(50);
		});
	});

	describe("the player", () => {
		it("eases 100 px with a notch, which passes outward at the end", () => {
			const outer = scroller({ Size: px(200, 200), CanvasSize: px(0, 1000) });
			const inner = make("ScrollingFrame", outer, { CanvasSize: px(0, 150), ...box(0, 0) });
			headless().moveMouse(inner);
			headless().wheel(-1);
			task.wait(0.5);
			expect(`${inner.CanvasPosition.Y} ${outer.CanvasPosition.Y}`).to.equal("50 0");
			headless().wheel(-1);
			const elapsed = task.wait(0.1);
			expect(outer.CanvasPosition.Y).to.be.near(100 - 100 * math.exp(-25 * elapsed), 0.01);
			task.wait(0.4);
			expect(outer.CanvasPosition.Y).to.equal(100);
		});

		it("scrolls a wide canvas sideways, and leaves the wheel unprocessed where nothing moves", () => {
			const [frame, log] = [scroller({ CanvasSize: px(1000, 0) }), new Array<boolean>()];
			headless().moveMouse(frame);
			task.wait();
			listen(UserInputService.InputChanged, (_, isProcessed) => log.push(isProcessed));
			headless().wheel(1);
			headless().wheel(-1);
			task.wait(0.5);
			expect(`${log.join(" ")} ${frame.CanvasPosition}`).to.equal("false true 100, 0");
		});

		it("swipes with a finger", () => {
			const frame = scroller({ CanvasSize: TALL });
			headless().touchStart(new Vector2(50, 80));
			headless().touchMove(new Vector2(50, 50));
			task.wait();
			expect(frame.CanvasPosition.Y).to.equal(30);
		});

		it("drags the thumb, also off the bar, and not the track", () => {
			const [frame, log] = [scroller({ Size: px(200, 200), CanvasSize: px(0, 1000) }), new Array<boolean>()];
			listen(UserInputService.InputEnded, (_, isProcessed) => log.push(isProcessed));
			for (const y of [100, 5]) {
				headless().moveMouse(new Vector2(194, y));
				headless().mouseDown();
				headless().moveMouse(new Vector2(600, y + 50));
				headless().mouseUp();
			}
			task.wait();
			expect(`${log.join(" ")} ${frame.CanvasPosition.Y}`).to.equal("false true 250");
		});
	});
};
