import { Workspace } from "@rbxts/services";
import { afterSpec, make } from "./harness";

/** Far from the floor and the character. */
export const ORIGIN = new Vector3(0, 500, 0);
/** Where the camera sees ORIGIN. */
export const MIDDLE = new Vector2(640, 360 - 58);

/** A camera that looks along -Z at ORIGIN, where a stud is 10 px. */
export function lookAtOrigin(): Camera {
	const camera = Workspace.CurrentCamera!;
	const { CFrame: frame, FieldOfView: fieldOfView } = camera;
	afterSpec(() => {
		camera.CFrame = frame;
		camera.FieldOfView = fieldOfView;
	});
	camera.CFrame = new CFrame(ORIGIN.add(new Vector3(0, 0, 36)));
	camera.FieldOfView = 90;
	return camera;
}

export function partAt(x: number, y: number, z: number, size = Vector3.one): Part {
	const made = make("Part", Workspace, {
		Anchored: true,
		Size: size,
		CFrame: new CFrame(ORIGIN.add(new Vector3(x, y, z))),
	});
	afterSpec(() => made.Destroy());
	return made;
}
