import { worldGuiOf } from "../../bindings/world";
import { ScrollLocks } from "../input/scroll-locks";
import { PropertyStore } from "../properties/property-store";
import { Runtime } from "../runtime/runtime";

/** How near to an edge, in pixels, a drag starts to scroll. */
const EDGE = 40;
/** Pixels a second at the very edge. */
const TOP_SPEED = 700;
/** A frame that takes more seconds than this does not scroll further. */
const LONGEST_STEP = 0.1;

/** How far a ScrollingFrame can scroll along each axis. */
export function scrollRangeOf(frame: ScrollingFrame): Vector2 {
	const { X, Y } = frame.AbsoluteCanvasSize.sub(frame.AbsoluteWindowSize);
	const direction = frame.ScrollingDirection;
	return new Vector2(
		direction === Enum.ScrollingDirection.Y ? 0 : math.max(X, 0),
		direction === Enum.ScrollingDirection.X ? 0 : math.max(Y, 0),
	);
}

/** From -1 at the start of a length to 1 at its end, and 0 away from both. */
function pullAt(distance: number, length: number): number {
	const edge = math.max(math.min(EDGE, length / 4), 1);
	return math.clamp(1 - (length - distance) / edge, 0, 1) - math.clamp(1 - distance / edge, 0, 1);
}

/** Scrolls the frontmost of some objects that can scroll toward the edge that a point is near. */
export function scrollNearEdge(runtime: Runtime, hits: ReadonlyArray<GuiObject>, point: Vector2): void {
	const [properties, locks] = [runtime.use(PropertyStore), runtime.use(ScrollLocks)];
	const seconds = math.min(runtime.clock.elapsed, LONGEST_STEP);
	for (const frame of hits) {
		if (!frame.IsA("ScrollingFrame") || !locks.mayScroll(frame) || worldGuiOf(frame)) continue;
		const [within, size, range] = [point.sub(frame.AbsolutePosition), frame.AbsoluteSize, scrollRangeOf(frame)];
		const from = properties.get(frame, "CanvasPosition");
		const step = (start: number, pull: number, limit: number) =>
			math.clamp(start + math.sign(pull) * math.ceil(math.abs(pull) * TOP_SPEED * seconds), 0, limit);
		const to = new Vector2(
			step(from.X, pullAt(within.X, size.X), range.X),
			step(from.Y, pullAt(within.Y, size.Y), range.Y),
		);
		if (to !== from) return properties.set(frame, "CanvasPosition", to);
	}
}
