/** The value of a tag's attribute. */
export type TagValue = number | string | Color3;

/** An effect's parameters, by name. */
export type EffectParameters = Readonly<Record<string, TagValue>>;

/** One glyph in one frame. An effect reads the first four fields and changes the rest. The table is reused. */
export interface EffectGlyph {
	/** Seconds since the text was given. It stays 0 for a player who prefers reduced motion. */
	readonly time: number;
	/** Seconds since this glyph appeared. */
	readonly age: number;
	/** Its place among the glyphs inside the tag, from 1. */
	readonly index: number;
	/** How many glyphs the tag holds. */
	readonly count: number;
	/** Pixels from its place. With `y` and `rotation`, it is ignored for a player who prefers reduced motion. */
	x: number;
	y: number;
	/** Degrees added to its own. */
	rotation: number;
	transparency: number;
	color: Color3;
}

/** What a tag does to its glyphs in each frame. Inner tags are applied after outer ones. */
export interface TextEffect<P extends EffectParameters = EffectParameters> {
	/** The tag's attributes, with their defaults. */
	readonly parameters?: P;
	/** It must not yield. */
	readonly apply: (glyph: EffectGlyph, parameters: P) => void;
	/** The age after which a glyph changes no more, and costs nothing. Without it, the effect goes on for ever. */
	readonly duration?: (parameters: P) => number;
}

const TURN = 2 * math.pi;

/** A number from -1 to 1 that depends only on its arguments. */
function jitter(a: number, b: number): number {
	return ((math.sin(a * 12.9898 + b * 78.233) * 43758.5453) % 1) * 2 - 1;
}

function phaseOf({ time, index }: EffectGlyph, frequency: number, wavelength: number): number {
	return time * frequency - (math.abs(wavelength) < 0.01 ? 0 : (index - 1) / wavelength);
}

function effect<P extends EffectParameters>(definition: TextEffect<P>): TextEffect {
	return definition as unknown as TextEffect;
}

export const BUILT_IN_EFFECTS: Readonly<Record<string, TextEffect>> = {
	wave: effect({
		parameters: { amplitude: 3, frequency: 1, wavelength: 10 },
		apply: (glyph, { amplitude, frequency, wavelength }) => {
			glyph.y -= amplitude * math.sin(TURN * phaseOf(glyph, frequency, wavelength));
		},
	}),
	shake: effect({
		parameters: { amplitude: 1.5, frequency: 20 },
		apply: (glyph, { amplitude, frequency }) => {
			const beat = math.floor(glyph.time * frequency);
			glyph.x += amplitude * jitter(beat, glyph.index);
			glyph.y += amplitude * jitter(beat, -glyph.index);
		},
	}),
	rainbow: effect({
		parameters: { frequency: 0.4, wavelength: 14, saturation: 0.65 },
		apply: (glyph, { frequency, wavelength, saturation }) => {
			glyph.color = Color3.fromHSV(-phaseOf(glyph, frequency, wavelength) % 1, math.clamp(saturation, 0, 1), 1);
		},
	}),
	shine: effect({
		parameters: { color: new Color3(1, 1, 1), period: 1.6, width: 3 },
		apply: (glyph, { color, period, width }) => {
			const reach = math.max(width, 0.01);
			const centre = 1 - reach + ((glyph.time / math.max(period, 0.01)) % 1) * (glyph.count - 1 + 2 * reach);
			const strength = 1 - math.abs(glyph.index - centre) / reach;
			if (strength > 0) glyph.color = glyph.color.Lerp(color, strength);
		},
	}),
	fade: effect({
		parameters: { duration: 0.3, rise: 0 },
		duration: ({ duration }) => duration,
		apply: (glyph, { duration, rise }) => {
			if (glyph.age >= duration) return;
			const left = 1 - glyph.age / duration;
			glyph.transparency += (1 - glyph.transparency) * left;
			glyph.y += rise * left * left;
		},
	}),
};

/** A guess for the game's own effects, which do not tell how far they move a glyph. */
const CUSTOM_REACH = 6;

/** The most pixels by which an effect moves a glyph up or down. */
export function reachOf(name: string, values: EffectParameters): number {
	const builtIn = BUILT_IN_EFFECTS[name] as TextEffect | undefined;
	const { amplitude, rise } = { ...builtIn?.parameters, ...values } as Partial<EffectParameters>;
	const distance = amplitude ?? rise;
	return typeIs(distance, "number") ? math.abs(distance) : builtIn ? 0 : CUSTOM_REACH;
}
