import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { ComponentOf, defineComponent } from "../../components/define";
import { Element } from "../../components/element";
import { isComponentValue, isSame } from "../../core/equality";
import * as is from "../../core/rules";
import { refuse, validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { componentsOf, findComponent } from "../../systems/elements/node-components";
import { TreeCursor } from "../../systems/elements/tree-rules";
import { DestroyWatcher } from "../../systems/runtime/destroy-watcher";
import { Entities } from "../../systems/runtime/entities";
import { SyncQueue } from "../../systems/runtime/sync-queue";
import { Handle } from "../handle";
import { Ui } from "../ui";

/** Components for a mounted Instance. `false` is skipped, so that `isOpen && Spring(...)` can stand in the list. */
export type MountedComponents = ReadonlyArray<AnyComponent | false>;

/** Tells a mounted Instance's entity from another that has its id after `world.clear()`. */
const Mounted = defineComponent<object>("Mounted");

const uiRule = is.satisfying("a Ui", (value) => getmetatable(value as object) === (Ui as unknown));
const listRule = is.listOf(
	is.satisfying(
		"false, or a component's value such as Interactive({})",
		(value) => value === false || isComponentValue(value),
	),
);

/** The entity of an Instance that another UI library renders. */
export class MountedElement implements Handle {
	/** The entity that has the Instance as its Element. */
	readonly entity: AnyEntity;
	private readonly mark = Mounted({});
	private components: ReadonlyArray<AnyComponent> = [];
	private isMounted = true;

	/** @internal */
	constructor(
		private readonly ui: Ui,
		private readonly instance: Instance,
	) {
		this.entity = this.spawn();
	}

	/**
	 * Inserts the components that differ from the last call's, and removes those that are left out. An equal one is
	 * not inserted again, so a finished tween does not replay and a slider keeps the player's value.
	 */
	setComponents(given: MountedComponents): void {
		if (!this.isMounted) refuse("setComponents: this element is destroyed.");
		validate("setComponents: components", given, listRule);
		const listed = given.filter((each) => each !== false);
		const components = listed.isEmpty() ? [] : componentsOf(new TreeCursor("setComponents"), listed);
		// A library may render once more between the end of the Ui and its own unmount.
		if (this.ui.runtime.destroyed) return;

		if (!this.hasEntity()) {
			rawset(this, "entity", this.spawn());
			this.components = [];
		}
		const { world } = this.ui;
		for (const component of this.components) {
			const kind = getmetatable(component) as ComponentOf<object>;
			if (!findComponent(components, kind) && world.get(this.entity, kind)) world.remove(this.entity, kind);
		}
		for (const component of components) {
			const previous = findComponent(this.components, getmetatable(component));
			if (!isSame(component, previous)) world.insert(this.entity, component);
		}
		this.components = components;
	}

	/** Despawns the entity. The Instance gets its own values back, and the Ui forgets it if it has left the game. */
	destroy(): void {
		if (!this.isMounted) return;
		this.isMounted = false;
		const { runtime, world } = this.ui;
		if (this.hasEntity()) {
			world.despawn(this.entity);
			// This stops the Element now, so that its own values are written back before the Instance is forgotten.
			if (!runtime.destroyed) runtime.use(Elements).find(this.entity);
		}
		if (!runtime.destroyed) runtime.use(SyncQueue).atSync(() => this.releaseIfUnparented());
	}

	private spawn(): AnyEntity {
		return this.ui.world.spawn(Element({ instance: this.instance }), this.mark);
	}

	private hasEntity(): boolean {
		return this.ui.world.contains(this.entity) && this.ui.world.get(this.entity, Mounted) === this.mark;
	}

	/** The Ui keeps what it knows of an Instance until that is destroyed, and Vide only unparents what it unmounts. */
	private releaseIfUnparented(): void {
		const { runtime } = this.ui;
		if (this.instance.FindFirstAncestorWhichIsA("DataModel")) return;

		const release = (instance: Instance) => {
			// Another hook, or the game, may have taken it over.
			const entity = runtime.use(Elements).entityOf(instance);
			if (entity !== undefined && !runtime.use(Entities).owns(entity)) return;
			runtime.use(DestroyWatcher).release(instance);
			for (const child of instance.GetChildren()) release(child);
		};
		release(this.instance);
	}
}

/** Gives an entity to an Instance that another UI library renders. The React and Vide hooks are built on it. */
export function mountElement(ui: Ui, instance: Instance): MountedElement {
	validate("mountElement: ui", ui, uiRule);
	validate("mountElement: instance", instance, is.instance);
	ui.runtime.assertAlive("mountElement");
	return new MountedElement(ui, instance);
}
