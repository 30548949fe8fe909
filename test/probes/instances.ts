import { RunService, TweenService } from "@rbxts/services";
import { make } from "../support/harness";
import { check, checkNear, Probe } from "./probe";

const px = UDim2.fromOffset;

/** The headless engine's values at 0.3 of the way, eased Out. The engine documents no formulas. */
const EASED = { Sine: 0.454, Back: 0.907, Bounce: 0.681, Elastic: 0.875, Exponential: 0.875, Circular: 0.714 };

export const INSTANCE_PROBES: Probe[] = [
	{
		name: "Destroyed parent",
		run: () => {
			const frame = make("Frame", undefined);
			const refusal = () => tostring(pcall(() => (frame.Parent = frame))[1]);
			check(refusal().find("is locked")[0] === undefined, `A living Instance says "${refusal()}".`);
			frame.Destroy();
			check(refusal().find("is locked")[0] !== undefined, `A destroyed Instance says "${refusal()}".`);
		},
	},
	{
		name: "UDim2 read back",
		run: ({ screen }) => {
			const written = new UDim2(1 / 3, -17, 0.1, 2 ** 20);
			const { Position: read } = make("Frame", screen, { Position: written });
			check(read === written, `${written} came back as ${read}.`);
		},
	},
	{
		name: "Transparency read back",
		run: ({ screen }) => {
			const { BackgroundTransparency: read } = make("Frame", screen, { BackgroundTransparency: 0.3 });
			check(read === new Vector3(0.3, 0, 0).X, `0.3 came back as ${read}.`);
		},
	},
	{
		name: "A clone's children",
		run: ({ screen }) => {
			const original = make("Frame", screen);
			for (const Name of ["C", "A", "B"]) make("Frame", original, { Name }).AddTag(Name);
			const copy = original.Clone();
			const names = copy.GetChildren().map((child) => child.Name + child.GetTags().join(""));
			copy.Destroy();
			check(names.join(" ") === "CC AA BB", `The names and tags came back as ${names.join(" ")}.`);
		},
	},
	{
		name: "Rotated box",
		run: ({ screen }) => {
			const frame = make("Frame", screen, { Position: px(100, 50), Size: px(80, 20), Rotation: 45 });
			checkNear("The left edge", frame.AbsolutePosition.X - screen.AbsolutePosition.X, 100);
			checkNear("The height", frame.AbsoluteSize.Y, 20);
		},
	},
	{
		name: "Padding through a Folder",
		run: ({ screen }) => {
			const frame = make("Frame", screen, { Size: px(200, 100) });
			make("UIPadding", frame, { PaddingLeft: new UDim(0, 12) });
			const child = make("Frame", make("Folder", frame));
			checkNear("The child's indent", child.AbsolutePosition.X - frame.AbsolutePosition.X, 12);
		},
	},
	{
		name: "Automatic size",
		run: ({ screen }) => {
			const { Y } = Enum.AutomaticSize;
			const card = make("CanvasGroup", screen, { Size: px(200, 0), AutomaticSize: Y, Visible: false });
			make("UIListLayout", card, { FillDirection: Enum.FillDirection.Horizontal });
			make("Frame", card, { Size: px(50, 10) });
			const body = make("ScrollingFrame", card, {
				AutomaticSize: Y,
				AutomaticCanvasSize: Y,
				CanvasSize: px(0, 0),
			});
			make("UIFlexItem", body, { FlexMode: Enum.UIFlexMode.Fill });
			make("UIListLayout", body, { FillDirection: Enum.FillDirection.Horizontal, Wraps: true });
			const limit = make("UISizeConstraint", body);
			for (const _ of $range(1, 3)) make("Frame", body, { Size: px(60, 40) });
			task.wait();
			checkNear("The body's width", body.AbsoluteSize.X, 150);
			checkNear("The card's height", card.AbsoluteSize.Y, 80);

			limit.MaxSize = new Vector2(math.huge, 50);
			task.wait();
			checkNear("The limited card's height", card.AbsoluteSize.Y, 50);
			checkNear("The canvas's height", body.AbsoluteCanvasSize.Y, 80);
		},
	},
	{
		name: "Wrapping list",
		run: ({ screen }) => {
			const desk = make("Frame", screen, { Size: px(250, 300) });
			make("UIListLayout", desk, { FillDirection: Enum.FillDirection.Horizontal, Wraps: true });
			const windows = [1, 2, 3].map(() => make("Frame", desk, { AutomaticSize: Enum.AutomaticSize.XY }));
			for (const window of windows) make("Frame", window, { Size: px(100, 70) });
			task.wait();
			checkNear("The third window's top", windows[2].AbsolutePosition.Y - desk.AbsolutePosition.Y, 70);
		},
	},
	{
		name: "Tweens before PreRender",
		run: ({ screen }) => {
			const frame = make("Frame", screen);
			TweenService.Create(frame, new TweenInfo(60, Enum.EasingStyle.Linear), { Rotation: 6000 }).Play();
			task.wait(0.1);
			RunService.PreRender.Wait();
			const early = frame.Rotation;
			RunService.PreAnimation.Wait();
			check(frame.Rotation === early, `It went from ${early} to ${frame.Rotation} after PreRender.`);
		},
	},
	{
		name: "Easing curves",
		run: () => {
			for (const [style, expected] of pairs(EASED)) {
				const eased = TweenService.GetValue(0.3, Enum.EasingStyle[style], Enum.EasingDirection.Out);
				check(math.abs(eased - expected) < 0.01, `${style} gives ${eased}, not ${expected}.`);
			}
		},
	},
];
