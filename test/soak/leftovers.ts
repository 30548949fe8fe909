import { Ui } from "@rbxts/matter-ui";
import { isDestroyed } from "../../src/bindings/instances";

/** More than the Ui's tables of features, fonts and the like ever hold. */
const MAX_RECORDS = 300;

function nameOf(key: unknown): string {
	return typeIs(key, "table") && getmetatable(key) === undefined ? "?" : tostring(key);
}

/**
 * For a Ui whose entities and Instances are all gone: the way to a record of a destroyed Instance, or to a table that
 * has kept on growing, if there is one. Matter's World keeps every archetype that it has seen, so it is left out.
 */
export function findLeftover(ui: Ui): string | undefined {
	const paths = new Map<unknown, string>([
		[ui, "ui"],
		[ui.world, "ui.world"],
	]);
	const queue: defined[] = [ui];
	for (const value of queue) {
		const path = paths.get(value)!;
		if (typeIs(value, "Instance") && isDestroyed(value)) return `${path}, the ${value.ClassName} ${value.Name}`;
		if (!typeIs(value, "table")) continue;

		const meta = getmetatable(value);
		if (typeIs(meta, "table") && rawget(meta, "__mode") !== undefined) continue;
		let records = 0;
		for (const [key, item] of pairs(value as Map<defined, defined>)) {
			// A flat array keeps its largest size, and holds nothing of its own.
			const isInArray = typeIs(key, "number") && key <= (value as defined[]).size();
			if (!isInArray || (typeIs(item, "table") && !paths.has(item))) records++;
			for (const reached of [key, item]) {
				if (paths.has(reached) || !(typeIs(reached, "table") || typeIs(reached, "Instance"))) continue;
				paths.set(reached, `${path}.${nameOf(key)}`);
				queue.push(reached);
			}
		}
		if (records > MAX_RECORDS) return `${path}, with more than ${MAX_RECORDS} records`;
	}
}
