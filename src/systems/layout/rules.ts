import { readValue } from "../../core/data/values";
import * as is from "../../core/rules";
import { SPRING_FIELDS } from "../animation/springs";

const MAX_LENGTH = 1e6;

/** JSON writes a size as a list, so the size is read like any other written value. */
export function readCellSize(written: unknown): Vector2 | undefined {
	const size = written === undefined ? undefined : (readValue("cellSize", "Vector2", written) as Vector2 | undefined);
	return size && math.min(size.X, size.Y) >= 0 && math.max(size.X, size.Y) <= MAX_LENGTH ? size : undefined;
}

const feelRule = is.shape({ frequency: SPRING_FIELDS.frequency, dampingRatio: SPRING_FIELDS.dampingRatio });

export const LAYOUT_FIELDS = {
	kind: is.oneOf("row", "column", "grid"),
	gap: is.between(-MAX_LENGTH, MAX_LENGTH),
	cellSize: is.satisfying(
		`a Vector2 of pixels from 0 to ${MAX_LENGTH}`,
		(value) => readCellSize(value) !== undefined,
	),
	align: is.oneOf("start", "center", "end"),
	spring: (value: unknown) => (typeIs(value, "boolean") ? undefined : feelRule(value)),
};
