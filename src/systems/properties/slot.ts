import { Members } from "../../bindings/instances";
import { absoluteAxis, blendWhole } from "../../core/animation/blend";
import { Clip } from "../../core/animation/clip";
import { drives, frozenAt, insertByPriority, Layer, maskOf, Sample } from "../../core/animation/layer";
import { allFinite, axesOf, typeOfValue, valueOfAxes, ValueType } from "../../core/animation/value-types";
import { presize } from "../../core/presize";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { Themed } from "../../core/tree";
import { HiddenValues } from "./view-properties";

/** A layer as a slot holds it. */
export interface SlotLayer extends Layer {
	/** True if the base shows again when the layer ends, so the game's writes matter even while it hides them. */
	resets?: boolean;
	/** For the offset that a relative track left at its end: the time in the clip. */
	restingAt?: number;
	/** The clip that it comes from, if any. */
	clip?: Clip;
}

/** What a property would hold without its tracks. */
export interface BaseSources {
	/** The object's own value: from before the Ui touched it, or as the game has written it since. */
	own: unknown;
	/** From `ui.set` or `Properties`. */
	given?: unknown;
	/** A mask, if only some axes of `given` were meant. The others follow `own`. */
	givenAxes?: number;
	/** The token that `given` was resolved from, if it follows the theme. */
	token?: Themed<unknown>;
	/** The latest of `own`, `given` and the style. */
	unanimated: unknown;
}

/** A base that arrived while layers covered the property. */
interface CoveredChange {
	/** The base before the first such change. */
	readonly from: unknown;
	readonly layers: ReadonlyArray<Layer>;
}

/** The layers that ended at one moment, and the base from before the first of them did. */
interface FinishedBlend {
	readonly at: number;
	readonly base: Sample;
	readonly layers: Layer[];
}

/**
 * One property of one object: where its base came from, and the layers over that.
 * The optional fields are set only when they are needed, to keep the table small.
 */
export class Slot {
	readonly layers: SlotLayer[] = [];
	/** What the game or a style last gave it, or what a finished track left. */
	base: unknown;
	/** What the property read after our last write. Anything else is the game's write. */
	seen: unknown;
	/** Its row in the motion table, or 0 at rest. */
	row = 0;
	/** How many tracks and springs are bound to it. */
	holds = 0;
	/** The value of `Blender.epoch` when it last got a base, which follows a check for a write of the game's. */
	checkedIn?: number;
	/** True while `output` waits to be written at sync. */
	hasOutput?: boolean;
	output?: unknown;
	/** The layers that finished relative tracks left, oldest first. They are in `layers` too. */
	resting?: SlotLayer[];
	coveredChange?: CoveredChange;
	/** Set if the property is a view of others. */
	hidden?: HiddenValues;

	/** True for a field of a plain table, as opposed to a property of an Instance. */
	readonly isField?: boolean;
	/** From a style sheet, and the rule that gave it. */
	styled?: unknown;
	styleOrigin?: string;
	/** Who gave the base, for the debugger. Missing for the game. */
	origin?: string;
	/** The Ui's last write, if the engine rounded it. The same value need not be written again. */
	wrote?: unknown;
	/**
	 * A mask of the axes that the game has set since the last blend. A track that stops now does not overwrite them.
	 */
	overwritten?: number;
	/** A base that tracks have changed, in doubles, so that nothing is lost to rounding between them. */
	private baseAxes?: ReadonlyArray<number>;
	private kept?: BaseSources;
	private finishedBlend?: FinishedBlend;

	/** `object` is missing once an Instance is destroyed, and while a plain table is idle, which is not kept alive. */
	constructor(
		public object: Members | undefined,
		readonly key: string,
		readonly valueType: ValueType,
		value: unknown,
	) {
		this.base = value;
		this.seen = value;
		if (typeIs(object, "table")) this.isField = true;
	}

	/** Made on first use, since most slots never have more than one source. */
	sources(): BaseSources {
		return (this.kept ??= { own: this.base, unanimated: this.base });
	}

	/** The base's axes. */
	axes(): ReadonlyArray<number> {
		return this.baseAxes ?? axesOf(this.valueType, this.base);
	}

	rebase(value: unknown, origin?: string): void {
		(this.kept ?? this.sources()).unanimated = value;
		this.base = value;
		if (this.baseAxes) this.baseAxes = undefined;
		if (this.origin !== origin) this.origin = origin;
		if (this.finishedBlend) this.finishedBlend = undefined;
	}

