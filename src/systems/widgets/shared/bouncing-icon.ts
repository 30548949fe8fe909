import { defineClip } from "../../../core/animation/clip";
import { Tree } from "../../../core/tree";
import { CENTRED, picture, screenGui } from "./skin-pieces";

export const BOUNCE_TIME = 1.6;

export function bouncingIconTree(image: string): Tree {
	return screenGui("BouncingIcon", Enum.ScreenInsets.CoreUISafeInsets, [
		picture("Icon", { ...CENTRED, Image: image, Size: UDim2.fromOffset(72, 72) }),
	]);
}

/** It leaps from the middle of the screen, bounces along, and fades. */
export const BOUNCE_AWAY = defineClip({
	tracks: {
		"Icon/Position.X.Scale": {
			keys: [
				{ time: 0, value: 0.5 },
				{ time: BOUNCE_TIME, value: 0.85 },
			],
		},
		"Icon/Position.Y.Scale": {
			keys: [
				{ time: 0, value: 0.5, easing: "quadOut" },
				{ time: 0.3, value: 0.25, easing: "bounceOut" },
				{ time: BOUNCE_TIME, value: 0.85 },
			],
		},
		"Icon/Rotation": {
			keys: [
				{ time: 0, value: 0, easing: "quadOut" },
				{ time: BOUNCE_TIME, value: 720 },
			],
		},
		"Icon/ImageTransparency": {
			keys: [
				{ time: BOUNCE_TIME - 0.3, value: 0 },
				{ time: BOUNCE_TIME, value: 1 },
			],
		},
	},
});
