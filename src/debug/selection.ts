import { isDestroyed } from "../bindings/instances";
import { isPartOfGui } from "./widgets/tree";

/** The selected Instance: the debugger's own in a game, and the Explorer's in Studio. */
export interface SelectionHolder {
	readonly selected?: Instance;
	select(instance: Instance): void;
}

/** The Instance that is being worked on. It follows the selection, but stays while the selection is inside it. */
export class EditRoot {
	instance?: Instance;
	private lastSelected?: Instance;

	/** `fits` says whether the work applies to an Instance. A selection's ancestor that fits is preferred to it. */
	follow(selected: Instance | undefined, fits: (candidate: Instance) => boolean = () => true): void {
		if (this.instance && isDestroyed(this.instance)) this.instance = undefined;
		if (selected === this.lastSelected && this.instance) return;
		this.lastSelected = selected;
		if (!selected) return;

		const root = this.instance;
		const candidates = root && (root === selected || root.IsAncestorOf(selected)) ? [root, selected] : [selected];
		for (let above = selected.Parent; above && isPartOfGui(above); above = above.Parent) candidates.push(above);
		this.instance = candidates.find(fits) ?? candidates[0];
	}

	/** Makes an Instance the root, whatever the root was. */
	set(instance: Instance | undefined): void {
		this.instance = instance;
		this.lastSelected = instance;
	}

	/** Has the next `follow` choose again although the selection is the same, since the work has changed. */
	reconsider(): void {
		this.lastSelected = undefined;
	}
}
