import { insetArea } from "../../bindings/client";
import { isInGame } from "../../bindings/geometry";
import { createInstance, isDestroyed, uniqueChild } from "../../bindings/instances";
import { currentCamera, isInWorld, terrain, worldGuiOf } from "../../bindings/world";
import { Follow, FollowData } from "../../components/placement";
import { DenseSet } from "../../core/dense-set";
import * as is from "../../core/rules";
import { describe, refuse } from "../../core/validate";
import { Elements } from "../elements/elements";
import { Measurer } from "../layout/measure";
import { PropertyStore } from "../properties/property-store";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { Placer } from "./placer";
import { Projection } from "./projection";

const isFiniteVector = (value: unknown) =>
	(typeIs(value, "Vector3") || typeIs(value, "Vector2")) && value.Magnitude < 1e9;

const followRule = is.shape({
	target: is.required(
		is.anyOf(
			"a BasePart, an Attachment or a finite Vector3",
			is.instanceOf("BasePart"),
			is.instanceOf("Attachment"),
			is.satisfying("", (value) => typeIs(value, "Vector3") && isFiniteVector(value)),
		),
	),
	offset: is.satisfying("a finite Vector3 of studs, or a Vector2 of pixels", isFiniteVector),
	clampToScreen: is.boolean,
	arrow: is.text,
});

export interface Follower {
	readonly instance: GuiObject | BillboardGui;
	readonly placer: Placer;
	data: FollowData;
	arrow?: GuiObject;
	/** Where the target was last seen. */
	point: Vector3;
	/** What a BillboardGui hangs on when its target is a point, or has gone. */
	attachment?: Attachment;
}

/** Runs `Follow` components. */
export class Followers {
	readonly running = new DenseSet<Follower>();
	private readonly properties: PropertyStore;
	private readonly syncQueue: SyncQueue;

	constructor(private readonly runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		this.syncQueue = runtime.use(SyncQueue);
		runtime.use(Entities).observe<FollowData, Follower>(Follow, {
			rule: followRule,
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) => {
				const instance = runtime.use(Elements).instanceOf(subject, entity) as GuiObject;
				const arrow = this.check(subject, instance, data);
				const follower = {
					instance,
					data,
					arrow,
					placer: new Placer(runtime, "Follow"),
					point: this.positionOf(data.target),
				};
				this.running.put(follower);
				return follower;
			},
			update: (follower, data, previous, subject) => {
				const arrow = this.check(subject, follower.instance, data);
				if (arrow !== follower.arrow) follower.placer.release();
				if (data.target !== previous.target) follower.point = this.positionOf(data.target);
				follower.data = data;
				follower.arrow = arrow;
				return true;
			},
			stop: (follower) => {
				this.running.put(follower, false);
				follower.placer.release();
				if (follower.attachment) this.syncQueue.destroy(follower.attachment);
			},
		});
	}

	update(): void {
		if (this.running.isEmpty()) return;
		const camera = currentCamera();
		const projection = camera && new Projection(camera, this.properties);
		for (const follower of this.running.items) {
			const { instance, data } = follower;
			const present = typeIs(data.target, "Instance") && isInWorld(data.target) ? data.target : undefined;
			if (present) follower.point = this.positionOf(present);
			if (instance.IsA("BillboardGui")) this.hang(follower, instance, present);
			else if (projection) this.place(follower, instance, projection);
		}
	}

	/** Refuses what does not suit the element. Returns the arrow. */
	private check(
		subject: string,
		instance: Instance,
		{ offset, clampToScreen, arrow }: FollowData,
	): GuiObject | undefined {
		if (instance.IsA("BillboardGui")) {
			if (clampToScreen === true || arrow !== undefined || typeIs(offset, "Vector2"))
				refuse(
					`${subject}: a BillboardGui is in the world; for clampToScreen, arrow or an offset in pixels, use an element of a ScreenGui.`,
				);
		} else if (!instance.IsA("GuiObject") || worldGuiOf(instance)) {
			refuse(
				`${subject}: ${describe(instance)} cannot follow; expected a BillboardGui, or an element of a ScreenGui.`,
			);
		}
		const child = arrow === undefined ? undefined : uniqueChild(`${subject}: arrow`, instance, arrow);
		if (child && !child.IsA("GuiObject")) refuse(`${subject}: arrow is ${describe(child)}; expected a GuiObject.`);
		return child as GuiObject | undefined;
	}

	private positionOf(target: FollowData["target"]): Vector3 {
		if (typeIs(target, "Vector3")) return target;
		if (target.IsA("BasePart"))
			return this.properties.find(target, "Position")
				? this.properties.get(target, "Position")
				: this.properties.get(target, "CFrame").Position;
		const part = target.Parent;
		const isOnMovedPart =
			part !== undefined && part.IsA("BasePart") && this.properties.find(part, "CFrame") !== undefined;
		return isOnMovedPart
			? this.properties.get(part as BasePart, "CFrame").mul(target.Position)
			: target.WorldPosition;
	}

	/** The engine projects a BillboardGui by itself. */
	private hang(follower: Follower, gui: BillboardGui, present: BasePart | Attachment | undefined): void {
		const { placer, point, data } = follower;
		if (!present) {
			if (!follower.attachment || isDestroyed(follower.attachment)) {
				follower.attachment = createInstance("Attachment");
				follower.attachment.Name = "MatterUiFollow";
				this.syncQueue.setParent(follower.attachment, terrain());
			}
			placer.give(follower.attachment, "CFrame", new CFrame(point));
		}
		placer.give(gui, "Adornee", present ?? follower.attachment);
		placer.give(gui, "StudsOffsetWorldSpace", data.offset as Vector3 | undefined);
	}

	private place({ placer, data, arrow, point }: Follower, element: GuiObject, projection: Projection): void {
		const { offset, clampToScreen = false } = data;
		if (typeIs(offset, "Vector3")) point = point.add(offset);
		const shift = typeIs(offset, "Vector2") ? offset : Vector2.zero;
		const projected = projection.project(point);
		placer.give(element, "Visible", projected || clampToScreen ? undefined : false);

		let spot = projected && new Vector2(projected.X + shift.X, projected.Y + shift.Y);
		let direction: Vector2 | undefined;
		if (clampToScreen) {
			const safe = insetArea(Enum.ScreenInsets.CoreUISafeInsets);
			const size = isInGame(element) ? element.AbsoluteSize : this.runtime.use(Measurer).sizeOf(element);
			// Where the element's anchor can be while all of the element shows.
			const centre = safe.Min.add(safe.Max).sub(size).div(2).add(size.mul(element.AnchorPoint));
			const reach = safe.Max.sub(safe.Min).sub(size).div(2);
			const towards = spot?.sub(centre) ?? projection.directionTo(point);
			const excess = math.max(
				math.abs(towards.X) / math.max(reach.X, 1),
				math.abs(towards.Y) / math.max(reach.Y, 1),
			);
			if (!spot || excess > 1) [spot, direction] = [centre.add(towards.div(excess)), towards];
		}
		if (spot) placer.moveTo(element, spot.X, spot.Y);
		if (!arrow) return;
		placer.give(arrow, "Visible", direction !== undefined);
		if (direction) placer.give(arrow, "Rotation", math.deg(math.atan2(direction.X, -direction.Y)));
	}
}
