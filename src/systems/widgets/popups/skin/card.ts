import { PopupOptions } from "../../../../components/popups";
import { defineClip } from "../../../../core/animation/clip";
import { themed } from "../../../../core/theme";
import { Tree } from "../../../../core/tree";
import { colorOf, textColorOn, TreeColor } from "../../shared/skin-colors";
import {
	BLOCK,
	CENTRED,
	column,
	corner,
	FILL,
	group,
	inOrder,
	label,
	listed,
	maxWidth,
	outline,
	padding,
	picture,
	row,
	screenGui,
	scroller,
	SHRINKS,
	SURFACE,
	ZOOM,
} from "../../shared/skin-pieces";
import { TEXT_SIZES } from "../rules";
import { closeButtonTree } from "./buttons";

/** Pixels between a card and the edge of the screen. */
export const MARGIN = 12;
const DEFAULT_WIDTH = 420;
const MIN_WIDTH = 200;
const ICON_SIZE = 88;

/** The colours of what stands on a card. */
export interface TextColors {
	readonly text: TreeColor;
	readonly muted: TreeColor;
	readonly accent: TreeColor;
}

/** What goes on a card besides its options. */
export interface CardParts {
	/** Rich text. */
	readonly title?: string;
	readonly subtitle?: string;
	readonly hasCloseButton: boolean;
	/** What its kind adds, which scrolls with the content. */
	readonly illustration?: Tree;
	/** What its kind adds, which stays in view above the buttons. */
	readonly control?: Tree;
	/** The buttons in the row, and those that have places of their own. */
	readonly rowButtons: Tree[];
	readonly placedButtons: Tree[];
}

export function textColorsOf({ background }: PopupOptions): TextColors {
	if (background === undefined) return { text: themed("text"), muted: themed("mutedText"), accent: themed("accent") };
	const ink = textColorOn(background);
	return { text: ink, muted: ink, accent: ink };
}

/**
 * It has a ScreenGui of its own, since it reaches under the top bar and the card does not. As a modal button, it takes
 * the clicks, and frees the mouse in first person.
 */
export const SCRIM = screenGui("PopupScrim", Enum.ScreenInsets.None, [
	{
		className: "TextButton",
		name: "Scrim",
		properties: {
			...FILL,
			AutoButtonColor: false,
			BackgroundColor3: themed("scrim"),
			BackgroundTransparency: themed("scrimTransparency"),
			BorderSizePixel: 0,
			InputSink: Enum.InputSink.All,
			Modal: true,
			Selectable: false,
			Text: "",
		},
	},
]);

export const BOUNCE = defineClip({
	tracks: {
		"Zoom/Scale": {
			keys: [
				{ time: 0, value: 0.6, easing: "backOut" },
				{ time: 0.3, value: 1 },
			],
		},
	},
});

function heading({ title, subtitle, hasCloseButton }: CardParts, textColors: TextColors): Tree {
	const bold = { FontFace: themed("boldFont"), TextColor3: textColors.text, TextSize: TEXT_SIZES.title };
	return scroller("Heading", { Size: new UDim2(1, 0, 0, 16) }, [
		padding(hasCloseButton ? 30 : 6, 0),
		...listed(
			column(0),
			title !== undefined && label("Title", { ...bold, Text: title }),
			subtitle !== undefined &&
				label("Subtitle", { Text: subtitle, TextColor3: textColors.muted, TextSize: TEXT_SIZES.subtitle }),
		),
	]);
}

function body(
	{ icon, iconScale = 1, content }: PopupOptions,
	{ illustration }: CardParts,
	textColors: TextColors,
): Tree | false {
	const side = ICON_SIZE * iconScale;
	const parts = listed(
		column(12),
		icon !== undefined && picture("Icon", { Image: icon, Size: UDim2.fromOffset(side, side) }, [SHRINKS]),
		content !== undefined && label("Content", { TextColor3: textColors.text, TextSize: TEXT_SIZES.content }),
		illustration ?? false,
	);
	return !parts.isEmpty() && scroller("Body", {}, [padding(6, 2), ...parts]);
}

function buttons({ rowButtons, placedButtons }: CardParts): Tree | false {
	if (rowButtons.isEmpty() && placedButtons.isEmpty()) return false;
	return group("Buttons", BLOCK, [
		scroller("Row", {}, [
			padding(2, 2),
			row(10, {
				Wraps: true,
				VerticalAlignment: Enum.VerticalAlignment.Top,
				ItemLineAlignment: Enum.ItemLineAlignment.Center,
			}),
			...rowButtons,
		]),
		...(placedButtons.isEmpty() ? [] : [group("Placed", { ...CENTRED, ZIndex: 2 }, placedButtons)]),
	]);
}

export function cardTree(options: PopupOptions, parts: CardParts): Tree {
	const { background, backgroundImage, width = DEFAULT_WIDTH } = options;
	const textColors = textColorsOf(options);
	const hasHeading = parts.title !== undefined || parts.subtitle !== undefined || parts.hasCloseButton;
	const properties = {
		...CENTRED,
		...BLOCK,
		...SURFACE,
		...(background !== undefined && { BackgroundColor3: colorOf(background), BackgroundTransparency: 0 }),
		Image: backgroundImage,
		ScaleType: Enum.ScaleType.Crop,
		Size: new UDim2(1, -2 * MARGIN, 0, 0),
	};
	const sections = inOrder(
		hasHeading && heading(parts, textColors),
		body(options, parts, textColors),
		parts.control ?? false,
		buttons(parts),
	);
	return screenGui("Popup", Enum.ScreenInsets.CoreUISafeInsets, [
		picture("Card", properties, [
			corner(20),
			outline(),
			maxWidth(math.max(width, MIN_WIDTH)),
			ZOOM,
			group("Sections", BLOCK, [padding(18, 18), column(12), ...sections]),
			...(parts.hasCloseButton ? [closeButtonTree(textColors.muted)] : []),
		]),
	]);
}
