import { PropertyStore } from "../properties/property-store";

/** Nearer to the camera's plane than this many studs, a projection is too large to use. */
const MIN_DEPTH = 1e-3;

/** Where something will be in the world once this frame has been synced, which matters if the Ui is moving it. */
export function positionAfterSync(properties: PropertyStore, target: BasePart | Attachment | Vector3): Vector3 {
	if (typeIs(target, "Vector3")) return target;
	if (target.IsA("BasePart"))
		return properties.find(target, "Position")
			? properties.get(target, "Position")
			: properties.get(target, "CFrame").Position;
	const part = target.Parent;
	const isOnMovedPart = part !== undefined && part.IsA("BasePart") && properties.find(part, "CFrame") !== undefined;
	return isOnMovedPart ? properties.get(part as BasePart, "CFrame").mul(target.Position) : target.WorldPosition;
}

/** How the camera will see the world once this frame has been synced. */
export class Projection {
	private readonly frame: CFrame;
	/**
	 * Set while the Ui is itself changing the camera: how much larger things will look than the camera now shows them.
	 */
	private readonly zoom?: number;

	constructor(
		private readonly camera: Camera,
		properties: PropertyStore,
	) {
		this.frame = properties.get(camera, "CFrame");
		const fieldOfView = properties.get(camera, "FieldOfView");
		if (this.frame !== camera.CFrame || fieldOfView !== camera.FieldOfView)
			this.zoom = math.tan(math.rad(camera.FieldOfView / 2)) / math.tan(math.rad(fieldOfView / 2));
	}

	/** A point of the world in AbsolutePosition's coordinates. For one that is behind the camera, nothing. */
	project(point: Vector3): Vector3 | undefined {
		const { camera, zoom } = this;
		if (zoom !== undefined)
			point = camera.CFrame.mul(this.frame.PointToObjectSpace(point).mul(new Vector3(zoom, zoom, 1)));
		const [projected] = camera.WorldToScreenPoint(point);
		return projected.Z > MIN_DEPTH ? projected : undefined;
	}

	/** The direction on the screen in which the player must turn to see a point. Straight behind, it is down. */
	directionTo(point: Vector3): Vector2 {
		const seen = this.frame.PointToObjectSpace(point);
		const direction = new Vector2(seen.X, -seen.Y);
		return direction.Magnitude > MIN_DEPTH ? direction : Vector2.yAxis;
	}
}
