import { AnyEntity } from "@rbxts/matter";
import { SoundSource } from "../core/sound";
import { TextOptions } from "../core/text/block-options";
import { Variables } from "../core/text/markup";
import { Pace } from "../core/text/typing-plan";
import { defineComponent } from "./define";

/** How text is typed. */
export interface TypewriterOptions extends Pace {
	/** Plays as graphemes appear, at most once a frame, and not for spaces. */
	readonly sound?: SoundSource;
	readonly variables?: Variables;
	/** Holds the typing where it is. */
	readonly paused?: boolean;
}

/**
 * The fields of `Typewriter`. A change to `text` or `variables` starts the typing again, and any other acts in place.
 */
export interface TypewriterData extends TypewriterOptions {
	/** Markup. */
	readonly text: string;
	/** Shows the rest at once. */
	readonly skipped?: boolean;
}

/** Types text on its entity's label or text block. It is removed when the typing ends. */
export const Typewriter = defineComponent<TypewriterData>("Typewriter");

/** Published beside a `Typewriter`. It stays as "finished" once that has typed all its text and been removed. */
export const TypingState = defineComponent<{ readonly phase: "typing" | "paused" | "finished" }>("TypingState");

/** The fields of `TextBlock`. */
export interface TextBlockData extends TextOptions {
	/** Markup. None by default, for a block that a `Typewriter` fills. */
	readonly text?: string;
}

/** Lays text out in its entity's GuiObject, glyph by glyph. */
export const TextBlock = defineComponent<TextBlockData>("TextBlock");

/** The fields of `TextLayout`. */
export interface TextLayoutData {
	/** The size of the text, in pixels before any UIScale. */
	readonly bounds: Vector2;
	readonly lineCount: number;
	readonly truncated: boolean;
}

/** Published on a `TextBlock` that has been laid out. */
export const TextLayout = defineComponent<TextLayoutData>("TextLayout");

/** The fields of `Glyph`. The numbers count from 1 through the whole block. Spaces are not glyphs. */
export interface GlyphData {
	readonly block: AnyEntity;
	readonly text: string;
	readonly index: number;
	readonly word: number;
	readonly line: number;
}

/** One visible grapheme of a `TextBlock`, which spawns it. Its Element is a TextLabel, or an ImageLabel. */
export const Glyph = defineComponent<GlyphData>("Glyph");
