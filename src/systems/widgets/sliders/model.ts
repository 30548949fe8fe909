import { SliderSettings } from "../../../components/slider";
import { numberFormatRule } from "../../../core/number-format";
import * as is from "../../../core/rules";
import { refuse } from "../../../core/validate";
import { SliderScale } from "./scale";

/** Beyond this, a double no longer holds every whole number of a range. */
const MAX_LIMIT = 1e15;

const limitRule = is.between(-MAX_LIMIT, MAX_LIMIT);

export const SETTINGS_FIELDS = {
	min: limitRule,
	max: limitRule,
	step: is.nonNegative,
	scale: is.oneOf("linear", "logarithmic"),
	value: is.finite,
	upperValue: is.finite,
	vertical: is.boolean,
	reversed: is.boolean,
	format: numberFormatRule,
	disabled: is.boolean,
};

/** A slider's settings, checked, and its values. A "place" is a fraction of the track from its left or its top. */
export class SliderModel {
	readonly scale: SliderScale;
	/** One, or for a range two, in order. */
	readonly values: number[];
	readonly isVertical: boolean;
	readonly isDisabled: boolean;
	/** Whether values fall as places rise. */
	readonly isFlipped: boolean;

	/** `heldValue` stands in for a missing `value`. */
	constructor(subject: string, settings: SliderSettings, heldValue?: number) {
		const { value, upperValue } = settings;
		const scale = new SliderScale(subject, settings);
		if (value !== undefined && upperValue !== undefined && value > upperValue)
			refuse(`${subject}: value (${value}) is above upperValue (${upperValue}); swap them.`);

		const lower = scale.snap(value ?? heldValue ?? scale.min);
		const upper = upperValue === undefined ? undefined : scale.snap(upperValue);
		this.scale = scale;
		this.values = upper === undefined ? [lower] : [math.min(lower, upper), upper];
		this.isVertical = settings.vertical === true;
		this.isDisabled = settings.disabled === true;
		this.isFlipped = this.isVertical !== (settings.reversed === true);
	}

	isRange(): boolean {
		return this.values.size() === 2;
	}

	placeOf(value: number): number {
		const fraction = this.scale.fractionOf(value);
		return this.isFlipped ? 1 - fraction : fraction;
	}

	valueAt(place: number): number {
		return this.scale.valueAt(this.isFlipped ? 1 - place : place);
	}

	/** Moves one thumb, as far as the other lets it. */
	move(index: number, value: number): void {
		const { values } = this;
		if (!this.isRange()) values[0] = value;
		else values[index] = index === 0 ? math.min(value, values[1]) : math.max(value, values[0]);
	}
}
