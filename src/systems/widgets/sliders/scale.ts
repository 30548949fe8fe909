import { SliderLimits } from "../../../components/slider";
import { refuse } from "../../../core/validate";

/** The precision of a continuous value: far finer than a pixel, and coarse enough to drop the tails of arithmetic. */
const SIGNIFICANT_DIGITS = 10;
const MAX_DECIMALS = 30;
/** Steps that are finer than a double can count make a continuous slider. */
const MAX_STEPS = 1e15;
/** The share of the track that a key moves a continuous slider by, and a held key any slider at least. */
const NUDGE = 0.01;

function roundTo(value: number, decimals: number): number {
	const rounded = tonumber(`%.${math.clamp(decimals, 0, MAX_DECIMALS)}f`.format(value))!;
	// Never minus zero, which a label would show.
	return rounded === 0 ? 0 : rounded;
}

function decimalsIn(value: number): number {
	let decimals = 0;
	while (decimals < MAX_DECIMALS && math.abs(roundTo(value, decimals) - value) > math.abs(value) * 1e-15) decimals++;
	return decimals;
}

function decimalsFor(magnitude: number, digits: number): number {
	return magnitude === 0 ? 0 : digits - 1 - math.floor(math.log10(math.abs(magnitude)));
}

/** Turns values into fractions of a track, and back. */
export class SliderScale {
	readonly min: number;
	readonly max: number;
	private readonly step: number;
	private readonly isLogarithmic: boolean;
	private readonly stepDecimals: number;

	constructor(subject: string, { min = 0, max = 1, step = 0, scale }: SliderLimits) {
		if (min > max)
			refuse(`${subject}: min (${min}) is above max (${max}); swap them, and set reversed to flip it.`);
		if (scale === "logarithmic" && min <= 0 && max >= 0) {
			refuse(`${subject}: a logarithmic range cannot reach zero, and ${min} to ${max} does; raise min above 0.`);
		}
		this.min = min;
		this.max = max;
		this.step = step > 0 && (max - min) / step < MAX_STEPS ? step : 0;
		this.isLogarithmic = scale === "logarithmic";
		this.stepDecimals = this.step > 0 ? math.max(decimalsIn(step), decimalsIn(min)) : 0;
	}

	/** The nearest value that the slider can take. */
	snap(value: number): number {
		const { min, max, step } = this;
		const clamped = math.clamp(value, min, max);
		if (step === 0) return clamped === 0 ? 0 : clamped;
		const nearest = this.stop(math.round((clamped - min) / step));
		return max - clamped <= math.abs(clamped - nearest) ? max : nearest;
	}

	fractionOf(value: number): number {
		const span = this.spread(this.max) - this.spread(this.min);
		return span === 0 ? 0 : math.clamp((this.spread(value) - this.spread(this.min)) / span, 0, 1);
	}

	valueAt(fraction: number): number {
		const { min, max, isLogarithmic } = this;
		if (fraction <= 0) return min;
		if (fraction >= 1) return max;

		const spread = this.spread(min) + (this.spread(max) - this.spread(min)) * fraction;
		const value = isLogarithmic ? math.sign(min) * math.exp(spread) : spread;
		if (this.step > 0) return this.snap(value);
		return this.snap(roundTo(value, decimalsFor(isLogarithmic ? value : max - min, SIGNIFICANT_DIGITS)));
	}

	/** Where a key takes a value: up for a `sign` of 1, down for -1. */
	nudge(value: number, sign: number, isHeld: boolean): number {
		const far = this.valueAt(this.fractionOf(value) + sign * NUDGE);
		if (this.step === 0) return far;

		// `max` may lie between two steps, so the nearest one can already be on the way.
		const index = math.round((value - this.min) / this.step);
		const near = (this.stop(index) - value) * sign > 0 ? this.stop(index) : this.stop(index + sign);
		return isHeld && (far - near) * sign > 0 ? far : near;
	}

	/** A value with as many decimals as the step has, or without a step, to about a hundredth of the range. */
	describe(value: number): string {
		const wanted =
			this.step > 0
				? math.max(this.stepDecimals, decimalsIn(value))
				: decimalsFor(this.isLogarithmic ? value : this.max - this.min, 3);
		const decimals = math.clamp(wanted, 0, this.step > 0 ? SIGNIFICANT_DIGITS : MAX_DECIMALS);
		return `%.${decimals}f`.format(roundTo(value, decimals));
	}

	private stop(index: number): number {
		return math.clamp(roundTo(this.min + index * this.step, this.stepDecimals), this.min, this.max);
	}

	private spread(value: number): number {
		return this.isLogarithmic ? math.log(math.abs(value)) : value;
	}
}
