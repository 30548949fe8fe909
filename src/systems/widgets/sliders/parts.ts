import { SliderData, SliderPart } from "../../../components/slider";
import * as is from "../../../core/rules";
import { describe, refuse, Rule } from "../../../core/validate";
import { PartFinder, partRule } from "../../elements/part-finder";

export interface SliderParts {
	readonly track: GuiObject;
	/** The thumbs, by the index of their value. */
	readonly thumbs: ReadonlyMap<number, GuiObject>;
	readonly fill?: GuiObject;
	readonly label?: TextLabel;
}

export const PART_FIELDS = { track: partRule, thumb: partRule, upperThumb: partRule, fill: partRule, label: partRule };

const labelRule = is.anyOf(
	"a TextLabel, a TextButton or a TextBox",
	is.instanceOf("TextLabel"),
	is.instanceOf("TextButton"),
	is.instanceOf("TextBox"),
);

/** Whether two values of `Slider` name the same parts, and lay them out along the same axis. */
export function haveSameParts(a: SliderData, b: SliderData): boolean {
	for (const [name] of pairs(PART_FIELDS)) if (a[name] !== b[name]) return false;
	return !a.vertical === !b.vertical && (a.upperValue === undefined) === (b.upperValue === undefined);
}

/** Finds the parts that a `Slider` on `root` names. One that is missing or cannot serve is refused. */
export function findParts(subject: string, finder: PartFinder, root: Instance, data: SliderData): SliderParts {
	const find = (name: string, part: SliderPart | undefined, rule?: Rule) =>
		part === undefined ? undefined : finder.resolve(`${subject}: ${name}`, part, rule);

	if (data.upperThumb !== undefined && data.upperValue === undefined)
		refuse(`${subject}: upperThumb is for a range; give upperValue too.`);

	const track = find("track", data.track ?? (root as GuiObject))!;
	const thumbs = new Map<number, GuiObject>();
	(["thumb", "upperThumb"] as const).forEach((name, index) => {
		const thumb = find(name, data[name]);
		// A tree that is an Element of its own has no parent until its first sync.
		if (thumb?.Parent && thumb.Parent !== track)
			refuse(`${subject}: ${name} is ${describe(thumb)}; make it a child of the track, which it slides in.`);
		if (thumb) thumbs.set(index, thumb);
	});
	return { track, thumbs, fill: find("fill", data.fill), label: find("label", data.label, labelRule) as TextLabel };
}
