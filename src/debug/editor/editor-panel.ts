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
import { Drawer, EditorContext } from "./editor-context";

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

export function drawerButton(context: EditorContext, text: string, drawer: Drawer): void {
	button(text, () => context.toggleDrawer(drawer), { active: context.drawer === drawer });
}

function toolbar(context: EditorContext, showsHierarchy: boolean, fileButtons: () => void): void {
	row(() => {
		fileButtons();
		for (const command of editCommands(context)) commandButton(command);
		drawerButton(context, "Add track", trackDrawer);
		button("Curve", () => (context.showsCurve = !context.showsCurve), { active: context.showsCurve });
		button("Hierarchy", () => (context.showsHierarchy = !showsHierarchy), { active: showsHierarchy });
		drawerButton(context, "Settings", settingsDrawer);
		drawerButton(context, "Shortcuts", shortcutsDrawer);
	});
}

/** The Instances under the clip's root. */
function hierarchy({ host }: EditorContext, width: number, height: number): void {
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
export const editorPanel = Plasma.widget((context: EditorContext, options: EditorPanelOptions) => {
	const { width, maxHeight, fills = false } = options;
	// The lanes get the height that the parts above and below them left in the last frame.
	const [used] = Plasma.useState({ height: 0 });
	const showsHierarchy = context.showsHierarchy ?? width >= MIN_WIDTH_FOR_HIERARCHY;

	const above = column("Toolbar", () => {
		toolbar(context, showsHierarchy, options.fileButtons);
		questionBar(context);
		if (!context.host.root.instance) paragraph("Select an element to see the clip on it.", PALETTE.warning);
		if (context.preview.problem !== undefined) paragraph(context.preview.problem, PALETTE.warning);
	});
	row(() => {
		const height = maxHeight - used.height - 2 * SPACING;
		// In a narrow window the hierarchy takes a row of its own.
		const isBeside = showsHierarchy && width >= 3 * HIERARCHY_WIDTH;
		const hierarchyHeight = isBeside && fills ? height : 6 * ROW_HEIGHT;
		if (showsHierarchy) hierarchy(context, isBeside ? HIERARCHY_WIDTH : width, hierarchyHeight);
		const free = showsHierarchy && !isBeside ? height - hierarchyHeight : height;
		timeline(context, isBeside ? width - HIERARCHY_WIDTH - SPACING : width, free, fills);
	});
	const below = column("Inspector", () => {
		inspector(context);
		context.refusal.draw();
		Plasma.useKey(tostring(context.drawer));
		if (context.drawer) Plasma.scope(context.drawer, context, width);
	});
	used.height = above.AbsoluteSize.Y + below.AbsoluteSize.Y;
});
