import { AnyEntity } from "@rbxts/matter";
import { insetArea } from "../../bindings/client";
import { scaleOf } from "../../bindings/geometry";
import { cloneInstance, isDestroyed, isShown } from "../../bindings/instances";
import { worldGuiOf } from "../../bindings/world";
import { Tween } from "../../components/animation";
import { Element } from "../../components/element";
import { DespawnAfter } from "../../components/views";
import { Tree } from "../../core/tree";
import { Elements } from "../elements/elements";
import { PropertyStore } from "../properties/property-store";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";

/** Above popups, which end a drag in any case. */
const DISPLAY_ORDER = 1_000_000;
const GLIDE_SECONDS = 0.2;

/**
 * A copy of an element that takes no input, runs no script and has none of the tags that the game's systems look for.
 */
function copyOf(element: GuiObject): GuiObject | undefined {
	const copy = cloneInstance(element);
	if (!copy) return undefined;
	for (const part of [copy, ...copy.GetDescendants()]) {
		for (const tag of part.GetTags()) part.RemoveTag(tag);
		if (part.IsA("LuaSourceContainer")) part.Destroy();
		else if (part.IsA("GuiObject")) part.Selectable = false;
	}
	copy.FindFirstChildOfClass("UIScale")?.Destroy();
	copy.AnchorPoint = Vector2.zero;
	copy.AutomaticSize = Enum.AutomaticSize.None;
	copy.Position = new UDim2();
	copy.Size = UDim2.fromScale(1, 1);
	copy.SizeConstraint = Enum.SizeConstraint.RelativeXY;
	return copy;
}

/** The copy of a dragged element, in a ScreenGui of its own so that nothing clips or covers it. */
export class DraggedCopy {
	private readonly entity: AnyEntity;
	private readonly frame: Frame;
	private readonly size: Vector2;

	/** `grip` is the point of the element, as shares of its size, that stays under the pointer. */
	constructor(
		private readonly runtime: Runtime,
		private readonly element: GuiObject,
		private readonly grip: Vector2,
	) {
		const scale = math.max(scaleOf(element), 0.01);
		this.size = element.AbsoluteSize;
		const ZIndexBehavior = element.FindFirstAncestorWhichIsA("LayerCollector")!.ZIndexBehavior;
		const tree: Tree = {
			className: "ScreenGui",
			name: "Dragged",
			properties: {
				ClipToDeviceSafeArea: false,
				DisplayOrder: DISPLAY_ORDER,
				ResetOnSpawn: false,
				ScreenInsets: Enum.ScreenInsets.CoreUISafeInsets,
				ZIndexBehavior,
			},
			children: [
				{
					className: "Frame",
					name: "Look",
					properties: {
						BackgroundTransparency: 1,
						Interactable: false,
						Size: UDim2.fromOffset(this.size.X / scale, this.size.Y / scale),
					},
					children: [{ className: "UIScale", properties: { Scale: scale } }],
				},
			],
		};
		this.entity = runtime.use(Entities).spawn("Draggable", Element({ tree }));
		this.frame = runtime.use(Elements).find(this.entity)!.FindFirstChild("Look") as Frame;
		const copy = copyOf(element);
		if (copy) copy.Parent = this.frame;
	}

	moveTo(position: Vector2): void {
		this.runtime
			.use(PropertyStore)
			.set(this.frame, "Position", this.positionOf(position.sub(this.size.mul(this.grip))));
	}

	/** Glides back to the element, and then goes. */
	glideBack(): void {
		const { element, entity, frame } = this;
		const entities = this.runtime.use(Entities);
		if (!entities.owns(entity) || isDestroyed(frame) || !isShown(element) || worldGuiOf(element))
			return this.destroy();
		const to = { Position: this.positionOf(element.AbsolutePosition) };
		entities.spawn("Draggable", Tween({ target: frame, to, duration: GLIDE_SECONDS }));
		entities.insert("Draggable", entity, DespawnAfter({ seconds: GLIDE_SECONDS }));
	}

	destroy(): void {
		this.runtime.use(Entities).despawn(this.entity);
	}

	private positionOf(corner: Vector2): UDim2 {
		const { X, Y } = corner.sub(insetArea(Enum.ScreenInsets.CoreUISafeInsets).Min);
		return UDim2.fromOffset(math.round(X), math.round(Y));
	}
}
