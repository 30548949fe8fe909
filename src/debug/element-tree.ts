import { findPlayerGui } from "../bindings/client";
import { Elements } from "../systems/elements/elements";
import { containsText } from "./format";
import { componentNames } from "./matter-internals";
import { Session } from "./session";
import { isDebuggerScreen } from "./widgets/screen";

export interface TreeRow {
	readonly instance: Instance;
	readonly depth: number;
	/** Missing if it has no children. */
	readonly expanded?: boolean;
}

/** One with more children than this, such as a text block, starts collapsed. */
const MAX_CHILDREN_AT_FIRST = 20;

function isPartOfGui(instance: Instance): boolean {
	const isGui = instance.IsA("GuiBase2d") || instance.IsA("UIBase") || instance.IsA("Folder");
	return isGui && !isDebuggerScreen(instance);
}

/** The player's GUIs, and then those of Elements that are elsewhere. */
function findRoots({ runtime }: Session): Instance[] {
	const playerGui = findPlayerGui();
	const roots = playerGui?.GetChildren().filter(isPartOfGui) ?? [];
	const others = new Set<Instance>();
	for (const [, { instance }] of runtime.use(Elements).observer.states) {
		if (playerGui?.IsAncestorOf(instance)) continue;
		let root = instance;
		while (root.Parent && isPartOfGui(root.Parent) && !root.IsA("LayerCollector")) root = root.Parent;
		others.add(root);
	}
	return [...roots, ...[...others].sort((a, b) => a.Name < b.Name)];
}

/** An Element's entity and its components, as "#12 Element Hitter". */
export function describeEntity({ ui }: Session, instance: Instance): string {
	const entity = ui.entityOf(instance);
	return entity === undefined ? "" : `#${entity} ${componentNames(ui.world, entity).join(" ")}`;
}

/** The rows that show: without a query those under expanded parents, and with one the matches and their ancestors. */
export function treeRows(session: Session, query: string, expansions: ReadonlyMap<Instance, boolean>): TreeRow[] {
	const rows: TreeRow[] = [];
	const matches = (instance: Instance) =>
		containsText(`${instance.Name} ${instance.ClassName} ${describeEntity(session, instance)}`, query);

	function visit(instance: Instance, depth: number): void {
		const children = instance.GetChildren().filter(isPartOfGui);
		const expanded = query !== "" || (expansions.get(instance) ?? children.size() <= MAX_CHILDREN_AT_FIRST);
		const count = rows.push({ instance, depth, expanded: children.isEmpty() ? undefined : expanded });
		if (expanded) for (const child of children) visit(child, depth + 1);
		if (query !== "" && rows.size() === count && !matches(instance)) rows.pop();
	}
	for (const root of findRoots(session)) visit(root, 0);
	return rows;
}
