import { Settings } from "../../core/geometry/pose";

type SettingReader = (settings: Settings, value: never, source: Instance) => void;

export const CORNER_KEYS = ["TopLeftRadius", "TopRightRadius", "BottomRightRadius", "BottomLeftRadius"] as const;

function cornerReader(index: number): SettingReader {
	return (settings, radius) => ((settings.corners ??= table.create(CORNER_KEYS.size(), new UDim()))[index] = radius);
}

/** How each property that places an element goes into its settings. */
const READERS: Readonly<Record<string, SettingReader>> = {
	Position: (settings, { X, Y }: UDim2) => {
		settings.xScale = X.Scale;
		settings.xOffset = X.Offset;
		settings.yScale = Y.Scale;
		settings.yOffset = Y.Offset;
	},
	Size: (settings, { X, Y }: UDim2) => {
		settings.widthScale = X.Scale;
		settings.widthOffset = X.Offset;
		settings.heightScale = Y.Scale;
		settings.heightOffset = Y.Offset;
	},
	AnchorPoint: (settings, { X, Y }: Vector2) => {
		settings.anchorX = X;
		settings.anchorY = Y;
	},
	SizeConstraint: (settings, { Name }: Enum.SizeConstraint) => {
		settings.relativeTo = Name === "RelativeXX" ? "width" : Name === "RelativeYY" ? "height" : undefined;
	},
	CanvasPosition: (settings, { X, Y }: Vector2, source) => {
		const { AbsoluteCanvasSize: canvas, AbsoluteWindowSize: window } = source as ScrollingFrame;
		settings.scrollX = math.max(0, math.min(X, canvas.X - window.X));
		settings.scrollY = math.max(0, math.min(Y, canvas.Y - window.Y));
	},
	CanvasSize: (settings, value) => (settings.canvas = value),
	Rotation: (settings, value) => (settings.rotation = value),
	Visible: (settings, value) => (settings.visible = value),
	Enabled: (settings, value) => (settings.visible = value),
	ZIndex: (settings, value) => (settings.zIndex = value),
	Scale: (settings, value) => (settings.uiScale = value),
	PaddingLeft: (settings, value) => (settings.paddingLeft = value),
	PaddingTop: (settings, value) => (settings.paddingTop = value),
	PaddingRight: (settings, value) => (settings.paddingRight = value),
	PaddingBottom: (settings, value) => (settings.paddingBottom = value),
	// Writing CornerRadius sets all four corners, but reading it gives only the top left.
	CornerRadius: (settings, radius: UDim, source) => {
		settings.pendingRadius = radius === (source as UICorner).CornerRadius ? undefined : radius;
	},
	TopLeftRadius: cornerReader(0),
	TopRightRadius: cornerReader(1),
	BottomRightRadius: cornerReader(2),
	BottomLeftRadius: cornerReader(3),
};

const MODIFIER_KEYS: Readonly<Record<string, string[] | undefined>> = {
	UIScale: ["Scale"],
	UIPadding: ["PaddingLeft", "PaddingTop", "PaddingRight", "PaddingBottom"],
	UICorner: ["CornerRadius", ...CORNER_KEYS],
};

/** The Instance that holds each property which places an element: the element, or one of its modifiers. */
export type SettingSources = Map<string, Instance>;

/** `layout` is the one that arranges the element, and overrides some of its properties. */
export function findSources(instance: Instance, modifiers: Instance[], layout: Instance | undefined): SettingSources {
	const keys: string[] = [];
	if (instance.IsA("LayerCollector")) keys.push("Enabled");
	if (instance.IsA("ScrollingFrame")) keys.push("CanvasPosition", "CanvasSize");
	if (instance.IsA("GuiObject")) {
		keys.push("Visible", "ZIndex");
		if (!layout) keys.push("Position", "AnchorPoint", "Rotation");
		if (!layout?.IsA("UIGridLayout")) keys.push("Size", "SizeConstraint");
	}

	const sources: SettingSources = new Map();
	for (const key of keys) sources.set(key, instance);
	for (const modifier of modifiers) {
		for (const key of MODIFIER_KEYS[modifier.ClassName] ?? []) if (!sources.has(key)) sources.set(key, modifier);
	}
	return sources;
}

export function applySetting(settings: Settings, source: Instance, key: string, value: unknown): void {
	READERS[key](settings, value as never, source);
}
