import { AnyEntity, component, World } from "@rbxts/matter";
import { Dropdown, DropdownData, DropdownOpen } from "../../../components/controls";
import { Element, Properties } from "../../../components/element";
import { Activated } from "../../../components/pointer";
import { Widget } from "../../../systems/widgets/custom/widget";
import { ClosesList, dropdownList } from "./dropdown-list";
import { overlayPart } from "./overlay";
import { buttonPart, completeChoice, findLabel, hasText, isUsable, patchControl, setState } from "./parts";

/** On a dropdown's button. One that is disabled, or is not in a GUI yet, gets no list. */
const OpensList = component<{ readonly dropdown: AnyEntity; readonly hasList: boolean }>("OpensList");

function openAndCloseLists(world: World): void {
	for (const [, { dropdown, hasList }, element] of [...world.query(OpensList, Element)]) {
		if (!hasList || !isUsable(element.instance)) setState(world, dropdown, DropdownOpen, false);
	}

	for (const [, { dropdown }] of [...world.query(OpensList, Activated)])
		setState(world, dropdown, DropdownOpen, true);

	for (const [, { dropdown, option }] of [...world.query(ClosesList, Activated)]) {
		if (option !== undefined) patchControl(world, dropdown, Dropdown, { value: option });
		setState(world, dropdown, DropdownOpen, false);
	}
}

export const dropdownWidget: Widget<DropdownData> = {
	complete: completeChoice,
	state: DropdownOpen,
	render: (data, context) => {
		const { world, entity, instance } = context;
		const isOpen = world.get(entity, DropdownOpen) !== undefined && data.disabled !== true;
		const label = findLabel(context, data.label) ?? (hasText(instance) ? instance : undefined);
		const list = isOpen ? overlayPart(context, "DropdownList", dropdownList(data, context)) : undefined;
		return {
			root: [
				...buttonPart(context, data.disabled, isOpen ? ["Open"] : []),
				OpensList({ dropdown: entity, hasList: list !== undefined }),
			],
			label: label && [Element({ instance: label }), Properties({ Text: data.value })],
			list,
		};
	},
	systems: { interact: openAndCloseLists },
};
