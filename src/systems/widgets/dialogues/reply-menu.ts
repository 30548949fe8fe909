import { Trove } from "@rbxts/trove";
import { Keys } from "../../input/keys";
import { Pointers } from "../../input/pointers";
import { PropertyStore } from "../../properties/property-store";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { findSlot, labelOf, SkinParts } from "./skin-parts";

/** "1" for One, and "E" for E. A key without a short name has no badge. */
function badgeOf(key: Enum.KeyCode | undefined): string | undefined {
	if (!key) return undefined;
	const digit = key.Value - Enum.KeyCode.Zero.Value;
	if (digit >= 0 && digit <= 9) return tostring(digit);
	const name = key.Name.gsub("^Button", "")[0];
	return name.size() <= 2 ? name : undefined;
}

/** The buttons of the replies on offer. */
export class ReplyMenu {
	private readonly trove = new Trove();

	constructor(
		private readonly runtime: Runtime,
		private readonly skinParts: SkinParts,
		private readonly keys: ReadonlyArray<Enum.KeyCode>,
		private readonly onChoose: (index: number) => void,
	) {
		this.show([]);
	}

	/** Returns the first button. */
	show(richTexts: ReadonlyArray<string>): GuiButton | undefined {
		const { runtime, trove } = this;
		const syncQueue = runtime.use(SyncQueue);
		trove.clean();
		const buttons = richTexts.map((richText, index) => this.createButton(richText, index));
		buttons.forEach((button, index) => {
			// The directions go through the replies in order, so that they reach every one in any layout.
			button.NextSelectionRight = button.NextSelectionDown = buttons[(index + 1) % buttons.size()];
			button.NextSelectionLeft = button.NextSelectionUp = buttons[(index - 1) % buttons.size()];
			syncQueue.setParent(button, this.skinParts.replies);

			const choose = () => this.onChoose(index + 1);
			const key = this.keys[index] as Enum.KeyCode | undefined;
			trove.add(runtime.use(Pointers).watchControl(button, { onActivate: choose }));
			if (key) trove.add(runtime.use(Keys).listen(button, [key], choose));
			trove.add(() => syncQueue.destroy(button));
		});
		runtime.use(PropertyStore).set(this.skinParts.replies, "Visible", !richTexts.isEmpty());
		return buttons[0];
	}

	private createButton(richText: string, index: number): GuiButton {
		const button = this.skinParts.createReply();
		button.Name = `Reply${index + 1}`;
		button.LayoutOrder = index;
		button.Visible = true;
		button.Selectable = true;

		const label = labelOf(button)!;
		label.RichText = true;
		label.Text = richText;

		const [key, badge] = [findSlot(button.GetDescendants(), "Key", "TextLabel"), badgeOf(this.keys[index])];
		if (key) [key.Text, key.Visible] = [badge ?? "", badge !== undefined];
		return button;
	}
}
