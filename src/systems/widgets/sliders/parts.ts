import { SliderData, SliderPart } from "../../../components/slider";
import * as is from "../../../core/rules";
import { describe, refuse, Rule, validate } from "../../../core/validate";
import { Elements } from "../../elements/elements";
import { PropertyStore } from "../../properties/property-store";
import { Runtime } from "../../runtime/runtime";

export interface SliderParts {
	readonly track: GuiObject;
	/** The thumbs, by the index of their value. */
	readonly thumbs: ReadonlyMap<number, GuiObject>;
	readonly fill?: GuiObject;
	readonly label?: TextLabel;
}

const partRule = is.anyOf("a GuiObject, an entity or a path", is.instanceOf("GuiObject"), is.entity, is.text);
export const PART_FIELDS = { track: partRule, thumb: partRule, upperThumb: partRule, fill: partRule, label: partRule };

const guiObjectRule = is.instanceOf("GuiObject");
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
export function findParts(subject: string, runtime: Runtime, root: Instance, data: SliderData): SliderParts {
	const children = runtime.use(PropertyStore).childIndex();
	function find(name: string, part: SliderPart | undefined, rule: Rule = guiObjectRule): GuiObject | undefined {
		if (part === undefined) return undefined;
		const where = `${subject}: ${name}`;
		const found = typeIs(part, "string")
			? part.split("/").reduce((parent, child) => children.unique(where, parent, child), root)
			: runtime.use(Elements).instanceOf(where, part);
		validate(where, found, rule);
		return found as GuiObject;
	}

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
