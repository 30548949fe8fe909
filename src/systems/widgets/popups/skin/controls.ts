import { themed } from "../../../../core/theme";
import { Tree } from "../../../../core/tree";
import {
	BLOCK,
	column,
	corner,
	fewLines,
	group,
	inOrder,
	label,
	listed,
	maxWidth,
	outline,
	padding,
	picture,
	ROUND,
	row,
	scroller,
	shape,
	TOUCH_SIZE,
} from "../../shared/skin-pieces";
import { TextColors } from "./card";

export const STAR = { lit: "★", unlit: "☆" };
const STARS_IN_A_ROW = 5;
const STAR_GAP = 6;

export function priceTree(richText: string, icon: string | undefined): Tree {
	const fits = { AutomaticSize: Enum.AutomaticSize.XY, Size: new UDim2() };
	const bold = { FontFace: themed("boldFont"), TextColor3: themed("accent"), TextSize: 24 };
	return shape("PriceTag", themed("raised"), fits, [
		corner(ROUND),
		padding(18, 6),
		...listed(
			row(8, { VerticalAlignment: Enum.VerticalAlignment.Center }),
			icon !== undefined && picture("CurrencyIcon", { Image: icon, Size: UDim2.fromOffset(26, 26) }),
			label("Price", { ...fits, ...bold, Text: richText }, [fewLines(220)]),
		),
	]);
}

export function promptTree(text: string, placeholder: string, textColors: TextColors): Tree {
	const field: Tree = {
		className: "TextBox",
		name: "Input",
		properties: {
			...BLOCK,
			BackgroundColor3: themed("raised"),
			ClearTextOnFocus: false,
			FontFace: themed("font"),
			PlaceholderColor3: themed("mutedText"),
			PlaceholderText: placeholder,
			Size: new UDim2(1, 0, 0, TOUCH_SIZE + 4),
			Text: text,
			TextColor3: themed("text"),
			TextSize: 20,
			TextWrapped: true,
			TextXAlignment: Enum.TextXAlignment.Left,
		},
		children: [corner(12), outline(), padding(12, 10)],
	};
	return group("Prompt", BLOCK, [
		column(2),
		...inOrder(
			scroller("Field", {}, [padding(2, 2), field]),
			label("Count", { TextColor3: textColors.muted, TextSize: 16, TextXAlignment: Enum.TextXAlignment.Right }, [
				padding(6, 0),
			]),
		),
	]);
}

export function starsTree(count: number, textColors: TextColors): Tree {
	const stars: Tree[] = [];
	for (const star of $range(1, count)) {
		stars.push({
			className: "TextButton",
			name: `Star${star}`,
			properties: {
				BackgroundTransparency: 1,
				FontFace: themed("font"),
				LayoutOrder: star,
				Size: UDim2.fromOffset(TOUCH_SIZE, TOUCH_SIZE),
				Text: STAR.unlit,
				TextColor3: textColors.accent,
				TextScaled: true,
			},
			children: [{ className: "UITextSizeConstraint", properties: { MaxTextSize: TOUCH_SIZE } }],
		});
	}
	const width = STARS_IN_A_ROW * (TOUCH_SIZE + STAR_GAP);
	return group("Stars", BLOCK, [maxWidth(width), row(STAR_GAP, { Wraps: true }), ...stars]);
}
