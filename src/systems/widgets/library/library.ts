import { EntryKind } from "../../../components/actions";
import { Dialogue } from "../../../components/dialogues";
import { PopupOptions } from "../../../components/popups";
import { describe, listSome, refuse } from "../../../core/validate";

/** Checked popups, dialogues and chests, by kind and name. */
export interface Library {
	readonly popup: Map<string, PopupOptions>;
	readonly dialogue: Map<string, Dialogue>;
	readonly chest: Map<string, PopupOptions>;
}

/** An action that opens an entry, and its path in the file. */
export interface Reference {
	readonly kind: EntryKind;
	readonly name: string;
	readonly path: string;
}

export function emptyLibrary(): Library {
	return { popup: new Map(), dialogue: new Map(), chest: new Map() };
}

export function checkReferences(subject: string, library: Library, references: ReadonlyArray<Reference>): void {
	const dangling = references
		.filter(({ kind, name }) => !(library[kind] as Map<string, object>).has(name))
		.map(({ kind, name, path }) => `${path} (the ${kind} ${describe(name)})`);
	if (!dangling.isEmpty()) refuse(`${subject}: actions open what the library does not have: ${listSome(dangling)}.`);
}
