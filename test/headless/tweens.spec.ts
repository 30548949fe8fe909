import { TweenService } from "@rbxts/services";
import { afterSpec, createScreen, headless, make } from "../support/harness";
import { frames } from "./sources";

const { Back, Bounce, Circular, Elastic, Exponential, Linear, Sine } = Enum.EasingStyle;
const { In, InOut, Out } = Enum.EasingDirection;

/** The value after each of some frames of a quarter second, in a tween from 0 to 100. */
function sample(info: TweenInfo, count: number) {
	headless().setFrameTime(0.25);
	const value = make("NumberValue", undefined);
	const tween = TweenService.Create(value, info, { Value: 100 });
	afterSpec(() => tween.Cancel());
	tween.Play();
	const values: number[] = [];
	for (const _ of $range(1, count)) {
		task.wait();
		values.push(math.round(value.Value));
	}
	return { tween, values: values.join(" ") };
}

export = () => {
	it("starts every easing at 0, ends it at 1, and mirrors Out from In", () => {
		for (const style of Enum.EasingStyle.GetEnumItems()) {
			for (const direction of [In, Out, InOut]) {
				expect(TweenService.GetValue(-1, style, direction)).to.equal(0);
				expect(TweenService.GetValue(2, style, direction)).to.equal(1);
			}
			expect(TweenService.GetValue(0.3, style, In) + TweenService.GetValue(0.7, style, Out)).to.be.near(1, 1e-6);
			expect(TweenService.GetValue(0.5, style, InOut)).to.be.near(0.5, 1e-6);
		}
	});

	it("gives each style its own curve", () => {
		expect(TweenService.GetValue(1 / 3, Sine, Out)).to.be.near(0.5, 1e-6);
		expect(TweenService.GetValue(0.6, Circular, In)).to.be.near(0.2, 1e-6);
		expect(TweenService.GetValue(0.5, Exponential, In)).to.be.near(1 / 32, 1e-6);
		expect(TweenService.GetValue(0.58, Back, Out)).to.be.near(1.1, 1e-3);
		expect(TweenService.GetValue(0.15, Elastic, Out)).to.be.near(1.354, 1e-3);
		expect(TweenService.GetValue(1 / 2.75, Bounce, Out)).to.be.near(1, 1e-6);
		expect(TweenService.GetValue(1.5 / 2.75, Bounce, Out)).to.be.near(0.75, 1e-6);
	});

	it("repeats and reverses", () => {
		const { tween, values } = sample(new TweenInfo(0.5, Linear, In, 1, true), 9);
		expect(values).to.equal("50 100 50 0 50 100 50 0 0");
		expect(tween.PlaybackState).to.equal(Enum.PlaybackState.Completed);
		expect(sample(new TweenInfo(1, Linear, In, -1), 9).values).to.equal("25 50 75 0 25 50 75 0 25");
	});

	it("waits out its delay, in which it cannot be paused", () => {
		const { tween, values } = sample(new TweenInfo(0.5, Linear, In, 0, false, 0.75), 2);
		expect(values).to.equal("0 0");
		tween.Pause();
		expect(tween.PlaybackState).to.equal(Enum.PlaybackState.Delayed);
		frames(2);
		expect((tween.Instance as NumberValue).Value).to.equal(50);
	});

	it("has a GuiObject's own methods, which override only when asked to", () => {
		const frame = make("Frame", createScreen());
		const statuses: string[] = [];
		const note = (status: Enum.TweenStatus) => statuses.push(status.Name);
		expect(frame.TweenPosition(UDim2.fromOffset(10, 0), Out, Linear, 0.1, false, note)).to.equal(true);
		expect(frame.TweenPosition(UDim2.fromOffset(20, 0), Out, Linear, 0.1)).to.equal(false);
		expect(frame.TweenPosition(UDim2.fromOffset(30, 0), Out, Linear, 0.1, true, note)).to.equal(true);
		task.wait(0.2);
		expect(frame.Position.X.Offset).to.equal(30);
		expect(statuses.join(" ")).to.equal("Canceled Completed");
	});
};