	/** Whether nothing of the Ui's affects the property, so that it shows the object's own value. */
	showsOwn(): boolean {
		const { own, given } = this.sources();
		return this.layers.isEmpty() && given === undefined && this.styled === undefined && this.base === own;
	}

	/** Makes a finished layer's last sample the base. It is `absorb` for a layer that drove the property alone. */
	settleAt({ value, axes }: Sample): void {
		this.setWhole(this.valueType.isKeptExactly ? value : valueOfAxes(this.valueType, axes));
		this.baseAxes = axes;
		this.origin = "a finished track";
	}

	/** Takes a write of the game's as the new base, on the axes that it changed. */
	acceptWrite(value: unknown): void {
		const { valueType, seen } = this;
		this.seen = value;
		this.wrote = undefined;
		this.hidden?.forget();
		if (this.isField && typeOfValue(value).name !== valueType.name) return;

		const axes = axesOf(valueType, value);
		if (!this.layers.isEmpty() && !allFinite(axes)) return;
		const sources = this.sources();
		sources.given = undefined;
		this.coveredChange = undefined;
		const isAnimated = !this.layers.isEmpty() || (this.baseAxes !== undefined && allFinite(axes));
		if (!isAnimated || valueType.axisCount <= 1 || typeOf(seen) !== typeOf(value)) {
			if (!this.layers.isEmpty()) this.overwritten = maskOf(0, valueType.axisCount);
			sources.own = value;
			return this.rebase(value);
		}

		// The other axes still hold what the tracks wrote.
		const before = axesOf(valueType, seen);
		const merge = (old: ReadonlyArray<number>) =>
			axes.map((axis, index) => (axis === before[index] ? old[index] : axis));
		sources.own = valueOfAxes(valueType, merge(axesOf(valueType, sources.own)));
		sources.unanimated = valueOfAxes(valueType, merge(axesOf(valueType, sources.unanimated)));
		this.setAxes(merge(this.axes()));
		this.origin = undefined;
		this.finishedBlend = undefined;
		axes.forEach((axis, index) => {
			if (axis !== before[index]) this.overwritten = (this.overwritten ?? 0) | maskOf(index, 1);
		});
	}

	/**
	 * Leaves an absolute layer's value as the base, on the axes of `mask`, as far as its weight goes.
	 * Layers that do so at the same moment leave their blend, so nothing jumps and their order does not matter.
	 */
	absorb(layer: Layer, mask: number, now: number): void {
		mask &= ~(this.overwritten ?? 0);
		if (mask === 0 || layer.weight === 0) return;

		const isSameMoment = this.finishedBlend !== undefined && now - this.finishedBlend.at <= TIME_TOLERANCE;
		const finishedBlend = isSameMoment
			? this.finishedBlend!
			: { at: now, base: { value: this.base, axes: this.axes() }, layers: [] };
		const { base, layers } = finishedBlend;
		insertByPriority(layers, frozenAt(layer, mask, now));
		this.finishedBlend = this.layers.size() > 1 ? finishedBlend : undefined;

		this.origin = "a finished track";
		if (this.valueType.axisCount === 0) this.setWhole(blendWhole(base.value, layers, now));
		else this.setAxes(base.axes.map((value, axis) => absoluteAxis(value, layers, axis, now)));
	}

	/** Puts an earlier base back, on the axes of `mask`. */
	restoreBase(value: unknown, mask: number): void {
		if (value === this.base) return;
		if (this.valueType.axisCount === 0) return this.setWhole(value);

		const earlier = axesOf(this.valueType, value);
		this.setAxes(this.axes().map((axis, index) => (drives(mask, index) ? earlier[index] : axis)));
	}

	shift(offsets: ReadonlyArray<number>): void {
		this.setAxes(this.axes().map((axis, index) => axis + offsets[index]));
	}

	insert(layer: SlotLayer): void {
		if (this.finishedBlend && !layer.relative) this.finishedBlend = undefined;
		insertByPriority(this.layers, layer);
	}

	private setWhole(base: unknown): void {
		this.sources();
		this.base = base;
	}

	private setAxes(axes: number[]): void {
		this.setWhole(valueOfAxes(this.valueType, axes));
		this.baseAxes = axes;
	}
}

presize(Slot, 8);
