import { createInstance, Members, readProperty } from "../../bindings/instances";
import { isUiClass, isViewportCamera } from "../../bindings/ui-classes";
import { writeValue } from "../../core/data/values";
import { GLYPHS_TAG } from "../../core/glyph-tag";
import { MAX_TREE_DEPTH, MAX_TREE_SIZE, Themed } from "../../core/tree";
import { refuse } from "../../core/validate";

/** What a UI class can store, shorthands first. Aliases, such as `Font`, and passing state are left out. */
const STORED_PROPERTIES = `CornerRadius TextScaled
	ActivatedCursorIcon Active AdShape AlwaysOnTop Ambient AnchorPoint Animated ApplyStrokeMode AspectRatio AspectType
	AutoButtonColor AutoLocalize AutomaticCanvasSize AutomaticSize BackgroundColor3 BackgroundTransparency BlurRadius
	BorderColor3 BorderMode BorderOffset BorderSizePixel BorderStrokePosition BottomImage BottomLeftRadius
	BottomRightRadius BoundingBehavior Brightness CanvasSize CellPadding CellSize Circular ClearTextOnFocus
	ClipToDeviceSafeArea ClipsDescendants Color CursorIcon DisplayOrder DominantAxis DragAxis DragRelativity DragSpace
	DragStyle EasingDirection EasingStyle ElasticBehavior EnableVideoAds Enabled ExtentsOffset ExtentsOffsetWorldSpace
	Face FallbackImage FillDirection FillDirectionMaxCells FillEmptySpaceColumns FillEmptySpaceRows FlexMode FontFace
	GamepadInputEnabled GroupColor3 GroupTransparency GrowRatio HorizontalAlignment HorizontalFlex
	HorizontalScrollBarInset HoverImage Image ImageColor3 ImageRectOffset ImageRectSize ImageTransparency InputSink
	Inset Interactable ItemLineAlignment LayoutOrder LightColor LightDirection LightInfluence LineHeight LineJoinMode
	Looped MajorAxis MaxDistance MaxDragAngle MaxDragTranslation MaxSize MaxTextSize MaxVisibleGraphemes MidImage
	MinDragAngle MinDragTranslation MinSize MinTextSize Modal Mode MultiLine Offset OpenTypeFeatures Padding
	PaddingBottom PaddingLeft PaddingRight PaddingTop PixelsPerStud PlaceholderColor3 PlaceholderText Position
	PressedImage ResampleMode ResetOnSpawn ResponseStyle RichText RollOffMaxDistance RollOffMinDistance RollOffMode
	Rotation SafeAreaCompatibility Scale ScaleType ScreenInsets ScrollBarImageColor3 ScrollBarImageTransparency
	ScrollBarThickness ScrollWheelInputEnabled ScrollingDirection ScrollingEnabled Selectable SelectionBehaviorDown
	SelectionBehaviorLeft SelectionBehaviorRight SelectionBehaviorUp SelectionGroup SelectionModeDragSpeed
	SelectionModeRotateSpeed SelectionOrder ShowBehindParent ShowNativeInput ShrinkRatio Size SizeConstraint SizeOffset
	SizingMode SliceCenter SliceScale SortOrder Spread StartCorner StrokeSizingMode StudsOffset StudsOffsetWorldSpace
	Style Text TextColor3 TextDirection TextEditable TextSize TextStrokeColor3 TextStrokeTransparency TextTransparency
	TextTruncate TextWrapped TextXAlignment TextYAlignment Thickness TileMode TileSize ToolPunchThroughDistance
	TopImage TopLeftRadius TopRightRadius TouchInputEnabled Transparency TweenTime Type UIDragSpeedAxisMapping
	UseDefaultFont VerticalAlignment VerticalFlex VerticalScrollBarInset VerticalScrollBarPosition Video VideoColor3
	VideoRectOffset VideoRectSize VideoTransparency Visible Volume Wraps ZIndex ZIndexBehavior ZOffset`;

export type TokenFinder = (instance: Instance, property: string) => Themed<unknown> | undefined;

function storedPropertiesOf(specimen: Instance): string[] {
	if (specimen.IsA("Camera")) return ["CFrame", "FieldOfView"];
	const names: string[] = [];
	for (const [name] of STORED_PROPERTIES.gmatch("%S+") as IterableFunction<LuaTuple<[string]>>) {
		// On an element, Transparency is a deprecated alias of two others.
		const isAlias = name === "Transparency" && specimen.IsA("GuiObject");
		if (!isAlias && readProperty(specimen, name)[0]) names.push(name);
	}
	return names;
}

function unlessEmpty<T extends object>(collection: T): T | undefined {
	return next(collection)[0] === undefined ? undefined : collection;
}

/** An Instance and its UI descendants as data that JSON can hold, with the properties that differ from a new one's. */
export function exportTree(subject: string, root: Instance, tokenOf: TokenFinder): object {
	const namesByClass = new Map<string, string[]>();
	let size = 0;

	function propertiesOf(instance: Instance): Members {
		const specimen = createInstance(instance.ClassName as "Frame");
		const names = namesByClass.get(instance.ClassName) ?? storedPropertiesOf(specimen);
		namesByClass.set(instance.ClassName, names);

		const [actual, rebuilt] = [instance as unknown as Members, specimen as unknown as Members];
		const properties: Members = {};
		for (const name of names) {
			const token = tokenOf(instance, name);
			if (!token && actual[name] === rebuilt[name]) continue;
			properties[name] = token ?? writeValue(actual[name]);
			// A shorthand changes what the later properties are compared with.
			rebuilt[name] = actual[name];
		}
		specimen.Destroy();
		return properties;
	}

	function nodeOf(instance: Instance, depth: number): object {
		if (depth > MAX_TREE_DEPTH) refuse(`${subject}: ${root.Name} is more than ${MAX_TREE_DEPTH} levels deep.`);
		if (++size > MAX_TREE_SIZE) refuse(`${subject}: ${root.Name} has more than ${MAX_TREE_SIZE} Instances.`);
		const children = instance
			.GetChildren()
			.filter(
				(child) =>
					(isUiClass(child.ClassName) ||
						(isViewportCamera(child) && (instance as ViewportFrame).CurrentCamera === child)) &&
					!child.HasTag(GLYPHS_TAG),
			);
		return {
			className: instance.ClassName,
			name: instance.Name === instance.ClassName ? undefined : instance.Name,
			properties: unlessEmpty(propertiesOf(instance)),
			tags: unlessEmpty(instance.GetTags().sort()),
			children: unlessEmpty(children.map((child) => nodeOf(child, depth + 1))),
		};
	}
	return nodeOf(root, 1);
}
