import { divideShares } from "../core/animation/blend";
import { axisAt, drives, progressAt } from "../core/animation/layer";
import { OwnedLayer } from "../systems/animation/channel";
import { Playback } from "../systems/animation/playback";
import { SpringMotion } from "../systems/animation/spring-motion";
import { Track } from "../systems/animation/track";
import { Slot } from "../systems/properties/slot";
import { brief, briefValue } from "./format";

/** One line of a property's sum. */
export interface BlendTerm {
	readonly source: string;
	readonly priority?: number;
	readonly weight?: number;
	/** What it adds to the result, on each axis. For a type without axes, its share and its value. */
	readonly contribution: string;
}

const UNDRIVEN = "-";

export function titleOf(playback: Playback): string {
	return playback.clip()?.definition.name ?? playback.timeline.kind;
}

function sourceOf({ owner, clip, relative }: OwnedLayer): string {
	const entity = (owner as Playback | undefined)?.entity;
	let title = clip?.definition.name ?? "clip";
	if (owner && !clip)
		title = owner instanceof SpringMotion ? "spring" : titleOf((owner as unknown as Track).toPlayback());
	return `${relative ? "+ " : ""}${title} ${entity === undefined ? "(at rest)" : `#${entity}`}`;
}

/** The base's term and then each layer's, highest priority first. On each axis they add up to the result. */
export function explain(slot: Slot, now: number): BlendTerm[] {
	const layers = slot.layers as OwnedLayer[];
	const { axisCount } = slot.valueType;
	const [fromBase, fromLayers] = [[] as string[], layers.map((): string[] => [])];
	const shares: number[] = [];
	const describeWhole = (share: number, value: unknown) => `${brief(share * 100, 0)}% ${briefValue(value)}`;

	for (const axis of $range(0, math.max(axisCount, 1) - 1)) {
		const baseShare = divideShares(layers, axis, shares);
		if (axisCount === 0) fromBase.push(describeWhole(baseShare, slot.base));
		else fromBase.push(brief(baseShare === 0 ? 0 : baseShare * slot.axes()[axis]));

		layers.forEach((layer, index) => {
			const terms = fromLayers[index];
			if (!drives(layer.mask, axis)) terms.push(UNDRIVEN);
			else if (axisCount > 0) terms.push(brief(shares[index] * axisAt(layer, axis, now)));
			else
				terms.push(describeWhole(shares[index], (progressAt(layer, now) < 0.5 ? layer.from : layer.to!).value));
		});
	}

	return [
		{ source: "base", contribution: fromBase.join(", ") },
		...layers.map((layer, index) => ({
			source: sourceOf(layer),
			priority: layer.priority,
			weight: layer.weight,
			contribution: fromLayers[index].join(", "),
		})),
	];
}
