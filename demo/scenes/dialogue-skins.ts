import { defineDialogue, TalkOptions } from "@rbxts/matter-ui";
import { buttonPad } from "../button-pad";
import { Scene } from "../scene";

const KEEPER = defineDialogue({
	start: "ask",
	speaker: "The keeper",
	interval: 0.015,
	nodes: {
		ask: {
			lines: ["Nobody has climbed this tower in <b>forty years</b>.<wait=0.2> Will you?"],
			replies: [
				{ text: "I will.", next: "go" },
				{ text: "How many steps?", next: "steps" },
				{ text: "Not tonight." },
			],
		},
		steps: { lines: ["Three hundred going up.", "<wave>Nobody</wave> has counted them going down."], next: "ask" },
		go: { lines: [{ text: "<fade>Then take the lantern.</fade>", speakerColor: "hint", autoAdvance: true }] },
	},
});

const LOOKS: ReadonlyArray<readonly [string, TalkOptions]> = [
	["Card", { skin: "card" }],
	["Retro", { skin: "retro" }],
	["Cinematic", { skin: "cinematic", cinematicBars: true, hideCoreGui: true }],
];

export const scene: Scene = {
	name: "Dialogue skins",
	caption: "One dialogue, three skins. Click, or use Return and 1 to 3.",
	order: 72,
	open: (context) => {
		const start = (options: TalkOptions) => context.ui.dialogues.start(KEEPER, { ...options, whenBusy: "replace" });
		buttonPad(
			context,
			0,
			LOOKS.map(([name, options]) => [name, () => start(options)] as const),
		);

		return (headless) => {
			for (const [, options] of LOOKS) {
				start(options);
				task.wait(1.8);
			}
			headless.pressKey(Enum.KeyCode.One);
			task.wait(2);
		};
	},
};
