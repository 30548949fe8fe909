import { AnimTrack } from "../../../components/animation";
import { PopupButton } from "../../../components/popups";
import { themed } from "../../../core/theme";
import { Themes } from "../../elements/themes";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { partOf } from "./body";
import { buttonTree, isPlaced, pulseClip } from "./skin/buttons";

/** A popup's buttons on its card, which must not be on the screen yet. */
export class ButtonRow {
	readonly instances: ReadonlyArray<GuiButton>;
	/** The place of the first button that does not cancel, or -1. */
	readonly primary: number;

	constructor(
		private readonly runtime: Runtime,
		card: GuiObject,
		private readonly buttons: ReadonlyArray<PopupButton>,
		richTexts: ReadonlyArray<string>,
	) {
		this.primary = buttons.findIndex((button) => !button.cancel);
		this.instances = buttons.map((button, index) => {
			const tree = buttonTree(button, richTexts[index], index === this.primary, index + 1);
			const root = runtime.use(Themes).build("button", tree);
			root.Parent = partOf(card, isPlaced(button) ? "Placed" : "Row");
			if (!button.pulse) return root as GuiButton;

			const face = root.FindFirstChildWhichIsA("GuiButton", true)!;
			runtime
				.use(Entities)
				.spawn("button", AnimTrack({ target: face, clip: pulseClip(button.pulse), loop: true }));
			return face;
		});
	}

	/** The primary button has its accent only while it can be pressed. */
	showReady(isReady: boolean): void {
		const button = this.instances[this.primary] as GuiButton | undefined;
		const label = button?.FindFirstChild("Label");
		if (!label || this.buttons[this.primary].color !== undefined) return;

		const themes = this.runtime.use(Themes);
		themes.tie(button!, "BackgroundColor3", themed(isReady ? "accent" : "raised"));
		themes.tie(label, "TextColor3", themed(isReady ? "onAccent" : "mutedText"));
	}
}
