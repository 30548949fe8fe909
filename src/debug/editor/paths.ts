import { Members, readProperty } from "../../bindings/instances";
import { Animatable, animatableRule } from "../../core/animation/keys";
import { typeOfValue, ValueType } from "../../core/animation/value-types";
import { refuse } from "../../core/validate";
import { Blender } from "../../systems/properties/blender";
import { resolvePath } from "../../systems/properties/paths";
import { PropertyStore } from "../../systems/properties/property-store";
import { Runtime } from "../../systems/runtime/runtime";

/** What the editor suggests. Any other property can be typed. */
const COMMON_PROPERTIES = [
	"Position Size Rotation AnchorPoint Visible ZIndex BackgroundColor3 BackgroundTransparency",
	"Text TextColor3 TextTransparency TextSize TextStrokeTransparency MaxVisibleGraphemes",
	"ImageColor3 ImageTransparency ImageRectOffset GroupColor3 GroupTransparency CanvasPosition",
	"Color Transparency Thickness Offset Scale CornerRadius AspectRatio Enabled",
	"Padding PaddingLeft PaddingRight PaddingTop PaddingBottom",
]
	.join(" ")
	.split(" ");

const MAX_SUGGESTED_CHILDREN = 50;

function addWithAxes(paths: string[], path: string, { members = {} }: ValueType): void {
	paths.push(path);
	const axes = [...(members as unknown as Map<string, [number, ValueType]>)].sort(([, a], [, b]) => a[0] < b[0]);
	for (const [name, [, member]] of axes) addWithAxes(paths, `${path}.${name}`, member);
}

/** The common properties of an Instance and of its children, each followed by its axes. */
export function suggestPaths(root: Instance): string[] {
	const paths: string[] = [];
	const children = root.GetChildren().filter((_, index) => index < MAX_SUGGESTED_CHILDREN);
	for (const instance of [root, ...children]) {
		for (const property of COMMON_PROPERTIES) {
			const [exists, value] = readProperty(instance, property);
			if (!exists || animatableRule(value)) continue;
			addWithAxes(paths, instance === root ? property : `${instance.Name}/${property}`, typeOfValue(value));
		}
	}
	return paths;
}

function follow(root: Instance, path: string): unknown {
	const steps = path.split("/");
	const names = steps.pop()!.split(".");
	const holder = steps.reduce((parent, name) => parent.FindFirstChild(name)!, root);
	return names.reduce((value: defined, name) => (value as Members)[name]!, holder);
}

/** What a path holds when no track drives it. One that cannot have a track is refused. */
export function baseAt(runtime: Runtime, root: Instance, path: string): Animatable {
	const [exists, value] = pcall(follow, root, path);
	if (!exists || value === undefined)
		refuse(`${root.Name} has no "${path}"; type a path such as Rotation, Size.X.Offset or Icon/Visible.`);
	if (animatableRule(value)) refuse(`"${path}" is a ${typeOf(value)} that cannot be animated.`);

	const valueType = typeOfValue(value);
	const { slot, firstAxis } = resolvePath(root.Name, runtime.use(PropertyStore), root, path);
	runtime.use(Blender).notice(slot);
	if (valueType.axisCount === 0) return slot.base as Animatable;
	const [a, b, c, d] = slot.axes().filter((_, axis) => axis >= firstAxis);
	return valueType.pack(a, b, c, d) as Animatable;
}
