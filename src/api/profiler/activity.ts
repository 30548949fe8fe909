import { Tracks } from "../../systems/animation/tracks";
import { Blender } from "../../systems/properties/blender";
import { PropertyStore } from "../../systems/properties/property-store";
import { Runtime } from "../../systems/runtime/runtime";

/** How many of some things cost time in each frame, and how many cost none. */
export interface Activity {
	readonly active: number;
	readonly resting: number;
}

/** @internal */
export function countProperties(runtime: Runtime): Activity {
	let [active, resting] = [runtime.use(Blender).motion.rowCount, 0];
	for (const [, slots] of runtime.use(PropertyStore).instances) {
		for (const [, { row, layers, valueType }] of slots) {
			if (row !== 0) continue;
			// A sequence has no axes, so it moves without a row.
			const moves = valueType.axisCount === 0 && layers.some(({ curve, rate }) => curve && rate !== 0);
			if (moves) active++;
			else resting++;
		}
	}
	return { active, resting };
}

/** @internal */
export function countTracks(runtime: Runtime): Activity {
	const tracks = runtime.use(Tracks).all();
	const active = tracks.filter(({ phase, pausedAt }) => phase === "running" && pausedAt === undefined).size();
	return { active, resting: tracks.size() - active };
}
