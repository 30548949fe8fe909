import { Placement } from "./placement";
import { PlacementSignals } from "./placement-signals";
import { findSources } from "./settings";

/** Mirrors the Instances that collide and their ancestors, up to each GUI. */
export class PlacementTree {
	/** The placement of each Instance. A modifier, such as a UIScale, maps to the placement of its parent. */
	readonly owners = new Map<object, Placement>();
	readonly signals = new PlacementSignals();

	/** `onLinked` is called when a placement gets new sources, and `onDropped` when it is removed. */
	constructor(
		private readonly onLinked: (placement: Placement) => void,
		private readonly onDropped: (placement: Placement) => void,
	) {}

	/** Finds or makes the placement of an Instance. `prune` removes it once it has no bodies and no children. */
	obtain(instance: Instance): Placement {
		let placement = this.owners.get(instance);
		if (placement?.instance !== instance) {
			placement = new Placement(instance);
			this.owners.set(instance, placement);
			this.link(placement);
		}
		return placement;
	}

	prune(placement: Placement): void {
		if (!placement.bodies.isEmpty() || placement.childCount > 0) return;
		this.signals.disconnect(placement);
		this.forgetModifiers(placement);
		this.owners.delete(placement.instance);
		this.onDropped(placement);

		const { parent } = placement;
		this.setParent(placement, undefined);
		if (parent) this.prune(parent);
	}

	/** Follows the Instances that were reparented, or that gained or lost a modifier. */
	update(): void {
		const { restructured } = this.signals;
		if (restructured.isEmpty()) return;

		// All are detached first, since a parent and its child may have swapped places.
		const batch = [...restructured];
		this.signals.restructured = new Set();
		const oldParents = batch.mapFiltered(({ parent }) => parent);
		for (const placement of batch) {
			if (placement.parent?.instance !== placement.instance.Parent) this.setParent(placement, undefined);
		}
		for (const placement of batch) this.link(placement);
		for (const parent of oldParents) if (this.owners.get(parent.instance) === parent) this.prune(parent);
	}

	private link(placement: Placement): void {
		const { instance, kind, layout } = placement;
		const holder = kind === "element" || kind === "folder" ? instance.Parent : undefined;
		const parent = holder && !placement.parent ? this.obtain(holder) : undefined;
		// The new parent was a descendant, and the deferred signal for that one's own move has not arrived yet.
		const mustWait = parent?.isUnder(placement);
		if (parent && !mustWait) this.setParent(placement, parent);

		this.forgetModifiers(placement);
		placement.modifiers =
			kind === "outside" ? [] : instance.GetChildren().filter((each) => each.IsA("UIComponent"));
		placement.layout = placement.modifiers.find((each) => each.IsA("UIGridStyleLayout"));
		for (const modifier of placement.modifiers) this.owners.set(modifier, placement);

		this.listen(placement);
		if (placement.layout !== layout) for (const child of placement.children) this.listen(child);
		if (mustWait) this.signals.restructured.add(placement);
	}

	private listen(placement: Placement): void {
		placement.sources = findSources(placement.instance, placement.modifiers, placement.parent?.layout);
		this.signals.connect(placement);
		this.onLinked(placement);
	}

	private setParent(placement: Placement, parent: Placement | undefined): void {
		placement.parent?.removeChild(placement);
		placement.parent = parent;
		parent?.addChild(placement);
	}

	private forgetModifiers(placement: Placement): void {
		for (const modifier of placement.modifiers) {
			if (this.owners.get(modifier) === placement) this.owners.delete(modifier);
		}
	}
}
