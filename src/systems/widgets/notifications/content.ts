import { NotificationMessage } from "../../../components/notifications";
import { asList, hasField, MessageText } from "../../../core/strings/message-text";
import { MAX_PHRASE_BYTES } from "../../../core/strings/phrase";
import { richTextOf } from "../../../core/text/rich-text";
import { refuse } from "../../../core/validate";
import { Runtime } from "../../runtime/runtime";
import { MarkupReader } from "../../text/markup-reader";
import { assetOf } from "./rules";

export type ContentRun =
	{ readonly kind: "Text" | "Image"; readonly value: string } | { readonly kind: "Bar"; readonly value: number };

/** What a notification shows, ready to be written. */
export interface NotificationContent {
	/** Neighbouring texts are one run, so that they wrap as a paragraph. */
	readonly runs: ReadonlyArray<ContentRun>;
	readonly buttons: ReadonlyArray<string>;
	/** The rich text of each piece of markup, kept so that an update of the bar alone parses nothing. */
	readonly richTexts: ReadonlyMap<string, string>;
}

export function withText(runs: ReadonlyArray<ContentRun>, richText: string): ContentRun[] {
	const joined = table.clone(runs as ContentRun[]);
	const start = runs[runs.size() - 1]?.kind === "Text" ? `${joined.pop()!.value} ` : "";
	joined.push({ kind: "Text", value: start + richText });
	return joined;
}

/** Reads a checked message in the player's language. A missing string is refused. */
export function readContent(
	runtime: Runtime,
	subject: string,
	message: NotificationMessage,
	last?: NotificationContent,
): NotificationContent {
	const richTexts = new Map<string, string>();

	function read(text: MessageText): string {
		const known = typeIs(text, "string") ? last?.richTexts.get(text) : undefined;
		const richText = known ?? richTextOf(runtime.use(MarkupReader).readMessage(subject, text));
		if (typeIs(text, "string")) richTexts.set(text, richText);
		return richText;
	}

	let runs: ContentRun[] = [];
	for (const part of asList(message.content)) {
		if (hasField(part, "image")) runs.push({ kind: "Image", value: assetOf(part) });
		else if (hasField(part, "progress")) runs.push({ kind: "Bar", value: math.clamp(part.progress, 0, 1) });
		else runs = withText(runs, read(part));
	}
	if (runs.some((run) => run.kind === "Text" && run.value.size() > MAX_PHRASE_BYTES))
		refuse(`${subject}: its text is past the limit of ${MAX_PHRASE_BYTES} bytes, which is all that a label draws.`);
	return { runs, buttons: (message.actions ?? []).map(({ text }) => read(text)), richTexts };
}
