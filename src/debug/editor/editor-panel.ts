import Plasma from "@rbxts/plasma";
import { button } from "../widgets/controls";
import { column, PALETTE, paragraph, row, ROW_HEIGHT, SPACING } from "../widgets/gui";
import { questionBar } from "../widgets/question";
import { instanceTree } from "../widgets/tree";
import { commandButton, editCommands, shortcutsDrawer } from "./commands";
import { settingsDrawer, trackDrawer } from "./drawers";
import { inspector } from "./inspector";
import { ClipEditor } from "./model/clip-editor";
import { timeline } from "./timeline/timeline";
import { Drawer, Workbench } from "./workbench";

const HIERARCHY_WIDTH = 170;
const MIN_WIDTH_FOR_HIERARCHY = 760;

export interface EditorPanelOptions {
	readonly width: number;
	/** The lanes scroll when the whole panel would be taller than this. */
	readonly maxHeight: number;
	/** The lanes take all of that height even if they have few rows. */
	readonly fills?: boolean;
	/** Draws the host's own buttons, at the start of the toolbar. */
	readonly fileButtons: () => void;
}

/** The clip's name, with a star while it has unsaved changes. */
export function clipTitle(editor: ClipEditor, name = editor.draft().settings.name): string {
	return `${name ?? "untitled"}${editor.hasUnsavedChanges() ? " *" : ""}`;
}

export function drawerButton(bench: Workbench, text: string, drawer: Drawer): void {
	button(text, () => bench.toggleDrawer(drawer), { active: bench.drawer === drawer });
}

function toolbar(bench: Workbench, showsHierarchy: boolean, fileButtons: () => void): void {
	row(() => {
		fileButtons();
		for (const command of editCommands(bench)) commandButton(command);
		drawerButton(bench, "Add track", trackDrawer);
		button("Curve", () => (bench.showsCurve = !bench.showsCurve), { active: bench.showsCurve });
		button("Hierarchy", () => (bench.showsHierarchy = !showsHierarchy), { active: showsHierarchy });
		drawerButton(bench, "Settings", settingsDrawer);
		drawerButton(bench, "Shortcuts", shortcutsDrawer);
	});
}

/** The Instances under the clip's root. */
function hierarchy({ host }: Workbench, width: number, height: number): void {
	const [root, { selected }] = [host.root.instance, host];
	const contents = () => {
		const disabled = !selected || selected === root;
		button("Make root", () => host.root.set(selected), { width, disabled });
		Plasma.useKey(tostring(root));
		instanceTree("HierarchyTree", () => (root ? [root] : []), {
			width,
			rows: math.max((height - SPACING).idiv(ROW_HEIGHT) - 1, 1),
			selected,
			select: (instance) => host.select(instance),
		});
	};
	column("Hierarchy", contents, new UDim(0, width));
}

/** The whole clip editor, as the debugger and the Studio plugin both draw it. */
export const editorPanel = Plasma.widget((bench: Workbench, options: EditorPanelOptions) => {
	const { width, maxHeight, fills = false } = options;
	// The lanes get the height that the parts above and below them left in the last frame.
	const [used] = Plasma.useState({ height: 0 });
	const showsHierarchy = bench.showsHierarchy ?? width >= MIN_WIDTH_FOR_HIERARCHY;

	const above = column("Toolbar", () => {
		toolbar(bench, showsHierarchy, options.fileButtons);
		questionBar(bench);
		if (!bench.host.root.instance) paragraph("Select an element to see the clip on it.", PALETTE.warning);
		if (bench.preview.problem !== undefined) paragraph(bench.preview.problem, PALETTE.warning);
	});
	row(() => {
		const height = maxHeight - used.height - 2 * SPACING;
		// In a narrow window the hierarchy takes a row of its own.
		const isBeside = showsHierarchy && width >= 3 * HIERARCHY_WIDTH;
		const hierarchyHeight = isBeside && fills ? height : 6 * ROW_HEIGHT;
		if (showsHierarchy) hierarchy(bench, isBeside ? HIERARCHY_WIDTH : width, hierarchyHeight);
		const free = showsHierarchy && !isBeside ? height - hierarchyHeight : height;
		timeline(bench, isBeside ? width - HIERARCHY_WIDTH - SPACING : width, free, fills);
	});
	const below = column("Inspector", () => {
		inspector(bench);
		bench.refusal.draw();
		Plasma.useKey(tostring(bench.drawer));
		if (bench.drawer) Plasma.scope(bench.drawer, bench, width);
	});
	used.height = above.AbsoluteSize.Y + below.AbsoluteSize.Y;
});
