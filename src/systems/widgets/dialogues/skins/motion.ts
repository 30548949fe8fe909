import { defineClip } from "../../../../core/animation/clip";
import { themed } from "../../../../core/theme";
import { screenGui, shape } from "../../shared/skin-pieces";

const BAR_HEIGHT = 0.11;
export const BAR_TIME = 0.4;

const bar = (name: string, y: number) =>
	shape(name, themed("scrim"), {
		AnchorPoint: new Vector2(0, y),
		Position: UDim2.fromScale(0, y),
		Size: UDim2.fromScale(1, 0),
	});

export const BARS = screenGui("CinematicBars", Enum.ScreenInsets.None, [bar("Top", 0), bar("Bottom", 1)]);
export const BARS_IN = { "Top/Size.Y.Scale": BAR_HEIGHT, "Bottom/Size.Y.Scale": BAR_HEIGHT };
export const BARS_OUT = { "Top/Size.Y.Scale": 0, "Bottom/Size.Y.Scale": 0 };

/** How a panel comes in. */
export const RISE = defineClip({
	tracks: {
		"Position.Y.Offset": {
			relative: true,
			keys: [
				{ time: 0, value: 14, easing: "quadOut" },
				{ time: 0.2, value: 0 },
			],
		},
	},
});

/** The bobbing of the Continue slot while the talk waits for a press. */
export const CONTINUE_PULSE = defineClip({
	tracks: {
		"Position.Y.Offset": {
			relative: true,
			keys: [
				{ time: 0, value: 0, easing: "sineInOut" },
				{ time: 0.3, value: -4, easing: "sineInOut" },
				{ time: 0.6, value: 0 },
			],
		},
	},
});
