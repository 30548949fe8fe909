import { ENTRY_KINDS } from "../../components/actions";
import { parseJson } from "../../core/data/parse-json";
import { lazy } from "../../core/lazy";
import * as is from "../../core/rules";
import { describe, isList, refuse, validate } from "../../core/validate";
import type { TextboxFile } from "../../importers/custom-textboxes/files";
import type { AssetTable } from "../../importers/custom-textboxes/json-cursor";
import { isOwnFormat, readOwnFormat } from "../../systems/widgets/library/json-format";
import { Library } from "../../systems/widgets/library/library";

/** The texts of Custom Textboxes' three files. They are loaded together, since they open each other's entries. */
export interface CustomTextboxesFiles {
	readonly popups?: string;
	readonly dialogues?: string;
	readonly chests?: string;
}

/** The text of a library in our own form, or of one of Custom Textboxes' files; or several of those. */
export type LibrarySource = string | CustomTextboxesFiles;

/** The options of `library.load`. */
export interface LibraryOptions {
	readonly assets?: AssetTable;
}

const textboxes = lazy(() => import("../../importers/custom-textboxes/files"));
const filesRule = is.shape({ popups: is.text, dialogues: is.text, chests: is.text });
const optionsRule = is.shape({ assets: is.mapOf(is.anyOf("an asset's id", is.textUpTo(256), is.integer(1))) });

function parseObject(subject: string, source: unknown): object {
	const document = parseJson(subject, source);
	if (typeIs(document, "table") && !isList(document)) return document;
	refuse(`${subject}: the file holds ${isList(document) ? "a list" : describe(document)}; expected an object.`);
}

/** Returns the checked library, and a warning if something in the source was left out or clamped. */
export function readLibrary(
	subject: string,
	source: LibrarySource,
	options: LibraryOptions,
): LuaTuple<[Library, string | undefined]> {
	validate(`${subject}: options`, options, optionsRule);
	const files: TextboxFile[] = [];
	if (typeIs(source, "table")) {
		validate(`${subject}: files`, source, filesRule);
		for (const kind of ENTRY_KINDS) {
			const text = source[`${kind}s`];
			if (text !== undefined) files.push({ kind, document: parseObject(`${subject}: ${kind}s`, text) });
		}
	} else {
		const document = parseObject(subject, source);
		if (isOwnFormat(document)) return $tuple(readOwnFormat(subject, document), undefined);
		files.push({ document });
	}
	return textboxes().readTextboxFiles(subject, files, options.assets ?? {});
}
