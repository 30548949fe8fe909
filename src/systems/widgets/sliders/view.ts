import { toValidUtf8 } from "../../../core/text/unicode";
import { Blender } from "../../properties/blender";
import { PropertyStore } from "../../properties/property-store";
import { TemporaryValues } from "../../properties/temporary-values";
import { Runtime } from "../../runtime/runtime";
import { SliderModel } from "./model";
import { SliderParts } from "./parts";

/** Gives a slider's parts their properties. Positions and sizes use Scale alone, so a resize needs no work. */
export class SliderView {
	private readonly values: TemporaryValues;
	private readonly properties: PropertyStore;
	private readonly blender: Blender;

	constructor(
		runtime: Runtime,
		readonly parts: SliderParts,
	) {
		this.properties = runtime.use(PropertyStore);
		this.values = new TemporaryValues(runtime, "Slider");
		this.blender = runtime.use(Blender);
	}

	show(model: SliderModel, text: string): void {
		const { thumbs, fill, label } = this.parts;
		const { values, isVertical } = model;
		for (const [index, thumb] of thumbs) {
			// An anchor that moves with the thumb keeps it inside the track, whatever its size.
			const place = model.placeOf(values[index]);
			this.giveAxis(thumb, "Position", isVertical, place);
			this.giveAxis(thumb, "AnchorPoint", isVertical, place);
		}
		if (fill) {
			const from = model.placeOf(model.isRange() ? values[0] : model.scale.min);
			const to = model.placeOf(values[values.size() - 1]);
			this.giveAxis(fill, "Position", isVertical, math.min(from, to));
			this.giveAxis(fill, "AnchorPoint", isVertical, 0);
			this.giveAxis(fill, "Size", isVertical, math.abs(to - from));
		}
		if (label) this.values.overwrite(label, "Text", toValidUtf8(text));
	}

	/** Has the engine treat it as a control: one that can be selected, and keeps the directions of its own axis. */
	showControl(model: SliderModel): void {
		const { track, thumbs } = this.parts;
		const controls = [track];
		for (const [, thumb] of thumbs) {
			if (model.isRange()) controls.push(thumb);
			else this.values.overwrite(thumb, "Selectable", false);
		}
		for (const control of controls) {
			this.values.overwrite(control, "Selectable", !model.isDisabled);
			const target = model.isDisabled ? undefined : control;
			this.values.overwrite(control, model.isVertical ? "NextSelectionUp" : "NextSelectionLeft", target);
			this.values.overwrite(control, model.isVertical ? "NextSelectionDown" : "NextSelectionRight", target);
		}
		this.values.overwrite(track, "Interactable", model.isDisabled ? false : undefined);
	}

	/** Restores the values that the parts had before. */
	release(): void {
		this.values.release();
	}

	/** The other axis stays as the game has it, without what tracks add. */
	private giveAxis(
		part: GuiObject,
		key: "AnchorPoint" | "Position" | "Size",
		isVertical: boolean,
		amount: number,
	): void {
		const slot = this.properties.findOrAdd(part, key);
		if (!slot) return;
		this.blender.notice(slot);
		const base = slot.base as UDim2 | Vector2;
		if (typeIs(base, "Vector2")) {
			this.values.overwrite(part, key, isVertical ? new Vector2(base.X, amount) : new Vector2(amount, base.Y));
		} else {
			const along = new UDim(amount, 0);
			this.values.overwrite(part, key, isVertical ? new UDim2(base.X, along) : new UDim2(along, base.Y));
		}
	}
}
