import { themed } from "@rbxts/matter-ui";
import { buttonPad, press } from "../button-pad";
import { Scene } from "../scene";

const SCRIPT = [
	"Halt!<wait=0.4> Who goes there?",
	{
		at: 1.6,
		profile: "Stranger",
		text: "Only a <i>very</i> tired traveller, and a mule that will not take another step.",
	},
	{ at: 3.6, text: "Hmm<typeDelay=0.25>...</typeDelay> the mule may pass." },
];

export const scene: Scene = {
	name: "Subtitles",
	caption: "Speakers stack, cues keep their times, and repeats merge.",
	order: 62,
	open: (context) => {
		const { subtitles } = context.ui;
		subtitles.defineProfile("Guard", { speaker: "Guard" });
		subtitles.defineProfile("Stranger", {
			speaker: "Stranger",
			speakerColor: themed("hint"),
			characterRange: [1, 3],
		});
		subtitles.defineProfile("Sound", { textColor: themed("mutedText"), typeDelay: 0, extraWaitTime: 2.5 });

		function toggle(): void {
			subtitles.setEnabled(!subtitles.isEnabled());
			subtitles.show("Sound", `[subtitles ${subtitles.isEnabled() ? "on" : "off"}]`, { forced: true });
		}

		const find = buttonPad(context, 0, [
			["Talk", () => subtitles.show("Guard", SCRIPT)],
			["Knock", () => subtitles.show("Sound", "<i>[knocking]</i>")],
			["On / off", toggle],
		]);

		return (headless) => {
			task.wait(0.2);
			press(headless, find("Talk"), 2.2);
			for (const _ of $range(1, 3)) press(headless, find("Knock"));
			task.wait(2);
		};
	},
};
