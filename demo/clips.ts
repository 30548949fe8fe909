import { Clip, defineClip, Easing } from "@rbxts/matter-ui";

function between(path: string, from: number, to: number, time: number, easing: Easing): Clip {
	return defineClip({
		tracks: {
			[path]: {
				keys: [
					{ time: 0, value: from, easing },
					{ time, value: to },
				],
			},
		},
	});
}

export const POP_IN = between("UIScale/Scale", 0, 1, 0.35, "backOut");
export const POP_OUT = between("UIScale/Scale", 1, 0, 0.2, "quadIn");
export const FADE_OUT = between("GroupTransparency", 0, 1, 0.6, "quadOut");
