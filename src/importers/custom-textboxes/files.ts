import { EntryKind } from "../../components/actions";
import * as is from "../../core/rules";
import { listSome, validate } from "../../core/validate";
import { checkDialogue } from "../../systems/widgets/dialogues/dialogue";
import { checkReferences, emptyLibrary, Library } from "../../systems/widgets/library/library";
import { popupRule } from "../../systems/widgets/popups/rules";
import { readChest, readDialogue, readPopup } from "./entries";
import { AssetTable, ImportContext, JsonCursor } from "./json-cursor";
import { CHEST_TINTS } from "./names";

/** A parsed file. Without `kind`, each entry's kind is guessed from its fields. */
export interface TextboxFile {
	readonly document: object;
	readonly kind?: EntryKind;
}

/** These name the entries that the mod's hotkeys open. Here they are second names for those entries. */
const ALIASES = ["to-show", "to-show-alt"];
const DIALOGUE_FIELDS = ["messages", "onComplete", "position"];
const CHEST_FIELDS = ["rewards", "openSound", "onClaim", "hideStats"];

function guessKind(entry: unknown): EntryKind {
	const fields = (typeIs(entry, "table") ? entry : {}) as Record<string, unknown>;
	const has = (field: string) => fields[field] !== undefined;
	if (DIALOGUE_FIELDS.some(has)) return "dialogue";
	return CHEST_FIELDS.some(has) || CHEST_TINTS[tostring(fields.type)] !== undefined ? "chest" : "popup";
}

function readEntry(library: Library, kind: EntryKind, name: string, cursor: JsonCursor): void {
	const subject = `${cursor.context.subject}: ${cursor.path()}`;
	if (kind === "dialogue") {
		library.dialogue.set(name, checkDialogue(subject, readDialogue(cursor)));
	} else {
		const options = kind === "chest" ? readChest(cursor) : readPopup(cursor);
		validate(subject, options, popupRule);
		library[kind].set(name, options);
	}
}

function readFile(library: Library, context: ImportContext, { document, kind }: TextboxFile): void {
	const file = new JsonCursor(context, document, [], kind ? `${kind}s: ` : "");
	const kinds = new Map<string, EntryKind>();
	for (const [name, entry] of document as Map<string, unknown>) {
		if (ALIASES.includes(name)) continue;
		kinds.set(name, kind ?? guessKind(entry));
		readEntry(library, kinds.get(name)!, name, file.at(name)!);
	}
	for (const alias of ALIASES) {
		const name = file.get<string>(alias, is.text);
		const entries = name !== undefined && kinds.has(name) && (library[kinds.get(name)!] as Map<string, object>);
		if (entries) entries.set(alias, entries.get(name)!);
		else file.at(alias)?.ignore();
	}
}

function describeChanges({ ignored, clamped, missingAssets }: ImportContext): string | undefined {
	const sentences: string[] = [];
	if (!ignored.isEmpty()) sentences.push(`These have no meaning here: ${listSome(ignored)}.`);
	if (!clamped.isEmpty()) sentences.push(`These were out of range, and are clamped: ${listSome(clamped)}.`);
	if (!missingAssets.isEmpty()) sentences.push(`These are not in options.assets: ${listSome([...missingAssets])}.`);
	return sentences.isEmpty() ? undefined : sentences.join(" ");
}

/** Returns the library in Custom Textboxes' files, and a warning if something was left out or clamped. */
export function readTextboxFiles(
	subject: string,
	files: ReadonlyArray<TextboxFile>,
	assets: AssetTable,
): LuaTuple<[Library, string | undefined]> {
	const library = emptyLibrary();
	const context: ImportContext = {
		subject,
		assets,
		references: [],
		ignored: [],
		clamped: [],
		missingAssets: new Set(),
	};
	for (const file of files) readFile(library, context, file);
	checkReferences(subject, library, context.references);
	return $tuple(library, describeChanges(context));
}
