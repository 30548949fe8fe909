import { AnyEntity, component, World } from "@rbxts/matter";
import { Dropdown, DropdownData, DropdownOpen } from "../../../components/controls";
import { Element, Properties } from "../../../components/element";
import { Activated, Interactive } from "../../../components/pointer";
import { Tags } from "../../../components/styles";
import { Widget } from "../../../systems/widgets/custom/widget";
import { ClosesList, dropdownList } from "./dropdown-list";
import { completeChoice, findPart, overlayPart, patchControl, rootPart, setState } from "./shared";

/** On a dropdown's button. */
const OpensList = component<{ readonly dropdown: AnyEntity }>("OpensList");

function isShown(instance: Instance | undefined): boolean {
	if (!instance) return false;
	if (instance.IsA("LayerCollector")) return instance.Enabled;
	return (!instance.IsA("GuiObject") || (instance.Visible && instance.Interactable)) && isShown(instance.Parent);
}

function workDropdowns(world: World): void {
	for (const [, { dropdown }] of [...world.query(OpensList, Activated)])
		setState(world, dropdown, DropdownOpen, true);

	for (const [, { dropdown, option }] of [...world.query(ClosesList, Activated)]) {
		if (option !== undefined) patchControl(world, dropdown, Dropdown, { value: option });
		setState(world, dropdown, DropdownOpen, false);
	}

	for (const [, { dropdown }, element] of [...world.query(OpensList, Element)]) {
		if (world.contains(dropdown) && world.get(dropdown, DropdownOpen) && !isShown(element.instance))
			setState(world, dropdown, DropdownOpen, false);
	}
}

export const dropdownWidget: Widget<DropdownData> = {
	complete: completeChoice,
	state: DropdownOpen,
	render: (data, context) => {
		const { world, entity, instance } = context;
		const isOpen = world.get(entity, DropdownOpen) !== undefined && data.disabled !== true;
		const hasText = instance.IsA("TextButton") || instance.IsA("TextLabel");
		const label = findPart(context, "label", data.label, "Value") ?? (hasText ? instance : undefined);
		return {
			root: [
				...rootPart(context, data.disabled, true),
				Tags({ tags: isOpen ? ["Open"] : [] }),
				Interactive({}),
				OpensList({ dropdown: entity }),
			],
			label: label && [Element({ instance: label }), Properties({ Text: data.value })],
			list: isOpen && overlayPart(context, "DropdownList", dropdownList(data, context)),
		};
	},
	systems: { interact: workDropdowns },
};
