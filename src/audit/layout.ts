import { insetArea } from "../bindings/client";
import { boundsOf } from "../core/geometry/shape";
import { Fault, figure } from "./finding";
import { DrawnElement, hasFill, showsText } from "./scene";

const MIN_TOUCH_SIZE = 44;
/** The engine snaps to whole pixels. */
const PIXEL_TOLERANCE = 0.5;
/** The share of the screen from which a frame counts as full-screen. */
const FULL_SCREEN = 0.95;
const MODAL_TAG = "Modal";

/** The safe area of the screen that an element is on. GUIs in the 3D world have none. */
function safeAreaOf(object: GuiObject): Rect | undefined {
	const gui = object.FindFirstAncestorWhichIsA("LayerCollector");
	if (!gui?.IsA("ScreenGui")) return undefined;
	const isInTopBar = gui.ScreenInsets === Enum.ScreenInsets.TopbarSafeInsets;
	return insetArea(isInTopBar ? gui.ScreenInsets : Enum.ScreenInsets.CoreUISafeInsets);
}

/** The upright rectangle around what clipping leaves of an element. */
function visibleBounds(element: DrawnElement): LuaTuple<[left: number, top: number, right: number, bottom: number]> {
	let [left, top, right, bottom] = boundsOf(element.box);
	for (let drawn: DrawnElement | undefined = element; drawn; drawn = drawn.surface.owner) {
		for (const clip of [drawn.box, ...drawn.clips]) {
			const [clipLeft, clipTop, clipRight, clipBottom] = boundsOf(clip);
			[left, top] = [math.max(left, clipLeft), math.max(top, clipTop)];
			[right, bottom] = [math.min(right, clipRight), math.min(bottom, clipBottom)];
		}
	}
	return $tuple(left, top, right, bottom);
}

export function checkTouchTarget({ object }: DrawnElement): Fault | undefined {
	const { X: width, Y: height } = object.AbsoluteSize;
	const measured = math.min(width, height);
	if (!object.IsA("GuiButton") || measured >= MIN_TOUCH_SIZE - 0.01) return undefined;
	return {
		message: `The button is ${figure(width)} by ${figure(height)} px, under ${MIN_TOUCH_SIZE} px on a side.`,
		measured,
		remedy: `Make it ${MIN_TOUCH_SIZE} px or more each way; a UISizeConstraint's MinSize holds that on every screen.`,
	};
}

export function checkSafeArea(drawn: DrawnElement): Fault | undefined {
	const { object } = drawn;
	const hasText = showsText(object);
	const safe = hasText || hasFill(object) || object.IsA("GuiButton") ? safeAreaOf(object) : undefined;
	const [left, top, right, bottom] = visibleBounds(drawn);
	if (!safe || right <= left || bottom <= top) return undefined;

	const [pastLeft, pastRight] = [safe.Min.X - left, right - safe.Max.X];
	const [pastTop, pastBottom] = [safe.Min.Y - top, bottom - safe.Max.Y];
	const measured = math.max(pastLeft, pastRight, pastTop, pastBottom);
	const spansWidth = math.min(pastLeft, pastRight) > -PIXEL_TOLERANCE;
	const spansHeight = math.min(pastTop, pastBottom) > -PIXEL_TOLERANCE;
	// A scrim or a bar that runs from edge to edge is meant to bleed.
	const isBackdrop = !hasText && (object.IsA("GuiButton") ? spansWidth && spansHeight : spansWidth || spansHeight);
	if (measured <= PIXEL_TOLERANCE || isBackdrop) return undefined;
	return {
		message: `It reaches ${figure(measured)} px outside the safe area.`,
		measured,
		remedy: "Move or shrink it, and keep its ScreenGui's ScreenInsets at CoreUISafeInsets.",
	};
}

function isModal(object: GuiObject): boolean {
	for (let holder: Instance | undefined = object; holder; holder = holder.Parent) {
		if (holder.HasTag(MODAL_TAG)) return true;
	}
	return [object, ...object.GetDescendants()].some((each) => each.IsA("GuiButton") && each.Modal && each.Visible);
}

function isOpaque({ object, gradient }: DrawnElement): boolean {
	const fades = gradient?.Transparency.Keypoints.some((keypoint) => keypoint.Value > 0) ?? false;
	return object.BackgroundTransparency <= 0 && !fades && !(object.IsA("CanvasGroup") && object.GroupTransparency > 0);
}

export function checkOpaqueRoot(drawn: DrawnElement): Fault | undefined {
	const safe = isOpaque(drawn) ? safeAreaOf(drawn.object) : undefined;
	if (!safe) return undefined;

	const [left, top, right, bottom] = visibleBounds(drawn);
	const width = math.max(math.min(right, safe.Max.X) - math.max(left, safe.Min.X), 0);
	const height = math.max(math.min(bottom, safe.Max.Y) - math.max(top, safe.Min.Y), 0);
	const measured = (width * height) / math.max(safe.Width * safe.Height, 1);
	if (measured < FULL_SCREEN || isModal(drawn.object)) return undefined;
	return {
		message: `It hides ${math.round(measured * 100)}% of the screen, and is not modal.`,
		measured,
		remedy: `Set its BackgroundTransparency to 1, or tag it ${MODAL_TAG} if it is meant to hide the game.`,
	};
}
