import { loopRule } from "../../core/animation/clip";
import * as is from "../../core/rules";
import { priorityRule } from "./priority";

export const speedRule = is.between(-1e6, 1e6);
export const weightRule = is.between(0, 1e6);

export const PLAY_FIELDS = {
	loop: loopRule,
	yoyo: is.boolean,
	reverse: is.boolean,
	speed: speedRule,
	delay: is.nonNegative,
	weight: weightRule,
	priority: priorityRule,
	fadeTime: is.nonNegative,
	reset: is.boolean,
	resetToStart: is.boolean,
	restart: is.boolean,
	additive: is.boolean,
	startedAt: is.finite,
	cull: is.boolean,
	ignoreReducedMotion: is.boolean,
};
