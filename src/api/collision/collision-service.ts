import { AnyEntity } from "@rbxts/matter";
import { BodyOptions, Collider, ColliderOptions, Hitter, HitterOptions } from "../../components/collision";
import { containsShape, overlaps } from "../../core/geometry/overlap";
import { containsPoint, createBox, Shape } from "../../core/geometry/shape";
import * as is from "../../core/rules";
import { isFinite, validate } from "../../core/validate";
import { Bodies, colliderRule, DEFAULT_GROUP, hitterRule } from "../../systems/collision/bodies";
import { Body, ColliderBody, HitterBody } from "../../systems/collision/body";
import { Contacts } from "../../systems/collision/contacts";
import { Placements } from "../../systems/collision/placements";
import { castRay, collidersNear, drawnShapeOf } from "../../systems/collision/queries";
import { BaseValues } from "../../systems/elements/base-values";
import { Elements } from "../../systems/elements/elements";
import { ComponentObserver } from "../../systems/runtime/component-observer";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { ColliderHandle, HitterHandle } from "./body-handle";

/** Where a ray met a collider. */
export interface RayHit {
	readonly entity: AnyEntity;
	readonly instance: GuiObject;
	readonly position: Vector2;
	readonly normal: Vector2;
	/** From the ray's origin, in pixels. */
	readonly distance: number;
}

const targetRule = is.anyOf("a GuiObject or an entity", is.instanceOf("GuiObject"), is.entity);
const groupRule = is.optional(is.text);
const pointRule = is.satisfying("a finite Vector2", (value) => typeIs(value, "Vector2") && isFinite(value.X + value.Y));
const rectRule = is.satisfying(
	"a finite Rect",
	(value) => typeIs(value, "Rect") && isFinite(value.Min.X + value.Min.Y + value.Max.X + value.Max.Y),
);

