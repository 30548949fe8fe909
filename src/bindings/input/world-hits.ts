import { containsPoint } from "../../core/geometry/shape";
import { onEvent } from "../events";
import { boxOf } from "../geometry";
import { worldGuiOf } from "../world";
import { toGuiPoint } from "./gui-point";

function pathTo(instance: Instance): Instance[] {
	return instance.Parent && !instance.IsA("LayerCollector") ? [...pathTo(instance.Parent), instance] : [];
}

/** Whether one object of a GUI is drawn over another: by ZIndex, and then by order, where their paths part. */
function isInFront(a: GuiObject, b: GuiObject): boolean {
	const [pathA, pathB] = [pathTo(a), pathTo(b)];
	const depth = pathA.findIndex((each, index) => each !== pathB[index]);
	if (depth === -1 || depth >= pathB.size()) return depth !== -1;
	const [branchA, branchB] = [pathA[depth], pathB[depth]];
	const [zA, zB] = [branchA, branchB].map((branch) => (branch.IsA("GuiObject") ? branch.ZIndex : 1));
	const siblings = branchA.Parent!.GetChildren();
	return zA === zB ? siblings.indexOf(branchA) > siblings.indexOf(branchB) : zA > zB;
}

/** The objects that are in the same GUI as the first, from front to back. */
function frontToBack(objects: ReadonlyArray<GuiObject>): GuiObject[] {
	const gui = objects[0] && worldGuiOf(objects[0]);
	return objects.filter((object) => gui !== undefined && worldGuiOf(object) === gui).sort(isInFront);
}

/**
 * Which observed objects of SurfaceGuis and BillboardGuis a pointer is on, by the events that the engine sends them.
 */
export class WorldHits {
	/** Set when the mouse enters or leaves an object, which a moving camera can cause, until `underMouse` is called. */
	hasHoverChanged = false;

	private readonly hovered = new Map<GuiObject, RBXScriptConnection>();
	/** The objects that have heard a press which has not been matched with the player's input yet. */
	private pressed: GuiObject[] = [];
	private readonly underFingers = new Map<InputObject, ReadonlyArray<GuiObject>>();

	enter(object: GuiObject): void {
		if (this.hovered.has(object)) return;
		this.hasHoverChanged = true;
		this.hovered.set(
			object,
			onEvent(object.InputEnded, (input) => {
				if (input.UserInputType === Enum.UserInputType.MouseMovement) this.leave(object);
			}),
		);
	}

	leave(object: GuiObject): void {
		this.hovered.get(object)?.Disconnect();
		if (this.hovered.delete(object)) this.hasHoverChanged = true;
	}

	press(object: GuiObject): void {
		if (!this.pressed.includes(object)) this.pressed.push(object);
	}

	/**
	 * The objects that have heard a press since the last call. With a finger, they are kept for as long as it is down.
	 */
	takePressed(finger?: InputObject): ReadonlyArray<GuiObject> | undefined {
		if (this.pressed.isEmpty()) return undefined;
		const objects = frontToBack(this.pressed);
		this.pressed = [];
		if (finger) this.underFingers.set(finger, objects);
		return objects;
	}

	underMouse(): ReadonlyArray<GuiObject> | undefined {
		this.hasHoverChanged = false;
		return this.hovered.isEmpty() ? undefined : frontToBack([...this.hovered].map(([object]) => object));
	}

	/** Those of the objects that a finger went down on which it is still over. */
	underFinger(finger: InputObject, isLifted: boolean): ReadonlyArray<GuiObject> | undefined {
		const objects = this.underFingers.get(finger);
		if (isLifted) this.underFingers.delete(finger);
		return objects?.filter((object) => {
			const [x, y] = toGuiPoint(object, finger.Position.X, finger.Position.Y);
			return containsPoint(boxOf(object), x, y);
		});
	}

	/** For a lost window, after which no finger is heard to lift. */
	forgetFingers(): void {
		this.underFingers.clear();
	}
}
