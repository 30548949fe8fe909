import { ScriptEditorService } from "../studio/services";
import { formatComment } from "./format-comment";

const CALLBACK_NAME = "MatterUiComments";
/** After most other plugins, so that the suggestions that they add are formatted too. */
const PRIORITY = 1000;

interface CompletionItem {
	readonly documentation?: { readonly value: string };
	readonly tags?: ReadonlyArray<Enum.CompletionItemTag>;
	readonly learnMoreLink?: string;
	readonly codeSample?: string;
}

function formatItem(item: CompletionItem): CompletionItem {
	const comment = item.documentation && formatComment(item.documentation.value);
	if (!comment) return item;

	const { Deprecated } = Enum.CompletionItemTag;
	const addsTag = comment.isDeprecated && !item.tags?.includes(Deprecated);
	// Studio shows a sample only below some text.
	const value = comment.text === "" && comment.codeSample !== undefined ? "Example:" : comment.text;
	return {
		...item,
		documentation: { value },
		codeSample: comment.codeSample ?? item.codeSample,
		learnMoreLink: comment.link ?? item.learnMoreLink,
		tags: addsTag ? [...(item.tags ?? []), Deprecated] : item.tags,
	};
}

/** An error would make Studio drop what every other plugin has suggested, so an item that fails stays as it was. */
function formatResponse(_request: unknown, response: { items: CompletionItem[] }): unknown {
	if (!typeIs(response, "table") || !typeIs(response.items, "table")) return response;
	response.items.forEach((item, index) => {
		const [isFormatted, formatted] = pcall(formatItem, item);
		if (isFormatted) response.items[index] = formatted as CompletionItem;
	});
	return response;
}

/** Has the script editor show `<custom>` comments as documentation, until the returned function is called. */
export function registerCommentFormatter(): () => void {
	const deregister = () => {
		pcall(() => ScriptEditorService.DeregisterAutocompleteCallback(CALLBACK_NAME));
	};
	// Another copy of this plugin may hold the name.
	deregister();
	ScriptEditorService.RegisterAutocompleteCallback(CALLBACK_NAME, PRIORITY, formatResponse);
	return deregister;
}
