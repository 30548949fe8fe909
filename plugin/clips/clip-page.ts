import { Ui } from "../../src/api/ui";
import { Clip } from "../../src/core/animation/clip";
import { commandButton, EditorCommand, pressKey } from "../../src/debug/editor/commands";
import { exportBox, importBox } from "../../src/debug/editor/drawers";
import { clipTitle, drawerButton, editorPanel } from "../../src/debug/editor/editor-panel";
import { ClipEditor } from "../../src/debug/editor/model/clip-editor";
import { Shortcuts, ShortcutTable } from "../../src/debug/editor/model/shortcuts";
import { Drawer, EditorHost, EditorContext } from "../../src/debug/editor/editor-context";
import { EditRoot } from "../../src/debug/selection";
import { button } from "../../src/debug/widgets/controls";
import { label, PALETTE, paragraph } from "../../src/debug/widgets/gui";
import { useRecent } from "../../src/debug/widgets/hooks";
import { list, SCROLL_BAR_WIDTH } from "../../src/debug/widgets/list";
import { PageContext, PluginPage } from "../page";
import { NOT_ARCHIVABLE } from "../preview-copy";
import { dropDeletedRoot, isInPlace } from "../studio/explorer";
import { ClipDocument } from "./clip-document";
import { CLIPS_FOLDER, listModules, moduleName } from "./clip-modules";
import { Recorder } from "./recorder";
import { UnsavedWork } from "./unsaved-work";

const SHORTCUTS_SETTING = "Shortcuts";

/** Studio keeps Delete and the Ctrl keys for the Explorer's selection, even in a widget, so these are plain keys. */
const STUDIO_SHORTCUTS: ShortcutTable = {
	Play: "Space",
	Copy: "C",
	Paste: "V",
	Duplicate: "D",
	Delete: "X",
	Undo: "Z",
	Redo: "Y",
	Save: "S",
	Record: "R",
};

class StudioEditorHost implements EditorHost {
	readonly editor = new ClipEditor();
	readonly root = new EditRoot();
	readonly ui: Ui;
	readonly shortcuts: Shortcuts;
	selected?: Instance;

	constructor(private readonly context: PageContext) {
		const { plugin } = context;
		this.ui = context.ui;
		const remember = (keys: ShortcutTable) => plugin.SetSetting(SHORTCUTS_SETTING, keys);
		this.shortcuts = new Shortcuts(STUDIO_SHORTCUTS, plugin.GetSetting(SHORTCUTS_SETTING), remember);
	}

	select(instance: Instance): void {
		this.context.explorer.select(instance);
		this.selected = instance;
	}
}

/** The clip editor in Studio, with modules to save to and record mode. */
export class ClipPage implements PluginPage {
	readonly name = "Clips";
	private readonly host: StudioEditorHost;
	private readonly editorContext: EditorContext;
	private readonly document: ClipDocument;
	private readonly recorder: Recorder;
	private readonly unsavedWork: UnsavedWork;
	private lastShown?: { readonly clip: Clip; readonly playhead: number };

	constructor(private readonly context: PageContext) {
		this.host = new StudioEditorHost(context);
		this.editorContext = new EditorContext(this.host);
		this.document = new ClipDocument(this.editorContext);
		this.recorder = new Recorder(this.editorContext);
		this.unsavedWork = new UnsavedWork(context.plugin, this.host.editor, this.document);
		this.unsavedWork.recover();
	}

	update(): void {
		const { host, editorContext, recorder } = this;
		const { copy, explorer } = this.context;
		host.selected = isInPlace(explorer.selected) ? explorer.selected : undefined;
		dropDeletedRoot(host.root);
		const root = editorContext.followSelection();
		recorder.update(root);

		// Whoever scrubs or edits wants to see it.
		const [clip, { playhead }] = [host.editor.clip(), host.editor];
		if (this.lastShown?.clip !== clip || this.lastShown.playhead !== playhead) copy.enabled = true;
		const hasMotion = !clip.compiledTracks.isEmpty();
		editorContext.preview.update(copy.show(hasMotion ? root : undefined, recorder.isDisplacing()));
		copy.setSeeThrough(recorder.isRecording());
		this.lastShown = { clip, playhead };
		if (copy.cannotCopy()) editorContext.preview.problem = NOT_ARCHIVABLE;
		this.unsavedWork.update();
	}

	draw(width: number, height: number): void {
		editorPanel(this.editorContext, {
			width,
			maxHeight: height,
			fills: true,
			fileButtons: () => this.fileButtons(),
		});
	}

	pressKey(input: InputObject): void {
		pressKey(this.editorContext, input, this.commands());
	}

	leave(): void {
		this.recorder.stop();
		this.editorContext.preview.setPlaying(false);
		this.editorContext.preview.stop();
		this.unsavedWork.flush();
	}

	destroy(): void {
		this.recorder.destroy();
		this.unsavedWork.flush();
	}

	private commands(): EditorCommand[] {
		const { editorContext, recorder } = this;
		const [root, isRecording] = [this.host.root.instance, recorder.isRecording()];
		return [
			{ name: "Save", run: () => editorContext.refusal.attempt(() => this.document.save()) },
			{
				name: "Record",
				run: () => (isRecording ? recorder.stop() : recorder.start(root!)),
				active: isRecording,
				disabled: !root,
			},
		];
	}

	private fileButtons(): void {
		const { editorContext, document } = this;
		const [save, record] = this.commands();
		label(clipTitle(editorContext.editor, document.name()), 130, PALETTE.selected);
		button("New", () => document.create());
		drawerButton(editorContext, "Open", this.openDrawer);
		commandButton(save);
		button("Save As", () => document.askForPath());
		drawerButton(editorContext, "Import", this.importDrawer);
		drawerButton(editorContext, "Export", this.exportDrawer);
		commandButton(record);
	}

	private readonly openDrawer: Drawer = (editorContext, width) => {
		const { first } = this.context.explorer;
		const listed = useRecent(1, listModules);
		const modules = first?.IsA("ModuleScript") ? [first, ...listed.filter((each) => each !== first)] : listed;
		if (modules.isEmpty())
			paragraph(`ReplicatedStorage.${CLIPS_FOLDER} has no clips. To open another module, select it.`);
		list("Modules", modules, { rows: 5 }, (module) => {
			const open = () => editorContext.refusal.attempt(() => this.document.open(module));
			button(moduleName(module), open, { width: width - SCROLL_BAR_WIDTH, flat: true });
		});
	};

	private readonly importDrawer: Drawer = (editorContext) =>
		importBox(editorContext, (clip) => this.document.adopt(clip));
	private readonly exportDrawer: Drawer = (editorContext) => exportBox(editorContext);
}
