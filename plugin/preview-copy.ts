import { configureScreen } from "../src/debug/widgets/screen";
import { GuiSnapshot } from "./studio/gui-snapshot";
import { CoreGui } from "./studio/services";

/** No event tells of a change to an Instance's tags, so they are compared this often. */
const TAG_CHECK_SECONDS = 0.5;
const BACKDROP_ORDER = 1000;
const BACKDROP_COLOR = Color3.fromRGB(88, 92, 100);

export const NOT_ARCHIVABLE = "There is no preview of what is not Archivable.";

/** The GUI that holds an Instance, or the topmost element of a template that has none. */
function topOf(instance: Instance): Instance {
	const above = instance.IsA("LayerCollector") ? undefined : instance.FindFirstAncestorWhichIsA("GuiBase2d");
	return above ? topOf(above) : instance;
}

function createScreen(name: string, displayOrder: number): ScreenGui {
	return configureScreen(new Instance("ScreenGui"), name, displayOrder);
}

function createBackdrop(): Frame {
	const screen = createScreen("Backdrop", BACKDROP_ORDER);
	screen.ScreenInsets = Enum.ScreenInsets.None;
	const backdrop = new Instance("Frame");
	backdrop.BackgroundColor3 = BACKDROP_COLOR;
	backdrop.BorderSizePixel = 0;
	backdrop.Size = UDim2.fromScale(1, 1);
	backdrop.Parent = screen;
	return backdrop;
}

/** Puts a snapshot's copy on a ScreenGui. The contents of a SurfaceGui or a BillboardGui are shown flat. */
function screenOf({ original, copies }: GuiSnapshot): ScreenGui {
	const copy = copies.get(original)!;
	if (copy.IsA("ScreenGui")) return copy;

	const screen = createScreen("Screen", 0);
	if (!original.IsA("LayerCollector")) {
		copy.Parent = screen;
		return screen;
	}
	const canvas = new Instance("Frame");
	canvas.Name = original.Name;
	canvas.AnchorPoint = new Vector2(0.5, 0.5);
	canvas.BackgroundTransparency = 1;
	canvas.Position = UDim2.fromScale(0.5, 0.5);
	canvas.Size = UDim2.fromOffset(original.AbsoluteSize.X, original.AbsoluteSize.Y);
	canvas.Parent = screen;
	screen.ZIndexBehavior = original.ZIndexBehavior;
	for (const child of copy.GetChildren()) child.Parent = canvas;
	copies.set(original, canvas);
	return screen;
}

/**
 * Shows a copy of a GUI in the viewport, over a backdrop that hides the original. Previews change only this copy.
 * Studio tells a plugin of neither a save nor a playtest beforehand, so values on the original could not be taken off
 * in time. The copy is in CoreGui, which is not saved, published, shared in Team Create or kept in the undo history.
 */
export class PreviewCopy {
	/** The Preview button. While it is off, nothing is shown. */
	enabled = true;
	private shown?: {
		readonly root: Instance;
		readonly snapshot: GuiSnapshot;
		readonly folder: Folder;
		readonly backdrop: Frame;
	};
	private tagsCheckedAt = 0;

	/** Shows the GUI around a root, and returns the root's copy. With `holds`, changes to the original must wait. */
	show(root: Instance | undefined, holds = false): Instance | undefined {
		if (!root || !this.enabled || this.shown?.root !== root || (!holds && this.isStale())) this.hide();
		if (!root || !this.enabled) return undefined;
		this.shown ??= this.build(root);
		return this.shown.snapshot.copies.get(root);
	}

	/** Whether the root that was last given is left out of every copy. */
	cannotCopy(): boolean {
		return this.shown !== undefined && !this.shown.snapshot.copies.has(this.shown.root);
	}

	/** Lets the original show through, so that Studio's handles can be used on it. */
	setSeeThrough(isSeeThrough: boolean): void {
		if (this.shown) this.shown.backdrop.BackgroundTransparency = isSeeThrough ? 0.35 : 0;
	}

	originalOf(copy: Instance): Instance | undefined {
		if (!this.shown) return undefined;
		for (const [original, each] of this.shown.snapshot.copies) if (each === copy) return original;
	}

	hide(): void {
		this.shown?.snapshot.destroy();
		this.shown?.folder.Destroy();
		this.shown = undefined;
	}

	private isStale(): boolean {
		const { snapshot } = this.shown!;
		if (snapshot.isStale) return true;
		if (os.clock() - this.tagsCheckedAt < TAG_CHECK_SECONDS) return false;
		this.tagsCheckedAt = os.clock();
		const tagsOf = (instance: Instance) => instance.GetTags().sort().join("\n");
		return [...snapshot.copies].some(
			([original, copy]) => original.ClassName === copy.ClassName && tagsOf(original) !== tagsOf(copy),
		);
	}

	private build(root: Instance): NonNullable<PreviewCopy["shown"]> {
		const snapshot = new GuiSnapshot(topOf(root));
		const [folder, backdrop] = [new Instance("Folder"), createBackdrop()];
		folder.Name = "MatterUiPreview";
		folder.Archivable = false;
		if (snapshot.copies.has(root)) {
			const screen = screenOf(snapshot);
			screen.Enabled = true;
			screen.DisplayOrder = BACKDROP_ORDER + 1;
			// A popup is usually hidden in the place until the game opens it.
			for (let copy = snapshot.copies.get(root); copy; copy = copy.Parent)
				if (copy.IsA("GuiObject")) copy.Visible = true;
			screen.Parent = folder;
			// In a folder of its own, the backdrop is not taken for a part of the GUI by the audit.
			const behind = new Instance("Folder", folder);
			backdrop.Parent!.Parent = behind;
		}
		folder.Parent = CoreGui;
		return { root, snapshot, folder, backdrop };
	}
}
