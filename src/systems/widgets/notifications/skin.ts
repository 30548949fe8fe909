import { ImagePart, NotificationSettings } from "../../../components/notifications";
import { ClipDefinition } from "../../../core/animation/clip";
import { SoundSource } from "../../../core/sound";
import { themed } from "../../../core/theme";
import { Tint } from "../../../core/tint";
import { Tree } from "../../../core/tree";
import { LEFT, richLabel } from "../shared/card-skin";
import { colorOf, textColorOn } from "../shared/skin-colors";
import {
	BLOCK,
	column,
	corner,
	flex,
	group,
	padding,
	picture,
	ROUND,
	row,
	shape,
	SURFACE,
	TOUCH_SIZE,
} from "../shared/skin-pieces";
import { ContentRun } from "./content";
import { assetOf } from "./rules";

/** The look, sound and settings that notifications share by name. */
export interface NotificationPreset extends NotificationSettings {
	/** Of the icon's disc, the outline and the bars. */
	readonly color?: Tint;
	readonly backgroundColor?: Tint;
	/** By default, one that reads on the background. */
	readonly textColor?: Tint;
	/** A character or an emoji's name on a disc, or an image. False for none. */
	readonly icon?: string | ImagePart | false;
	/** Plays when it appears, and when it pulses. False for none. */
	readonly sound?: SoundSource | false;
}

/** A blip that every Roblox client has, at a pitch. */
const blip = (speed: number): SoundSource => ({ id: "rbxasset://sounds/volume_slider.ogg", speed });

export const DEFAULT_PRESET: Required<Omit<NotificationPreset, "textColor">> = {
	color: themed("accent"),
	backgroundColor: themed("surface"),
	icon: false,
	sound: blip(1),
	duration: 5,
	priority: 0,
	dismissOnClick: true,
	merge: false,
};

export const OTHER_PRESETS: Readonly<Record<string, NotificationPreset>> = {
	hint: { color: themed("hint"), icon: "i", sound: blip(1.2), priority: 50 },
	warning: { color: themed("warning"), icon: "!", sound: blip(0.8), priority: 100 },
	success: { color: themed("success"), icon: "✓", sound: blip(1.5), priority: 150 },
	error: { color: themed("danger"), icon: "×", sound: blip(0.6), priority: 200, duration: 10 },
};

const ICON_SIZE = 28;
const GAP = 10;
/** More parts than this would squeeze each other on a phone. */
const MAX_IN_ONE_LINE = 3;

const IN_LINE = { ...LEFT, VerticalAlignment: Enum.VerticalAlignment.Center };

function iconTree(icon: string | ImagePart, color: Tint): Tree {
	const size = UDim2.fromOffset(ICON_SIZE, ICON_SIZE);
	if (!typeIs(icon, "string")) return picture("Icon", { Image: assetOf(icon), Size: size });
	return {
		className: "TextLabel",
		name: "Icon",
		properties: {
			AutoLocalize: false,
			BackgroundColor3: colorOf(color),
			FontFace: themed("boldFont"),
			Size: size,
			Text: icon,
			TextColor3: textColorOn(color),
			TextSize: 22,
		},
		children: [corner(ROUND), { className: "UITextSizeConstraint", properties: { MaxTextSize: 22 } }],
	};
}

function partTree(run: ContentRun, index: number, preset: Required<NotificationPreset>): Tree {
	const name = `${run.kind}${index + 1}`;
	if (run.kind === "Image")
		return picture(name, { Image: run.value, LayoutOrder: index, Size: UDim2.fromOffset(32, 32) });
	if (run.kind !== "Bar")
		return richLabel(name, { LayoutOrder: index, Text: run.value, TextColor3: colorOf(preset.textColor) }, [
			flex(Enum.UIFlexMode.Shrink),
		]);
	return shape(name, themed("outline"), { LayoutOrder: index, Size: UDim2.fromOffset(88, 10) }, [
		corner(ROUND),
		flex(Enum.UIFlexMode.Grow),
		shape("Fill", colorOf(preset.color), { Size: UDim2.fromScale(run.value, 1) }, [corner(ROUND)]),
	]);
}

function actionsTree(richTexts: ReadonlyArray<string>): Tree {
	const children = [row(8, { ...IN_LINE, HorizontalAlignment: Enum.HorizontalAlignment.Right, Wraps: true })];
	for (const index of $range(1, richTexts.size())) {
		children.push({
			className: "TextButton",
			name: `Action${index}`,
			properties: {
				AutoLocalize: false,
				AutomaticSize: Enum.AutomaticSize.XY,
				BackgroundColor3: themed("raised"),
				FontFace: themed("boldFont"),
				LayoutOrder: index,
				RichText: true,
				Size: UDim2.fromOffset(2 * TOUCH_SIZE, TOUCH_SIZE),
				Text: richTexts[index - 1],
				TextColor3: themed("text"),
				TextSize: 18,
				TextWrapped: true,
			},
			children: [corner(10), padding(14, 4)],
		});
	}
	return group("Actions", { ...BLOCK, LayoutOrder: 1 }, children);
}

function rowTree(preset: Required<NotificationPreset>, runs: ReadonlyArray<ContentRun>): Tree {
	const { icon, color } = preset;
	const size = new UDim2(1, icon === false ? 0 : -ICON_SIZE - GAP, 0, ICON_SIZE);
	const content = group("Content", { ...BLOCK, LayoutOrder: 1, Size: size }, [
		row(GAP, { ...IN_LINE, Wraps: runs.size() > MAX_IN_ONE_LINE }),
		...runs.map((run, index) => partTree(run, index, preset)),
	]);
	const children = [row(GAP, IN_LINE), content];
	if (icon !== false) children.push(iconTree(icon, color));
	return group("Row", BLOCK, children);
}

export function notificationTree(
	preset: Required<NotificationPreset>,
	runs: ReadonlyArray<ContentRun>,
	actions: ReadonlyArray<string>,
): Tree {
	const outline = { ApplyStrokeMode: Enum.ApplyStrokeMode.Border, Color: colorOf(preset.color), Transparency: 0.55 };
	const children: Tree[] = [
		corner(14),
		padding(14, 11),
		column(GAP),
		{ className: "UIStroke", name: "Outline", properties: outline },
		rowTree(preset, runs),
	];
	if (!actions.isEmpty()) children.push(actionsTree(actions));
	const properties = {
		...BLOCK,
		...SURFACE,
		AutoButtonColor: false,
		BackgroundColor3: colorOf(preset.backgroundColor),
		Text: "",
	};
	return { className: "TextButton", name: "Notification", properties, children };
}

function flash(peak: number) {
	const keys = [
		{ time: 0, value: 0, easing: "quadOut" as const },
		{ time: 0.08, value: peak, easing: "sineInOut" as const },
		{ time: 0.6, value: 0 },
	];
	return { keys, relative: true };
}

/** Played on the outline, so that the card keeps its size and the stack its places. */
export const PULSE: ClipDefinition = { name: "Pulse", tracks: { Thickness: flash(2), Transparency: flash(-0.55) } };
