import { ReplicatedStorage } from "@rbxts/services";
import { trimmed } from "../../src/core/strings/trim";
import { describe, refuse } from "../../src/core/validate";
import { pathPrefix } from "../../src/debug/editor/paths";
import { asUndoStep } from "../studio/history";
import { ScriptEditorService } from "../studio/services";

export const CLIPS_FOLDER = "MatterUiClips";
const CASCADE_FOLDER = "CascadeAnimations";
/** Studio cuts a longer name. */
const MAX_NAME_BYTES = 100;

/** A module's path in the folder of clips, as in "Menu/Open", or its full name if it is elsewhere. */
export function moduleName(module: ModuleScript): string {
	const folder = ReplicatedStorage.FindFirstChild(CLIPS_FOLDER);
	return folder?.IsAncestorOf(module) ? pathPrefix(folder, module.Parent!) + module.Name : module.GetFullName();
}

/** The modules in our folder and then those in Cascade's, each in order of name. */
export function listModules(): ModuleScript[] {
	const modules: ModuleScript[] = [];
	for (const name of [CLIPS_FOLDER, CASCADE_FOLDER]) {
		const inFolder = ReplicatedStorage.FindFirstChild(name)?.GetDescendants() ?? [];
		const named = inFolder
			.filter((each) => each.IsA("ModuleScript"))
			.map((module) => ({ module, name: moduleName(module) }));
		for (const { module } of named.sort((a, b) => a.name < b.name)) modules.push(module);
	}
	return modules;
}

/** The names from ReplicatedStorage to the module of a typed path. */
export function parseModulePath(typed: string): string[] {
	const names = typed.gsub("\\", "/")[0].split("/").map(trimmed);
	if (names.some((name) => name === "" || name.size() > MAX_NAME_BYTES)) {
		refuse(`${describe(typed)} is not a path such as Menu/Open, with names of 1 to ${MAX_NAME_BYTES} characters.`);
	}
	return [CLIPS_FOLDER, ...names];
}

/** The module at these names, if there is one. Anything else that has its name is refused. */
export function findModule(names: ReadonlyArray<string>): ModuleScript | undefined {
	let found: Instance | undefined = ReplicatedStorage;
	for (const name of names) found = found?.FindFirstChild(name);
	if (!found || found.IsA("ModuleScript")) return found;
	refuse(`${found.GetFullName()} is a ${found.ClassName}; choose another name.`);
}

function createModule(names: ReadonlyArray<string>): ModuleScript {
	let parent: Instance = ReplicatedStorage;
	names.forEach((name, index) => {
		let child = parent.FindFirstChild(name);
		if (!child) {
			child = new Instance(index < names.size() - 1 ? "Folder" : "ModuleScript");
			child.Name = name;
			child.Parent = parent;
		}
		parent = child;
	});
	return parent as ModuleScript;
}

/** Its text as the script editor shows it, which may be newer than its Source. */
export function readModule(module: ModuleScript): string {
	return ScriptEditorService.GetEditorSource(module);
}

/** Writes a module, or makes one and its folders, as one step to undo. It yields. */
export function writeModule(target: ModuleScript | ReadonlyArray<string>, source: string): ModuleScript {
	let module!: ModuleScript;
	asUndoStep("Save clip", () => {
		module = typeIs(target, "Instance") ? target : createModule(target);
		ScriptEditorService.UpdateSourceAsync(module, () => source);
	});
	return module;
}
