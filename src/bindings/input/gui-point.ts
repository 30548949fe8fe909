import { currentCamera, worldGuiOf } from "../world";

const [X, Y, Z] = [Vector3.xAxis, Vector3.yAxis, Vector3.zAxis];

/** For each face of a part: its normal, and the directions across and down a canvas on it. */
const FACES: Readonly<Record<Enum.NormalId["Name"], readonly [Vector3, Vector3, Vector3]>> = {
	Front: [Z.mul(-1), X.mul(-1), Y.mul(-1)],
	Back: [Z, X, Y.mul(-1)],
	Right: [X, Z.mul(-1), Y.mul(-1)],
	Left: [X.mul(-1), Z, Y.mul(-1)],
	Top: [Y, Z.mul(-1), X],
	Bottom: [Y.mul(-1), Z.mul(-1), X.mul(-1)],
};

/** The point of the canvas, as shares of its size. A ray that misses the face's plane is taken far along it. */
function onSurface(gui: SurfaceGui, part: BasePart, camera: Camera, x: number, y: number): Vector2 {
	const [normal, across, down] = FACES[gui.Face.Name];
	const ray = camera.ScreenPointToRay(x, y);
	const [origin, direction] = [
		part.CFrame.PointToObjectSpace(ray.Origin),
		part.CFrame.VectorToObjectSpace(ray.Direction),
	];
	const height = origin.Dot(normal) - math.abs(part.Size.Dot(normal)) / 2;
	const hit = origin.add(direction.mul(height / math.max(-direction.Dot(normal), 1e-4))).div(part.Size);
	return new Vector2(hit.Dot(across) + 0.5, hit.Dot(down) + 0.5);
}

/** The centre of an adornee, and half of the size of the box around it along the axes of `frame`. */
function boundsOfAdornee(adornee: Instance, frame: CFrame): LuaTuple<[centre: Vector3, half: Vector3]> {
	if (adornee.IsA("Attachment")) return $tuple(adornee.WorldPosition, Vector3.zero);
	let [low, high] = [Vector3.one.mul(math.huge), Vector3.one.mul(-math.huge)];
	for (const part of adornee.IsA("BasePart") ? [adornee] : adornee.GetDescendants()) {
		if (!part.IsA("BasePart")) continue;
		const own = frame.ToObjectSpace(part.CFrame);
		const reach = [X, Y, Z].reduce((sum, axis) => {
			const edge = own.VectorToWorldSpace(axis.mul(part.Size).div(2));
			return sum.add(edge.Max(edge.mul(-1)));
		}, Vector3.zero);
		[low, high] = [low.Min(own.Position.sub(reach)), high.Max(own.Position.add(reach))];
	}
	if (low.X > high.X) return $tuple(Vector3.zero, Vector3.zero);
	return $tuple(frame.mul(low.add(high).div(2)), high.sub(low).div(2));
}

function onBillboard(gui: BillboardGui, adornee: Instance, camera: Camera, x: number, y: number): Vector2 {
	const [centre, half] = boundsOfAdornee(adornee, CFrame.identity);
	const [, seenHalf] = boundsOfAdornee(adornee, camera.CFrame);
	const anchor = centre
		.add(gui.StudsOffsetWorldSpace.add(gui.ExtentsOffsetWorldSpace.mul(half)))
		.add(camera.CFrame.VectorToWorldSpace(gui.StudsOffset.add(gui.ExtentsOffset.mul(seenHalf))));
	const [seen] = camera.WorldToScreenPoint(anchor);
	const { AbsoluteSize: size, SizeOffset: shift } = gui;
	return new Vector2(
		(x - seen.X) / math.max(size.X, 1) + 0.5 - shift.X,
		(y - seen.Y) / math.max(size.Y, 1) + 0.5 + shift.Y,
	);
}

/**
 * A point of the screen in the coordinates of an element's own GUI. The engine says what a pointer is on in the world,
 * but not where a drag has gone once it has left the element.
 */
export function toGuiPoint(element: Instance, x: number, y: number): LuaTuple<[number, number]> {
	const [gui, camera] = [worldGuiOf(element), currentCamera()];
	const adornee = gui?.Adornee ?? gui?.Parent;
	if (!gui || !camera || !adornee) return $tuple(x, y);
	const share = gui.IsA("BillboardGui")
		? onBillboard(gui, adornee, camera, x, y)
		: adornee.IsA("BasePart")
			? onSurface(gui, adornee, camera, x, y)
			: Vector2.zero;
	const point = gui.AbsolutePosition.add(share.mul(gui.AbsoluteSize));
	return $tuple(point.X, point.Y);
}
