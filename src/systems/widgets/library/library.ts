import { EntryKind } from "../../../components/actions";
import { Dialogue } from "../../../components/dialogues";
import { PopupOptions } from "../../../components/popups";
import { describe, refuse } from "../../../core/validate";

/** Checked popups, dialogues and chests, by kind and name. */
export interface Library {
	readonly popup: Map<string, PopupOptions>;
	readonly dialogue: Map<string, Dialogue>;
	readonly chest: Map<string, PopupOptions>;
}

/** A place in a file that opens an entry. */
export interface Reference {
	readonly kind: EntryKind;
	readonly name: string;
	readonly path: string;
}

const MAX_LISTED = 50;

export function emptyLibrary(): Library {
	return { popup: new Map(), dialogue: new Map(), chest: new Map() };
}

/** Items in order, for a message that must not grow without end. */
export function listSome(items: ReadonlyArray<string>): string {
	const listed = [...items].sort().filter((_, index) => index < MAX_LISTED);
	const rest = items.size() - listed.size();
	return listed.join(", ") + (rest > 0 ? `, and ${rest} more` : "");
}

export function checkReferences(subject: string, library: Library, references: ReadonlyArray<Reference>): void {
	const dangling = references
		.filter(({ kind, name }) => !(library[kind] as Map<string, object>).has(name))
		.map(({ kind, name, path }) => `${path} (the ${kind} ${describe(name)})`);
	if (!dangling.isEmpty()) refuse(`${subject}: actions open what the library does not have: ${listSome(dangling)}.`);
}
