import Plasma from "@rbxts/plasma";
import { rawInput } from "../../bindings/input/raw";
import { Session } from "../session";
import { button } from "../widgets/controls";
import { PALETTE, paragraph, row } from "../widgets/gui";
import { isAnyKeyDown, useSignal } from "../widgets/hooks";
import { window } from "../widgets/window";
import { exportDrawer, importDrawer, settingsDrawer, trackDrawer } from "./drawers";
import { easingDrawer, inspector } from "./inspector";
import { timesOf } from "./model/draft";
import { timeline } from "./timeline";
import { Drawer, Workbench } from "./workbench";

const DRAWERS: Record<Drawer, (bench: Workbench, width: number) => void> = {
	track: trackDrawer,
	easing: easingDrawer,
	settings: settingsDrawer,
	import: importDrawer,
	export: exportDrawer,
};

const COMMAND_KEYS = [
	Enum.KeyCode.LeftControl,
	Enum.KeyCode.RightControl,
	Enum.KeyCode.LeftMeta,
	Enum.KeyCode.RightMeta,
];

function onKey(bench: Workbench, key: Enum.KeyCode): void {
	const isCommand = isAnyKeyDown(...COMMAND_KEYS);
	if (key === Enum.KeyCode.Delete) bench.deleteSelection();
	else if (isCommand && key === Enum.KeyCode.Z) bench.editor.undo();
	else if (isCommand && key === Enum.KeyCode.Y) bench.editor.redo();
}

function toolbar(bench: Workbench): void {
	const { editor, preview } = bench;
	const opener = (text: string, drawer: Drawer) =>
		button(text, () => bench.toggleDrawer(drawer), { active: bench.drawer === drawer });
	row(() => {
		const isPlaying = preview.isPlaying();
		button(isPlaying ? "Stop" : "Play", () => preview.setPlaying(!isPlaying), { width: 44, active: isPlaying });
		opener("Add track", "track");
		button("Delete", () => bench.deleteSelection(), {
			disabled: timesOf(editor.draft(), editor.selection).isEmpty(),
		});
		button("Undo", () => editor.undo(), { disabled: !editor.canUndo() });
		button("Redo", () => editor.redo(), { disabled: !editor.canRedo() });
		opener("Settings", "settings");
		button("New", () => editor.load());
		opener("Import", "import");
		opener("Export", "export");
	});
}

/** A timeline for the selected Instance. It is previewed for as long as this window is drawn. */
export const editorWindow = Plasma.widget((session: Session, width: number) => {
	const [state] = Plasma.useState<{ bench?: Workbench }>({});
	const bench = (state.bench ??= new Workbench(session));
	const { editor, preview } = bench;
	Plasma.useEffect(() => () => preview.stop());
	useSignal(rawInput().InputBegan, (input, isTaken) => isTaken || onKey(bench, input.KeyCode));
	preview.update();

	const title = `Clip editor: ${editor.draft().settings.name ?? "untitled"}${editor.hasUnsavedChanges() ? " *" : ""}`;
	const contents = () => {
		toolbar(bench);
		if (!session.selected) paragraph("Select an element to see the clip on it.", PALETTE.warning);
		if (preview.problem !== undefined) paragraph(preview.problem, PALETTE.warning);
		timeline(bench, width);
		inspector(bench);
		bench.refusal.draw();
		Plasma.useKey(bench.drawer ?? "");
		if (bench.drawer !== undefined) Plasma.scope(DRAWERS[bench.drawer], bench, width);
	};
	window(session, { name: "editor", title, width }, contents);
});
