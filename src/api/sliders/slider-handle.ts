import { AnyEntity } from "@rbxts/matter";
import { Slider, SliderSettings } from "../../components/slider";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { refuse, validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { SETTINGS_FIELDS } from "../../systems/widgets/sliders/model";
import { SliderState } from "../../systems/widgets/sliders/slider-state";
import { Sliders } from "../../systems/widgets/sliders/sliders";
import { Handle } from "../handle";

/** A slider, on the default skin or on the game's own Instances. */
export class SliderHandle implements Handle {
	/** The entity that carries `Slider`. */
	readonly entity: AnyEntity;
	/** Its Element: the root of the default skin, or the Instance that it was added to. */
	readonly instance: GuiObject;
	/** The value is not what it was in the last frame, whether the player or the game changed it. */
	readonly changed = createEvent<[value: number, upperValue?: number]>();
	/** The player let go of it: a drag ended, or a key was released. */
	readonly committed = createEvent<[value: number, upperValue?: number]>();
	/** Its Instances are the default skin's, and go with it. @internal */
	ownsElement = false;

	/** @internal */
	constructor(
		private readonly runtime: Runtime,
		private readonly state: SliderState,
	) {
		this.entity = state.entity;
		this.instance = state.root as GuiObject;
		state.listener = this;
	}

	/** The value, or the lower one of a range. */
	getValue(): number {
		return this.current().model.values[0];
	}

	/** The upper value of a range. */
	getUpperValue(): number | undefined {
		return this.current().model.values[1];
	}

	/** Goes to the nearest value that it can take. A range keeps its upper value unless another is given. */
	setValue(value: number, upperValue?: number): void {
		validate("slider.setValue: value", value, is.finite);
		validate("slider.setValue: upperValue", upperValue, is.optional(is.finite));
		const held = this.getUpperValue();
		if (held === undefined && upperValue !== undefined)
			refuse("slider.setValue: this slider is no range; make it with an upperValue, or give one value.");
		const lower = upperValue === undefined ? math.min(value, held ?? value) : value;
		this.change("slider.setValue", { value: lower, upperValue });
	}

	/** Changes `min` and `max`. A value outside them is brought in. */
	setLimits(min: number, max: number): void {
		validate("slider.setLimits: min", min, SETTINGS_FIELDS.min);
		validate("slider.setLimits: max", max, SETTINGS_FIELDS.max);
		this.change("slider.setLimits", { min, max });
	}

	/** Whether it ignores the player. */
	isDisabled(): boolean {
		return this.current().model.isDisabled;
	}

	/** Has it ignore the player, or heed them again. A drag ends where it is. */
	setDisabled(disabled: boolean): void {
		validate("slider.setDisabled: disabled", disabled, is.boolean);
		this.change("slider.setDisabled", { disabled });
	}

	/** Whether the mouse or a finger holds it. */
	isDragging(): boolean {
		return this.current().isDragging();
	}

	/** Ends it. The default skin is destroyed, and the game's own parts get their own values back. */
	destroy(): void {
		const { runtime, entity } = this;
		if (this.current().isStopped) return;
		if (this.ownsElement) runtime.use(Entities).despawn(entity);
		else runtime.use(Elements).detach(entity, Slider);
	}

	/** @internal */
	onChange(value: number, upperValue?: number): void {
		this.runtime.emit(this.changed, value, upperValue);
	}

	/** @internal */
	onCommit(value: number, upperValue?: number): void {
		this.runtime.emit(this.committed, value, upperValue);
	}

	/** The state, after any change that the game has made to the component since the last frame. */
	private current(): SliderState {
		const { runtime, state } = this;
		if (!state.isStopped) runtime.use(Entities).catchUp(runtime.use(Sliders).observer, this.entity);
		return state;
	}

	private change(subject: string, changes: SliderSettings): void {
		const { data, model, isStopped } = this.current();
		if (isStopped) refuse(`${subject}: this slider is destroyed; make another with sliders.create or sliders.add.`);
		const [value, upperValue] = model.values;
		this.runtime.use(Entities).insert(subject, this.entity, Slider({ ...data, value, upperValue, ...changes }));
	}
}
