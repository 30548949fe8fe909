import { AnyEntity } from "@rbxts/matter";
import { BodyOptions, Collider, ColliderOptions, Hitter, HitterOptions } from "../../components/collision";
import { ComponentOf } from "../../components/define";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { refuse, validate } from "../../core/validate";
import { Body, ColliderBody, Contact, HitterBody } from "../../systems/collision/body";
import { Elements } from "../../systems/elements/elements";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { Handle } from "../handle";

const tableRule = is.ofType("table");

/** The base class of the handles of hitters and colliders. */
export abstract class BodyHandle<Options extends BodyOptions> implements Handle {
	/** The entity that has the component. */
	readonly entity: AnyEntity;
	/** The element. */
	readonly instance: GuiObject;

	/** @internal */
	constructor(
		protected readonly runtime: Runtime,
		private readonly body: Body<Options>,
		private readonly component: ComponentOf<Options>,
	) {
		this.entity = body.entity;
		this.instance = body.instance;
	}

	/** Its options, as they were given. */
	getOptions(): Options {
		return { ...(this.current() ?? this.body.options) };
	}

	/** Changes the options that it names. Contacts that still hold go on. */
	setOptions(options: Options): void {
		const name = tostring(this.component).lower();
		const entities = this.runtime.use(Entities);
		entities.prepare(`${name}.setOptions`);
		validate(`${name}.setOptions: options`, options, tableRule);
		const current = this.current() ?? refuse(`${name}.setOptions: this ${name} is removed; add the element again.`);
		entities.insert(`${name}.setOptions: options`, this.entity, this.component({ ...current, ...options }));
	}

	/** Takes the component off, which ends its contacts. The element stays. */
	destroy(): void {
		if (this.runtime.destroyed) return;
		this.runtime.use(Entities).prepare("destroy");
		if (this.current()) this.runtime.use(Elements).detach(this.entity, this.component);
	}

	private current(): Options | undefined {
		const { world } = this.runtime;
		if (this.body.isRemoved || !world.contains(this.entity)) return undefined;
		return world.get(this.entity, this.component) as Options | undefined;
	}
}

/** An element that hitters touch and queries find. */
export class ColliderHandle extends BodyHandle<ColliderOptions> {
	/** @internal */
	constructor(runtime: Runtime, body: ColliderBody) {
		super(runtime, body, Collider);
	}
}

/** An element that reports the colliders that it touches. */
export class HitterHandle extends BodyHandle<HitterOptions> {
	/** It touches a collider. `normal` points out of that, and `depth` is how far in it went, or would have gone. */
	readonly contactBegan = createEvent<[collider: GuiObject, normal: Vector2, depth: number]>();
	/** It no longer touches a collider. */
	readonly contactEnded = createEvent<[collider: GuiObject]>();
	/** Its last contact has ended. */
	readonly cleared = createEvent();

	/** @internal */
	constructor(
		runtime: Runtime,
		private readonly hitter: HitterBody,
	) {
		super(runtime, hitter, Hitter);
		hitter.listener = this;
	}

	/** The colliders that it touches, in the order in which the contacts began. */
	touching(): GuiObject[] {
		return this.hitter.contacts.mapFiltered(({ collider }) => (collider.isRemoved ? undefined : collider.instance));
	}

	/** @internal */
	onBegan({ collider, normalX, normalY, depth }: Contact): void {
		// Adding 0 turns -0 into 0.
		this.runtime.emit(this.contactBegan, collider.instance, new Vector2(normalX + 0, normalY + 0), depth);
	}

	/** @internal */
	onEnded(collider: GuiObject): void {
		this.runtime.emit(this.contactEnded, collider);
	}

	/** @internal */
	onCleared(): void {
		this.runtime.emit(this.cleared);
	}
}
