import { Action, ENTRY_KINDS } from "../../../components/actions";
import { DialogueDefinition } from "../../../components/dialogues";
import { PopupOptions } from "../../../components/popups";
import { pathTo } from "../../../core/data/path";
import * as is from "../../../core/rules";
import { refuse, validate } from "../../../core/validate";
import { checkDialogue } from "../dialogues/dialogue";
import { popupRule } from "../popups/rules";
import { checkReferences, emptyLibrary, Library, Reference } from "./library";

const FORMAT = "matter-ui/library";
const VERSION = 1;

interface Document {
	readonly format?: unknown;
	readonly version?: unknown;
	readonly popups?: ReadonlyMap<string, PopupOptions>;
	readonly dialogues?: ReadonlyMap<string, DialogueDefinition>;
	readonly chests?: ReadonlyMap<string, PopupOptions>;
}

const HOOKS = new ReadonlySet<unknown>([
	"onClick",
	"onClose",
	"onFinish",
	"onReply",
	"onContinue",
	"beforeTyping",
	"afterTyping",
]);

const entriesRule = is.mapOf(is.ofType("table", "an object"));
const documentRule = is.shape({
	$schema: is.text,
	format: is.required(is.oneOf(FORMAT)),
	version: is.required(is.integer(1)),
	popups: entriesRule,
	dialogues: entriesRule,
	chests: entriesRule,
});
const chestKindRule = is.optional(is.oneOf("chest"));
const skinNameRule = is.optional(is.ofType("string", "a built-in skin's name; pass your own when the talk starts"));

/** Every entry of a Custom Textboxes file is an object, so a plain `format` or `version` marks a file as ours. */
export function isOwnFormat(document: object): boolean {
	const { format, version } = document as Document;
	return typeIs(format, "string") || typeIs(version, "number");
}

function collectReferences(value: object, path: defined[], references: Reference[]): void {
	const holder = typeIs(path[path.size() - 1], "number") ? path[path.size() - 2] : path[path.size() - 1];
	const isAction = HOOKS.has(holder);
	for (const kind of isAction ? ENTRY_KINDS : []) {
		const name = (value as Action)[kind];
		if (typeIs(name, "string")) references.push({ kind, name, path: `${pathTo(...path)}.${kind}` });
	}
	for (const [key, field] of value as Map<string | number, unknown>) {
		if (!typeIs(field, "table") || (isAction && key === "data")) continue;
		path.push(typeIs(key, "number") ? key - 1 : key);
		collectReferences(field, path, references);
		path.pop();
	}
}

/** Entries are written just as they are in code, so the same rules check them. */
export function readOwnFormat(subject: string, parsed: object): Library {
	const document = parsed as Document;
	const { format, version } = document;
	if (format === FORMAT && typeIs(version, "number") && version > VERSION)
		refuse(`${subject}: the file is of version ${version}, and this package reads up to ${VERSION}; update it.`);
	validate(`${subject}: library`, document, documentRule);

	const library = emptyLibrary();
	const at = (...path: defined[]) => `${subject}: ${pathTo(...path)}`;
	for (const [name, popup] of document.popups ?? library.popup) {
		validate(at("popups", name), popup, popupRule);
		library.popup.set(name, popup);
	}
	for (const [name, entry] of document.chests ?? library.chest) {
		validate(at("chests", name, "kind"), entry.kind, chestKindRule);
		const chest: PopupOptions = { ...entry, kind: "chest" };
		validate(at("chests", name), chest, popupRule);
		library.chest.set(name, chest);
	}
	for (const [name, definition] of document.dialogues ?? new Map<string, DialogueDefinition>()) {
		library.dialogue.set(name, checkDialogue(at("dialogues", name), definition));
		validate(at("dialogues", name, "options", "skin"), definition.options?.skin, skinNameRule);
	}

	const references: Reference[] = [];
	collectReferences(document, [], references);
	checkReferences(subject, library, references);
	return library;
}
