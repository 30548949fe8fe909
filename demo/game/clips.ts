import { defineClip, Easing } from "@rbxts/matter-ui";

function keys(from: number, to: number, time: number, easing: Easing) {
	return [
		{ time: 0, value: from, easing },
		{ time, value: to },
	];
}

export const POP_IN = defineClip({ tracks: { "UIScale/Scale": { keys: keys(0, 1, 0.35, "backOut") } } });
export const POP_OUT = defineClip({ tracks: { "UIScale/Scale": { keys: keys(1, 0, 0.2, "quadIn") } } });
export const FADE_OUT = defineClip({ tracks: { GroupTransparency: { keys: keys(0, 1, 0.6, "quadOut") } } });

export const FLOAT_AWAY = defineClip({
	tracks: {
		"Position.Y.Offset": { keys: keys(0, -48, 0.9, "quadOut"), relative: true },
		TextTransparency: { keys: keys(0, 1, 0.9, "quartIn") },
	},
});
