import Plasma from "@rbxts/plasma";
import { Easing, easingNames } from "../../core/animation/easing";
import { Animatable } from "../../core/animation/keys";
import * as is from "../../core/rules";
import { trimmed } from "../../core/strings/trim";
import { validate } from "../../core/validate";
import { brief } from "../format";
import { button } from "../widgets/controls";
import { field } from "../widgets/fields";
import { gui, label, listLayout, PALETTE, row, ROW_HEIGHT, SPACING } from "../widgets/gui";
import { COLUMN_WIDTH } from "../widgets/window";
import { EditorContext } from "./editor-context";
import { ClipDraft, DraftKey, DraftMarker, fpsOf, ItemId, timesOf } from "./model/draft";
import * as edits from "./model/edits";
import * as typed from "./model/typed-values";

type SelectedIds = ReadonlySet<ItemId>;

const CAPTION_WIDTH = 38;

const frameRule = is.integer(0);

/** A captioned field whose text makes an edit. */
export function editField(
	{ editor, refusal }: EditorContext,
	name: string,
	value: string,
	width: number,
	change: (draft: ClipDraft, text: string) => ClipDraft,
	hint?: string,
): void {
	Plasma.useKey(name);
	gui("Frame", { Size: UDim2.fromOffset(CAPTION_WIDTH + SPACING + width, ROW_HEIGHT) }, () => {
		listLayout({ FillDirection: Enum.FillDirection.Horizontal });
		label(name, CAPTION_WIDTH, PALETTE.muted);
		field(name, value, (text) => editor.apply((draft) => change(draft, text)), { width, refusal, hint });
	});
}

/** The text that all the items share, or an empty one if they differ. */
function common<T extends defined>(items: ReadonlyArray<T>, format: (item: T) => string): string {
	const first = format(items[0]);
	return items.every((item) => format(item) === first) ? first : "";
}

function withEasing(draft: ClipDraft, ids: SelectedIds, easing: Easing): ClipDraft {
	return edits.changeKeys(draft, ids, ({ time, value }) => ({
		time,
		value,
		easing: easing === "linear" ? undefined : easing,
	}));
}

/** The frame of the earliest item. Typing another moves them all. */
function frameField(context: EditorContext, ids: SelectedIds, times: number[]): void {
	const earliest = times.reduce((least, time) => math.min(least, time));
	const fps = fpsOf(context.editor.draft());
	editField(context, "Frame", brief(earliest * fps, 2), 44, (draft, text) => {
		const frame = typed.parseNumber(text);
		validate("The frame", frame, frameRule);
		return edits.moveItems(draft, ids, frame / fps - earliest);
	});
}

/** Reads a value of the property's type, or a theme's token. Without the property, the key's own form is the guide. */
function parseKeyValue(context: EditorContext, path: string, key: DraftKey, text: string): Animatable {
	const [hasBase, base] = pcall(() => context.baseAt(path));
	const like = hasBase ? (base as Animatable) : key.value;
	const [themeKey] = trimmed(text).match("^themed%(%W?(%w+)%W?%)$");
	if (themeKey === undefined || typeIs(like, "string")) return typed.parseValue(text, like);

	const token = { themeKey };
	// This refuses a token that the theme lacks, or one of another type.
	if (hasBase) context.toTyped(path)(token);
	return token;
}

function keyFields(context: EditorContext, ids: SelectedIds, keys: DraftKey[]): void {
	const setValues = (draft: ClipDraft, text: string) => ({
		...draft,
		tracks: draft.tracks.map((track) => ({
			...track,
			keys: track.keys.map((key) =>
				ids.has(key.id) ? { ...key, value: parseKeyValue(context, track.path, key, text) } : key,
			),
		})),
	});
	const setEasings = (draft: ClipDraft, text: string) => withEasing(draft, ids, typed.parseEasing(text));
	const value = common(keys, (key) => typed.formatValue(key.value));
	const easing = common(keys, (key) => typed.formatEasing(key.easing));
	editField(context, "Value", value, 160, setValues, "mixed");
	editField(context, "Easing", easing, 130, setEasings, "mixed");
	button("Choose", () => context.toggleDrawer(easingDrawer), { active: context.drawer === easingDrawer });
}

function markerFields(context: EditorContext, ids: SelectedIds, markers: DraftMarker[]): void {
	const rename = (draft: ClipDraft, name: string) =>
		edits.changeMarkers(draft, ids, (marker) => ({ ...marker, name }));
	const setData = (draft: ClipDraft, text: string) =>
		edits.changeMarkers(draft, ids, ({ time, name }) => ({ time, name, data: typed.parseMarkerData(text) }));
	const sharedName = common(markers, ({ name }) => name);
	const sharedData = common(markers, ({ data }) => typed.formatMarkerData(data));
	editField(context, "Marker", sharedName, 154, rename, "mixed");
	editField(context, "Data", sharedData, 142, setData);
}

/** The fields of the selected keys and markers. */
export function inspector(context: EditorContext): void {
	const { selection: ids } = context.editor;
	const draft = context.editor.draft();
	const times = timesOf(draft, ids);
	// The hint is as tall as the fields, so that selecting a key does not move the timeline.
	if (times.isEmpty())
		return label("Click a key, or drag a box. Drag the ruler to scrub.", COLUMN_WIDTH, PALETTE.muted);

	const markers = draft.markers.filter(({ id }) => ids.has(id));
	const keys: DraftKey[] = [];
	for (const track of draft.tracks) for (const key of track.keys) if (ids.has(key.id)) keys.push(key);
	row(() => {
		frameField(context, ids, times);
		if (!keys.isEmpty()) keyFields(context, ids, keys);
		else markerFields(context, ids, markers);
	});
}

/** Every easing by name, for the selected keys. */
function easingDrawer(context: EditorContext): void {
	row(() => {
		for (const name of easingNames()) {
			if (name.match("^linear.")[0] !== undefined) continue;
			const choose = () => {
				context.edit((draft) => withEasing(draft, context.editor.selection, name));
				context.drawer = undefined;
			};
			button(name, choose, { width: 90 });
		}
	});
}
