import Plasma from "@rbxts/plasma";
import { countBefore } from "../../core/animation/keys";
import { DraftTrack, fpsOf, rowsOf } from "./model/draft";
import * as edits from "./model/edits";
import { beginGesture, Gesture, Spot } from "./model/gesture";
import { button, scrubber } from "../widgets/controls";
import { bar, gui, label, listLayout, PALETTE, row, ROW_HEIGHT, SPACING, useGui } from "../widgets/gui";
import { isAnyKeyDown, useDrag } from "../widgets/hooks";
import { Workbench } from "./workbench";

/** The stretch of time that the lanes show. */
interface View {
	readonly start: number;
	readonly span: number;
	readonly width: number;
}

const LANE_HEIGHT = ROW_HEIGHT + 2;
/** Room at each end, so that a key there can be grabbed. */
const MARGIN = 10;
const KEY_SIZE = 10;
const GRAB_PIXELS = 9;
const MIN_TICK_PIXELS = 40;
const MAX_ZOOM = 256;
const MAX_SECONDS = 86_400;
const TOOL_WIDTH = 18;

function pixelOf({ start, span, width }: View, time: number): number {
	return math.round(MARGIN + ((time - start) / span) * (width - 2 * MARGIN));
}

function spotOf({ start, span, width }: View, point: Vector2): Spot {
	return { time: start + ((point.X - MARGIN) / (width - 2 * MARGIN)) * span, row: point.Y / LANE_HEIGHT - 1 };
}

/** Numbers every 1, 2 or 5 times a power of ten frames, whichever first has room. */
function ruler(view: View, fps: number): void {
	const fewest = math.max((view.span * fps * MIN_TICK_PIXELS) / view.width, 1);
	if (fewest === math.huge) return;
	const power = 10 ** math.floor(math.log10(fewest));
	const stride = [1, 2, 5, 10].find((factor) => factor * power >= fewest)! * power;
	for (const tick of $range(math.ceil((view.start * fps) / stride), ((view.start + view.span) * fps) / stride)) {
		const x = pixelOf(view, (tick * stride) / fps);
		bar("Tick", PALETTE.control, UDim2.fromOffset(x, 0), new UDim2(0, 1, 1, 0));
		if (x > view.width - MIN_TICK_PIXELS / 2) continue;
		const place = { Position: UDim2.fromOffset(x + 3, 0), Size: UDim2.fromOffset(MIN_TICK_PIXELS, LANE_HEIGHT) };
		const look = { TextColor3: PALETTE.muted, TextXAlignment: Enum.TextXAlignment.Left };
		gui("TextLabel", { ...place, ...look, Name: "Frame", Text: tostring(tick * stride) });
	}
}

function items({ editor }: Workbench, view: View): void {
	const draft = editor.draft();
	rowsOf(draft).forEach((lane, index) => {
		const track = draft.tracks[index - 1] as DraftTrack | undefined;
		const color = !track ? PALETTE.warning : track.muted ? PALETTE.control : PALETTE.text;
		const last = countBefore(lane, view.start + view.span, true) - 1;
		let drawnAt = -math.huge;
		for (const at of $range(countBefore(lane, view.start, false), last)) {
			const { id, time } = lane[at];
			const x = pixelOf(view, time);
			// Keys that share a pixel are drawn once.
			if (x === drawnAt) continue;
			drawnAt = x;
			gui("Frame", {
				Name: track ? `Key:${track.path}` : "Marker",
				AnchorPoint: new Vector2(0.5, 0.5),
				Position: UDim2.fromOffset(x, (index + 1.5) * LANE_HEIGHT),
				Size: UDim2.fromOffset(track ? KEY_SIZE : KEY_SIZE - 4, track ? KEY_SIZE : KEY_SIZE + 6),
				Rotation: track ? 45 : 0,
				BackgroundColor3: editor.selection.has(id) ? PALETTE.selected : color,
				BackgroundTransparency: 0,
				ZIndex: 2,
			});
		}
	});
}

function selectionBox(view: View, [from, to]: readonly [Spot, Spot]): void {
	const [left, right] = [pixelOf(view, math.min(from.time, to.time)), pixelOf(view, math.max(from.time, to.time))];
	const corner = UDim2.fromOffset(left, math.round((math.min(from.row, to.row) + 1) * LANE_HEIGHT));
	const size = UDim2.fromOffset(right - left, math.round(math.abs(to.row - from.row) * LANE_HEIGHT));
	bar("SelectionBox", PALETTE.selected, corner, size, 0.75);
}

