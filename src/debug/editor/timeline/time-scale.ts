import { bar, gui, PALETTE, ROW_HEIGHT } from "../../widgets/gui";
import { ClipEditor } from "../model/clip-editor";
import { fpsOf } from "../model/draft";

/** The stretch of time that the timeline shows, in seconds, and its width in pixels. */
export interface TimeScale {
	readonly start: number;
	readonly span: number;
	readonly width: number;
}

export const LANE_HEIGHT = ROW_HEIGHT + 2;
/** How near a press must be to grab a key or a handle. */
export const GRAB_PIXELS = 9;
/** Room at each end, so that a key there can be grabbed. */
const MARGIN = 10;
const MIN_TICK_PIXELS = 40;

export function pixelOf({ start, span, width }: TimeScale, time: number): number {
	return math.round(MARGIN + ((time - start) / span) * (width - 2 * MARGIN));
}

export function timeAt({ start, span, width }: TimeScale, pixel: number): number {
	return start + ((pixel - MARGIN) / (width - 2 * MARGIN)) * span;
}

/** The frames that get a tick: every 1, 2 or 5 times a power of ten, whichever first has room. */
export function tickFrames(scale: TimeScale, fps: number): number[] {
	const fewest = math.max((scale.span * fps * MIN_TICK_PIXELS) / scale.width, 1);
	if (fewest === math.huge) return [];
	const power = 10 ** math.floor(math.log10(fewest));
	const stride = [1, 2, 5, 10].find((factor) => factor * power >= fewest)! * power;
	const frames: number[] = [];
	for (const tick of $range(math.ceil((scale.start * fps) / stride), ((scale.start + scale.span) * fps) / stride)) {
		frames.push(tick * stride);
	}
	return frames;
}

/** The properties of a surface that shows time from left to right, and takes drags. */
export function surfaceProperties(name: string, position: UDim2, size: UDim2) {
	return {
		Name: name,
		AutoButtonColor: false,
		BackgroundColor3: PALETTE.well,
		BackgroundTransparency: 0,
		ClipsDescendants: true,
		Position: position,
		Size: size,
	};
}

/** What every such surface shows: the ticks, a shade past the clip's end, and the playhead. */
export function timeGrid(editor: ClipEditor, scale: TimeScale): void {
	const fps = fpsOf(editor.draft());
	for (const frame of tickFrames(scale, fps)) {
		bar("Tick", PALETTE.control, UDim2.fromOffset(pixelOf(scale, frame / fps), 0), new UDim2(0, 1, 1, 0));
	}
	const ending = math.clamp(pixelOf(scale, editor.clip().length), 0, scale.width);
	bar("PastTheEnd", PALETTE.muted, UDim2.fromOffset(ending, 0), new UDim2(0, scale.width - ending, 1, 0), 0.88);
	const playhead = math.clamp(pixelOf(scale, editor.playhead), -MARGIN, scale.width + MARGIN);
	gui("Frame", {
		Name: "Playhead",
		BackgroundColor3: PALETTE.active,
		BackgroundTransparency: 0,
		Position: UDim2.fromOffset(playhead - 1, 0),
		Size: new UDim2(0, 2, 1, 0),
		ZIndex: 2,
	});
}
