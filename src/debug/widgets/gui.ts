import Plasma from "@rbxts/plasma";
import { createInstance, Members } from "../../bindings/instances";
import { isText } from "../../bindings/ui-classes";

type GuiProperties<C extends keyof CreatableInstances> = Partial<WritableInstanceProperties<CreatableInstances[C]>>;

/** The greys and the red are those of Plasma and Matter. The Studio plugin overwrites these with its theme. */
export const PALETTE = {
	field: Color3.fromRGB(18, 18, 18),
	well: Color3.fromRGB(31, 31, 31),
	window: Color3.fromRGB(42, 42, 42),
	control: Color3.fromRGB(62, 62, 62),
	active: Color3.fromHex("bd515c"),
	onActive: Color3.fromRGB(235, 235, 235),
	text: Color3.fromRGB(235, 235, 235),
	muted: Color3.fromRGB(165, 165, 165),
	selected: Color3.fromHex("4fc3ff"),
	good: Color3.fromHex("7ddc8a"),
	warning: Color3.fromHex("ffc857"),
	bad: Color3.fromHex("ff8080"),
};

export const ROW_HEIGHT = 22;
export const SPACING = 4;

/** The engine draws no more than this, and refuses much longer text. */
const MAX_TEXT_BYTES = 16_000;

function create(className: keyof CreatableInstances): Instance {
	const instance: Instance = createInstance(className);
	if (instance.IsA("GuiObject")) {
		instance.BackgroundTransparency = 1;
		instance.BorderSizePixel = 0;
	}
	if (isText(instance)) {
		instance.Font = Enum.Font.SourceSans;
		instance.Text = "";
		instance.TextColor3 = PALETTE.text;
		instance.TextSize = 14;
	}
	return instance;
}

/** Gives the calling widget an Instance, and writes only the properties that differ from the last frame's. */
export function useGui<C extends keyof CreatableInstances>(
	className: C,
	given: GuiProperties<C>,
): CreatableInstances[C] {
	const { instance } = Plasma.useInstance<{ instance: Instance }>((refs) => (refs.instance = create(className)));
	const [{ written, defaults }] = Plasma.useState<Record<string, Members>>({ written: {}, defaults: {} });
	const [members, properties] = [instance as unknown as Members, given as Members];

	for (const [key, value] of pairs(properties)) {
		if (value === written[key]) continue;
		defaults[key] ??= members[key];
		members[key] = written[key] = value;
	}
	for (const [key] of pairs(written)) {
		if (properties[key] !== undefined) continue;
		members[key] = defaults[key];
		written[key] = undefined;
	}
	return instance as CreatableInstances[C];
}

/** Any Instance as a widget. GuiObjects start transparent, and text is never rich. */
export const gui = Plasma.widget((className: "Frame", properties: object, children?: () => void) => {
	const instance = useGui(className, properties);
	children?.();
	return instance;
}) as unknown as <C extends keyof CreatableInstances>(
	className: C,
	properties: GuiProperties<C>,
	children?: () => void,
) => CreatableInstances[C];

export function listLayout(properties: GuiProperties<"UIListLayout"> = {}): void {
	gui("UIListLayout", { SortOrder: Enum.SortOrder.LayoutOrder, Padding: new UDim(0, SPACING), ...properties });
}

export function padding(horizontal: number, vertical = horizontal): void {
	const [x, y] = [new UDim(0, horizontal), new UDim(0, vertical)];
	gui("UIPadding", { PaddingLeft: x, PaddingRight: x, PaddingTop: y, PaddingBottom: y });
}

/** A filled rectangle. */
export function bar(name: string, color: Color3, position: UDim2, size: UDim2, transparency = 0): void {
	gui("Frame", {
		Name: name,
		BackgroundColor3: color,
		BackgroundTransparency: transparency,
		Position: position,
		Size: size,
	});
}

/** Stacks its children, and is as tall as they are. */
export function column(name: string, children: () => void, width = new UDim(1, 0)): Frame {
	return gui("Frame", { Name: name, Size: new UDim2(width, new UDim()), AutomaticSize: Enum.AutomaticSize.Y }, () => {
		listLayout();
		children();
	});
}

/** Puts its children side by side, and wraps them when they do not fit. */
export const row = Plasma.widget((children: () => void) => {
	useGui("Frame", { Size: UDim2.fromScale(1, 0), AutomaticSize: Enum.AutomaticSize.Y });
	listLayout({ FillDirection: Enum.FillDirection.Horizontal, Wraps: true });
	children();
});

function shortened(text: string): string {
	return text.size() > MAX_TEXT_BYTES ? text.sub(1, utf8.offset(text, 0, MAX_TEXT_BYTES)! - 1) : text;
}

/** One line, cut to its width. */
export function label(text: string, width: number, color = PALETTE.text, height = ROW_HEIGHT): void {
	gui("TextLabel", {
		Text: shortened(text),
		TextColor3: color,
		TextXAlignment: Enum.TextXAlignment.Left,
		TextTruncate: Enum.TextTruncate.AtEnd,
		Size: UDim2.fromOffset(width, height),
	});
}

/** Text across the window, on as many lines as it needs. */
export function paragraph(text: string, color = PALETTE.muted): void {
	gui("TextLabel", {
		Text: shortened(text),
		TextColor3: color,
		TextXAlignment: Enum.TextXAlignment.Left,
		TextWrapped: true,
		Size: UDim2.fromScale(1, 0),
		AutomaticSize: Enum.AutomaticSize.Y,
	});
}

/** A compact line of a table. */
export function cells(texts: ReadonlyArray<string>, widths: ReadonlyArray<number>, color = PALETTE.text): void {
	gui("Frame", { Name: "Cells", Size: new UDim2(1, 0, 0, 14) }, () => {
		listLayout({ FillDirection: Enum.FillDirection.Horizontal });
		texts.forEach((text, index) => label(text, widths[index], color, 14));
	});
}
