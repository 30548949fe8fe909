import Plasma from "@rbxts/plasma";
import { typeOfValue } from "../../../core/animation/value-types";
import { brief } from "../../format";
import { button } from "../../widgets/controls";
import { useDrag } from "../../widgets/drag";
import { column, gui, PALETTE, paragraph, row, SPACING, useGui } from "../../widgets/gui";
import { useRecent } from "../../widgets/hooks";
import {
	AxisCurve,
	axisCurve,
	axisNames,
	curveAt,
	CurvePoint,
	curvePoints,
	moveCurvePoint,
	rangeOf,
	widestAxis,
} from "../model/curve";
import { ClipDraft, DraftKey, DraftTrack } from "../model/draft";
import { EditorContext } from "../editor-context";
import { GRAB_PIXELS, pixelOf, surfaceProperties, timeAt, timeGrid, TimeScale } from "./time-scale";

const PADDING = 12;
const SAMPLE_PIXELS = 6;
/** A shorter segment has no handles, which would hide its keys. */
const MIN_SEGMENT_PIXELS = 36;
/** A drag changes the time, or the value, only once it has gone this far that way. */
const DRAG_PIXELS = 3;

/** What a plot shows: a curve, and the range of values from its bottom to its top. */
interface Plot {
	readonly curve: AxisCurve;
	readonly samples: ReadonlyArray<number>;
	readonly points: ReadonlyArray<CurvePoint>;
	readonly low: number;
	readonly high: number;
}

function plotOf(keys: ReadonlyArray<DraftKey>, axis: number, scale: TimeScale): Plot {
	const curve = axisCurve(keys, axis);
	const samples: number[] = [];
	for (const x of $range(0, scale.width, SAMPLE_PIXELS)) samples.push(curveAt(curve, timeAt(scale, x)));
	const minSeconds = (MIN_SEGMENT_PIXELS * scale.span) / scale.width;
	const points = curvePoints(curve, scale.start, scale.start + scale.span, minSeconds);
	const [low, high] = rangeOf([...samples, ...points.map(({ value }) => value)]);
	const room = low === high ? math.max(math.abs(low), 1) : 0;
	return { curve, samples, points, low: low - room, high: high + room };
}

function line(name: string, from: Vector2, to: Vector2, color: Color3, thickness: number): void {
	const [middle, step] = [from.Lerp(to, 0.5), to.sub(from)];
	gui("Frame", {
		Name: name,
		AnchorPoint: new Vector2(0.5, 0.5),
		Position: UDim2.fromOffset(math.round(middle.X), math.round(middle.Y)),
		Size: UDim2.fromOffset(math.ceil(step.Magnitude), thickness),
		Rotation: math.deg(math.atan2(step.Y, step.X)),
		BackgroundColor3: color,
		BackgroundTransparency: 0,
		ZIndex: 3,
	});
}

function dot(name: string, at: Vector2, color: Color3, rotation: number): void {
	const place = { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromOffset(at.X, at.Y), Rotation: rotation };
	const look = { Size: UDim2.fromOffset(8, 8), BackgroundColor3: color, BackgroundTransparency: 0 };
	gui("Frame", { ...place, ...look, Name: name, ZIndex: 4 });
}

/** Rounds a dragged value to a power of ten that is no finer than a pixel needs. */
function roundedTo(value: number, perPixel: number): number {
	const digits = -math.floor(math.log10(perPixel));
	return math.round(value * 10 ** digits) / 10 ** digits;
}

