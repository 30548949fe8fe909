import Plasma from "@rbxts/plasma";
import { button, scrubber } from "../../widgets/controls";
import { useDrag } from "../../widgets/drag";
import { column, gui, label, PALETTE, row, SPACING, useGui } from "../../widgets/gui";
import { useRecent } from "../../widgets/hooks";
import { SCROLL_BAR_WIDTH } from "../../widgets/list";
import { fpsOf, snap } from "../model/draft";
import { timelineRows } from "../model/rows";
import { splitPath } from "../paths";
import { EditorContext } from "../editor-context";
import { curveView } from "./curve-view";
import { lanes } from "./lanes";
import { headerLine, rowHeader } from "./row-headers";
import { LANE_HEIGHT, pixelOf, surfaceProperties, tickFrames, timeAt, timeGrid, TimeScale } from "./time-scale";

const MAX_ZOOM = 256;
const MAX_SECONDS = 86_400;
const MIN_LANES_HEIGHT = 3 * LANE_HEIGHT;
const CURVE_HEIGHT = 5 * LANE_HEIGHT;
const TICK_LABEL_WIDTH = 40;
/** How soon the groups follow a change to the Instances. */
const REGROUP_SECONDS = 0.5;

/** The frame numbers. Dragging it scrubs. */
const ruler = Plasma.widget(({ editor, preview }: EditorContext, left: number, scale: TimeScale) => {
	const size = UDim2.fromOffset(scale.width, LANE_HEIGHT);
	const surface = useGui("TextButton", surfaceProperties("Ruler", UDim2.fromOffset(left, 0), size));
	const scrub = (point: Vector2) => {
		preview.setPlaying(false);
		editor.playhead = snap(editor.draft(), timeAt(scale, point.X));
	};
	useDrag(surface, { press: scrub, move: scrub });

	timeGrid(editor, scale);
	const fps = fpsOf(editor.draft());
	for (const frame of tickFrames(scale, fps)) {
		const x = pixelOf(scale, frame / fps);
		if (x > scale.width - TICK_LABEL_WIDTH / 2) continue;
		const place = { Position: UDim2.fromOffset(x + 3, 0), Size: UDim2.fromOffset(TICK_LABEL_WIDTH, LANE_HEIGHT) };
		const look = { TextColor3: PALETTE.muted, TextXAlignment: Enum.TextXAlignment.Left };
		gui("TextLabel", { ...place, ...look, Name: "Number", Text: tostring(frame) });
	}
});

/** The rows, which scroll under the ruler. Only those in view are drawn. Returns whether keys are being dragged. */
const scrollingRows = Plasma.widget(
	(context: EditorContext, left: number, scale: TimeScale, maxHeight: number, fills: boolean) => {
		const [draft, root, { collapsedGroups }] = [context.editor.draft(), context.host.root.instance, context];
		const group = () => timelineRows(draft, (path) => splitPath(root, path), collapsedGroups);
		const rows = useRecent(REGROUP_SECONDS, group, draft, root ?? false, collapsedGroups);
		const height = fills ? maxHeight : math.min(rows.size() * LANE_HEIGHT, maxHeight);
		const canvasHeight = math.max(rows.size() * LANE_HEIGHT, height);
		const [state] = Plasma.useState({ isDragging: false });
		const frame = useGui("ScrollingFrame", {
			Name: "Rows",
			Size: new UDim2(1, 0, 0, height),
			CanvasSize: UDim2.fromOffset(0, canvasHeight),
			ScrollBarImageColor3: PALETTE.muted,
			ScrollBarThickness: SCROLL_BAR_WIDTH,
			ScrollingDirection: Enum.ScrollingDirection.Y,
			// A finger that drags a key must not scroll too.
			ScrollingEnabled: !state.isDragging,
		});

		const top = math.clamp(frame.CanvasPosition.Y, 0, canvasHeight - height);
		const [first, last] = [top.idiv(LANE_HEIGHT), math.min((top + height - 1).idiv(LANE_HEIGHT), rows.size() - 1)];
		for (const index of $range(first, last)) rowHeader(context, rows[index], index * LANE_HEIGHT, left - SPACING);
		state.isDragging = lanes(context, left, scale, { rows, first, last });
		return state.isDragging;
	},
);

/**
 * A ruler in frames, the rows below it, and the curve view. It is at most `maxHeight` tall if three rows fit in that.
 */
export const timeline = Plasma.widget((context: EditorContext, width: number, maxHeight: number, fills: boolean) => {
	const { editor } = context;
	const [camera] = Plasma.useState({ zoom: 1, pan: 0, seconds: 1, isHeld: false });
	// There is always room after the end to put a key in. During a drag the scale holds still, though the clip may
	// grow.
	if (!camera.isHeld) camera.seconds = math.clamp(math.ceil(editor.clip().length * 1.1 * 2) / 2, 1, MAX_SECONDS);
	const left = math.round(math.clamp(width * 0.36, 150, 240));
	const span = camera.seconds / camera.zoom;
	const scale = { start: camera.pan * (camera.seconds - span), span, width: width - left - SCROLL_BAR_WIDTH };
	const zoomBy = (factor: number) => {
		camera.zoom = math.clamp(camera.zoom * factor, 1, MAX_ZOOM);
		camera.pan = math.clamp(editor.playhead / camera.seconds, 0, 1);
	};

	const pans = camera.zoom > 1;
	const free = maxHeight - (LANE_HEIGHT + SPACING) * (pans ? 2 : 1);
	const curveHeight = fills ? math.max(free.idiv(2.5), CURVE_HEIGHT) : CURVE_HEIGHT;
	const rowsHeight = math.max(math.floor(context.showsCurve ? free - curveHeight - SPACING : free), MIN_LANES_HEIGHT);
	const contents = () => {
		gui("Frame", { Size: new UDim2(1, 0, 0, LANE_HEIGHT) }, () => {
			headerLine("Zoom", 0, left - SPACING, () => {
				label(
					`Frame ${math.round(editor.playhead * fpsOf(editor.draft()))}`,
					left - SPACING - 88,
					PALETTE.muted,
				);
				button("Out", () => zoomBy(0.5), { width: 42, disabled: !pans });
				button("In", () => zoomBy(2), { width: 42, disabled: camera.zoom === MAX_ZOOM });
			});
			ruler(context, left, scale);
		});
		camera.isHeld = scrollingRows(context, left, scale, rowsHeight, fills);
		if (context.showsCurve && curveView(context, left, scale, curveHeight)) camera.isHeld = true;
		if (!pans) return;
		row(() => {
			label("", left - SPACING);
			scrubber("Pan", camera.pan, scale.width, (share) => (camera.pan = share));
		});
	};
	column("Timeline", contents, new UDim(0, width));
});
