import { TypewriterOptions } from "../../../components/text";
import { isSame } from "../../../core/equality";
import { Phrase } from "../../../core/strings/phrase";
import { reachOf } from "../../../core/text/effects";
import { Markup, TagScope } from "../../../core/text/markup";
import { richTextOf } from "../../../core/text/rich-text";
import { Trees } from "../../elements/trees";
import { PropertyStore } from "../../properties/property-store";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { ageBy } from "../../text/blocks/block-state";
import { TextBlocks } from "../../text/blocks/text-blocks";
import { TextResolver } from "../../text/text-resolver";
import { Typewriters } from "../../text/typewriters";
import { Typing, TypingListener } from "../../text/typing";
import { group, padding } from "./skin-pieces";

const X_ALIGNMENTS = { Left: "left", Center: "center", Right: "right" } as const;
const BLOCK_FRAME = group("Effects", { Size: UDim2.fromScale(1, 0) }, [padding(0, 0)]);

/** How far below their line the effects of some markup move glyphs, in pixels. Nothing if it has no effects. */
function reachOfEffects({ scopes }: Markup): number | undefined {
	let most: number | undefined;
	for (const innermost of new Set(scopes)) {
		let reach = 0;
		for (let scope = innermost; scope.tag; scope = scope.parent!) {
			if (scope.tag.kind !== "effect") continue;
			reach += reachOf(scope.tag.name, scope.tag.values);
			most = math.max(most ?? 0, reach);
		}
	}
	return most;
}

function isOnlyRichText({ tag, parent }: TagScope): boolean {
	return !tag || (tag.kind === "rich" && isOnlyRichText(parent!));
}

/**
 * Types text in a skin's label. Text with effects goes in a text block inside the label, in the label's style. All
 * other text stays on the label, which is cheaper and can shape any script.
 */
export class TypedLabel {
	private readonly properties: PropertyStore;
	private readonly typewriters: Typewriters;
	private typing?: Typing;
	private shown?: Markup;
	private block?: { readonly frame: Instance; color: Color3 };

	constructor(
		private readonly runtime: Runtime,
		private readonly label: TextLabel,
	) {
		this.properties = runtime.use(PropertyStore);
		this.typewriters = runtime.use(Typewriters);
	}

	write(resolver: TextResolver, phrase: Phrase, pace: TypewriterOptions, listener?: TypingListener): void {
		const { subject } = resolver;
		const reach = reachOfEffects(resolver.markup(phrase));
		this.clear();
		const target = reach === undefined ? this.label : this.openBlock(subject);
		// A canvas grows to hold what moves past it, so the effects get their room from the start.
		const blockPadding = this.block?.frame.FindFirstChildOfClass("UIPadding");
		if (blockPadding) blockPadding.PaddingBottom = new UDim(0, math.ceil(reach!));
		this.typing = this.typewriters.write(subject, target, { ...pace, ...resolver.source(phrase) }, listener);
	}

	/** Shows a phrase whole, given its parsed `markup`, unless it shows already. Only some tags need a typewriter. */
	show(resolver: TextResolver, phrase: Phrase, markup: Markup): void {
		const { shown, label } = this;
		this.shown = markup;
		if (shown?.source === markup.source && isSame(shown.graphemes, markup.graphemes)) return;
		const isStill = markup.cues.isEmpty() && markup.scopes.every(isOnlyRichText);
		if (!isStill) return this.write(resolver, phrase, { interval: 0 });

		// The text before this one may not have been typed to its end.
		if (this.typing) this.properties.set(label, "MaxVisibleGraphemes", -1);
		this.clear();
		this.properties.set(label, "Text", richTextOf(markup));
	}

	scrollToStart(): void {
		this.scrollTo(0);
	}

	skip(): void {
		if (this.typing) this.typewriters.skip(this.typing);
	}

	update(): void {
		const { block, typing, label } = this;
		if (block && block.color !== this.properties.get(label, "TextColor3")) this.openBlock("text");
		const missed = this.runtime.clock.missed();
		const state = block && missed > 0 && this.runtime.use(TextBlocks).find(block.frame);
		// Otherwise text that fades in would stay invisible in a pause menu.
		if (state) ageBy(state, missed);
		if (typing && typing.outcome === undefined && typing.plan.duration > 0) this.follow(typing);
	}

	/** Stops typing, and leaves the text as it is. */
	stop(): void {
		const { typing } = this;
		this.typing = undefined;
		if (!typing) return;
		typing.listener = undefined;
		this.typewriters.stop(typing);
	}

	clear(): void {
		const { block } = this;
		this.block = undefined;
		this.stop();
		if (block) this.runtime.use(SyncQueue).destroy(block.frame);
	}

	private openBlock(subject: string): Instance {
		const { runtime, properties, label } = this;
		const color = properties.get(label, "TextColor3");
		const frame = this.block?.frame ?? runtime.use(Trees).build(subject, BLOCK_FRAME);
		if (!this.block) runtime.use(SyncQueue).setParent(frame, label);
		this.block = { frame, color };

		properties.set(label, "Text", "");
		runtime.use(TextBlocks).render(subject, frame, {
			automaticHeight: true,
			color,
			font: properties.get(label, "FontFace"),
			size: properties.get(label, "TextSize"),
			xAlignment: X_ALIGNMENTS[label.TextXAlignment.Name],
		});
		return frame;
	}

	/** Keeps the line that is being typed in view. Graphemes are taken to be spread evenly over the text's height. */
	private follow({ shown, markup }: Typing): void {
		const page = this.label.Parent;
		if (!page?.IsA("ScrollingFrame")) return;
		const [height, window] = [page.AbsoluteCanvasSize.Y, page.AbsoluteSize.Y];
		const reached = (height * shown) / math.max(1, markup.graphemes.size()) + 2 * this.label.TextSize;
		if (height > window) this.scrollTo(math.clamp(math.floor(reached - window), 0, height - window));
	}

	private scrollTo(offset: number): void {
		const page = this.label.Parent;
		if (page?.IsA("ScrollingFrame")) this.properties.set(page, "CanvasPosition", new Vector2(0, offset));
	}
}
