import { AnyEntity } from "@rbxts/matter";
import { TextBlockData } from "../../components/text";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import {
	alignmentsOf,
	DEFAULT_TEXT_OPTIONS,
	ReportedTextOptions,
	TEXT_FIELDS,
	TextOptions,
} from "../../core/text/block-options";
import { markupRule } from "../../core/text/markup";
import { refuse, validate } from "../../core/validate";
import { Runtime } from "../../systems/runtime/runtime";
import { BlockState, boundsOf } from "../../systems/text/blocks/block-state";
import { TextBlocks } from "../../systems/text/blocks/text-blocks";
import { Handle } from "../handle";

/** @internal */
export const textOptionsRule = is.shape(TEXT_FIELDS);

/** Text in a frame. It has no glyphs until its fonts have loaded and the frame has a size: see `isReady`. */
export class TextBlockHandle implements Handle {
	/** The frame's entity, which carries the `TextBlock`. */
	readonly entity: AnyEntity;
	/** What holds the glyphs, and bounds them. */
	readonly instance: GuiObject;
	/** The glyphs have their places: for the first time, for new text or options, or in a resized frame. */
	readonly laidOut = createEvent();
	private readonly blocks: TextBlocks;

	/** @internal */
	constructor(
		private readonly runtime: Runtime,
		private readonly state: BlockState,
	) {
		this.blocks = runtime.use(TextBlocks);
		this.entity = state.entity;
		this.instance = state.frame;
		state.listener = this;
	}

	/** Whether the glyphs and the bounds are those of the present text. */
	isReady(): boolean {
		this.blocks.settle(this.state);
		return this.state.drawn?.content === this.state.content && this.state.need === "area";
	}

	/** The size of the text, in pixels before any UIScale. */
	bounds(): Vector2 {
		this.blocks.settle(this.state);
		return boundsOf(this.state);
	}

	/** Whether an ellipsis stands for some of the text. */
	isTruncated(): boolean {
		this.blocks.settle(this.state);
		return this.state.drawn?.layout.truncated === true;
	}

	/** Each visible grapheme's Instance, in reading order: a TextLabel, or an ImageLabel for a bitmap font. */
	glyphs(): GuiObject[] {
		return this.group(() => 1)[0] ?? [];
	}

	/** The glyphs of each word. */
	words(): GuiObject[][] {
		return this.group(({ word }) => word);
	}

	/** The glyphs of each line. An empty line has none. */
	lines(): GuiObject[][] {
		const lines = this.group(({ line }) => line);
		while (lines.size() < (this.state.drawn?.layout.lineCount ?? 0)) lines.push([]);
		return lines;
	}

	/** The markup that it was last given, by a call or by a typewriter. */
	getText(): string {
		this.blocks.find(this.instance);
		return this.state.content.text;
	}

	/** Shows other text on the same Instances, and stops any typewriter. */
	setText(text: string): void {
		validate("block.setText: text", text, markupRule);
		this.change("block.setText", { text });
	}

	/** Every option, with the default for those that were not given. */
	getOptions(): ReportedTextOptions {
		this.blocks.find(this.instance);
		const options = { ...DEFAULT_TEXT_OPTIONS, ...this.state.data, text: undefined };
		delete options.text;
		return { ...options, ...alignmentsOf(options), variables: { ...options.variables } };
	}

	/** Changes the options that it names, and keeps the others. */
	setOptions(options: TextOptions): void {
		validate("block.setOptions: options", options, textOptionsRule);
		this.change("block.setOptions", options);
	}

	/** Destroys the glyphs. The frame stays. */
	destroy(): void {
		this.blocks.remove(this.state);
	}

	/** @internal */
	onLayout(): void {
		this.runtime.emit(this.laidOut);
	}

	private change(subject: string, data: TextBlockData): void {
		if (this.blocks.find(this.instance) !== this.state)
			refuse(`${subject}: this block is destroyed; make another with text.render.`);
		this.blocks.render(subject, this.entity, data);
	}

	private group(numberOf: (placement: { word: number; line: number }) => number): GuiObject[][] {
		this.blocks.settle(this.state);
		const { cells, count } = this.state.glyphs;
		const groups: GuiObject[][] = [];
		for (const index of $range(0, count - 1)) {
			const { placement, ink } = cells[index];
			while (groups.size() < numberOf(placement)) groups.push([]);
			groups[groups.size() - 1].push(ink.instance as GuiObject);
		}
		return groups;
	}
}
