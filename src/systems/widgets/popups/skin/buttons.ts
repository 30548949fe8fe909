import { AnimTrack } from "../../../../components/animation";
import { PopupButton } from "../../../../components/popups";
import { Clip, defineClip } from "../../../../core/animation/clip";
import { themed } from "../../../../core/theme";
import { Tree } from "../../../../core/tree";
import { colorOf, textColorOn, TreeColor } from "../../shared/skin-colors";
import {
	CENTRED,
	corner,
	FILL,
	flex,
	group,
	label,
	outline,
	padding,
	TOUCH_SIZE,
	ZOOM,
} from "../../shared/skin-pieces";
import { TEXT_SIZES } from "../rules";

const WIDTH = 128;
const HEIGHT = 46;

interface ButtonPulse {
	readonly scale: number;
	readonly period: number;
}

export function isPlaced({ x, y }: PopupButton): boolean {
	return x !== undefined || y !== undefined;
}

function caption(button: PopupButton, richText: string, color: TreeColor, isShown: boolean): Tree {
	const scale = button.scale ?? 1;
	const overImage = button.image !== undefined;
	const properties = {
		FontFace: themed("boldFont"),
		Size: new UDim2(1, 0, 0, (button.height ?? HEIGHT) * scale),
		Text: richText,
		TextColor3: overImage ? themed("text") : color,
		TextSize: TEXT_SIZES.button * scale,
		...(overImage && isShown && { TextStrokeColor3: themed("surface"), TextStrokeTransparency: 0 }),
		TextTransparency: isShown ? undefined : 1,
	};
	return label(isShown ? "Label" : "Spacer", properties, [padding(10, 4)]);
}

/** The primary button has its accent only while it can be pressed. Until then it is `waiting`. */
export type ButtonRole = "primary" | "waiting" | "plain";

/**
 * One that pulses is inside a frame with room for its peak, since a UIScale would move its neighbours and leave the
 * row.
 */
export function buttonTree(button: PopupButton, richText: string, role: ButtonRole, order: number): Tree {
	const scale = button.scale ?? 1;
	const tint = button.color ?? (role === "primary" ? "accent" : "raised");
	const isDimmed = role === "waiting" && button.color === undefined;
	const ink = isDimmed ? themed("mutedText") : textColorOn(tint);
	const pulse = pulseOf(button);
	const peak = math.max(1, pulse?.scale ?? 1);
	const [width, height] = [(button.width ?? WIDTH) * scale, (button.height ?? HEIGHT) * scale];
	const place = {
		AutomaticSize: Enum.AutomaticSize.Y,
		LayoutOrder: order,
		Size: UDim2.fromOffset(width * peak, height * peak),
		ZIndex: button.zIndex,
		...(isPlaced(button) && { ...CENTRED, Position: UDim2.fromOffset(button.x ?? 0, button.y ?? 0) }),
	};
	const stretch = button.width === undefined && button.scale === undefined ? [flex(Enum.UIFlexMode.Fill)] : [];
	const face = (properties: object, children: Tree[]): Tree => ({
		className: "ImageButton",
		name: `Button${order}`,
		components: pulse && [AnimTrack({ clip: pulseClip(pulse), loop: true })],
		properties: {
			BackgroundColor3: colorOf(tint),
			BackgroundTransparency: button.image === undefined ? undefined : 1,
			Image: button.image,
			...properties,
		},
		children: [
			corner(12 * scale),
			caption(button, richText, ink, true),
			...(tint === "raised" && !isDimmed && button.image === undefined ? [outline()] : []),
			...children,
		],
	});
	if (!pulse) return face(place, stretch);

	const side = new UDim((1 - 1 / peak) / 2, 0);
	return group("Pulsing", place, [
		padding(0, math.ceil((height * (peak - 1)) / 2), { PaddingLeft: side, PaddingRight: side }),
		caption(button, richText, ink, false),
		group("Holder", FILL, [face({ ...CENTRED, ...FILL }, [ZOOM])]),
		...stretch,
	]);
}

export function closeButtonTree(color: TreeColor): Tree {
	return {
		className: "TextButton",
		name: "Close",
		properties: {
			AnchorPoint: Vector2.xAxis,
			BackgroundTransparency: 1,
			FontFace: themed("font"),
			Position: new UDim2(1, -6, 0, 6),
			Size: UDim2.fromOffset(TOUCH_SIZE, TOUCH_SIZE),
			Text: "×",
			TextColor3: color,
			TextScaled: true,
			ZIndex: 2,
		},
		children: [{ className: "UITextSizeConstraint", properties: { MaxTextSize: 36 } }],
	};
}

function pulseOf({ pulse }: PopupButton): ButtonPulse | undefined {
	return pulse ? { scale: 1.1, period: 1, ...(typeIs(pulse, "table") && pulse) } : undefined;
}

function pulseClip({ scale, period }: ButtonPulse): Clip {
	const keys = [
		{ time: 0, value: 1, easing: "sineInOut" },
		{ time: period / 2, value: scale, easing: "sineInOut" },
		{ time: period, value: 1 },
	] as const;
	return defineClip({ tracks: { "Zoom/Scale": { keys } } });
}
