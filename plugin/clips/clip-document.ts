import { Clip } from "../../src/core/animation/clip";
import { cleanSource } from "../../src/core/data/source";
import { clipToModule } from "../../src/debug/editor/model/clip-source";
import { readClip } from "../../src/debug/editor/model/read-clip";
import { Workbench } from "../../src/debug/editor/workbench";
import { button } from "../../src/debug/widgets/controls";
import { entryBox } from "../../src/debug/widgets/fields";
import { paragraph, row } from "../../src/debug/widgets/gui";
import { isInPlace } from "../studio/explorer";
import { CLIPS_FOLDER, findModule, moduleName, parseModulePath, readModule, writeModule } from "./clip-modules";

/** Ties the editor's clip to a ModuleScript: New, Open, Save and Save As, with the questions that they ask. */
export class ClipDocument {
	/** The module that Save writes, and its text as this editor writes the clip that it last read or saved. */
	private file?: { readonly module: ModuleScript; readonly source: string };
	/** The name to offer for a clip that has no module yet. */
	private suggestedName?: string;

	constructor(private readonly bench: Workbench) {}

	name(): string | undefined {
		const module = this.file?.module;
		return isInPlace(module) ? moduleName(module) : (this.suggestedName ?? this.bench.editor.draft().settings.name);
	}

	create(): void {
		this.replace(() => this.load());
	}

	/** Starts on a clip that has no module, and so counts as unsaved. */
	adopt(clip: Clip, name?: string): void {
		this.replace(() => {
			this.load(clip);
			this.suggestedName = name;
			this.bench.editor.markSaved(false);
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
			else this.file = { module, source: clipToModule(clip) };
		});
	}

	save(onSaved?: () => void): void {
		const module = this.file?.module;
		if (isInPlace(module)) this.saveTo(module, onSaved);
		else this.askForPath(onSaved);
	}

	askForPath(onSaved?: () => void): void {
		this.bench.drawer = () => this.pathDrawer(onSaved);
	}

	private pathDrawer(onSaved?: () => void): void {
		const { bench } = this;
		const save = (path: string) => {
			const names = parseModulePath(path);
			this.saveTo(findModule(names) ?? names, onSaved);
		};
		paragraph(`Save in ReplicatedStorage.${CLIPS_FOLDER}. A slash makes a folder.`);
		row(() => {
			const path = entryBox("ModulePath", this.name() ?? "", "Menu/Open", 260, (text) =>
				bench.refusal.attempt(() => save(text)),
			);
			button("Save module", () => bench.refusal.attempt(() => save(path)));
			button("Cancel", () => (bench.drawer = undefined));
		});
	}

	private saveTo(target: ModuleScript | string[], onSaved?: () => void): void {
		const { bench, file } = this;
		const write = () => {
			const clip = bench.editor.clip();
			const source = clipToModule(clip);
			this.file = { module: writeModule(target, source), source };
			this.suggestedName = undefined;
			bench.editor.markSaved(clip);
			bench.drawer = undefined;
			onSaved?.();
		};
		if (!typeIs(target, "Instance")) return write();
		if (file?.module === target && cleanSource("The module", readModule(target), math.huge) === file.source)
			return write();

		const problem = file?.module === target ? "has text that the editor did not write" : "exists already";
		bench.question = { text: `${moduleName(target)} ${problem}.`, answers: [["Replace", write]] };
	}

	private replace(proceed: () => void): void {
		this.bench.replaceClip(proceed, () => this.save(proceed));
	}

	private load(clip?: Clip): void {
		const { bench } = this;
		bench.editor.load(clip);
		// Undo would otherwise bring back another module's clip, for Save to write into this one.
		bench.editor.forgetHistory();
		bench.drawer = undefined;
		bench.question = undefined;
		this.file = undefined;
		this.suggestedName = undefined;
	}
}
