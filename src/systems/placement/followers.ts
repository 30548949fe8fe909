import { insetArea } from "../../bindings/client";
import { isInGame } from "../../bindings/geometry";
import { createInstance, isDestroyed } from "../../bindings/instances";
import { currentCamera, isInWorld, terrain, worldGuiOf } from "../../bindings/world";
import { ControlPart } from "../../components/controls";
import { Follow, FollowData } from "../../components/placement";
import { readValue } from "../../core/data/values";
import { DenseSet } from "../../core/dense-set";
import * as is from "../../core/rules";
import { describe, refuse } from "../../core/validate";
import { Elements } from "../elements/elements";
import { PartFinder, partRule } from "../elements/part-finder";
import { Measurer } from "../layout/measure";
import { PropertyStore } from "../properties/property-store";
import { TemporaryValues } from "../properties/temporary-values";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { positionAfterSync, Projection } from "./projection";
import { moveTo } from "./screen-space";

/** JSON writes a vector as a list or by its axes. One with a third axis is a Vector3. */
function readVector(written: unknown): Vector3 | Vector2 | undefined {
	let vector = written;
	if (typeIs(written, "table")) {
		const hasDepth = (rawget(written, 3) ?? rawget(written, "z")) !== undefined;
		vector = readValue("Follow", hasDepth ? "Vector3" : "Vector2", written);
	}
	return (typeIs(vector, "Vector3") || typeIs(vector, "Vector2")) && vector.Magnitude < 1e9 ? vector : undefined;
}

const followRule = is.shape({
	target: is.required(
		is.satisfying("a BasePart, an Attachment or a finite Vector3", (value) =>
			typeIs(value, "Instance")
				? value.IsA("BasePart") || value.IsA("Attachment")
				: typeIs(readVector(value), "Vector3"),
		),
	),
	offset: is.satisfying(
		"a finite Vector3 of studs, or a Vector2 of pixels",
		(value) => readVector(value) !== undefined,
	),
	clampToScreen: is.boolean,
	arrow: partRule,
});

/** Converts a value's written vectors, and refuses what does not suit the element. */
function readFollow(subject: string, instance: Instance, written: FollowData): FollowData {
	const { target, offset, clampToScreen, arrow } = written;
	const data =
		typeIs(target, "table") || typeIs(offset, "table")
			? { ...written, target: (readVector(target) as Vector3 | undefined) ?? target, offset: readVector(offset) }
			: written;
	if (instance.IsA("BillboardGui")) {
		if (clampToScreen === true || arrow !== undefined || typeIs(data.offset, "Vector2"))
			refuse(
				`${subject}: a BillboardGui is in the world; for clampToScreen, arrow or an offset in pixels, use an element of a ScreenGui.`,
			);
	} else if (!instance.IsA("GuiObject") || worldGuiOf(instance)) {
		refuse(
			`${subject}: ${describe(instance)} cannot follow; expected a BillboardGui, or an element of a ScreenGui.`,
		);
	}
	return data;
}

export interface Follower {
	readonly instance: GuiObject | BillboardGui;
	readonly values: TemporaryValues;
	readonly finder: PartFinder;
	data: FollowData;
	arrow?: GuiObject;
	/** Where the target was last seen. */
	point: Vector3;
	/** What a BillboardGui is adorned to when its target is a point, or has gone. */
	attachment?: Attachment;
}

function findArrow(subject: string, follower: Follower, part: ControlPart | undefined): void {
	const { finder } = follower;
	if (part === undefined && !follower.arrow) return;
	const arrow = finder.search(() => (part === undefined ? undefined : finder.resolve(`${subject}: arrow`, part)));
	if (arrow !== follower.arrow) follower.values.release();
	follower.arrow = arrow;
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
			start: (entity, written, subject) => {
				const instance = runtime.use(Elements).instanceOf(subject, entity) as GuiObject;
				const data = readFollow(subject, instance, written);
				const follower = {
					instance,
					data,
					values: new TemporaryValues(runtime, "Follow"),
					finder: new PartFinder(runtime, instance),
					point: positionAfterSync(this.properties, data.target),
				};
				findArrow(subject, follower, data.arrow);
				this.running.put(follower);
				return follower;
			},
			update: (follower, written, _previous, subject) => {
				const data = readFollow(subject, follower.instance, written);
				findArrow(subject, follower, data.arrow);
				if (data.target !== follower.data.target)
					follower.point = positionAfterSync(this.properties, data.target);
				follower.data = data;
				return true;
			},
			stop: (follower) => {
				this.running.put(follower, false);
				follower.finder.destroy();
				follower.values.release();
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
			if (follower.finder.isOutdated)
				this.runtime.attempt("A new part", findArrow, "Follow", follower, data.arrow);
			const present = typeIs(data.target, "Instance") && isInWorld(data.target) ? data.target : undefined;
			if (present) follower.point = positionAfterSync(this.properties, present);
			if (instance.IsA("BillboardGui")) this.adorn(follower, instance, present);
			else if (projection) this.place(follower, instance, projection);
		}
	}

	/** The engine projects a BillboardGui by itself. */
	private adorn(follower: Follower, gui: BillboardGui, present: BasePart | Attachment | undefined): void {
		const { values, point, data } = follower;
		if (!present) {
			if (!follower.attachment || isDestroyed(follower.attachment)) {
				follower.attachment = createInstance("Attachment");
				follower.attachment.Name = "MatterUiFollow";
				this.syncQueue.setParent(follower.attachment, terrain());
			}
			values.give(follower.attachment, "CFrame", new CFrame(point));
		}
		values.give(gui, "Adornee", present ?? follower.attachment);
		values.give(gui, "StudsOffsetWorldSpace", data.offset as Vector3 | undefined);
	}

	private place({ values, data, arrow, point }: Follower, element: GuiObject, projection: Projection): void {
		const { offset, clampToScreen = false } = data;
		if (typeIs(offset, "Vector3")) point = point.add(offset);
		const shift = typeIs(offset, "Vector2") ? offset : Vector2.zero;
		const projected = projection.project(point);
		values.give(element, "Visible", projected || clampToScreen ? undefined : false);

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
		if (spot) moveTo(this.syncQueue, values, element, spot.X, spot.Y);
		if (!arrow) return;
		values.give(arrow, "Visible", direction !== undefined);
		if (direction) values.give(arrow, "Rotation", math.deg(math.atan2(direction.X, -direction.Y)));
	}
}