/** Hitters, colliders and one-off queries. Points are in the pixels of `AbsolutePosition`. */
export class CollisionService {
	private readonly bodies: Bodies;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.bodies = runtime.use(Bodies);
		runtime.use(Contacts);
	}

	/** Makes an element a hitter. One that is a hitter already takes these options, and keeps its handle. */
	addHitter(target: GuiObject | AnyEntity, options: HitterOptions = {}): HitterHandle {
		validate("collision.addHitter: options", options, hitterRule);
		const entity = this.runtime.use(Elements).attach("collision.addHitter", target, Hitter({ ...options }));
		return this.hitterHandle(this.bodies.hitters.states.get(entity)!);
	}

	/** Makes an element a collider. One that is a collider already takes these options, and keeps its handle. */
	addCollider(target: GuiObject | AnyEntity, options: ColliderOptions = {}): ColliderHandle {
		validate("collision.addCollider: options", options, colliderRule);
		const entity = this.runtime.use(Elements).attach("collision.addCollider", target, Collider({ ...options }));
		return this.colliderHandle(this.bodies.colliders.states.get(entity)!);
	}

	/** Ends an element's contacts as a hitter. Nothing happens if it is not one. */
	removeHitter(target: GuiObject | AnyEntity): void {
		for (const { entity } of this.bodiesOn("collision.removeHitter", this.bodies.hitters, target)) {
			this.runtime.use(Elements).detach(entity, Hitter);
		}
	}

	/** Ends an element's contacts as a collider. Nothing happens if it is not one. */
	removeCollider(target: GuiObject | AnyEntity): void {
		for (const { entity } of this.bodiesOn("collision.removeCollider", this.bodies.colliders, target)) {
			this.runtime.use(Elements).detach(entity, Collider);
		}
	}

	/** The hitters of one group, or of all, in the order in which they were added. */
	getHitters(group?: string): HitterHandle[] {
		return this.list("collision.getHitters", this.bodies.hitters, group).map((body) => this.hitterHandle(body));
	}

	/** The colliders of one group, or of all, in the order in which they were added. */
	getColliders(group?: string): ColliderHandle[] {
		const bodies = this.list("collision.getColliders", this.bodies.colliders, group);
		return bodies.map((body) => this.colliderHandle(body));
	}

	/** Gives a hitter a new Position in the next frame, without touching what lies on the way there. */
	teleport(target: GuiObject | AnyEntity, position: UDim2): void {
		const subject = "collision.teleport";
		const hitters = this.bodiesOn(subject, this.bodies.hitters, target);
		validate(`${subject}: position`, position, is.ofType("UDim2"));
		this.runtime.use(BaseValues).set(subject, this.bodies.elementOf(subject, target), { Position: position });
		for (const hitter of hitters) hitter.skipNextSweep();
	}

	/** Whether two elements overlap on screen now. They need not be hitters or colliders. */
	overlaps(first: GuiObject | AnyEntity, second: GuiObject | AnyEntity): boolean {
		const [a, b] = [this.shapeOf("collision.overlaps", first), this.shapeOf("collision.overlaps", second)];
		return a !== undefined && b !== undefined && overlaps(a, b);
	}

	/** Whether one element is wholly inside another on screen now. They need not be hitters or colliders. */
	isInside(inner: GuiObject | AnyEntity, outer: GuiObject | AnyEntity): boolean {
		const [a, b] = [this.shapeOf("collision.isInside", inner), this.shapeOf("collision.isInside", outer)];
		return a !== undefined && b !== undefined && containsShape(b, a);
	}

	/** The colliders of a group that cover a point, in the order in which they were added. */
	atPoint(point: Vector2, group = DEFAULT_GROUP): GuiObject[] {
		validate("collision.atPoint: point", point, pointRule);
		this.prepare("collision.atPoint", this.bodies.colliders, group);
		return collidersNear(this.runtime, group, createBox(point.X, point.Y, 0, 0))
			.filter(({ shape }) => containsPoint(shape, point.X, point.Y))
			.map(({ instance }) => instance);
	}

	/** The colliders of a group that overlap a rectangle, in the order in which they were added. */
	inRect(rect: Rect, group = DEFAULT_GROUP): GuiObject[] {
		validate("collision.inRect: rect", rect, rectRule);
		this.prepare("collision.inRect", this.bodies.colliders, group);
		const box = createBox(rect.Min.X, rect.Min.Y, rect.Width, rect.Height);
		return collidersNear(this.runtime, group, box)
			.filter(({ shape }) => overlaps(box, shape))
			.map(({ instance }) => instance);
	}

	/** The first collider of a group on a ray as long as `direction`. Those that it starts in are left out. */
	raycast(origin: Vector2, direction: Vector2, group = DEFAULT_GROUP): RayHit | undefined {
		validate("collision.raycast: origin", origin, pointRule);
		validate("collision.raycast: direction", direction, pointRule);
		this.prepare("collision.raycast", this.bodies.colliders, group);
		const impact = castRay(this.runtime, group, origin, direction);
		if (!impact) return undefined;

		const { collider, fraction, normalX, normalY } = impact;
		return {
			entity: collider.entity,
			instance: collider.instance,
			position: new Vector2(origin.X + direction.X * fraction, origin.Y + direction.Y * fraction),
			normal: new Vector2(normalX + 0, normalY + 0),
			distance: direction.Magnitude * fraction,
		};
	}

	private hitterHandle(body: HitterBody): HitterHandle {
		return (body.handle ??= new HitterHandle(this.runtime, body)) as HitterHandle;
	}

	private colliderHandle(body: ColliderBody): ColliderHandle {
		return (body.handle ??= new ColliderHandle(this.runtime, body)) as ColliderHandle;
	}

	private shapeOf(subject: string, target: GuiObject | AnyEntity): Shape | undefined {
		this.runtime.use(Entities).prepare(subject);
		return drawnShapeOf(this.runtime, this.bodies.elementOf(subject, target));
	}

	/** Checks the group, and applies the components that game systems have changed since the last frame. */
	private prepare<O extends BodyOptions, B extends Body>(
		subject: string,
		observer: ComponentObserver<O, B>,
		group?: string,
	): void {
		validate(`${subject}: group`, group, groupRule);
		const entities = this.runtime.use(Entities);
		entities.prepare(subject);
		const elements = this.runtime.use(Elements);
		for (const entity of observer.feed.drain() ?? []) {
			elements.find(entity);
			entities.catchUp(observer, entity);
		}
	}

	private list<O extends BodyOptions, B extends Body>(
		subject: string,
		observer: ComponentObserver<O, B>,
		group?: string,
	): B[] {
		this.prepare(subject, observer, group);
		const bodies: B[] = [];
		for (const [, body] of observer.states) if (group === undefined || body.group.name === group) bodies.push(body);
		return bodies.sort((a, b) => a.order < b.order);
	}

	private bodiesOn<O extends BodyOptions, B extends Body>(
		subject: string,
		observer: ComponentObserver<O, B>,
		target: GuiObject | AnyEntity,
	): B[] {
		validate(`${subject}: target`, target, targetRule);
		this.prepare(subject, observer);
		if (typeIs(target, "number")) return observer.states.has(target) ? [observer.states.get(target)!] : [];
		const bodies = (this.runtime.use(Placements).tree.owners.get(target)?.bodies ?? []) as B[];
		return bodies.filter((body) => observer.states.get(body.entity) === body);
	}
}
