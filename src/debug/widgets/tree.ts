import Plasma from "@rbxts/plasma";
import { isUi } from "../../bindings/ui-classes";
import { containsText } from "../format";
import { button } from "./controls";
import { label, SPACING } from "./gui";
import { useRecent } from "./hooks";
import { list, SCROLL_BAR_WIDTH } from "./list";
import { isDebuggerScreen } from "./screen";

export interface InstanceTreeOptions {
	readonly width: number;
	/** The most rows that it shows without scrolling. */
	readonly rows: number;
	readonly selected?: Instance;
	readonly select: (instance: Instance) => void;
	/** With a search, it shows only the matches and their ancestors. */
	readonly search?: { readonly query: string; readonly textOf: (instance: Instance) => string };
	/** A second column. */
	readonly detail?: { readonly width: number; readonly draw: (instance: Instance) => void };
}

interface InstanceRow {
	readonly instance: Instance;
	readonly depth: number;
	/** Missing if it has no children. */
	readonly expanded?: boolean;
}

const REFRESH_SECONDS = 0.25;
const INDENT = 10;
const TOGGLE_WIDTH = 16;
/** An Instance with more children than this, such as a text block, starts collapsed. */
const MAX_CHILDREN_AT_FIRST = 20;

export function isPartOfGui(instance: Instance): boolean {
	return (isUi(instance) || instance.IsA("Folder")) && !isDebuggerScreen(instance);
}

function visibleRows(
	roots: ReadonlyArray<Instance>,
	expansions: ReadonlyMap<Instance, boolean>,
	search: InstanceTreeOptions["search"],
): InstanceRow[] {
	const rows: InstanceRow[] = [];
	function visit(instance: Instance, depth: number): void {
		const children = instance.GetChildren().filter(isPartOfGui);
		const expanded = search !== undefined || (expansions.get(instance) ?? children.size() <= MAX_CHILDREN_AT_FIRST);
		const count = rows.push({ instance, depth, expanded: children.isEmpty() ? undefined : expanded });
		if (expanded) for (const child of children) visit(child, depth + 1);
		if (search && rows.size() === count && !containsText(search.textOf(instance), search.query)) rows.pop();
	}
	for (const root of roots) visit(root, 0);
	return rows;
}

/** A folding tree of GUI Instances, which keeps the selected one in view. Returns how many rows it has. */
export const instanceTree = Plasma.widget((name: string, findRoots: () => Instance[], options: InstanceTreeOptions) => {
	const { selected, search, detail } = options;
	const [folding] = Plasma.useState({ expansions: new Map<Instance, boolean>(), changes: 0 });
	Plasma.useEffect(() => {
		for (let above = selected?.Parent; above; above = above.Parent) folding.expansions.set(above, true);
		folding.changes++;
	}, selected ?? false);

	const compute = () => visibleRows(findRoots(), folding.expansions, search);
	const rows = useRecent(REFRESH_SECONDS, compute, folding.changes, search?.query ?? "");
	const reveal = { token: selected, index: rows.findIndex(({ instance }) => instance === selected) };
	list(name, rows, { rows: options.rows, reveal }, ({ instance, depth, expanded }) => {
		const indent = math.min(depth * INDENT, options.width.idiv(3));
		const fold = () => {
			folding.expansions.set(instance, !expanded);
			folding.changes++;
		};
		label("", indent);
		const symbol = expanded === undefined ? "" : expanded ? "-" : "+";
		button(symbol, fold, { name: "Fold", width: TOGGLE_WIDTH, flat: true });
		const width = options.width - indent - TOGGLE_WIDTH - (detail?.width ?? 0) - 3 * SPACING - SCROLL_BAR_WIDTH;
		button(instance.Name, () => options.select(instance), { width, flat: true, active: instance === selected });
		detail?.draw(instance);
	});
	return rows.size();
});
