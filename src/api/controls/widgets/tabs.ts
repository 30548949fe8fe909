import { AnyComponent, AnyEntity, component, World } from "@rbxts/matter";
import { Tabs, TabsData } from "../../../components/controls";
import { Element, Properties } from "../../../components/element";
import { Activated, Interactive } from "../../../components/pointer";
import { Tags } from "../../../components/styles";
import { themed } from "../../../core/theme";
import { Tree } from "../../../core/tree";
import { Widget } from "../../../systems/widgets/custom/widget";
import { inset, rounded, TEXT_LOOK, TOUCH_SIZE } from "./look";
import { completeChoice, patchControl, rootPart } from "./parts";

/** On a tab's button. */
const OpensTab = component<{ readonly tabs: AnyEntity; readonly option: string }>("OpensTab");

function switchTabs(world: World): void {
	for (const [, { tabs, option }] of [...world.query(OpensTab, Activated)])
		patchControl(world, tabs, Tabs, { value: option });
}

function tabButton({ value, disabled = false }: TabsData, tabs: AnyEntity, option: string, index: number): Tree {
	const isChosen = option === value;
	const [chosenColor, textColor] = disabled ? (["mutedText", "mutedText"] as const) : (["accent", "text"] as const);
	return {
		className: "TextButton",
		key: option,
		name: option,
		tags: isChosen ? ["Tab", "Chosen"] : ["Tab"],
		properties: {
			...TEXT_LOOK,
			AutomaticSize: Enum.AutomaticSize.XY,
			BackgroundColor3: themed(isChosen ? chosenColor : "raised"),
			FontFace: themed("boldFont"),
			LayoutOrder: index,
			Selectable: !disabled,
			Size: UDim2.fromOffset(TOUCH_SIZE, TOUCH_SIZE),
			Text: option,
			TextColor3: themed(isChosen ? "onAccent" : textColor),
		},
		components: [Interactive({ guarded: true }), OpensTab({ tabs, option })],
		children: [rounded(8), inset(12, 4)],
	};
}

const ROW: Tree = {
	className: "UIListLayout",
	properties: {
		FillDirection: Enum.FillDirection.Horizontal,
		HorizontalFlex: Enum.UIFlexAlignment.Fill,
		Padding: new UDim(0, 6),
		SortOrder: Enum.SortOrder.LayoutOrder,
		Wraps: true,
	},
};

function tabRow(data: TabsData, tabs: AnyEntity): Tree {
	return {
		className: "Frame",
		key: "row",
		name: "TabRow",
		properties: { AutomaticSize: Enum.AutomaticSize.Y, BackgroundTransparency: 1, Size: UDim2.fromScale(1, 0) },
		children: [ROW, ...data.options.map((option, index) => tabButton(data, tabs, option, index))],
	};
}

export const tabsWidget: Widget<TabsData> = {
	complete: completeChoice,
	render: (data, context) => {
		const { entity, instance, find, resolve } = context;
		const parts: Record<string, AnyComponent[]> = { root: rootPart(context, data.disabled) };
		// Left and right then go to the next tab, although something on its page may be nearer.
		parts.group = [Element({ instance }), Properties({ SelectionGroup: true })];
		const pages = new Map<string, GuiObject>();
		for (const [option, page] of pairs(data.pages ?? {})) {
			if (!data.options.includes(option as string))
				error(`pages has "${option}", which is not one of the options.`, 0);
			pages.set(option as string, resolve(`pages.${option}`, page));
		}
		const buttons = new Map<string, GuiObject>();
		for (const option of data.options) {
			const child = find(option, 1);
			// A page is often named after its option too.
			if (child && child !== pages.get(option)) buttons.set(option, child);
		}
		const hasOwnButtons = !buttons.isEmpty();
		if (!hasOwnButtons) parts.row = [Element({ tree: tabRow(data, entity), parent: instance })];

		for (const option of data.options) {
			const isChosen = option === data.value;
			const page = pages.get(option);
			if (page) parts[`page ${option}`] = [Element({ instance: page }), Properties({ Visible: isChosen })];
			if (!hasOwnButtons) continue;
			const button = buttons.get(option);
			if (!button)
				error(`${instance.Name} has no child named "${option}"; give each option a button, or none.`, 0);
			parts[`button ${option}`] = [
				Element({ instance: button }),
				Properties({ Selectable: data.disabled !== true }),
				Tags({ tags: isChosen ? ["Chosen"] : [] }),
				Interactive({}),
				OpensTab({ tabs: entity, option }),
			];
		}
		return parts;
	},
	systems: { interact: switchTabs },
};
