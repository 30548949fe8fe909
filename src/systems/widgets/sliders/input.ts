import { Trove } from "@rbxts/trove";
import { InputDevice } from "../../../components/pointer";
import { Pointers } from "../../input/pointers";
import { Selection } from "../../input/selection";
import { DestroyWatcher } from "../../runtime/destroy-watcher";
import { Runtime } from "../../runtime/runtime";
import { SliderModel } from "./model";
import { SliderParts } from "./parts";
import { distanceAlong } from "./track-geometry";

/** A move of less than this share of the track is only a rounding error. */
const STILL = 1e-9;

/** The slider that the input moves. */
export interface SliderInputTarget {
	readonly model: SliderModel;
	moved(): void;
	released(): void;
}

interface ThumbDrag {
	/** Pixels from the thumb's centre to where it was grabbed. */
	readonly offset: number;
	/** Both thumbs of a range are on one value, so the first move decides which one is meant. */
	isTied: boolean;
}

/** Turns the player's drags and nudges into a slider's values. */
export class SliderInput {
	private drag?: ThumbDrag;
	/** The thumb that is dragged, or that keys move. */
	private index = 0;
	private readonly trove = new Trove();

	constructor(
		private readonly runtime: Runtime,
		private readonly slider: SliderInputTarget,
		private readonly parts: SliderParts,
	) {
		this.watch(parts.track);
		for (const [index, thumb] of parts.thumbs) this.watch(thumb, index);
	}

	isDragging(): boolean {
		return this.drag !== undefined;
	}

	readonly drop = (): void => {
		if (!this.drag) return;
		this.drag = undefined;
		this.slider.released();
	};

	release(): void {
		this.drop();
		this.trove.clean();
	}

	private watch(part: GuiObject, index?: number): void {
		const unwatch = this.runtime.use(Pointers).watch(part, {
			onGrab: (x, y) => this.grab(x, y),
			onDrag: (x, y) => this.follow(x, y),
			onDrop: this.drop,
			onNudge: (direction, isHeld) => this.nudge(index ?? this.index, direction, isHeld),
			onNudgeEnd: () => this.slider.released(),
			onActivate: (device) => this.switchThumb(index ?? this.index, device),
		});
		const destroyWatcher = this.runtime.use(DestroyWatcher);
		destroyWatcher.watch(part, this.drop);
		this.trove.add(unwatch);
		this.trove.add(() => destroyWatcher.unwatch(part, this.drop));
	}

	private thumbLength(index: number): number {
		const size = this.parts.thumbs.get(index)?.AbsoluteSize ?? Vector2.zero;
		return this.slider.model.isVertical ? size.Y : size.X;
	}

	private grab(x: number, y: number): boolean {
		const { model } = this.slider;
		if (this.drag || model.isDisabled) return false;

		const [distance, length] = distanceAlong(this.parts.track, model.isVertical, x, y);
		const offsets = model.values.map((value, index) => {
			const thumb = this.thumbLength(index);
			return distance - thumb / 2 - model.placeOf(value) * (length - thumb);
		});
		this.index = model.isRange() && math.abs(offsets[1]) < math.abs(offsets[0]) ? 1 : 0;
		const offset = offsets[this.index];
		const isOnThumb = math.abs(offset) <= this.thumbLength(this.index) / 2;
		this.drag = { offset: isOnThumb ? offset : 0, isTied: model.values[0] === model.values[1] };
		this.follow(x, y);
		return true;
	}

	private follow(x: number, y: number): void {
		const { drag } = this;
		const { model } = this.slider;
		if (!drag) return;

		const [distance, length] = distanceAlong(this.parts.track, model.isVertical, x, y);
		const thumb = this.thumbLength(this.index);
		if (length <= thumb) return;
		const place = (distance - drag.offset - thumb / 2) / (length - thumb);
		const held = model.values[this.index];
		const value = math.abs(place - model.placeOf(held)) < STILL ? held : model.valueAt(place);
		if (value === held) return;

		if (drag.isTied) this.index = value > held ? 1 : 0;
		drag.isTied = false;
		model.move(this.index, value);
		this.slider.moved();
	}

	private nudge(index: number, direction: Vector2, isHeld: boolean): boolean {
		const { model } = this.slider;
		const along = model.isVertical ? direction.Y : direction.X;
		if (along === 0 || this.drag || model.isDisabled) return false;

		model.move(index, model.scale.nudge(model.values[index], model.isFlipped ? -along : along, isHeld));
		this.slider.moved();
		return true;
	}

	/** The directions along a range move its thumb, so A and Enter go from one thumb to the other. */
	private switchThumb(from: number, device: InputDevice): void {
		if (!this.slider.model.isRange() || this.drag || device === "mouse" || device === "touch") return;
		this.index = 1 - from;
		this.runtime.use(Selection).set(this.parts.thumbs.get(this.index) ?? this.parts.track);
	}
}
