import { Key } from "../../core/animation/keys";
import { Slot } from "../properties/slot";
import { Channel } from "./channel";
import { MAX_RESTING_LAYERS } from "./scheduler";

// A relative step's offset stays when the step is over, so a long series of them would pile up as layers, and each
// would cost time in every later step. Played one after another, they are the same as one channel of running sums.

/** Whether a relative step can go on from the end of another. */
function follows(channel: Channel, before: Channel): boolean {
	const { closes } = before.window!;
	return channel.span === before.span && channel.window!.opens >= closes && lastOf(before.keys).time <= closes;
}

function lastOf(keys: ReadonlyArray<Key>): Key {
	return keys[keys.size() - 1];
}

/** Adds a step to the end of a channel, whose keys must be its own. */
function append(joined: Channel, { keys, window }: Channel): void {
	const all = joined.keys as Key[];
	const sum = lastOf(all).axes;
	const add = (key: Key) => key.axes.map((axis, index) => axis + sum[index]);
	all[all.size() - 1] = { ...lastOf(all), curve: undefined };
	// A step shows its first key from the moment that it begins.
	if (keys[0].time > window!.opens) all.push({ time: window!.opens, value: undefined, axes: add(keys[0]) });
	for (const key of keys) all.push({ ...key, axes: add(key) });
	joined.window = { opens: joined.window!.opens, closes: window!.closes };
}

/**
 * Joins a sequence's consecutive relative steps on each property. The newest stay apart, since those remain as layers
 * that a later play of the same clip replaces.
 */
export function joinOffsets(channels: ReadonlyArray<Channel>): Channel[] {
	const stepsLeft = new Map<Slot, number>();
	for (const { slot, relative } of channels) if (relative) stepsLeft.set(slot, (stepsLeft.get(slot) ?? 0) + 1);

	const open = new Map<Slot, Channel>();
	return channels.filter((channel) => {
		const { slot } = channel;
		const left = stepsLeft.get(slot) ?? 0;
		if (!channel.relative || left <= MAX_RESTING_LAYERS) return true;
		stepsLeft.set(slot, left - 1);

		const joined = open.get(slot);
		if (joined && follows(channel, joined)) {
			append(joined, channel);
			return false;
		}
		channel.keys = table.clone(channel.keys);
		open.set(slot, channel);
		return true;
	});
}
