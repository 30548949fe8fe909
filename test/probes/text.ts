import { SoundService } from "@rbxts/services";
import { make } from "../support/harness";
import { check, Probe } from "./probe";

const SIZE = 80;

function show(screen: ScreenGui, text: string): TextLabel {
	return make("TextLabel", screen, {
		AnchorPoint: new Vector2(0.5, 0.5),
		Position: UDim2.fromScale(0.5, 0.3),
		Size: UDim2.fromOffset(500, SIZE),
		Font: Enum.Font.BuilderSans,
		Text: text,
		TextSize: SIZE,
	});
}

export const TEXT_PROBES: Probe[] = [
	{
		name: "Empty comment",
		run: ({ screen }) => {
			const label = show(screen, "a<!---->b");
			label.RichText = true;
			check(label.ContentText === "ab", `It shows "${label.ContentText}".`);
		},
	},
	{
		name: "Visible graphemes",
		run: ({ screen, confirm }) => {
			const shown = "e\u{301}👩‍🚀🇯🇵 A";
			let count = 0;
			for (const [_] of utf8.graphemes(shown)) count++;
			show(screen, `${shown}B`).MaxVisibleGraphemes = count;
			confirm("Does the text end with an A, and no B?");
		},
	},
	{
		name: "Baseline",
		run: ({ screen, confirm }) => {
			const line = { Position: UDim2.fromScale(0, 0.78), Size: new UDim2(1, 0, 0, 1), BorderSizePixel: 0 };
			make("Frame", show(screen, "HELLO"), { ...line, BackgroundColor3: new Color3(1, 0, 0) });
			confirm("Do the letters stand on the red line, within a few pixels?");
		},
	},
	{
		name: "Symbols",
		run: ({ screen, confirm }) => {
			show(screen, "★ ☆ ✓");
			confirm("Do you see a full star, an empty star and a tick?");
		},
	},
	{
		name: "Unparented sound",
		run: ({ afterwards, confirm }) => {
			const sound = make("Sound", undefined, { SoundId: "rbxasset://sounds/volume_slider.ogg" });
			const playing = task.spawn(() => {
				while (task.wait(0.5) > 0) SoundService.PlayLocalSound(sound);
			});
			afterwards(() => task.cancel(playing));
			confirm("Do you hear a blip twice a second?");
		},
	},
];
