import { AnyEntity } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { onPreferenceChanged } from "../../../bindings/client";
import { TextBlock, TextBlockData, TextLayout } from "../../../components/text";
import { isSame } from "../../../core/equality";
import { glyphFoldersIn } from "../../../core/glyph-tag";
import * as is from "../../../core/rules";
import { alignmentsOf, DEFAULT_TEXT_OPTIONS, TEXT_FIELDS, TextSettings } from "../../../core/text/block-options";
import { Markup, markupRule, Variables } from "../../../core/text/markup";
import { isThemed } from "../../../core/tree";
import { describe, refuse } from "../../../core/validate";
import { Elements } from "../../elements/elements";
import { Themes } from "../../properties/themes";
import { ComponentObserver } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { MarkupReader } from "../markup-reader";
import { TypingSurface } from "../typing";
import { BlockContent, BlockState } from "./block-state";
import { GlyphEffects } from "./glyph-effects";
import { GlyphSet } from "./glyph-set";
import { Typesetter } from "./typesetter";

type BlockText = { readonly text?: string; readonly variables?: Variables };

/** Observes `TextBlock` components: it parses their text and resolves their options, for the `Typesetter`. */
export class TextBlocks {
	private readonly observer: ComponentObserver<TextBlockData, BlockState>;
	private readonly byFrame = new Map<Instance, BlockState>();
	private readonly entities: Entities;
	private readonly elements: Elements;
	private readonly typesetter: Typesetter;
	private readonly effects: GlyphEffects;
	private readonly preferenceConnections = new Trove();
	/** The value that `render` is inserting, whose text replaces a typewriter's even if the last value had it too. */
	private restarting?: TextBlockData;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.elements = runtime.use(Elements);
		this.typesetter = runtime.use(Typesetter);
		this.effects = runtime.use(GlyphEffects);
		runtime.use(Themes).onChange(() => this.followTheme());
		this.entities.publishes(TextLayout);
		this.observer = this.entities.observe<TextBlockData, BlockState>(TextBlock, {
			rule: is.shape({ ...TEXT_FIELDS, text: markupRule }),
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) => this.start(entity, data, subject),
			update: (block, data, _previous, subject) => this.update(block, data, subject),
			stop: (block) => this.stop(block),
		});
	}

	/** The block in a frame, counting what the game has spawned or removed since the last frame. */
	find(frame: Instance): BlockState | undefined {
		const entity = this.byFrame.get(frame)?.entity ?? this.elements.entityOf(frame);
		if (entity !== undefined) this.entities.catchUp(this.observer, entity);
		return this.byFrame.get(frame);
	}

	/**
	 * Makes a block in a frame, or changes the one that is there, which keeps the options that `data` does not name.
	 */
	render(subject: string, target: Instance | AnyEntity, data: TextBlockData): BlockState {
		this.entities.prepare(subject);
		const old = this.find(this.elements.instanceOf(subject, target));
		const component = TextBlock({ ...old?.data, ...data });
		this.restarting = data.text === undefined ? undefined : component;
		const entity = this.elements.attach(subject, old?.entity ?? target, component);
		this.restarting = undefined;
		return this.observer.states.get(entity)!;
	}

	/** Lays a block out now if it can be, so that `boundsOf` and its glyphs are up to date. */
	settle(block: BlockState): void {
		if (this.find(block.frame) === block) this.typesetter.settle(block);
	}

	remove(block: BlockState): void {
		if (this.find(block.frame) === block) this.elements.detach(block.entity, TextBlock);
	}

	/** Gives a block a typewriter's text, hidden. */
	openSurface(
		block: BlockState,
		{ text, variables }: BlockText,
		markup: Markup,
		onInterrupted: () => void,
	): TypingSurface {
		const content: BlockContent = { text: text!, variables, markup, shown: 0, shownAt: [], onInterrupted };
		// `Typewriters` stops the previous typing itself.
		block.content.onInterrupted = undefined;
		this.setContent(block, content);

		const { effects } = this;
		return {
			reveal(count, timeOf) {
				for (; content.shown < count; content.shown++) content.shownAt.push(timeOf(content.shown));
				if (block.drawn?.content !== content) return;
				block.glyphs.reveal(count);
				effects.wake(block);
			},
			close: () => (content.onInterrupted = undefined),
		};
	}

	/** Reads every block's text again, for another translator. Text that is not all typed stays as it is. */
	reread(): void {
		for (const [, block] of this.byFrame) {
			const { content } = block;
			if (content.onInterrupted || content.shown < content.markup.graphemes.size()) continue;
			const subject = `The text of entity ${block.entity}`;
			this.runtime.attempt(subject, () => this.setContent(block, this.read(subject, content)));
		}
	}

	private followTheme(): void {
		for (const [, block] of this.byFrame) {
			const settings = this.settingsOf("TextBlock", block.data);
			if (!isSame(settings, block.settings)) this.typesetter.request(block, "layout");
			block.settings = settings;
		}
	}

	private start(entity: AnyEntity, data: TextBlockData, subject: string): BlockState {
		const frame = this.elements.instanceOf(subject, entity);
		if (!frame.IsA("GuiObject")) refuse(`${subject}: ${describe(frame)} is not a GuiObject, such as a Frame.`);
		if (this.byFrame.has(frame)) refuse(`${subject}: ${describe(frame)} has a text block on another entity.`);

		const block: BlockState = {
			entity,
			frame,
			data,
			settings: this.settingsOf(subject, data),
			content: this.read(subject, data),
			glyphs: new GlyphSet(this.runtime, entity, frame),
			need: "anew",
		};
		// A clone of another block's frame brings that block's glyphs along.
		for (const folder of glyphFoldersIn(frame)) this.runtime.use(SyncQueue).destroy(folder);
		if (this.byFrame.isEmpty()) this.watchPreferences();
		this.byFrame.set(frame, block);
		this.typesetter.request(block, "anew");
		return block;
	}

	private update(block: BlockState, data: TextBlockData, subject: string): boolean {
		const settings = this.settingsOf(subject, data);
		const hasNewText = data === this.restarting || data.text !== block.data.text;
		const hasNewVariables = !isSame(data.variables, block.data.variables);
		const text = hasNewText ? data.text : block.content.text;
		const content =
			hasNewText || hasNewVariables ? this.read(subject, { text, variables: data.variables }) : undefined;

		if (!isSame(settings, block.settings)) this.typesetter.request(block, "layout");
		block.data = data;
		block.settings = settings;
		if (content) this.setContent(block, content);
		return true;
	}

	private stop(block: BlockState): void {
		block.stopped = true;
		block.drawn = undefined;
		this.byFrame.delete(block.frame);
		if (this.byFrame.isEmpty()) this.preferenceConnections.clean();
		this.typesetter.forget(block);
		this.effects.stop(block);
		block.glyphs.destroy();
		this.entities.remove(block.entity, TextLayout);
		block.content.onInterrupted?.();
	}

	private read(subject: string, { text = "", variables }: BlockText): BlockContent {
		const markup = this.runtime.use(MarkupReader).read(subject, text, variables);
		return { text, variables, markup, shown: markup.graphemes.size(), shownAt: [] };
	}

	private setContent(block: BlockState, content: BlockContent): void {
		const { onInterrupted } = block.content;
		block.content = content;
		this.typesetter.request(block, "anew");
		onInterrupted?.();
	}

	private settingsOf(subject: string, data: TextBlockData): TextSettings {
		const values: Record<string, unknown> = {};
		for (const [key, fallback] of pairs(DEFAULT_TEXT_OPTIONS)) {
			const value: unknown = data[key] ?? fallback;
			const follows = key !== "variables" && isThemed(value);
			values[key] = follows ? this.runtime.use(Themes).resolve(value) : value;
			if (follows && TEXT_FIELDS[key](values[key]))
				refuse(
					`${subject}: ${key} cannot be the theme's "${value.themeKey}", which is ${describe(values[key])}.`,
				);
		}

		const settings = { ...values, ...alignmentsOf(data) } as unknown as TextSettings;
		const { minSize, maxSize, automaticHeight, scale, scaleWith, scaleAxis } = settings;
		if (minSize > maxSize) refuse(`${subject}: minSize is ${minSize}, above the maxSize of ${maxSize}.`);
		if (automaticHeight && scale > 0 && scaleWith === "frame" && scaleAxis !== "X")
			refuse(`${subject}: the text cannot scale with a height that follows the text; set scaleAxis to "X".`);
		return settings;
	}

	private watchPreferences(): void {
		this.preferenceConnections.add(
			onPreferenceChanged("PreferredTextSize", () => {
				for (const [, block] of this.byFrame) this.typesetter.request(block, "layout");
			}),
		);
		this.preferenceConnections.add(
			onPreferenceChanged("ReducedMotionEnabled", () => {
				for (const [, block] of this.byFrame) this.effects.wake(block);
			}),
		);
	}
}
