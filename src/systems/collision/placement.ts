import { boxOf } from "../../bindings/geometry";
import { Members } from "../../bindings/instances";
import {
	adjustmentTo,
	createPose,
	createSettings,
	NO_ADJUSTMENT,
	placeArea,
	placeBox,
	Pose,
} from "../../core/geometry/pose";
import { applySetting, SettingSources } from "./settings";

/** A hitter or a collider, as its placement sees it. */
export interface PlacedBody {
	onPlaced(): void;
}

export function enginePose(element: GuiBase2d): Pose {
	return createPose(boxOf(element), element.AbsoluteRotation);
}

/**
 * Predicts where an Instance will be after this frame's sync, which the engine cannot tell yet. The pose is computed
 * from its properties, plus an adjustment for what only the engine knows, such as a layout. The adjustment is the
 * difference between the computed and the real pose when it was last measured.
 */
export class Placement {
	/** A `folder` passes its parent's area on. Nothing under an `outside` Instance is drawn. */
	readonly kind: "element" | "gui" | "folder" | "outside";
	parent?: Placement;
	readonly children = new Set<Placement>();
	childCount = 0;
	readonly bodies: PlacedBody[] = [];
	/** Counts the colliders on it and on its descendants. */
	colliderCount = 0;

	/** Its UIComponents, and the one among them that arranges its children. */
	modifiers: Instance[] = [];
	layout?: Instance;
	sources: SettingSources = new Map();
	settings = createSettings();
	adjustment = NO_ADJUSTMENT;
	pose = createPose();
	/** The engine's pose when it was last measured, and the number of that pass. */
	measured = this.pose;
	measuredIn = 0;
	isMeasured = false;
	isShown = false;
	isDirty = false;
	/** The frame in which it last moved its children. */
	shiftedIn = 0;

	/** The Position that was last read, or false if an animation has moved it since. Luau is slow to store nil. */
	position: UDim2 | false = false;
	/** The last frame in which its Position changed. It is set only while the Position is polled. */
	movedIn?: number;

	constructor(readonly instance: Instance) {
		if (instance.IsA("GuiObject")) this.kind = "element";
		else if (instance.IsA("LayerCollector")) this.kind = "gui";
		else this.kind = instance.IsA("Folder") ? "folder" : "outside";
	}

	/** Whether a layout decides where it is, so that its Position means nothing. */
	isArranged(): boolean {
		return this.parent?.layout !== undefined;
	}

	isUnder(ancestor: Placement): boolean {
		return this.parent !== undefined && (this.parent === ancestor || this.parent.isUnder(ancestor));
	}

	addChild(child: Placement): void {
		this.children.add(child);
		this.childCount++;
		this.countColliders(child.colliderCount);
	}

	removeChild(child: Placement): void {
		this.children.delete(child);
		this.childCount--;
		this.countColliders(-child.colliderCount);
	}

	countColliders(change: number): void {
		this.colliderCount += change;
		this.parent?.countColliders(change);
	}

	/** Reads the engine's geometry and updates the adjustment. The parent must have been measured in this pass. */
	measure(): void {
		this.isMeasured = true;
		if (this.kind === "folder") {
			this.measured = this.parent!.measured;
			return;
		}

		const settings = createSettings();
		for (const [key, source] of this.sources) {
			applySetting(settings, source, key, (source as unknown as Members)[key]);
		}
		const measured = enginePose(this.instance as GuiBase2d);
		const parent = this.parent?.measured;
		measured.scale = (parent?.scale ?? 1) * settings.uiScale;
		placeArea(measured, settings, parent ? 1 : settings.uiScale);
		if (parent) this.adjustment = adjustmentTo(measured, parent, settings);
		this.measured = measured;
	}

	/** Computes the pose. The Instance must be shown. */
	place(): void {
		const { parent, settings } = this;
		if (this.kind === "element") {
			placeBox(this.pose, parent!.pose, settings, this.adjustment);
			if (this.childCount > 0) placeArea(this.pose, settings);
		} else if (parent) {
			this.pose = table.clone(parent.pose);
		} else {
			this.pose = { ...this.measured, scale: settings.uiScale };
			placeArea(this.pose, settings, settings.uiScale);
		}
	}
}
