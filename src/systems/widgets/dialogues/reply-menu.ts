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
	private buttons: Array<{ readonly instance: GuiButton; readonly unwatch: () => void }> = [];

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
		const syncQueue = this.runtime.use(SyncQueue);
		for (const { instance, unwatch } of this.buttons) {
			unwatch();
			syncQueue.destroy(instance);
		}
		this.buttons = richTexts.map((richText, index) => {
			const instance = this.createButton(richText, index);
			syncQueue.setParent(instance, this.skinParts.replies);
			const onActivate = () => this.onChoose(index + 1);
			return { instance, unwatch: this.runtime.use(Pointers).watch(instance, { onActivate }) };
		});
		this.runtime.use(PropertyStore).set(this.skinParts.replies, "Visible", !richTexts.isEmpty());
		return this.buttons[0]?.instance;
	}

	private createButton(richText: string, index: number): GuiButton {
		const button = this.skinParts.createReply();
		button.Name = `Reply${index + 1}`;
		button.LayoutOrder = index;
		button.Visible = true;

		const label = labelOf(button)!;
		label.RichText = true;
		label.Text = richText;

		const [key, badge] = [findSlot(button, "Key", "TextLabel"), badgeOf(this.keys[index])];
		if (key) [key.Text, key.Visible] = [badge ?? "", badge !== undefined];
		return button;
	}
}
