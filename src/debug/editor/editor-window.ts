import Plasma from "@rbxts/plasma";
import { rawInput } from "../../bindings/input/raw";
import { Session } from "../session";
import { button } from "../widgets/controls";
import { useSignal } from "../widgets/hooks";
import { window, WINDOW_CHROME } from "../widgets/window";
import { pressKey } from "./commands";
import { exportBox, importBox } from "./drawers";
import { clipTitle, drawerButton, editorPanel } from "./editor-panel";
import { Workbench } from "./workbench";

/** The window leaves this share of the screen to the game, however many tracks there are. */
const FREE_SHARE = 0.35;

/** The clip editor in the debugger. The clip is previewed for as long as this window is drawn. */
export const editorWindow = Plasma.widget((session: Session, width: number) => {
	const [state] = Plasma.useState<{ bench?: Workbench }>({});
	const bench = (state.bench ??= new Workbench(session));
	const { editor, preview } = bench;
	Plasma.useEffect(() => () => preview.stop());
	useSignal(rawInput().InputBegan, (input, isTaken) => isTaken || pressKey(bench, input));
	preview.update(bench.followSelection());

	const fileButtons = () => {
		button("New", () => bench.replaceClip(() => editor.load()));
		drawerButton(bench, "Import", importDrawer);
		drawerButton(bench, "Export", exportDrawer);
	};
	const maxHeight = session.dockHeight * (1 - FREE_SHARE) - WINDOW_CHROME.Y;
	window(session, { name: "editor", title: `Clip editor: ${clipTitle(editor)}`, width }, () =>
		editorPanel(bench, { width, maxHeight, fileButtons }),
	);
});

function importDrawer(bench: Workbench): void {
	importBox(bench, (clip) =>
		bench.replaceClip(() => {
			bench.editor.load(clip);
			bench.drawer = undefined;
		}),
	);
}

/** A game cannot write a module, so exporting counts as saving. */
function exportDrawer(bench: Workbench): void {
	exportBox(bench, () => bench.editor.markSaved());
}
