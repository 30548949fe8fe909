import { createInstance, isDestroyed, Members } from "../../../bindings/instances";
import { NodeSpec } from "../../../core/text/glyph-look";
import { PropertyStore } from "../../properties/property-store";
import { SyncQueue } from "../../runtime/sync-queue";

/** The values that most glyphs have, and that a new Instance has already. */
const DEFAULTS: Members = { ImageTransparency: 0, Rotation: 0, TextTransparency: 0, Visible: true };

/** The ways to change what is on screen. */
export interface RenderContext {
	readonly properties: PropertyStore;
	readonly syncQueue: SyncQueue;
}

/** Gives a property a base, without making a slot for one that has that value already. */
export function setBase({ properties }: RenderContext, instance: Instance, key: string, value: unknown): void {
	const slot = properties.find(instance, key);
	if (slot ? slot.base !== value || instance[key as "Name"] !== slot.seen : instance[key as "Name"] !== value)
		properties.set(instance, key as "Name", value as string);
}

/** An Instance and its children, kept equal to a `NodeSpec`. */
export class RenderedNode {
	readonly instance: Instance;
	readonly children = new Map<string, RenderedNode>();
	private parent?: Instance;
	private hasBeenPlaced?: boolean;

	constructor(
		private readonly context: RenderContext,
		public look: NodeSpec,
		name: string,
	) {
		this.instance = createInstance(look.className);
		this.instance.Name = name;
		for (const [key, value] of pairs(look.values))
			if (value !== DEFAULTS[key]) (this.instance as unknown as Members)[key] = value;
		for (const [childName, childLook] of look.children ?? NO_CHILDREN) {
			const child = new RenderedNode(context, childLook, childName);
			child.instance.Parent = this.instance;
			this.children.set(childName, child);
		}
	}

	/** Changes `old` to match a spec. If it cannot be changed, a new node is made in its place. */
	static redraw(
		context: RenderContext,
		old: RenderedNode | undefined,
		look: NodeSpec,
		name: string,
		anew: boolean,
	): RenderedNode {
		if (old?.look.className === look.className && !isDestroyed(old.instance)) {
			old.change(look, name, anew);
			return old;
		}
		old?.destroy();
		return new RenderedNode(context, look, name);
	}

	moveTo(parent: Instance | undefined): void {
		if (parent === this.parent) return;
		// Neither is on screen yet, so there is nothing to wait for.
		if (!this.hasBeenPlaced && parent && !parent.Parent) this.instance.Parent = parent;
		else this.context.syncQueue.setParent(this.instance, parent);
		this.parent = parent;
		this.hasBeenPlaced = true;
	}

	destroy(): void {
		this.context.syncQueue.destroy(this.instance);
	}

	/** Unless it is drawn `anew`, only what the look changes is written, so a reflow keeps what the game did. */
	private change(look: NodeSpec, name: string, anew: boolean): void {
		const { context, instance, children } = this;
		const hasSlots = context.properties.instances.has(instance);
		setBase(context, instance, "Name", name);
		for (const [key, value] of pairs(look.values)) {
			if (!anew && value === this.look.values[key]) continue;
			if (hasSlots || (instance as unknown as Members)[key] !== value) setBase(context, instance, key, value);
		}
		this.look = look;

		for (const [childName, child] of children) {
			if (look.children?.has(childName)) continue;
			child.destroy();
			children.delete(childName);
		}
		for (const [childName, childLook] of look.children ?? NO_CHILDREN) {
			const old = children.get(childName);
			const child = RenderedNode.redraw(context, old, childLook, childName, anew);
			if (child !== old) child.moveTo(instance);
			children.set(childName, child);
		}
	}
}

const NO_CHILDREN: ReadonlyMap<string, NodeSpec> = new Map();
