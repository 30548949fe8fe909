import { themed, Tree, TreeProperties } from "@rbxts/matter-ui";

export const CENTRED = { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.5) };

export function corner(radius: number): Tree {
	return { className: "UICorner", properties: { CornerRadius: new UDim(0, radius) } };
}

export function padding(pixels: number): Tree {
	const side = new UDim(0, pixels);
	return {
		className: "UIPadding",
		properties: { PaddingBottom: side, PaddingLeft: side, PaddingRight: side, PaddingTop: side },
	};
}

/** A track with a child named Fill, for a `ProgressBar` or a `Slider`. */
export function bar(color: "accent" | "danger" | "success", properties: TreeProperties<Frame>): Tree {
	const fill = { BackgroundColor3: themed(color), Size: UDim2.fromScale(1, 1) };
	return {
		className: "Frame",
		name: "Bar",
		properties: { BackgroundColor3: themed("outline"), ...properties },
		children: [corner(8), { className: "Frame", name: "Fill", properties: fill, children: [corner(8)] }],
	};
}

export function label(name: string, properties: TreeProperties<TextLabel>): Tree {
	return {
		className: "TextLabel",
		name,
		properties: {
			BackgroundTransparency: 1,
			FontFace: themed("font"),
			TextColor3: themed("text"),
			TextSize: 20,
			...properties,
		},
	};
}

export function button(name: string, properties: TreeProperties<TextButton>, children: Tree[] = []): Tree {
	return {
		className: "TextButton",
		name,
		properties: {
			AutoButtonColor: false,
			BackgroundColor3: themed("raised"),
			FontFace: themed("boldFont"),
			Size: UDim2.fromOffset(220, 48),
			Text: name,
			TextColor3: themed("text"),
			TextSize: 22,
			...properties,
		},
		children: [corner(12), ...children],
	};
}

export function panel(name: string, properties: TreeProperties<Frame>, children: Tree[] = []): Tree {
	return {
		className: "Frame",
		name,
		properties: { BackgroundColor3: themed("surface"), ...CENTRED, ...properties },
		children: [corner(18), { className: "UIStroke", properties: { Color: themed("outline") } }, ...children],
	};
}
