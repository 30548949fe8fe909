import * as is from "./rules";
import { assetRule } from "./asset";
import { expected, isList, Rule } from "./validate";

/** A sound, and how to play it. */
export interface SoundSpec {
	/** An asset, as a number or as "rbxassetid://1". */
	readonly id: string | number;
	/** From 0 to 10. 0.5 by default. */
	readonly volume?: number;
	/** Changes the pitch too. 1 by default. */
	readonly speed?: number;
	/** Multiplies the speed: 12 is an octave up, and twice as fast. */
	readonly semitones?: number;
	/** A SoundGroup, or the name of one in SoundService. */
	readonly group?: SoundGroup | string;
}

/** One sound: an asset, a spec, or a Sound whose settings are copied. */
export type SingleSound = string | number | SoundSpec | Sound;

/** A sound, or a list from which one is picked at random each time. */
export type SoundSource = SingleSound | ReadonlyArray<SingleSound>;

const MAX_CHOICES = 64;

const specRule = is.shape({
	id: is.required(assetRule),
	volume: is.between(0, 10),
	speed: is.between(0.01, 100),
	semitones: is.between(-48, 48),
	group: is.anyOf("a SoundGroup or its name", is.instanceOf("SoundGroup"), is.textUpTo(100)),
});
const simpleRule = is.anyOf("an asset's id, a Sound, or a table with an id", assetRule, is.instanceOf("Sound"));
const singleRule: Rule = (value) => (typeIs(value, "table") ? specRule(value) : simpleRule(value));
const choicesRule = is.listOf(singleRule, MAX_CHOICES);

export const soundRule: Rule = (value) => {
	if (typeIs(value, "table") && next(value)[0] === undefined) return expected(value, "at least one sound");
	return isList(value) ? choicesRule(value) : singleRule(value);
};

export function pickSound(source: SoundSource, random: Random): SingleSound {
	return isList(source) ? source[random.NextInteger(0, source.size() - 1)] : source;
}
