import { clipFromCascade } from "../../../api/converters";
import { Clip, ClipDefinition } from "../../../core/animation/clip";
import { clipFromJson } from "../../../core/animation/clip-json";
import { describe, refuse } from "../../../core/validate";
import { CascadeConfig } from "../../../importers/cascade";
import { readLuauData } from "../luau/read-data";

/** A clip that was read from text. */
export interface ReadClip {
	readonly clip: Clip;
	readonly format: "clip" | "cascade";
}

/** A JSON object starts with a quoted name or is empty, where a Luau table starts with a bare name or a bracket. */
function isJson(source: string): boolean {
	const start = source.sub(1, 200).gsub("[^!-~]", "")[0];
	return start === "{" || start.match('^{["}]')[0] !== undefined;
}

/** Reads a clip's JSON, a module that returns a clip, or a Cascade config. No code is run. */
export function readClip(subject: string, source: string): ReadClip {
	const data = isJson(source) ? source : readLuauData(subject, source);
	if (typeIs(data, "string")) return { clip: clipFromJson(data), format: "clip" };
	if (!typeIs(data, "table")) refuse(`${subject} returns ${describe(data)}; expected a clip or a Cascade config.`);
	if ("Tracks" in data || "Length" in data)
		return { clip: clipFromCascade(data as CascadeConfig), format: "cascade" };
	return { clip: new Clip(subject, data as ClipDefinition), format: "clip" };
}
