import { Animatable } from "../../src/core/animation/keys";
import { typeOfValue } from "../../src/core/animation/value-types";
import { shortest } from "../../src/core/data/float32";
import { axisNames } from "../../src/debug/editor/model/curve";
import { ClipDraft } from "../../src/debug/editor/model/draft";
import * as edits from "../../src/debug/editor/model/edits";
import { axisOf, pathPrefix, splitPath } from "../../src/debug/editor/paths";

/** A change that the user made to a property in Studio. */
export interface PropertyChange {
	readonly instance: Instance;
	readonly property: string;
	/** What the place had before recording touched it. */
	readonly own: Animatable;
	readonly previous: Animatable;
	readonly value: Animatable;
}

function axesIn(name: string): string[] {
	return name === "" ? [] : name.split(".");
}

/** A property holds a float32, in which 0.1 reads as 0.10000000149. */
function asTyped(value: unknown): Animatable {
	return typeIs(value, "number") ? shortest(value) : (value as Animatable);
}

/**
 * Keys a change at a time, on the tracks of that property whose part of it changed. What has no track gets one, which
 * starts from the property's own value: for the whole property, or for an axis if other axes have tracks.
 */
export function recordChange(draft: ClipDraft, root: Instance, change: PropertyChange, time: number): ClipDraft {
	const { instance, property, own, previous, value } = change;
	const hasChanged = (axis: string) => axisOf(value, axesIn(axis)) !== axisOf(previous, axesIn(axis));
	let result = draft;
	const key = (path: string, axis: string, at: number, whole: Animatable, relative = false) => {
		const part = axisOf(whole, axesIn(axis)) as Animatable;
		const keyed = relative ? edits.combine(part, axisOf(own, axesIn(axis)) as Animatable, (a, b) => a - b) : part;
		result = edits.setKey(result, path, at, asTyped(keyed));
	};

	const tracked: string[] = [];
	for (const { path, relative } of draft.tracks) {
		const found = splitPath(root, path);
		const names = found.property.split(".");
		if (found.instance !== instance || names.shift() !== property) continue;
		const axis = names.join(".");
		tracked.push(axis);
		if (hasChanged(axis)) key(path, axis, time, value, relative);
	}

	const isTracked = (axis: string) =>
		tracked.some((each) => each === "" || `${axis}.`.sub(1, each.size() + 1) === `${each}.`);
	for (const axis of tracked.isEmpty() ? [""] : axisNames(typeOfValue(value))) {
		if (isTracked(axis) || !hasChanged(axis)) continue;
		const path = `${pathPrefix(root, instance)}${property}${axis === "" ? "" : "."}${axis}`;
		result = edits.addTrack(result, path);
		key(path, axis, 0, own);
		key(path, axis, time, value);
	}
	return result;
}
