import { AnyComponent, AnyEntity, component, useDeltaTime, World } from "@rbxts/matter";
import { TooltipData, TooltipShown } from "../../../components/controls";
import { Dragging } from "../../../components/dragging";
import { Element } from "../../../components/element";
import { Beside } from "../../../components/placement";
import { Hovered, Interactive, LongPressed, Pressed } from "../../../components/pointer";
import { Typewriter } from "../../../components/text";
import { themed } from "../../../core/theme";
import { Tree } from "../../../core/tree";
import { Widget } from "../../../systems/widgets/custom/widget";
import { BORDER, inset, rounded, TEXT_LOOK } from "./look";
import { overlayPart } from "./overlay";
import { setState } from "./parts";

/** On the part that hears hover over an element with a tooltip. */
const ShowsTooltip = component<{ readonly owner: AnyEntity; readonly instance: GuiObject; readonly delay: number }>(
	"ShowsTooltip",
);

const DEFAULT_DELAY = 0.4;
/** Seconds for which it stays after the finger has lifted, and no longer covers it. */
const LINGER = 1.5;

const DEFAULT_TREE: Tree = {
	className: "TextLabel",
	name: "Text",
	properties: {
		...TEXT_LOOK,
		AutomaticSize: Enum.AutomaticSize.XY,
		BackgroundColor3: themed("raised"),
		Size: new UDim2(),
		TextWrapped: true,
	},
	children: [
		rounded(8),
		inset(10, 6),
		BORDER,
		{ className: "UISizeConstraint", properties: { MaxSize: new Vector2(300, math.huge) } },
	],
};

/** Adds a component to the nodes of a tree that `isMeant` picks. */
function withComponent(tree: Tree, added: AnyComponent, isMeant: (node: Tree) => boolean): Tree {
	let { components } = tree;
	if (isMeant(tree)) {
		const list = (components ?? []) as object[];
		// A node may hold its components by name, as in JSON, in place of a list.
		components = list.isEmpty()
			? { ...(components as object), [tostring(getmetatable(added))]: { ...added } }
			: [...list, added];
	}
	return {
		...tree,
		components,
		children: tree.children?.map((child) => child && withComponent(child, added, isMeant)),
	};
}

function bubble({ text, tree = DEFAULT_TREE }: TooltipData, target: GuiObject): Tree {
	const root = {
		...tree,
		tags: [...(tree.tags ?? []), "Tooltip"],
		properties: { ...tree.properties, Interactable: false },
	} as Tree;
	const placed = withComponent(root, Beside({ target, side: "above", gap: 8 }), (node) => node === root);
	// A typewriter that has skipped to its end translates the markup, and shows all of it.
	return withComponent(placed, Typewriter({ text, skipped: true }), (node) => node.name === "Text");
}

/** The innermost element that the mouse or the selection rests on. The mouse comes first. */
function findHovered(world: World): AnyEntity | undefined {
	let found: { part: AnyEntity; instance: GuiObject; device: string } | undefined;
	for (const [part, { instance }, { device }] of world.query(ShowsTooltip, Hovered)) {
		if (device === "touch" || world.get(part, Pressed)) continue;
		if (!found || (device === found.device ? instance.IsDescendantOf(found.instance) : device === "mouse"))
			found = { part, instance, device };
	}
	return found?.part;
}

/** One tooltip shows at a time, so each Ui needs a widget of its own. */
export function createTooltipWidget(): Widget<TooltipData> {
	let [current, waited, lingering] = [undefined as AnyEntity | undefined, 0, 0];

	function showTooltips(world: World): void {
		let wanted = findHovered(world);
		if (wanted !== undefined) lingering = 0;
		else if ((lingering -= useDeltaTime()) > 0) wanted = current;
		for (const [part, , { device }] of world.query(ShowsTooltip, LongPressed))
			if (device === "touch") [wanted, lingering] = [part, LINGER];
		// It would cover the places where the item can go.
		if (![...world.query(Dragging)].isEmpty()) [wanted, lingering] = [undefined, 0];

		waited = wanted === current ? waited + useDeltaTime() : 0;
		current = wanted;
		const source = wanted !== undefined && world.contains(wanted) ? world.get(wanted, ShowsTooltip) : undefined;
		if (source && lingering > 0 && world.get(wanted!, Pressed)) lingering = LINGER;
		const shown = source && (lingering > 0 || waited >= source.delay) ? source.owner : undefined;
		for (const [owner] of [...world.query(TooltipShown)]) if (owner !== shown) world.remove(owner, TooltipShown);
		if (shown !== undefined) setState(world, shown, TooltipShown, true);
	}

	return {
		state: TooltipShown,
		render: (data, context) => {
			const { world, entity, instance } = context;
			if (data.disabled === true || data.text === "") return {};
			return {
				root: [
					Element({ instance }),
					Interactive({ passive: true, takesLongPress: true }),
					ShowsTooltip({ owner: entity, instance, delay: data.delay ?? DEFAULT_DELAY }),
				],
				bubble: world.get(entity, TooltipShown) && overlayPart(context, "Tooltip", [bubble(data, instance)]),
			};
		},
		systems: { interact: showTooltips },
	};
}