const lanes = Plasma.widget((bench: Workbench, left: number, fitted: View) => {
	const { editor, preview } = bench;
	// The scale holds still during a drag, although the clip may grow.
	const [held] = Plasma.useState<{ view?: View; gesture?: Gesture }>({});
	const view = held.view ?? fitted;
	const surface = useGui("TextButton", {
		Name: "Timeline",
		AutoButtonColor: false,
		BackgroundColor3: PALETTE.well,
		BackgroundTransparency: 0,
		ClipsDescendants: true,
		Position: UDim2.fromOffset(left, 0),
		Size: new UDim2(0, view.width, 1, 0),
	});
	useDrag(surface, {
		press: (point) => {
			const adds = isAnyKeyDown(Enum.KeyCode.LeftShift, Enum.KeyCode.RightShift);
			preview.setPlaying(false);
			held.view = view;
			held.gesture = beginGesture(editor, spotOf(view, point), (GRAB_PIXELS * view.span) / view.width, adds);
		},
		move: (point) => held.gesture?.drag(spotOf(view, point)),
		release: () => {
			held.gesture?.drop();
			held.gesture = undefined;
			held.view = undefined;
		},
	});

	ruler(view, fpsOf(editor.draft()));
	const ending = math.clamp(pixelOf(view, editor.clip().length), 0, view.width);
	bar("PastTheEnd", new Color3(), UDim2.fromOffset(ending, 0), new UDim2(0, view.width - ending, 1, 0), 0.65);
	items(bench, view);
	const playhead = math.clamp(pixelOf(view, editor.playhead), -MARGIN, view.width + MARGIN);
	bar("Playhead", PALETTE.active, UDim2.fromOffset(playhead - 1, 0), new UDim2(0, 2, 1, 0));
	if (held.gesture?.box) selectionBox(view, held.gesture.box);
});

function header(name: string, index: number, width: number, children: () => void): void {
	const place = { Position: UDim2.fromOffset(0, index * LANE_HEIGHT + 1), Size: UDim2.fromOffset(width, ROW_HEIGHT) };
	gui("Frame", { ...place, Name: name }, () => {
		listLayout({ FillDirection: Enum.FillDirection.Horizontal, Padding: new UDim(0, 2) });
		children();
	});
}

function trackTools(bench: Workbench, { path, muted, relative }: DraftTrack, width: number): void {
	const tool = (name: string, symbol: string, act: () => void, active?: boolean) =>
		button(symbol, act, { name, width: TOOL_WIDTH, active });
	label(path, width - 4 * (TOOL_WIDTH + 2), muted ? PALETTE.muted : PALETTE.text);
	tool("Mute", "M", () => bench.edit((draft) => edits.setMuted(draft, path, !muted)), muted);
	const flip = () => bench.edit((draft) => edits.setRelative(draft, path, !relative, bench.baseAt(path)));
	tool("Relative", "R", flip, relative);
	tool("Remove", "×", () => bench.edit((draft) => edits.removeTrack(draft, path)));
	tool("Add", "+", () => bench.addKey(path));
}

/** A ruler in frames, a lane of markers and one for each track, with their tools at the left. */
export const timeline = Plasma.widget((bench: Workbench, width: number) => {
	const { editor } = bench;
	const draft = editor.draft();
	const [camera] = Plasma.useState({ zoom: 1, pan: 0 });
	const left = math.round(math.clamp(width * 0.36, 150, 220));
	// There is always room after the end to put a key in.
	const whole = math.clamp(math.ceil(editor.clip().length * 1.1 * 2) / 2, 1, MAX_SECONDS);
	const span = whole / camera.zoom;
	const zoomBy = (factor: number) => {
		camera.zoom = math.clamp(camera.zoom * factor, 1, MAX_ZOOM);
		camera.pan = math.clamp(editor.playhead / whole, 0, 1);
	};

	gui("Frame", { Size: UDim2.fromOffset(width, (draft.tracks.size() + 2) * LANE_HEIGHT) }, () => {
		const headerWidth = left - SPACING;
		header("Ruler", 0, headerWidth, () => {
			label(`Frame ${math.round(editor.playhead * fpsOf(draft))}`, headerWidth - 88, PALETTE.muted);
			button("Out", () => zoomBy(0.5), { width: 42, disabled: camera.zoom === 1 });
			button("In", () => zoomBy(2), { width: 42, disabled: camera.zoom === MAX_ZOOM });
		});
		header("Markers", 1, headerWidth, () => {
			label("Markers", headerWidth - TOOL_WIDTH - 2, PALETTE.warning);
			button("+", () => bench.addMarker(), { name: "Add", width: TOOL_WIDTH });
		});
		draft.tracks.forEach((track, index) =>
			header(`Track:${track.path}`, index + 2, headerWidth, () => trackTools(bench, track, headerWidth)),
		);
		lanes(bench, left, { start: camera.pan * (whole - span), span, width: width - left });
	});
	if (camera.zoom === 1) return;
	row(() => {
		label("", left - SPACING);
		scrubber("Pan", camera.pan, width - left, (share) => (camera.pan = share));
	});
});
