import { reachAlong, Shape, toLocal } from "./shape";

/** Shapes that overlap by no more pixels than this only meet. The engine's geometry is float32, and so not exact. */
export const EDGE_TOLERANCE = 0.01;

/** The depth of an overlap, and the direction that ends it soonest. */
type Penetration = LuaTuple<[depth: number, normalX: number, normalY: number]>;

function circleInCircle(a: Shape, b: Shape): Penetration {
	const x = a.x - b.x;
	const y = a.y - b.y;
	const distance = math.sqrt(x * x + y * y);
	const depth = a.halfWidth + b.halfWidth - distance;
	if (distance === 0) return $tuple(depth, 0, -1);
	return $tuple(depth, x / distance, y / distance);
}

function circleInBox(circle: Shape, box: Shape): Penetration {
	const [x, y] = toLocal(box, circle.x, circle.y);
	const pastX = math.abs(x) - box.halfWidth;
	const pastY = math.abs(y) - box.halfHeight;

	let distance = math.max(pastX, pastY);
	let normalX = pastX > pastY ? 1 : 0;
	let normalY = 1 - normalX;
	if (pastX > 0 && pastY > 0) {
		distance = math.sqrt(pastX * pastX + pastY * pastY);
		normalX = pastX / distance;
		normalY = pastY / distance;
	}
	if (x <= 0) normalX = -normalX;
	if (y <= 0) normalY = -normalY;
	const { cos, sin } = box;
	return $tuple(circle.halfWidth - distance, normalX * cos - normalY * sin, normalX * sin + normalY * cos);
}

/** Two rectangles are apart exactly when one of their four axes separates them. */
function boxInBox(a: Shape, b: Shape): Penetration {
	const x = a.x - b.x;
	const y = a.y - b.y;
	const cos = math.abs(a.cos * b.cos + a.sin * b.sin);
	const sin = math.abs(a.sin * b.cos - a.cos * b.sin);

	let axisX = -b.sin;
	let axisY = b.cos;
	let least = b.halfHeight + a.halfWidth * sin + a.halfHeight * cos - math.abs(x * axisX + y * axisY);

	let depth = b.halfWidth + a.halfWidth * cos + a.halfHeight * sin - math.abs(x * b.cos + y * b.sin);
	if (depth < least) [least, axisX, axisY] = [depth, b.cos, b.sin];
	depth = a.halfHeight + b.halfWidth * sin + b.halfHeight * cos - math.abs(y * a.cos - x * a.sin);
	if (depth < least) [least, axisX, axisY] = [depth, -a.sin, a.cos];
	depth = a.halfWidth + b.halfWidth * cos + b.halfHeight * sin - math.abs(x * a.cos + y * a.sin);
	if (depth < least) [least, axisX, axisY] = [depth, a.cos, a.sin];

	if (x * axisX + y * axisY > 0) return $tuple(least, axisX, axisY);
	return $tuple(least, -axisX, -axisY);
}

/** How far `a` is inside `b`, and the direction in which `a` gets out soonest. At 0 or less, they are apart. */
export function penetration(a: Shape, b: Shape): Penetration {
	if (a.isCircle) {
		if (b.isCircle) return circleInCircle(a, b);
		return circleInBox(a, b);
	}
	if (!b.isCircle) return boxInBox(a, b);
	const [depth, normalX, normalY] = circleInBox(b, a);
	return $tuple(depth, -normalX, -normalY);
}

/** Whether two shapes share some area. Edges that only meet do not. */
export function overlaps(a: Shape, b: Shape): boolean {
	const [depth] = penetration(a, b);
	return depth > EDGE_TOLERANCE;
}

/** Whether no part of `inner` is outside `outer`. Their edges may meet. */
export function containsShape(outer: Shape, inner: Shape): boolean {
	if (outer.isCircle) {
		const [x, y] = toLocal(inner, outer.x, outer.y);
		const farthest = inner.isCircle
			? math.sqrt(x ** 2 + y ** 2) + inner.halfWidth
			: math.sqrt((math.abs(x) + inner.halfWidth) ** 2 + (math.abs(y) + inner.halfHeight) ** 2);
		return farthest <= outer.halfWidth + EDGE_TOLERANCE;
	}
	const [x, y] = toLocal(outer, inner.x, inner.y);
	return (
		math.abs(x) + reachAlong(inner, outer.cos, outer.sin) <= outer.halfWidth + EDGE_TOLERANCE &&
		math.abs(y) + reachAlong(inner, -outer.sin, outer.cos) <= outer.halfHeight + EDGE_TOLERANCE
	);
}
