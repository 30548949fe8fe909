// A rotation is not a sum of axes, so a CFrame is blended whole, and stays out of the flat arrays.

/** Three numbers for a move along the world's axes, and three for a turn: its axis, as long as its angle. */
export const NO_DISPLACEMENT: ReadonlyArray<number> = [0, 0, 0, 0, 0, 0];

/** The position, and then the rotation matrix row by row, as `new CFrame` takes them. */
export function componentsOfFrame(frame: CFrame): number[] {
	return [...frame.GetComponents()];
}

export function frameOfComponents([x, y, z, a, b, c, d, e, f, g, h, i]: ReadonlyArray<number>): CFrame {
	return a === undefined ? new CFrame(x, y, z) : new CFrame(x, y, z, a, b, c, d, e, f, g, h, i);
}

function shortTurnOf(rotation: CFrame): Vector3 {
	const [, , , xx, xy, xz, yx, yy, yz, zx, zy, zz] = rotation.GetComponents();
	const cosine = (xx + yy + zz - 1) / 2;
	if (cosine < 0) {
		const [axis, angle] = rotation.ToAxisAngle();
		return axis.mul(angle > math.pi ? angle - 2 * math.pi : angle);
	}
	// For a small angle this is more exact than `ToAxisAngle`, which would make a spring that follows a goal tremble.
	const axis = new Vector3(zy - yz, xz - zx, yx - xy).div(2);
	return axis.Magnitude === 0 ? axis : axis.mul(math.atan2(axis.Magnitude, cosine) / axis.Magnitude);
}

/** What takes `origin` to `frame`, turning the short way. */
export function displacementOf(frame: CFrame, origin: CFrame): number[] {
	const move = frame.Position.sub(origin.Position);
	const turn = shortTurnOf(frame.Rotation.mul(origin.Rotation.Inverse()));
	return [move.X, move.Y, move.Z, turn.X, turn.Y, turn.Z];
}

export function displace(origin: CFrame, [x, y, z, turnX, turnY, turnZ]: ReadonlyArray<number>): CFrame {
	const turn = new Vector3(turnX, turnY, turnZ);
	const rotation =
		turn.Magnitude < 1e-9 ? origin.Rotation : CFrame.fromAxisAngle(turn.Unit, turn.Magnitude).mul(origin.Rotation);
	return rotation.add(origin.Position.add(new Vector3(x, y, z)));
}
