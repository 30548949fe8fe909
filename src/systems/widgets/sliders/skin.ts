import { toValidUtf8 } from "../../../core/text/unicode";
import { themed } from "../../../core/theme";
import { Tree, TreeProperties } from "../../../core/tree";
import {
	BLOCK,
	CENTRED,
	column,
	corner,
	FILL,
	flex,
	group,
	label,
	padding,
	SURFACE,
	TOUCH_SIZE,
} from "../shared/skin-pieces";

const THUMB = 24;
const RAIL = 6;

const ROUND: Tree = { className: "UICorner", properties: { CornerRadius: new UDim(0.5, 0) } };

/** The paths of the skin's parts. */
export const SLIDER_PARTS = {
	track: "Track",
	thumb: "Track/Thumb",
	fill: "Track/Rail/Fill",
	label: "Header/Value",
	upperThumb: "Track/UpperThumb",
};

export interface SliderLook {
	readonly title?: string;
	readonly isVertical: boolean;
	readonly isRange: boolean;
	readonly properties?: TreeProperties<Frame>;
}

function caption(name: string, properties: TreeProperties<TextLabel>): Tree {
	return label(name, { RichText: false, TextSize: 18, ...properties });
}

/** The title and the value: side by side, or on a vertical slider one above the other. */
function header({ title, isVertical }: SliderLook): Tree {
	const titleShare = title === undefined ? 0 : 0.55;
	const titleLabel = caption("Title", {
		Size: UDim2.fromScale(isVertical ? 1 : titleShare, 0),
		Text: toValidUtf8(title ?? ""),
		TextXAlignment: isVertical ? Enum.TextXAlignment.Center : Enum.TextXAlignment.Left,
		Visible: title !== undefined,
	});
	const valueLabel = caption("Value", {
		AutoLocalize: false,
		FontFace: themed("boldFont"),
		LayoutOrder: 1,
		Position: UDim2.fromScale(isVertical ? 0 : titleShare, 0),
		Size: UDim2.fromScale(isVertical ? 1 : 1 - titleShare, 0),
		TextXAlignment: isVertical ? Enum.TextXAlignment.Center : Enum.TextXAlignment.Right,
	});
	return group("Header", BLOCK, isVertical ? [column(0), titleLabel, valueLabel] : [titleLabel, valueLabel]);
}

function pill(name: string, properties: TreeProperties<Frame>, children: Tree[] = []): Tree {
	return { className: "Frame", name, properties: { ...CENTRED, ...properties }, children: [ROUND, ...children] };
}

function thumb(name: string): Tree {
	return pill(name, { BackgroundColor3: themed("accent"), Size: UDim2.fromOffset(THUMB, THUMB), ZIndex: 2 }, [
		{ className: "UIStroke", properties: { Color: themed("surface"), Thickness: 2 } },
	]);
}

/** A button, so that a drag on it turns neither the camera nor the character. */
function track({ isVertical, isRange }: SliderLook): Tree {
	const sized = (thickness: number) => (isVertical ? new UDim2(0, thickness, 1, 0) : new UDim2(1, 0, 0, thickness));
	const fill = pill("Fill", { BackgroundColor3: themed("accent"), ...FILL });
	const children = [pill("Rail", { BackgroundColor3: themed("outline"), Size: sized(RAIL) }, [fill]), thumb("Thumb")];
	if (isRange) children.push(thumb("UpperThumb"));
	if (isVertical) children.push(flex(Enum.UIFlexMode.Fill));
	return {
		className: "TextButton",
		name: "Track",
		properties: { BackgroundTransparency: 1, LayoutOrder: 1, Size: sized(TOUCH_SIZE), Text: "" },
		children,
	};
}

/** The default slider: a card with a title and the value, over a track that a finger can hit. */
export function sliderSkin(look: SliderLook): Tree {
	const margin = padding(look.isVertical ? 6 : 14, 10, { PaddingBottom: new UDim(0, look.isVertical ? 14 : 0) });
	return {
		className: "Frame",
		name: "Slider",
		properties: {
			AutomaticSize: look.isVertical ? Enum.AutomaticSize.None : Enum.AutomaticSize.Y,
			...SURFACE,
			Size: look.isVertical ? UDim2.fromOffset(104, 260) : UDim2.fromOffset(300, 0),
			...look.properties,
		},
		children: [corner(12), margin, column(look.isVertical ? 8 : 0), header(look), track(look)],
	};
}