const plotSurface = Plasma.widget(
	(context: EditorContext, plot: Plot, axis: number, left: number, scale: TimeScale, height: number) => {
		const { editor } = context;
		// The range of values holds still during a drag, or the point would run from the pointer.
		const [held] = Plasma.useState<{ drag?: { plot: Plot; point: CurvePoint; from: Vector2 } }>({});
		const { low, high } = held.drag?.plot ?? plot;
		const perPixel = (high - low) / (height - 2 * PADDING);
		// ClipsDescendants does not clip what is rotated, so points are kept on the surface.
		const placeOfValue = (x: number, value: number) =>
			new Vector2(
				math.clamp(x, 0, scale.width),
				math.clamp(math.round(PADDING + (high - value) / perPixel), 0, height),
			);
		const placeOfPoint = ({ time, value }: { time: number; value: number }) =>
			placeOfValue(pixelOf(scale, time), value);
		const points = plot.points.filter(({ time }) => time >= timeAt(scale, 0) && time <= timeAt(scale, scale.width));

		const size = UDim2.fromOffset(scale.width, height);
		useDrag(useGui("TextButton", surfaceProperties("Plot", UDim2.fromOffset(left, 0), size)), {
			press: (from) => {
				const distanceOf = (point: CurvePoint) => placeOfPoint(point).sub(from).Magnitude;
				const near = points.filter((point) => distanceOf(point) <= GRAB_PIXELS);
				const point = near.sort((a, b) => distanceOf(a) < distanceOf(b))[0] as CurvePoint | undefined;
				if (!point) return;
				context.preview.setPlaying(false);
				editor.selection = new Set([plot.curve.keys[point.keyIndex].id]);
				held.drag = { plot, point, from };
			},
			move: (to) => {
				if (!held.drag) return;
				const { point, from, plot: pressed } = held.drag;
				const [movesX, movesY] = [math.abs(to.X - from.X) > DRAG_PIXELS, math.abs(to.Y - from.Y) > DRAG_PIXELS];
				const time = movesX ? point.time + timeAt(scale, to.X) - timeAt(scale, from.X) : point.time;
				const value = movesY ? roundedTo(point.value + (from.Y - to.Y) * perPixel, perPixel) : point.value;
				const edit = (draft: ClipDraft) =>
					movesX || movesY ? moveCurvePoint(draft, pressed.curve, axis, { ...point, time, value }) : draft;
				context.refusal.attempt(() => editor.propose(edit));
			},
			release: () => {
				if (held.drag) editor.accept();
				held.drag = undefined;
			},
		});

		timeGrid(editor, scale);
		const { samples, curve } = plot;
		const sampleAt = (index: number) => placeOfValue(index * SAMPLE_PIXELS, samples[index]);
		let start = 0;
		for (const index of $range(1, samples.size() - 1)) {
			// A flat stretch is one line.
			if (samples[start] === samples[index] && samples[index] === samples[index + 1]) continue;
			line("Segment", sampleAt(start), sampleAt(index), PALETTE.good, 2);
			start = index;
		}
		for (const point of points) {
			const { keyIndex, handle } = point;
			if (handle === undefined) {
				const isSelected = editor.selection.has(curve.keys[keyIndex].id);
				dot("CurveKey", placeOfPoint(point), isSelected ? PALETTE.selected : PALETTE.text, 45);
				continue;
			}
			const anchor = { time: curve.keys[keyIndex + handle].time, value: curve.values[keyIndex + handle] };
			line("Tangent", placeOfPoint(anchor), placeOfPoint(point), PALETTE.muted, 1);
			dot("Handle", placeOfPoint(point), PALETTE.warning, 0);
		}
		return held.drag !== undefined;
	},
);

/** A track's keys in the type of its property, or none if they cannot be converted. */
function typedKeys(context: EditorContext, { path, keys }: DraftTrack): DraftKey[] {
	const toTyped = context.toTyped(path);
	const [isTyped, typed] = pcall(() => keys.map((key) => ({ ...key, value: toTyped(key.value) })));
	return isTyped ? (typed as DraftKey[]) : [];
}

/** Plots one axis of the selected track against time, with Bézier handles. Returns whether a drag is under way. */
export const curveView = Plasma.widget((context: EditorContext, left: number, scale: TimeScale, height: number) => {
	useGui("Frame", { Name: "CurveView", Size: new UDim2(1, 0, 0, height) });
	const track = context.selectedTrack();
	const keys = useRecent(1, () => (track ? typedKeys(context, track) : []), track ?? false);
	const names = keys.isEmpty() ? [] : axisNames(typeOfValue(keys[0].value));
	if (!track || names.isEmpty()) {
		paragraph(track ? `${track.path} has no numbers to plot.` : "Select a track or a key to see its curve.");
		return false;
	}

	Plasma.useKey(`${track.path} ${names.size()}`);
	const [choice] = Plasma.useState<{ axis?: number }>({});
	const axis = (choice.axis ??= widestAxis(keys));
	const compute = () => plotOf(keys, axis, scale);
	const plot = useRecent(math.huge, compute, keys, axis, scale.start, scale.span, scale.width);
	const legend = () => {
		paragraph(track.path, PALETTE.text);
		paragraph(`From ${brief(plot.low)} to ${brief(plot.high)}`);
		row(() => {
			if (names.size() === 1) return;
			names.forEach((name, index) => button(name, () => (choice.axis = index), { active: index === axis }));
		});
	};
	column("Legend", legend, new UDim(0, left - SPACING));
	return plotSurface(context, plot, axis, left, scale, height);
});
