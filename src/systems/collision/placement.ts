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

/** Whatever follows a placement: a hitter or a collider. */
export interface Occupant {
	onPlaced(): void;
}

export function enginePose(element: GuiBase2d): Pose {
	return createPose(boxOf(element), element.AbsoluteRotation);
}

/**
 * Where one Instance will be after this frame's sync. The engine only knows where it is before, so its pose is
 * worked out from its settings, with an adjustment that makes the same sum come out as the engine's did when measured.
 */
export class Placement {
	/** A `folder` passes its parent's area on. Nothing under an `outside` Instance is drawn. */
	readonly kind: "element" | "gui" | "folder" | "outside";
	parent?: Placement;
	readonly children = new Set<Placement>();
	childCount = 0;
	readonly occupants: Occupant[] = [];
	/** The colliders on it and beneath it. */
	colliderCount = 0;

	/** Its UIComponents, and the one among them that arranges its children. */
	modifiers: Instance[] = [];
	layout?: Instance;
	sources: SettingSources = new Map();
	settings = createSettings();
	adjustment = NO_ADJUSTMENT;
	pose = createPose();
	/** As the engine had it when it was last measured, and in which pass that was. */
	measured = this.pose;
	measuredIn = 0;
	isMeasured = false;
	isShown = false;
	isDirty = false;
	/** The frame in which it last moved its children. */
	shiftedIn = 0;

	/** Position as last read, or false if a moving slot has given it since. Luau is slow to store nil. */
	position: UDim2 | false = false;
	/** While it travels: the last frame in which its Position changed, or a moving slot gave it. */
	travelledIn?: number;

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

	/** Compares the engine's geometry with its own properties. The parent must just have been measured. */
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
		measured.scale = (parent?.scale ?? 1) * settings.zoom;
		placeArea(measured, settings, parent ? 1 : settings.zoom);
		if (parent) this.adjustment = adjustmentTo(measured, parent, settings);
		this.measured = measured;
	}

	/** Works out the pose of one that is shown. */
	place(): void {
		const { parent, settings } = this;
		if (this.kind === "element") {
			placeBox(this.pose, parent!.pose, settings, this.adjustment);
			if (this.childCount > 0) placeArea(this.pose, settings);
		} else if (parent) {
			this.pose = table.clone(parent.pose);
		} else {
			this.pose = { ...this.measured, scale: settings.zoom };
			placeArea(this.pose, settings, settings.zoom);
		}
	}
}
