import { Trove } from "@rbxts/trove";
import { onEvent, onPropertyChanged } from "../../bindings/events";
import { Layout, LayoutData } from "../../components/views";
import { isSame } from "../../core/equality";
import * as is from "../../core/rules";
import { describe, refuse } from "../../core/validate";
import { Elements } from "../elements/elements";
import { Exits } from "../elements/exits";
import { MountedNode } from "../elements/tree-builder";
import { Trees } from "../elements/trees";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { arrange } from "./arrangement";
import { Container, showsStyle } from "./container";
import { Measurer } from "./measure";
import { LAYOUT_FIELDS, readCellSize } from "./rules";

const CHILD_PROPERTIES = ["AbsoluteSize", "AnchorPoint", "LayoutOrder", "Visible"];

/** The properties of a container, of its padding or of a child whose change may move the children. */
const PLACING_PROPERTIES = new ReadonlySet([
	"AnchorPoint",
	"LayoutOrder",
	"PaddingBottom",
	"PaddingLeft",
	"PaddingRight",
	"PaddingTop",
	"ScrollBarThickness",
	"Size",
	"Visible",
]);

/** A nested layout is arranged again when its parent resizes it, down to this depth in one frame. */
const MAX_PASSES = 8;

interface LayoutState {
	readonly container: Container;
	data: LayoutData;
	/** The tree that it is a node of, if any, which gives the order. */
	readonly node?: MountedNode;
	readonly trove: Trove;
	/** Its children and its padding, with the connections that watch each. */
	readonly members: Map<Instance, Trove>;
	/** The children's sizes when it was last arranged. */
	sizes?: ReadonlyArray<Vector2>;
}

/** Runs `Layout` components. A layout is arranged only in a frame in which something that it depends on has changed. */
export class Layouts {
	private readonly byContainer = new Map<Instance, LayoutState>();
	private readonly byMember = new Map<Instance, LayoutState>();
	private stale = new Set<LayoutState>();
	/** The layouts that used estimated sizes, because their children were not on screen yet, and in which frame. */
	private readonly estimated = new Map<LayoutState, number>();
	private readonly properties: PropertyStore;
	private readonly syncQueue: SyncQueue;

