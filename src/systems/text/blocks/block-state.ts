import { AnyEntity } from "@rbxts/matter";
import { TextArea } from "../../../bindings/text";
import { TextBlockData } from "../../../components/text";
import { TextSettings } from "../../../core/text/block-options";
import { GlyphLayout } from "../../../core/text/layout";
import { Markup, Variables } from "../../../core/text/markup";
import { EffectRun } from "./effect-run";
import { GlyphSet } from "./glyph-set";

/** The text of a block, from its component or from a typewriter, and how much of it shows. */
export interface BlockContent {
	readonly text: string;
	readonly variables?: Variables;
	readonly markup: Markup;
	/** How many graphemes show. */
	shown: number;
	/** When it was first laid out. */
	startedAt?: number;
	/** When each typed grapheme appeared. */
	readonly shownAt: number[];
	/** Set while a typewriter types this text. It is called if the block is removed or given other text. */
	onInterrupted?: () => void;
}

/** It is called at once, from inside a system, so it must put off any user code until dispatch. */
export interface BlockListener {
	onLayout(): void;
}

/** The state behind one `TextBlock` component. */
export interface BlockState {
	readonly entity: AnyEntity;
	readonly frame: GuiObject;
	readonly glyphs: GlyphSet;
	data: TextBlockData;
	settings: TextSettings;
	content: BlockContent;
	listener?: BlockListener;
	stopped?: boolean;

	/** What the next pass must do: check for a resize, lay out again, or also reset what the game changed on glyphs. */
	need: "area" | "layout" | "anew";
	/** What the glyphs show. It lags `content` until the fonts are measured. */
	drawn?: {
		readonly content: BlockContent;
		readonly layout: GlyphLayout;
		readonly area: TextArea;
		readonly size: number;
	};
	effects?: EffectRun;
	unwatchFrame?: () => void;
	/** The GUI that scaled text follows. */
	screen?: { readonly gui: LayerCollector; readonly resized: RBXScriptConnection };
}

/** Makes a block's text older, for effects that must go on while the clock stands still. */
export function ageBy({ content }: BlockState, seconds: number): void {
	if (content.startedAt === undefined) return;
	content.startedAt -= seconds;
	content.shownAt.forEach((time, index) => (content.shownAt[index] = time - seconds));
}

/** The size of a block's text, which is zero until it has been laid out. */
export function boundsOf({ drawn }: BlockState): Vector2 {
	return drawn?.layout.bounds ?? Vector2.zero;
}
