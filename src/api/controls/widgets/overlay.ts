import { AnyComponent } from "@rbxts/matter";
import { Element } from "../../../components/element";
import { Tree } from "../../../core/tree";
import { WidgetContext } from "../../../systems/widgets/custom/widget";

/** Above any ZIndex that a game would pick. */
const OVERLAY_Z_INDEX = 1_000_000;

/** Raises every element of a tree, since under `ZIndexBehavior.Global` children do not rise with their parent. */
export function raised(tree: Tree): Tree {
	const { className, children } = tree;
	if (className.sub(1, 2) === "UI") return tree;
	const own = (tree.properties as { ZIndex?: number } | undefined)?.ZIndex ?? 1;
	const properties = className === "Folder" ? undefined : { ...tree.properties, ZIndex: OVERLAY_Z_INDEX + own };
	return { ...tree, properties, children: children?.map((child) => child && raised(child)) } as Tree;
}

/** An Element that is drawn over all else in a control's GUI. The Folder keeps the GUI's own layout away from it. */
export function overlayPart({ instance }: WidgetContext, name: string, children: Tree[]): AnyComponent[] | undefined {
	const parent = instance.FindFirstAncestorWhichIsA("LayerCollector");
	return parent && [Element({ parent, tree: raised({ className: "Folder", key: name, name, children }) })];
}
