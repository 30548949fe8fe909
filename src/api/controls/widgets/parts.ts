import { AnyComponent, AnyEntity, component, Component, World } from "@rbxts/matter";
import { Spring } from "../../../components/animation";
import { ChoiceData, ControlPart } from "../../../components/controls";
import { Element, ElementData, Properties, PropertyValues } from "../../../components/element";
import { Interactive } from "../../../components/pointer";
import { Tags } from "../../../components/styles";
import { WidgetContext } from "../../../systems/widgets/custom/widget";

/** On a control with the default skin: the values that dim it while it is disabled. */
export const DefaultSkin = component<{ readonly whileDisabled: PropertyValues }>("DefaultSkin");

/** The part that gives a control's Element some values while it is enabled, and otherwise disables it. */
export function rootPart(
	{ world, entity, instance }: WidgetContext,
	disabled = false,
	whileEnabled: PropertyValues = {},
): AnyComponent[] {
	const dimmed = world.get(entity, DefaultSkin)?.whileDisabled;
	return [
		Element({ instance }),
		Properties(disabled ? { ...dimmed, Interactable: false, Selectable: false } : { ...whileEnabled }),
	];
}

/** `rootPart` for a control whose whole Element is one button. */
export function buttonPart(context: WidgetContext, disabled: boolean | undefined, tags: string[]): AnyComponent[] {
	const guarded = context.world.get(context.entity, DefaultSkin) !== undefined;
	return [...rootPart(context, disabled, { Selectable: true }), Tags({ tags }), Interactive({ guarded })];
}

/** A part that a field names, or without that, the descendant with the usual name. */
export function findPart(
	context: WidgetContext,
	field: string,
	given: ControlPart | undefined,
	name: string,
): GuiObject | undefined {
	return given === undefined ? context.find(name) : context.resolve(field, given);
}

export function hasText(object: GuiObject): boolean {
	return object.IsA("TextLabel") || object.IsA("TextButton");
}

/** The label that shows a value. Something else that happens to be named Value is left alone. */
export function findLabel(context: WidgetContext, given: ControlPart | undefined): GuiObject | undefined {
	const found = findPart(context, "label", given, "Value");
	return given !== undefined || (found && (hasText(found) || found.IsA("TextBox"))) ? found : undefined;
}

/** Whether the player can see an element and work it. */
export function isUsable(instance: Instance | undefined): boolean {
	if (!instance) return false;
	if (instance.IsA("LayerCollector")) return instance.Enabled;
	return (!instance.IsA("GuiObject") || (instance.Visible && instance.Interactable)) && isUsable(instance.Parent);
}

/** A part that takes its first values at once, and springs to later ones. */
export function glidingPart(
	{ isFirst }: WidgetContext,
	element: ElementData,
	to: Record<string, number>,
): Array<AnyComponent | false> {
	// The spring comes first, so that it starts from the old values.
	return [Element({ ...element }), !isFirst && Spring({ to, frequency: 6 }), Properties(to)];
}

/** Changes some fields of a control, unless it has gone in this frame. */
export function patchControl<T extends object>(
	world: World,
	entity: AnyEntity,
	kind: () => Component<T>,
	changes: Partial<T>,
): void {
	const data = world.contains(entity) ? world.get(entity, kind) : undefined;
	if (data !== undefined) world.insert(entity, data.patch(changes as never));
}

/** Inserts or removes the component that holds a widget's state. */
export function setState(
	world: World,
	entity: AnyEntity,
	state: (data: object) => Component<object>,
	isOn: boolean,
): void {
	if (!world.contains(entity) || (world.get(entity, state as () => Component<object>) !== undefined) === isOn) return;
	if (isOn) world.insert(entity, state({}));
	else world.remove(entity, state as () => Component<object>);
}

/** The value of a choice: the given one, else the last one, else the first option. Only a new value can be refused. */
export function completeChoice({ options, value }: ChoiceData, previous: ChoiceData | undefined): { value: string } {
	const wanted = value ?? previous?.value;
	if (wanted !== undefined && options.includes(wanted)) return { value: wanted };
	if (wanted !== previous?.value) error(`value is "${wanted}", which is not one of the options.`, 0);
	return { value: options[0] };
}
