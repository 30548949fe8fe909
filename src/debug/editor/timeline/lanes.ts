import Plasma from "@rbxts/plasma";
import { countBefore } from "../../../core/animation/keys";
import { useDrag } from "../../widgets/drag";
import { bar, gui, PALETTE, useGui } from "../../widgets/gui";
import { ClipEditor } from "../model/clip-editor";
import { beginGesture, Gesture, TimelineSpot } from "../model/gesture";
import { TimelineRow } from "../model/rows";
import { EditorContext } from "../editor-context";
import { GRAB_PIXELS, LANE_HEIGHT, pixelOf, surfaceProperties, timeAt, timeGrid, TimeScale } from "./time-scale";

const KEY_SIZE = 10;

/** The rows, and the indices of the first and last that are scrolled into view. */
export interface VisibleRows {
	readonly rows: ReadonlyArray<TimelineRow>;
	readonly first: number;
	readonly last: number;
}

function nameOfItems(lane: TimelineRow): string {
	if (lane.kind === "markers") return "Marker";
	return lane.kind === "track" ? `Key:${lane.track.path}` : `GroupKey:${lane.name}`;
}

function laneItems(editor: ClipEditor, scale: TimeScale, lane: TimelineRow, index: number): void {
	const { items } = lane;
	const isMarker = lane.kind === "markers";
	const isMuted = lane.kind === "track" && lane.track.muted === true;
	const color = isMarker ? PALETTE.warning : isMuted ? PALETTE.control : PALETTE.text;
	const last = countBefore(items, scale.start + scale.span, true) - 1;
	let drawnAt = -math.huge;
	for (const at of $range(countBefore(items, scale.start, false), last)) {
		const { id, time } = items[at];
		const x = pixelOf(scale, time);
		// Keys that share a pixel are drawn once.
		if (x === drawnAt) continue;
		drawnAt = x;
		gui("Frame", {
			Name: nameOfItems(lane),
			AnchorPoint: new Vector2(0.5, 0.5),
			Position: UDim2.fromOffset(x, (index + 0.5) * LANE_HEIGHT),
			Size: isMarker ? UDim2.fromOffset(KEY_SIZE - 4, KEY_SIZE + 6) : UDim2.fromOffset(KEY_SIZE, KEY_SIZE),
			Rotation: isMarker ? 0 : 45,
			BackgroundColor3: editor.selection.has(id) ? PALETTE.selected : color,
			BackgroundTransparency: 0,
			ZIndex: 3,
		});
	}
}

function selectionBox(scale: TimeScale, [from, to]: readonly [TimelineSpot, TimelineSpot]): void {
	const [left, right] = [pixelOf(scale, math.min(from.time, to.time)), pixelOf(scale, math.max(from.time, to.time))];
	const corner = UDim2.fromOffset(left, math.round(math.min(from.row, to.row) * LANE_HEIGHT));
	const size = UDim2.fromOffset(right - left, math.round(math.abs(to.row - from.row) * LANE_HEIGHT));
	bar("SelectionBox", PALETTE.selected, corner, size, 0.75);
}

/** The keys and markers of the rows in view. Returns whether a drag is under way. */
export const lanes = Plasma.widget(
	(context: EditorContext, left: number, scale: TimeScale, { rows, first, last }: VisibleRows) => {
		const { editor, preview } = context;
		const [held] = Plasma.useState<{ gesture?: Gesture }>({});
		const surface = useGui(
			"TextButton",
			surfaceProperties("Lanes", UDim2.fromOffset(left, 0), new UDim2(0, scale.width, 1, 0)),
		);
		const spotAt = (point: Vector2): TimelineSpot => ({ time: timeAt(scale, point.X), row: point.Y / LANE_HEIGHT });
		useDrag(surface, {
			press: (point, input) => {
				const adds = input.IsModifierKeyDown(Enum.ModifierKey.Shift);
				preview.setPlaying(false);
				held.gesture = beginGesture(
					editor,
					rows,
					spotAt(point),
					(GRAB_PIXELS * scale.span) / scale.width,
					adds,
				);
			},
			move: (point) => held.gesture?.drag(spotAt(point)),
			release: () => {
				held.gesture?.drop();
				held.gesture = undefined;
			},
		});

		timeGrid(editor, scale);
		for (const index of $range(first, last)) {
			const band = new UDim2(1, 0, 0, LANE_HEIGHT);
			if (rows[index].kind === "group")
				bar("Band", PALETTE.control, UDim2.fromOffset(0, index * LANE_HEIGHT), band, 0.6);
			laneItems(editor, scale, rows[index], index);
		}
		if (held.gesture?.box) selectionBox(scale, held.gesture.box);
		return held.gesture !== undefined;
	},
);
