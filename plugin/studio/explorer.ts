import { isUi } from "../../src/bindings/ui-classes";
import { EditRoot, SelectionHolder } from "../../src/debug/selection";
import { Selection } from "./services";

/** Studio's selection. */
export class Explorer implements SelectionHolder {
	/** The first selected Instance, if it is part of a GUI. */
	selected?: Instance;
	/** The first selected Instance, of any class. */
	first?: Instance;

	/** Starts following the selection. `onWorldSelected` is called when a part or a model is selected. */
	connect(onWorldSelected: () => void): RBXScriptConnection {
		this.read();
		return Selection.SelectionChanged.Connect(() => {
			this.read();
			if (this.first?.IsA("PVInstance")) onWorldSelected();
		});
	}

	select(instance: Instance): void {
		Selection.Set([instance]);
		this.read();
	}

	private read(): void {
		const first = Selection.Get()[0] as Instance | undefined;
		const isGuiFolder = first?.IsA("Folder") && first.FindFirstAncestorWhichIsA("GuiBase2d") !== undefined;
		this.first = first;
		this.selected = first && (isUi(first) || isGuiFolder) ? first : undefined;
	}
}

/** Studio deletes an Instance by taking it out of the place, so that Undo can bring it back. */
export function isInPlace(instance: Instance | undefined): instance is Instance {
	return instance !== undefined && instance.IsDescendantOf(game);
}

/** Lets go of a root that has been deleted. */
export function dropDeletedRoot(root: EditRoot): void {
	if (root.instance && !isInPlace(root.instance)) root.set(undefined);
}
