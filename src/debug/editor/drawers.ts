import Plasma from "@rbxts/plasma";
import { Clip } from "../../core/animation/clip";
import { clipToJson } from "../../core/animation/clip-json";
import * as is from "../../core/rules";
import { trimmed } from "../../core/strings/trim";
import { refuse, validate } from "../../core/validate";
import { containsText } from "../format";
import { button } from "../widgets/controls";
import { searchBox, textArea } from "../widgets/fields";
import { paragraph, row } from "../widgets/gui";
import { useRecent } from "../widgets/hooks";
import { list, SCROLL_BAR_WIDTH } from "../widgets/list";
import { EditorContext } from "./editor-context";
import { editField } from "./inspector";
import { clipToModule, clipToSource } from "./model/clip-source";
import { ClipDraft, ClipSettings, fpsOf } from "./model/draft";
import { keepFrames } from "./model/edits";
import { readClip } from "./model/read-clip";
import { parseNumber, parseValue } from "./model/typed-values";
import { suggestPaths } from "./paths";

/** A TextBox refuses text of this length. */
const TEXT_BOX_LIMIT = 200_000;

const FORMATS: Array<[name: string, write: (clip: Clip) => string]> = [
	["TypeScript", (clip) => clipToSource(clip, "TypeScript")],
	["Luau", (clip) => clipToSource(clip, "Luau")],
	["Module", clipToModule],
	["JSON", clipToJson],
];

/** Suggests the selected Instance's properties and axes, and takes any path that is typed. */
export function trackDrawer(context: EditorContext, width: number): void {
	const [root, { selected }] = [context.host.root.instance, context.host];
	const parent = selected && root?.IsAncestorOf(selected) ? selected : root;
	let path = "";
	row(() => {
		path = trimmed(searchBox("Path", "Rotation, Size.X.Offset, Icon/Visible", width - 84));
		button("Add path", () => context.addTrack(path), { width: 80, disabled: path === "" });
	});

	const { tracks } = context.editor.draft();
	const suggestions = useRecent(
		1,
		() => (root ? suggestPaths(root, parent!) : []),
		root ?? false,
		parent ?? false,
	).filter((each) => containsText(each, path) && !tracks.some((track) => track.path === each));
	list("Paths", suggestions, { rows: 5 }, (each) =>
		button(each, () => context.addTrack(each), { width: width - SCROLL_BAR_WIDTH, flat: true }),
	);
}

/** The clip's name, rate and length, and its defaults for playing. An empty field leaves one out. */
export function settingsDrawer(context: EditorContext): void {
	const { settings } = context.editor.draft();
	const setting = (
		name: string,
		key: keyof ClipSettings,
		width: number,
		hint: string,
		parse: (text: string) => unknown,
	) => {
		const change = (draft: ClipDraft, text: string) => {
			const changed: Record<string, unknown> = { ...draft.settings };
			changed[key] = trimmed(text) === "" ? undefined : parse(text);
			const result = { ...draft, settings: changed };
			if (key !== "fps" || !context.keepsFrames) return result;
			validate("The frame rate", fpsOf(result), is.positive);
			return keepFrames(result, fpsOf(draft));
		};
		editField(context, name, tostring(settings[key] ?? ""), width, change, hint);
	};
	row(() => {
		setting("Name", "name", 110, "untitled", trimmed);
		setting("Rate", "fps", 52, `${fpsOf(context.editor.draft())} fps`, parseNumber);
		button("Keep frames", () => (context.keepsFrames = !context.keepsFrames), { active: context.keepsFrames });
		setting("Length", "length", 52, "auto", parseNumber);
		setting("Loop", "loop", 44, "false", (text) => tonumber(text) ?? parseValue(text, true));
		setting("Delay", "delay", 44, "0 s", parseNumber);
	});
}

/** A box to paste a clip into. */
export function importBox(context: EditorContext, load: (clip: Clip) => void): void {
	const source = textArea("Source", { hint: "Paste a clip's JSON or Luau, or a Cascade config." });
	button("Load", () => context.refusal.attempt(() => load(readClip("The text", source).clip)));
}

/** A box to copy the clip from, in a choice of formats. */
export function exportBox({ editor, refusal }: EditorContext, onExport?: () => void): void {
	const [latest] = Plasma.useState<{ format?: string; clip?: Clip; text?: string }>({});
	const isCurrent = latest.clip === editor.clip();
	row(() => {
		for (const [format, write] of FORMATS) {
			const save = () => {
				const text = write(editor.clip());
				if (text.size() >= TEXT_BOX_LIMIT)
					refuse("The clip is too long for a TextBox; save it as a module, or read it with getClip.");
				[latest.format, latest.clip, latest.text] = [format, editor.clip(), text];
				onExport?.();
			};
			button(format, () => refusal.attempt(save), { active: isCurrent && format === latest.format });
		}
	});
	if (isCurrent) textArea("Exported", { text: latest.text, readOnly: true });
	else paragraph("Choose a format, then click the text and copy it.");
}
