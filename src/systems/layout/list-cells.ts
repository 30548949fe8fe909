import { isDestroyed } from "../../bindings/instances";
import { ListData } from "../../components/views";
import { isSame } from "../../core/equality";
import { GLYPHS_TAG } from "../../core/glyph-tag";
import { safeCall } from "../../core/safe-call";
import { Tree } from "../../core/tree";
import { describe, messageOf, refuse } from "../../core/validate";
import { AnimationScheduler } from "../animation/scheduler";
import { Exits } from "../elements/exits";
import { Presences } from "../elements/presence";
import { MountedNode } from "../elements/tree-builder";
import { fromJson } from "../elements/tree-rules";
import { Trees } from "../elements/trees";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { Container } from "./container";

export type ItemKey = string | number;

interface ListCell {
	readonly node: MountedNode;
	item: unknown;
}

/** These hold what the player typed or scrolled, which must not show in another item's cell. */
const STATEFUL_CLASSES = new ReadonlySet(["ScrollingFrame", "TextBox", "VideoFrame"]);

/** Whether a cell holds nothing but what its tree says, so that another item's tree can take it over. */
function isReusable({ tree, instance, children, leaving }: MountedNode): boolean {
	if (STATEFUL_CLASSES.has(tree.className) || (leaving && !leaving.isEmpty())) return false;
	const others = instance.GetChildren().filter((child) => !child.HasTag(GLYPHS_TAG));
	return others.size() === children.size() && children.every(isReusable);
}

/** The cells that one list has built, by their items' keys. */
export class ListCells {
	readonly byKey = new Map<ItemKey, ListCell>();
	/** The cells of removed items, while they play their exits. */
	private readonly leaving = new Map<ItemKey, ListCell>();
	/** The cells that have scrolled out of view in this frame, and may be used for those that scroll in. */
	private readonly spare: MountedNode[] = [];
	/** The items whose tree could not be made. They are tried again only when they change. */
	private readonly failed = new Map<ItemKey, { readonly item: unknown }>();
	private lastProblem?: unknown;
	private readonly trees: Trees;

	constructor(
		private readonly runtime: Runtime,
		private readonly container: Container,
	) {
		this.trees = runtime.use(Trees);
	}

	/**
	 * The cell of an item, made or updated as needed. Only a new item plays its enter clip, not one that scrolls in.
	 */
	show(key: ItemKey, item: unknown, render: ListData["render"], isNew: boolean): GuiObject | undefined {
		const cell = this.find(key);
		const failure = this.failed.get(key);
		const isCurrent = failure ? isSame(failure.item, item) : cell !== undefined && isSame(cell.item, item);
		if (!isCurrent) {
			const [drawn, problem] = pcall(() => this.draw(key, item, render, isNew));
			if (drawn) this.failed.delete(key);
			else this.fail(key, item, problem);
		}
		return this.byKey.get(key)?.node.instance as GuiObject | undefined;
	}

	/** Has every cell drawn again when it is next shown. */
	invalidate(): void {
		for (const [, cell] of this.byKey) cell.item = undefined;
		this.failed.clear();
	}

	/** Sets aside the cell of an item that has scrolled out of view. */
	scrollOut(key: ItemKey): void {
		const { node } = this.byKey.get(key)!;
		this.byKey.delete(key);
		this.container.release(node.instance as GuiObject, false);
		if (isReusable(node) && !isDestroyed(node.instance)) this.spare.push(node);
		else this.trees.destroy(node);
	}

	/** Has the cell of a removed item play its exit, and then destroys it. */
	remove(key: ItemKey): void {
		const cell = this.byKey.get(key)!;
		const onEnd = () => {
			if (this.leaving.get(key) === cell) this.leaving.delete(key);
			this.destroyCell(cell);
		};
		this.byKey.delete(key);
		if (this.runtime.use(Exits).begin(cell.node.instance, true, onEnd)) this.leaving.set(key, cell);
		else onEnd();
	}

	/** Destroys the spare cells that nothing has used, and forgets the failures of items that are gone. */
	sweep(keys: ReadonlyMap<ItemKey, number>): void {
		while (!this.spare.isEmpty()) this.trees.destroy(this.spare.pop()!);
		for (const [key] of this.failed) if (!keys.has(key)) this.failed.delete(key);
	}

	destroy(): void {
		for (const [, { node }] of table.clone(this.leaving)) this.runtime.use(Exits).finish(node.instance);
		for (const [, cell] of this.byKey) this.destroyCell(cell);
		this.byKey.clear();
	}

	private find(key: ItemKey): ListCell | undefined {
		const returning = this.leaving.get(key);
		if (returning) {
			this.leaving.delete(key);
			this.byKey.set(key, returning);
			this.runtime.use(Exits).turnRound(returning.node.instance);
		}

		const cell = this.byKey.get(key);
		if (!cell || !isDestroyed(cell.node.instance)) return cell;
		this.byKey.delete(key);
		this.destroyCell(cell);
	}

	private draw(key: ItemKey, item: unknown, render: ListData["render"], isNew: boolean): void {
		const subject = `List.render(${describe(key)})`;
		const [answered, answer] = safeCall(render, item);
		if (!answered) error(answer, 0);
		const tree = fromJson(subject, answer as Tree);

		const cell = this.byKey.get(key);
		if (cell?.node.tree.className === tree.className) {
			this.trees.update(subject, cell.node, tree);
			cell.item = item;
			return;
		}

		const node = this.reuse(subject, tree) ?? this.build(subject, tree);
		if (cell) this.destroyCell(cell);
		this.byKey.set(key, { node, item });
		this.trees.spawnEntities(node);
		const presences = this.runtime.use(Presences);
		presences.skipsEnter = !isNew;
		this.runtime.use(Entities).read();
		presences.skipsEnter = false;
	}

	private build(subject: string, tree: Tree): MountedNode {
		const node = this.trees.mount(subject, tree);
		if (!node.instance.IsA("GuiObject")) {
			node.instance.Destroy();
			refuse(`${subject}.className is "${tree.className}"; expected a GuiObject, such as a Frame.`);
		}
		this.runtime.use(SyncQueue).setParent(node.instance, this.container.instance);
		return node;
	}

	/** A spare cell, rid of its entities and of what tracks and calls did to it, and changed into this tree. */
	private reuse(subject: string, tree: Tree): MountedNode | undefined {
		const index = this.spare.findIndex((node) => node.tree.className === tree.className);
		if (index === -1) return undefined;

		const node = this.spare[index];
		this.trees.unmount(node);
		this.reset(node);
		this.trees.update(subject, node, tree);
		return this.spare.unorderedRemove(index);
	}

	private reset({ instance, children }: MountedNode): void {
		const scheduler = this.runtime.use(AnimationScheduler);
		scheduler.cancelAll(instance);
		scheduler.revert(instance);
		for (const slot of scheduler.properties.slotsUnder(instance))
			if (slot.sources().given !== undefined) scheduler.properties.takeBack(slot);
		for (const child of children) this.reset(child);
	}

	private destroyCell({ node }: ListCell): void {
		this.container.release(node.instance as GuiObject, false);
		this.trees.destroy(node);
	}

	private fail(key: ItemKey, item: unknown, problem: unknown): void {
		this.failed.set(key, { item });
		// The same mistake in every item's tree is reported for the first only.
		const mistake = messageOf(problem).gsub("^List.render%b()", "")[0];
		if (mistake !== this.lastProblem)
			this.runtime.report(`The list's cell for ${describe(key)} was set aside: ${messageOf(problem)}`);
		this.lastProblem = mistake;
	}
}
