import { AnyEntity } from "@rbxts/matter";
import { BodyOptions, Collider, ColliderOptions, Hitter, HitterOptions, Touching } from "../../components/collision";
import * as is from "../../core/rules";
import { describe, refuse } from "../../core/validate";
import { Elements } from "../elements/elements";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Body, Changes, ColliderBody, Group, HitterBody } from "./body";
import { FirstFrameSweep } from "./first-frame-sweep";
import { Placements } from "./placements";

export const DEFAULT_GROUP = "default";

const BODY_FIELDS = { group: is.text, shape: is.oneOf("box", "circle") };
export const hitterRule = is.shape({ ...BODY_FIELDS, sameZIndex: is.boolean });
export const colliderRule = is.shape({ ...BODY_FIELDS, solid: is.boolean });

type BodyClass<B, O> = new (...args: [AnyEntity, GuiObject, Body["placement"], O, Group, number, Changes]) => B;

/** Keeps a body for each `Hitter` and `Collider` component, and sorts the bodies into groups. */
export class Bodies {
	readonly hitters: ComponentObserver<HitterOptions, HitterBody>;
	readonly colliders: ComponentObserver<ColliderOptions, ColliderBody>;
	readonly groups = new Map<string, Group>();
	readonly changes: Changes = { hitters: [], colliders: [] };
	hitterCount = 0;
	private added = 0;
	private readonly entities: Entities;
	private readonly placements: Placements;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.placements = runtime.use(Placements);
		this.entities.publishes(Touching);
		this.hitters = this.entities.observe<HitterOptions, HitterBody>(Hitter, {
			rule: hitterRule,
			usesElement: () => true,
			start: (entity, options, subject) => {
				const hitter = this.create(HitterBody, entity, options, subject);
				this.hitterCount++;
				runtime.use(FirstFrameSweep).add(hitter);
				return hitter;
			},
			update: (hitter, options) => {
				this.unindexHitter(hitter);
				this.change(hitter, options);
				return true;
			},
			stop: (hitter, reason) => {
				this.hitterCount--;
				this.unindexHitter(hitter);
				this.remove(hitter);
				this.endContacts(hitter, reason !== "reset");
			},
		});
		this.colliders = this.entities.observe<ColliderOptions, ColliderBody>(Collider, {
			rule: colliderRule,
			usesElement: () => true,
			start: (entity, options, subject) => {
				const collider = this.create(ColliderBody, entity, options, subject);
				this.countCollider(collider, 1);
				return collider;
			},
			update: (collider, options) => {
				this.unindexCollider(collider);
				this.change(collider, options);
				this.countCollider(collider, 1);
				return true;
			},
			stop: (collider) => {
				this.unindexCollider(collider);
				this.remove(collider);
			},
		});
	}

	/** The GuiObject that a target stands for. Anything else is refused. */
	elementOf(subject: string, target: Instance | AnyEntity): GuiObject {
		const instance = this.runtime.use(Elements).instanceOf(subject, target);
		if (instance.IsA("GuiObject")) return instance;
		refuse(`${subject}: ${describe(instance)} has no shape; expected a GuiObject, such as a Frame.`);
	}

	private create<O extends BodyOptions, B extends Body<O>>(
		Kind: BodyClass<B, O>,
		entity: AnyEntity,
		options: O,
		subject: string,
	): B {
		const instance = this.elementOf(subject, entity);
		const placement = this.placements.tree.obtain(instance);
		const body = new Kind(entity, instance, placement, options, this.join(options), ++this.added, this.changes);
		placement.bodies.push(body);
		this.placements.markDirty(placement);
		return body;
	}

	private change<O extends BodyOptions>(body: Body<O>, options: O): void {
		const old = body.group;
		body.options = options;
		body.group = this.join(options);
		this.leave(old);
		this.placements.markDirty(body.placement);
	}

	private remove(body: Body): void {
		const { placement } = body;
		body.isRemoved = true;
		body.isPresent = false;
		placement.bodies.remove(placement.bodies.indexOf(body));
		this.placements.tree.prune(placement);
		this.leave(body.group);
		if (!this.groups.isEmpty()) return;

		// With no bodies left, the collide stage returns early, so its queues are emptied here.
		this.placements.catchUp();
		this.changes.hitters.clear();
		this.changes.colliders.clear();
	}

	private join({ group: name = DEFAULT_GROUP }: BodyOptions): Group {
		const group = this.groups.get(name) ?? new Group(name);
		this.groups.set(name, group);
		group.bodyCount++;
		return group;
	}

	private leave(group: Group): void {
		if (--group.bodyCount === 0) this.groups.delete(group.name);
	}

	private countCollider(collider: ColliderBody, change: number): void {
		collider.placement.countColliders(change);
		if (collider.options.solid) collider.group.solidCount += change;
	}

	private unindexCollider(collider: ColliderBody): void {
		this.countCollider(collider, -1);
		collider.group.colliders.remove(collider);
		for (const hitter of collider.hitters) hitter.enqueue();
	}

	private unindexHitter(hitter: HitterBody): void {
		hitter.group.hitters.remove(hitter);
		hitter.group.unindexedHitters.delete(hitter);
		hitter.needsIndexing = false;
	}

	private endContacts(hitter: HitterBody, announces: boolean): void {
		const { contacts } = hitter;
		if (contacts.isEmpty()) return;

		const listener = announces ? hitter.listener : undefined;
		for (const { collider } of contacts) {
			collider.hitters.delete(hitter);
			listener?.onEnded(collider.instance);
		}
		contacts.clear();
		listener?.onCleared();
		this.entities.remove(hitter.entity, Touching);
	}
}
