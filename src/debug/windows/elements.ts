import Plasma from "@rbxts/plasma";
import { trimmed } from "../editor/model/typed-values";
import { describeEntity, TreeRow, treeRows } from "../element-tree";
import { Session } from "../session";
import { button } from "../widgets/controls";
import { searchBox } from "../widgets/fields";
import { label, PALETTE, paragraph, row, SPACING } from "../widgets/gui";
import { useRecent } from "../widgets/hooks";
import { list, SCROLL_BAR_WIDTH } from "../widgets/list";
import { COLUMN_WIDTH, window } from "../widgets/window";

const REFRESH_SECONDS = 0.25;
const INDENT = 10;
const MAX_INDENT = 100;
const TOGGLE_WIDTH = 16;
const CLASS_WIDTH = 96;

interface Folding {
	readonly expansions: Map<Instance, boolean>;
	changes: number;
}

function treeRow(session: Session, folding: Folding, { instance, depth, expanded }: TreeRow): void {
	const indent = math.min(depth * INDENT, MAX_INDENT);
	const fold = () => {
		folding.expansions.set(instance, !expanded);
		folding.changes++;
	};
	label("", indent);
	button(expanded === undefined ? "" : expanded ? "-" : "+", fold, { name: "Fold", width: TOGGLE_WIDTH, flat: true });

	const entity = session.ui.entityOf(instance);
	const width = COLUMN_WIDTH - indent - TOGGLE_WIDTH - CLASS_WIDTH - 3 * SPACING - SCROLL_BAR_WIDTH;
	button(instance.Name, () => (session.selected = instance), {
		width,
		flat: true,
		active: instance === session.selected,
	});
	if (entity === undefined) label(instance.ClassName, CLASS_WIDTH, PALETTE.muted);
	else label(`#${entity} ${instance.ClassName}`, CLASS_WIDTH, PALETTE.selected);
}

/** A searchable tree of the player's GUIs, in which Elements show their entities. */
export function elementsWindow(session: Session): void {
	const { selected } = session;
	const [folding] = Plasma.useState<Folding>({ expansions: new Map(), changes: 0 });
	Plasma.useEffect(() => {
		for (let above = selected?.Parent; above; above = above.Parent) folding.expansions.set(above, true);
		folding.changes++;
	}, selected ?? false);

	window(session, { name: "elements", title: "Elements" }, () => {
		let query = "";
		row(() => {
			query = trimmed(searchBox("Search", "Name, class, #entity or component", COLUMN_WIDTH - 54));
			button("Pick", () => (session.picking = !session.picking), { width: 50, active: session.picking });
		});

		const compute = () => treeRows(session, query, folding.expansions);
		const rows = useRecent(REFRESH_SECONDS, compute, `${folding.changes} ${query}`);
		const reveal = { token: selected, index: rows.findIndex(({ instance }) => instance === selected) };
		list("Tree", rows, { rows: 7, reveal }, (each) => treeRow(session, folding, each));

		if (rows.isEmpty()) paragraph(query === "" ? "There are no GUIs." : "Nothing matches.");
		if (selected)
			paragraph(trimmed(`${selected.Name}: ${selected.ClassName} ${describeEntity(session, selected)}`));
	});
}
