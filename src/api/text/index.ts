export { Glyph, TextBlock, TextLayout, Typewriter, TypingState } from "../../components/text";
export type {
	GlyphData,
	TextBlockData,
	TextLayoutData,
	TypewriterData,
	TypewriterOptions,
} from "../../components/text";
export type { SingleSound, SoundSource, SoundSpec } from "../../core/sound";
export type { TextOptions } from "../../core/text/block-options";
export type { EffectGlyph, EffectParameters, TextEffect } from "../../core/text/effects";
export type { BitmapFont } from "../../core/text/fonts/bitmap-font";
export type { TextPlusFont } from "../../importers/text-plus";
export type { Variables } from "../../core/text/markup";
export type { Pace } from "../../core/text/typing-plan";
export type { TextTranslator } from "../../systems/text/markup-reader";
export { parseBitmapFont } from "./bitmap-fonts";
export type { BitmapFamily, BitmapFontOptions } from "./bitmap-fonts";
export type { TextBlockHandle } from "./text-block-handle";
export {
	checkMarkup,
	escapeMarkup,
	markupFromCustomTextboxes,
	markupFromMarkdown,
	markupToPlainText,
	markupToRichText,
} from "./markup";
export type { MarkupOptions, MarkupProblem } from "./markup";
export type { TextService } from "./text-service";
export type { TypewriterService } from "./typewriter-service";
export type { TypewriterHandle } from "./typewriter-handle";
