/** A rectangle that is turned about its centre, or a circle, in the pixels of `AbsolutePosition`. */
export interface Shape {
	/** The centre. */
	x: number;
	y: number;
	/** Never negative. For a circle, both are the radius. */
	halfWidth: number;
	halfHeight: number;
	/** The cosine and sine of the rotation, which is clockwise on screen. */
	cos: number;
	sin: number;
	isCircle: boolean;
}

/** The cosine and sine of an angle in degrees. Quarter turns are exact, so that edges which meet stay level. */
export function turnOf(degrees: number): LuaTuple<[cos: number, sin: number]> {
	const radians = math.rad(degrees);
	if (degrees % 90 === 0) return $tuple(math.round(math.cos(radians)), math.round(math.sin(radians)));
	return $tuple(math.cos(radians), math.sin(radians));
}

/** A rectangle from its top-left corner before it is turned, as the engine gives it. */
export function createBox(left: number, top: number, width: number, height: number, degrees = 0): Shape {
	const [cos, sin] = turnOf(degrees);
	return {
		x: left + width / 2,
		y: top + height / 2,
		halfWidth: math.abs(width) / 2,
		halfHeight: math.abs(height) / 2,
		cos,
		sin,
		isCircle: false,
	};
}

/** The largest circle about a box's centre that fits in it. */
export function circleIn(box: Shape): Shape {
	const radius = math.min(box.halfWidth, box.halfHeight);
	return { x: box.x, y: box.y, halfWidth: radius, halfHeight: radius, cos: 1, sin: 0, isCircle: true };
}

/** A point on screen, measured from a shape's centre along its own axes. */
export function toLocal(shape: Shape, x: number, y: number): LuaTuple<[x: number, y: number]> {
	const offsetX = x - shape.x;
	const offsetY = y - shape.y;
	return $tuple(offsetX * shape.cos + offsetY * shape.sin, offsetY * shape.cos - offsetX * shape.sin);
}

/** The reverse of `toLocal`. */
export function toScreen(shape: Shape, x: number, y: number): LuaTuple<[x: number, y: number]> {
	return $tuple(shape.x + x * shape.cos - y * shape.sin, shape.y + x * shape.sin + y * shape.cos);
}

/** Whether a point is in a shape or on its edge. */
export function containsPoint(shape: Shape, x: number, y: number): boolean {
	const [localX, localY] = toLocal(shape, x, y);
	if (shape.isCircle) return localX * localX + localY * localY <= shape.halfWidth * shape.halfWidth;
	return math.abs(localX) <= shape.halfWidth && math.abs(localY) <= shape.halfHeight;
}

/** How far a shape reaches from its centre along a direction of length 1. */
export function reachAlong(shape: Shape, x: number, y: number): number {
	if (shape.isCircle) return shape.halfWidth;
	const { cos, sin } = shape;
	return shape.halfWidth * math.abs(x * cos + y * sin) + shape.halfHeight * math.abs(y * cos - x * sin);
}

/** The axis-aligned bounding box of a shape. */
export function boundsOf(shape: Shape): LuaTuple<[left: number, top: number, right: number, bottom: number]> {
	const reachX = reachAlong(shape, 1, 0);
	const reachY = reachAlong(shape, 0, 1);
	return $tuple(shape.x - reachX, shape.y - reachY, shape.x + reachX, shape.y + reachY);
}
