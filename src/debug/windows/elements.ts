import { findPlayerGui } from "../../bindings/client";
import { trimmed } from "../../core/strings/trim";
import { Elements } from "../../systems/elements/elements";
import { componentNames } from "../matter-internals";
import { Session } from "../session";
import { button } from "../widgets/controls";
import { searchBox } from "../widgets/fields";
import { label, PALETTE, paragraph, row } from "../widgets/gui";
import { instanceTree, isPartOfGui } from "../widgets/tree";
import { COLUMN_WIDTH, window } from "../widgets/window";

const CLASS_WIDTH = 96;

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
function describeEntity({ ui }: Session, instance: Instance): string {
	const entity = ui.entityOf(instance);
	return entity === undefined ? "" : `#${entity} ${componentNames(ui.world, entity).join(" ")}`;
}

function classLabel({ ui }: Session, instance: Instance): void {
	const entity = ui.entityOf(instance);
	if (entity === undefined) label(instance.ClassName, CLASS_WIDTH, PALETTE.muted);
	else label(`#${entity} ${instance.ClassName}`, CLASS_WIDTH, PALETTE.selected);
}

/** A searchable tree of the player's GUIs, in which Elements show their entities. */
export function elementsWindow(session: Session): void {
	const { selected } = session;
	const textOf = (instance: Instance) =>
		`${instance.Name} ${instance.ClassName} ${describeEntity(session, instance)}`;

	window(session, { name: "elements", title: "Elements" }, () => {
		let query = "";
		row(() => {
			query = trimmed(searchBox("Search", "Name, class, #entity or component", COLUMN_WIDTH - 54));
			button("Pick", () => (session.picking = !session.picking), { width: 50, active: session.picking });
		});

		const count = instanceTree("Tree", () => findRoots(session), {
			width: COLUMN_WIDTH,
			rows: 7,
			selected,
			select: (instance) => session.select(instance),
			search: query === "" ? undefined : { query, textOf },
			detail: { width: CLASS_WIDTH, draw: (instance) => classLabel(session, instance) },
		});
		if (count === 0) paragraph(query === "" ? "There are no GUIs." : "Nothing matches.");
		if (selected)
			paragraph(trimmed(`${selected.Name}: ${selected.ClassName} ${describeEntity(session, selected)}`));
	});
}
