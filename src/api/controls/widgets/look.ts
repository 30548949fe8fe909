import { themed } from "../../../core/theme";
import { Tree } from "../../../core/tree";

/** The least that a finger can hit, in pixels. */
export const TOUCH_SIZE = 44;

export function rounded(radius: number): Tree {
	return { className: "UICorner", properties: { CornerRadius: new UDim(0, radius) } };
}

export function inset(x: number, y: number): Tree {
	const [across, down] = [new UDim(0, x), new UDim(0, y)];
	return {
		className: "UIPadding",
		properties: { PaddingLeft: across, PaddingRight: across, PaddingTop: down, PaddingBottom: down },
	};
}

export const BORDER: Tree = {
	className: "UIStroke",
	properties: { ApplyStrokeMode: Enum.ApplyStrokeMode.Border, Color: themed("outline") },
};

export const TEXT_LOOK = { BorderSizePixel: 0, FontFace: themed("font"), TextColor3: themed("text"), TextSize: 18 };