	constructor(private readonly runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		this.syncQueue = runtime.use(SyncQueue);
		runtime.use(Entities).observe<LayoutData, LayoutState>(Layout, {
			rule: is.shape(LAYOUT_FIELDS),
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) =>
				this.start(runtime.use(Elements).instanceOf(subject, entity), data, subject),
			update: (layout, data, previous) => {
				layout.data = data;
				if (!isSame(data, previous)) this.stale.add(layout);
				return true;
			},
			stop: (layout) => this.stop(layout),
		});
	}

	update(): void {
		if (this.byContainer.isEmpty()) return;
		// The Ui's own writes are found before sync makes them, so that nothing lags by a frame.
		this.runtime.use(Blender).forEachChange(this.onWrite);
		for (const [layout, frame] of this.estimated) {
			if (frame === this.runtime.clock.frame) continue;
			this.estimated.delete(layout);
			this.stale.add(layout);
		}
		for (const _ of $range(1, MAX_PASSES)) {
			const { stale } = this;
			if (stale.isEmpty()) return;
			this.stale = new Set();
			for (const layout of stale) this.runtime.attempt("A layout", this.arrange, layout);
		}
	}

	private start(instance: Instance, data: LayoutData, subject: string): LayoutState {
		if (!instance.IsA("GuiBase2d"))
			refuse(`${subject}: ${describe(instance)} cannot hold a layout; expected a GuiObject or a GUI.`);
		if (this.byContainer.has(instance)) refuse(`${subject}: ${describe(instance)} has a layout on another entity.`);

		const [container, trove] = [new Container(this.runtime, instance), new Trove()];
		const node = this.runtime.use(Trees).nodes.get(instance);
		const layout = {
			container,
			data,
			node,
			trove,
			members: new Map<Instance, Trove>(),
		};
		const invalidate = () => this.stale.add(layout);
		trove.add(onPropertyChanged(instance, "AbsoluteSize", invalidate));
		trove.add(onEvent(instance.ChildAdded, invalidate));
		trove.add(onEvent(instance.ChildRemoved, invalidate));
		if (instance.IsA("ScrollingFrame")) trove.add(onPropertyChanged(instance, "ScrollBarThickness", invalidate));

		this.byContainer.set(instance, layout);
		this.syncQueue.listeners.add(this.onReparent);
		this.stale.add(layout);
		return layout;
	}

	private stop(layout: LayoutState): void {
		layout.trove.clean();
		for (const [member] of table.clone(layout.members)) this.unwatch(layout, member);
		layout.container.destroy();
		this.stale.delete(layout);
		this.estimated.delete(layout);
		this.byContainer.delete(layout.container.instance);
		if (this.byContainer.isEmpty()) this.syncQueue.listeners.delete(this.onReparent);
	}

	private readonly onWrite = (slot: Slot): void => {
		const { key, object } = slot;
		if (!PLACING_PROPERTIES.has(key) && !(key === "Position" && showsStyle(slot))) return;
		const [own, parent] = [
			this.byContainer.get(object as unknown as Instance),
			this.byMember.get(object as unknown as Instance),
		];
		if (own) this.stale.add(own);
		if (parent && (key !== "Size" || parent.data.cellSize === undefined || showsStyle(slot)))
			this.stale.add(parent);
	};

	private readonly onReparent = (instance: Instance, parent: Instance | undefined): void => {
		const [left, joined] = [this.byMember.get(instance), parent && this.byContainer.get(parent)];
		if (left) this.stale.add(left);
		if (joined) this.stale.add(joined);
	};

	private readonly arrange = (layout: LayoutState): void => {
		const { container, data } = layout;
		const members = this.membersOf(layout);
		const children = this.inOrder(layout, members);
		const cellSize = readCellSize(data.cellSize);

		for (const child of children) {
			const nested = container.resize(child, cellSize) ? this.byContainer.get(child) : undefined;
			if (nested) this.stale.add(nested);
		}
		const sizes = cellSize
			? children.map(() => cellSize)
			: this.runtime.use(Measurer).sizesIn(container.instance, children, data.kind === "row" ? "X" : "Y");
		const padding = members.find((member): member is UIPadding => member.IsA("UIPadding"));
		if (!cellSize && (!layout.sizes || members.some((member) => member.Parent !== container.instance)))
			this.estimated.set(layout, this.runtime.clock.frame);
		const isRemeasured = sizes.size() === layout.sizes?.size() && !isSame(sizes, layout.sizes);
		layout.sizes = sizes;
		const { corners } = container.fit(data, (room) => arrange(data, sizes, room), padding, isRemeasured);
		children.forEach((child, index) =>
			container.place(child, corners[index], sizes[index], cellSize !== undefined, data.spring),
		);
	};

	/** The children that a container will have after sync. It starts and stops watching them as they come and go. */
	private membersOf(layout: LayoutState): Instance[] {
		const members = this.syncQueue
			.childrenOf(layout.container.instance)
			.filter((child) => child.IsA("GuiObject") || child.IsA("UIPadding"));

		const present = new Set<Instance>(members);
		for (const [member] of table.clone(layout.members)) if (!present.has(member)) this.unwatch(layout, member);
		for (const member of members) if (!layout.members.has(member)) this.watch(layout, member);
		return members;
	}

	/** The children that take a place: those of the tree in its order, and then the others by LayoutOrder. */
	private inOrder({ node, container }: LayoutState, members: ReadonlyArray<Instance>): GuiObject[] {
		const exits = this.runtime.use(Exits);
		const indexInTree = new Map(node?.children.map(({ instance }, index) => [instance, index] as const) ?? []);
		const ranked: Array<{ child: GuiObject; tree: number; order: number; index: number }> = [];
		members.forEach((child, index) => {
			if (!child.IsA("GuiObject") || exits.isLeaving(child)) return;
			// A hidden child appears at its new place, and does not glide there from its last.
			if (!this.properties.get(child, "Visible")) return container.release(child, true);
			ranked.push({
				child,
				tree: indexInTree.get(child) ?? math.huge,
				order: this.properties.get(child, "LayoutOrder"),
				index,
			});
		});
		ranked.sort((a, b) =>
			a.tree !== b.tree ? a.tree < b.tree : a.order !== b.order ? a.order < b.order : a.index < b.index,
		);
		return ranked.map(({ child }) => child);
	}

	private watch(layout: LayoutState, member: Instance): void {
		const former = this.byMember.get(member);
		if (former) this.unwatch(former, member);

		const trove = new Trove();
		const invalidate = () => this.stale.add(layout);
		if (member.IsA("UIPadding")) trove.add(onEvent((member as UIPadding & ChangedSignal).Changed, invalidate));
		else
			for (const property of CHILD_PROPERTIES)
				trove.add(
					onPropertyChanged(
						member,
						property,
						property === "AbsoluteSize" ? () => layout.data.cellSize ?? invalidate() : invalidate,
					),
				);
		layout.members.set(member, trove);
		this.byMember.set(member, layout);
	}

	private unwatch(layout: LayoutState, member: Instance): void {
		layout.members.get(member)!.clean();
		layout.members.delete(member);
		this.byMember.delete(member);
		layout.container.release(member as GuiObject, this.syncQueue.parentOf(member) !== undefined);
	}
}
