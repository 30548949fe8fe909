import Plasma from "@rbxts/plasma";
import { rawInput } from "../../bindings/input/raw";
import { Session } from "../session";
import { button } from "../widgets/controls";
import { useSignal } from "../widgets/hooks";
import { window, WINDOW_CHROME } from "../widgets/window";
import { pressKey } from "./commands";
import { exportBox, importBox } from "./drawers";
import { clipTitle, drawerButton, editorPanel } from "./editor-panel";
import { EditorContext } from "./editor-context";

/** The window leaves this share of the screen to the game, however many tracks there are. */
const FREE_SHARE = 0.35;

/** The clip editor in the debugger. The clip is previewed for as long as this window is drawn. */
export const editorWindow = Plasma.widget((session: Session, width: number) => {
	const [state] = Plasma.useState<{ context?: EditorContext }>({});
	const context = (state.context ??= new EditorContext(session));
	const { editor, preview } = context;
	Plasma.useEffect(() => () => preview.stop());
	useSignal(rawInput().InputBegan, (input, isTaken) => isTaken || pressKey(context, input));
	preview.update(context.followSelection());

	const fileButtons = () => {
		button("New", () => context.replaceClip(() => editor.load()));
		drawerButton(context, "Import", importDrawer);
		drawerButton(context, "Export", exportDrawer);
	};
	const maxHeight = session.dockHeight * (1 - FREE_SHARE) - WINDOW_CHROME.Y;
	window(session, { name: "editor", title: `Clip editor: ${clipTitle(editor)}`, width }, () =>
		editorPanel(context, { width, maxHeight, fileButtons }),
	);
});

function importDrawer(context: EditorContext): void {
	importBox(context, (clip) =>
		context.replaceClip(() => {
			context.editor.load(clip);
			context.drawer = undefined;
		}),
	);
}

/** A game cannot write a module, so exporting counts as saving. */
function exportDrawer(context: EditorContext): void {
	exportBox(context, () => context.editor.markSaved());
}
