import { Trove } from "@rbxts/trove";
import { isReadOnly } from "../../src/bindings/instances";
import { isPartOfGui } from "../../src/debug/widgets/tree";

/** A copy of a GUI outside the place, which knows when the original has changed. */
export class GuiSnapshot {
	/** The copy of each Instance, by its original. What is not Archivable has none. */
	readonly copies = new Map<Instance, Instance>();
	isStale = false;
	private readonly trove = new Trove();

	/**
	 * Without `onChange`, any change of a property makes it stale. With it, only those for which that returns false.
	 */
	constructor(
		readonly original: Instance,
		private readonly onChange?: (instance: Instance, property: string) => boolean,
	) {
		const copy = original.Clone() as Instance | undefined;
		if (copy) this.pair(original, this.trove.add(copy));
		else this.watch(original);
		for (const signal of [original.DescendantAdded, original.DescendantRemoving, original.AncestryChanged]) {
			this.trove.add(signal.Connect(() => (this.isStale = true)));
		}
	}

	destroy(): void {
		this.trove.clean();
	}

	private pair(original: Instance, copy: Instance): void {
		this.copies.set(original, copy);
		this.watch(original);
		const copiedChildren = copy.GetChildren();
		const children = original.GetChildren().filter((child) => child.Archivable);
		children.forEach((child, index) => {
			if (child.IsA("LuaSourceContainer")) copiedChildren[index].Destroy();
			else this.pair(child, copiedChildren[index]);
		});
	}

	private watch(instance: Instance): void {
		// The Changed event of a ValueBase carries its value, and not the name of a property.
		if (!isPartOfGui(instance)) return;
		const onChanged = (property: string) => {
			if (!isReadOnly(property) && !this.onChange?.(instance, property)) this.isStale = true;
		};
		this.trove.add((instance as Instance & ChangedSignal).Changed.Connect(onChanged));
	}
}
