import { Clip } from "../../src/core/animation/clip";
import { cleanSource } from "../../src/core/data/source";
import { clipToModule } from "../../src/debug/editor/model/clip-source";
import { readClip } from "../../src/debug/editor/model/read-clip";
import { EditorContext } from "../../src/debug/editor/editor-context";
import { button } from "../../src/debug/widgets/controls";
import { entryBox } from "../../src/debug/widgets/fields";
import { paragraph, row } from "../../src/debug/widgets/gui";
import { isInPlace } from "../studio/explorer";
import { CLIPS_FOLDER, findModule, moduleName, parseModulePath, readModule, writeModule } from "./clip-modules";

/** A module as it was when the editor last read or saved it. */
interface ClipFile {
	readonly module: ModuleScript;
	readonly clip: Clip;
	/** The module's text, which may hold more than the editor would write, such as comments. */
	readonly text: string;
	/** Whether the module is still in the place with that text. */
	isIntact: boolean;
}

/** Ties the editor's clip to a ModuleScript: New, Open, Save and Save As, with the questions that they ask. */
export class ClipDocument {
	/** The module that Save writes. */
	private file?: ClipFile;
	/** The name to offer for a clip that has no module yet. */
	private suggestedName?: string;

	constructor(private readonly context: EditorContext) {}

	name(): string | undefined {
		const module = this.file?.module;
		return isInPlace(module)
			? moduleName(module)
			: (this.suggestedName ?? this.context.editor.draft().settings.name);
	}

	/** A clip counts as unsaved while its module is gone or changed, as it is after Studio has undone a save. */
	update(): void {
		const { file } = this;
		if (!file) return;
		const isIntact = isInPlace(file.module) && readModule(file.module) === file.text;
		if (isIntact !== file.isIntact) this.context.editor.markSaved(isIntact && file.clip);
		file.isIntact = isIntact;
	}

	create(): void {
		this.replace(() => this.load());
	}

	/** Starts on a clip that has no module, and so counts as unsaved. */
	adopt(clip: Clip, name?: string): void {
		this.replace(() => {
			this.load(clip);
			this.suggestedName = name;
			this.context.editor.markSaved(false);
		});
	}

	open(module: ModuleScript): void {
		const read = () => readClip(moduleName(module), readModule(module));
		// A module that cannot be read is refused before any question, and read again in case the answer saves to it.
		read();
		this.replace(() => {
			const { clip, format } = read();
			this.load(clip);
			// Cascade could not play what we write, so its config is never the target of Save.
			if (format === "cascade") this.suggestedName = module.Name;
			else this.setFile(module, this.context.editor.clip());
		});
	}

	save(onSaved?: () => void): void {
		const module = this.file?.module;
		if (isInPlace(module)) this.saveTo(module, onSaved);
		else this.askForPath(onSaved);
	}

	askForPath(onSaved?: () => void): void {
		this.context.drawer = () => this.pathDrawer(onSaved);
	}

	private pathDrawer(onSaved?: () => void): void {
		const { context } = this;
		const save = (path: string) => {
			const names = parseModulePath(path);
			this.saveTo(findModule(names) ?? names, onSaved);
		};
		paragraph(`Save in ReplicatedStorage.${CLIPS_FOLDER}. A slash makes a folder.`);
		row(() => {
			const path = entryBox("ModulePath", this.name() ?? "", "Menu/Open", 260, (text) =>
				context.refusal.attempt(() => save(text)),
			);
			button("Save module", () => context.refusal.attempt(() => save(path)));
			button("Cancel", () => (context.drawer = undefined));
		});
	}

	private saveTo(target: ModuleScript | string[], onSaved?: () => void): void {
		const { context, file } = this;
		const write = () => {
			const clip = context.editor.clip();
			this.setFile(writeModule(target, clipToModule(clip)), clip);
			context.drawer = undefined;
			onSaved?.();
		};
		if (!typeIs(target, "Instance")) return write();
		const text = cleanSource("The module", readModule(target), math.huge);
		if (file?.module === target && text === clipToModule(file.clip)) return write();

		const problem = file?.module === target ? "has text that the editor did not write" : "exists already";
		context.question = { text: `${moduleName(target)} ${problem}.`, answers: [["Replace", write]] };
	}

	private setFile(module: ModuleScript, clip: Clip): void {
		this.file = { module, clip, text: readModule(module), isIntact: true };
		this.suggestedName = undefined;
		this.context.editor.markSaved(clip);
	}

	private replace(proceed: () => void): void {
		this.context.replaceClip(proceed, () => this.save(proceed));
	}

	private load(clip?: Clip): void {
		const { context } = this;
		context.editor.load(clip);
		// Undo would otherwise bring back another module's clip, for Save to write into this one.
		context.editor.forgetHistory();
		context.drawer = undefined;
		context.question = undefined;
		this.file = undefined;
		this.suggestedName = undefined;
	}
}
