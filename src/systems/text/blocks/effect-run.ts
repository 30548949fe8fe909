import { isFiniteColor } from "../../../core/text/block-options";
import { BUILT_IN_EFFECTS, EffectGlyph, EffectParameters, TagValue, TextEffect } from "../../../core/text/effects";
import { paintKeysOf } from "../../../core/text/glyph-look";
import { TagScope } from "../../../core/text/markup";
import { Tag } from "../../../core/text/tags";
import { isFinite } from "../../../core/validate";
import { GlyphCell, GlyphSet } from "./glyph-set";

const MAX_SHIFT = 100_000;

/** The glyphs inside one effect's tag. */
interface Span {
	readonly name: string;
	readonly effect: TextEffect;
	readonly parameters: EffectParameters;
	count: number;
}

/** An attribute that is unknown, or of another type than its default, is left out. */
function parametersOf({ parameters }: TextEffect, { values }: Tag): EffectParameters {
	const merged: Record<string, TagValue> = { ...parameters };
	for (const [key, fallback] of pairs(merged))
		if (typeOf(values[key]) === typeOf(fallback)) merged[key] = values[key];
	return merged;
}

/** Applies the effects of one block. A row is a glyph that has effects, and a step is one effect on one glyph. */
export class EffectRun {
	/** The effect that is being applied, to name in the report if it throws. */
	current?: string;

	private readonly cells: GlyphCell[] = [];
	/** For each row, where its steps end. */
	private readonly stepEnds: number[] = [];
	private readonly stepSpans: Span[] = [];
	private readonly stepIndices: number[] = [];
	private readonly spans = new Map<Tag, Span>();
	// The values last written to each row's glyph.
	private readonly xs: number[] = [];
	private readonly ys: number[] = [];
	private readonly rotations: number[] = [];
	private readonly transparencies: number[] = [];
	private readonly colors: Color3[] = [];
	private readonly glyph = { color: new Color3() } as Writable<EffectGlyph>;

	constructor(
		private readonly glyphs: GlyphSet,
		scopes: ReadonlyArray<TagScope>,
		private readonly ownRotation: number,
		private readonly effects: ReadonlyMap<string, TextEffect>,
	) {
		for (const index of $range(0, glyphs.count - 1)) {
			const cell = glyphs.cells[index];
			const { source, shape } = cell.placement;
			if (!scopes[source]?.tag || shape.isEllipsis) continue;
			const stepsBefore = this.stepSpans.size();
			this.addSteps(scopes[source]);
			if (this.stepSpans.size() === stepsBefore) continue;
			this.cells.push(cell);
			this.stepEnds.push(this.stepSpans.size());
		}
	}

	isEmpty(): boolean {
		return this.cells.isEmpty();
	}

	/** How long after it has appeared a glyph may still change. */
	lifetime(reducedMotion: boolean): number {
		let longest = 0;
		for (const [, { name, effect, parameters }] of this.spans) {
			this.current = name;
			const standsStill = reducedMotion && BUILT_IN_EFFECTS[name] !== undefined;
			longest = math.max(longest, effect.duration?.(parameters) ?? (standsStill ? 0 : math.huge));
		}
		return longest;
	}

	/** Applies the effects to the glyphs of the first `shown` graphemes. */
	apply(time: number, ageOf: (source: number) => number, shown: number, reducedMotion: boolean): void {
		const { cells, stepEnds, stepSpans, stepIndices, glyph } = this;
		let step = 0;
		for (const row of $range(0, cells.size() - 1)) {
			const { source, shape } = cells[row].placement;
			if (source >= shown) return;

			glyph.time = reducedMotion ? 0 : time;
			glyph.age = ageOf(source);
			glyph.x = 0;
			glyph.y = 0;
			glyph.rotation = 0;
			glyph.transparency = shape.style.transparency;
			glyph.color = shape.style.color;
			for (; step < stepEnds[row]; step++) {
				const span = stepSpans[step];
				this.current = span.name;
				glyph.index = stepIndices[step];
				glyph.count = span.count;
				span.effect.apply(glyph, span.parameters);
				if (!isFinite(glyph.x + glyph.y + glyph.rotation + glyph.transparency) || !isFiniteColor(glyph.color))
					error("it must leave finite numbers and a Color3", 0);
			}
			this.write(row, reducedMotion ? 0 : 1);
		}
	}

	/** Puts the glyphs back as they are without effects. */
	undo(): void {
		const { glyph } = this;
		this.cells.forEach(({ placement }, row) => {
			if (this.xs[row] === undefined) return;
			[glyph.x, glyph.y, glyph.rotation] = [0, 0, 0];
			glyph.transparency = placement.shape.style.transparency;
			glyph.color = placement.shape.style.color;
			this.write(row, 0);
		});
	}

	/** Only what an effect has changed is written, so the other properties are the game's to set. */
	private write(row: number, motion: number): void {
		const { glyph } = this;
		const { properties } = this.glyphs.context;
		const { ink, placement } = this.cells[row];
		const { style } = placement.shape;
		const x = math.round(math.clamp(glyph.x * motion, -MAX_SHIFT, MAX_SHIFT));
		const y = math.round(math.clamp(glyph.y * motion, -MAX_SHIFT, MAX_SHIFT));
		const rotation = math.fmod(glyph.rotation * motion, 360);
		const transparency = math.clamp(glyph.transparency, 0, 1);

		if (x !== (this.xs[row] ?? 0) || y !== (this.ys[row] ?? 0))
			properties.update(ink.instance, "Position", UDim2.fromOffset(placement.x + x, placement.y + y));
		if (rotation !== (this.rotations[row] ?? 0))
			properties.update(ink.instance, "Rotation", this.ownRotation + rotation);
		if (transparency !== (this.transparencies[row] ?? style.transparency))
			properties.update(ink.instance, paintKeysOf(placement.shape).transparency, transparency);
		if (glyph.color !== (this.colors[row] ?? style.color))
			properties.update(ink.instance, paintKeysOf(placement.shape).color, glyph.color);

		this.xs[row] = x;
		this.ys[row] = y;
		this.rotations[row] = rotation;
		this.transparencies[row] = transparency;
		this.colors[row] = glyph.color;
	}

	private addSteps({ tag, parent }: TagScope): void {
		if (!tag) return;
		this.addSteps(parent!);
		const effect = tag.kind === "effect" ? this.effects.get(tag.name) : undefined;
		if (!effect) return;

		const span = this.spans.get(tag) ?? { name: tag.name, effect, parameters: parametersOf(effect, tag), count: 0 };
		this.spans.set(tag, span);
		this.stepSpans.push(span);
		this.stepIndices.push(++span.count);
	}
}
