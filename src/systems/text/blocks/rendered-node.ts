import { cloneInstance, createInstance, isDestroyed, Members } from "../../../bindings/instances";
import { presize } from "../../../core/presize";
import { NodeSpec } from "../../../core/text/glyph-look";
import { PropertyStore } from "../../properties/property-store";
import { SyncQueue } from "../../runtime/sync-queue";

/** The values that most glyphs have, and that a new Instance has already. */
const DEFAULTS: Members = { ImageTransparency: 0, Rotation: 0, TextTransparency: 0 };
const NO_CHILDREN: ReadonlyMap<string, never> = new Map<string, never>();

/** The ways to change what is on screen. */
export interface RenderContext {
	readonly properties: PropertyStore;
	readonly syncQueue: SyncQueue;
}

function assign(instance: Instance, values: Members): void {
	for (const [key, value] of pairs(values))
		if (value !== DEFAULTS[key]) (instance as unknown as Members)[key] = value;
}

/** An Instance and its children, kept equal to a `NodeSpec`. */
export class RenderedNode {
	readonly instance: Instance;
	children: ReadonlyMap<string, RenderedNode> = NO_CHILDREN;
	/** False once it has been taken out, and missing until it is first placed. */
	private parent?: Instance | false;

	/** `model` is a node that was just made. The engine copies an Instance far sooner than a script can set one up. */
	constructor(
		private readonly context: RenderContext,
		public look: NodeSpec,
		name: string,
		model?: RenderedNode,
	) {
		const { common, children } = look;
		const canCopy = common !== undefined && common === model?.look.common && !children;
		const instance = canCopy ? cloneInstance(model.instance)! : createInstance(look.className);
		this.instance = instance;
		instance.Name = name;
		if (common && !canCopy) assign(instance, common);
		assign(instance, look.values);
		if (!children) return;

		const nodes = new Map<string, RenderedNode>();
		for (const [childName, childLook] of children) {
			const child = new RenderedNode(context, childLook, childName);
			child.instance.Parent = instance;
			nodes.set(childName, child);
		}
		this.children = nodes;
	}

	/** Changes `old` to match a spec. If it cannot be changed, a new node is made in its place. */
	static redraw(
		context: RenderContext,
		old: RenderedNode | undefined,
		look: NodeSpec,
		name: string,
		anew: boolean,
		model?: RenderedNode,
	): RenderedNode {
		if (old && old.look.className === look.className && !isDestroyed(old.instance)) {
			old.change(look, name, anew);
			return old;
		}
		old?.destroy();
		return new RenderedNode(context, look, name, model);
	}

	moveTo(parent: Instance | undefined): void {
		if (parent === (this.parent || undefined)) return;
		// Neither is on screen yet, so there is nothing to wait for.
		if (this.parent === undefined && parent && !parent.Parent) this.instance.Parent = parent;
		else this.context.syncQueue.setParent(this.instance, parent);
		this.parent = parent ?? false;
	}

	destroy(): void {
		this.context.syncQueue.destroy(this.instance);
	}

	/** Unless it is drawn `anew`, only what the look changes is written, so a reflow keeps what the game did. */
	private change(look: NodeSpec, name: string, anew: boolean): void {
		const { context, instance, look: old } = this;
		const { properties } = context;
		properties.update(instance, "Name", name);
		if (look.common) properties.updateAll(instance, look.common, anew ? undefined : old.common);
		properties.updateAll(instance, look.values, anew ? undefined : old.values);
		this.look = look;
		if (!look.children && !old.children) return;

		const nodes = new Map<string, RenderedNode>();
		for (const [childName, child] of this.children) if (!look.children?.has(childName)) child.destroy();
		for (const [childName, childLook] of look.children ?? NO_CHILDREN) {
			const oldChild = this.children.get(childName);
			const child = RenderedNode.redraw(context, oldChild, childLook, childName, anew);
			if (child !== oldChild) child.moveTo(instance);
			nodes.set(childName, child);
		}
		this.children = nodes;
	}
}

presize(RenderedNode, 5);
