import { boxOf, scaleOf } from "../../bindings/geometry";
import { isShown } from "../../bindings/instances";
import { ShapeName } from "../../components/collision";
import { EDGE_TOLERANCE, penetration } from "../../core/geometry/overlap";
import { boundsOf, circleIn, createBox, Shape } from "../../core/geometry/shape";
import { sweep } from "../../core/geometry/sweep";
import { Runtime } from "../runtime/runtime";
import { Bodies } from "./bodies";
import { Body, ColliderBody, isDrawnRound } from "./body";
import { Placements } from "./placements";
import { CORNER_KEYS } from "./settings";

/** Where a ray meets a collider. `fraction` is the distance along the ray, from 0 to 1. */
export interface Impact {
	readonly collider: ColliderBody;
	readonly fraction: number;
	readonly normalX: number;
	readonly normalY: number;
}

/** The shape that an element has on screen now. One that is hidden, or has no area, has none. */
export function drawnShapeOf(runtime: Runtime, element: GuiObject): Shape | undefined {
	if (!isShown(element)) return undefined;
	const box = boxOf(element);
	if (!(box.halfWidth > 0 && box.halfHeight > 0)) return undefined;

	let name: ShapeName | undefined;
	const bodies = runtime.use(Placements).tree.owners.get(element)?.bodies ?? [];
	for (const body of bodies) name ??= (body as Body).options.shape;
	if (name) return name === "circle" ? circleIn(box) : box;

	const corner = element.FindFirstChildOfClass("UICorner");
	const radii = corner && CORNER_KEYS.map((key) => corner[key]);
	return radii && isDrawnRound(box, radii, scaleOf(element)) ? circleIn(box) : box;
}

/** The colliders of a group whose bounds reach a shape's, in the order in which they were added. */
export function collidersNear(runtime: Runtime, group: string, shape: Shape): ColliderBody[] {
	runtime.use(Placements).catchUp();
	const [left, top, right, bottom] = boundsOf(shape);
	const found: ColliderBody[] = [];
	runtime.use(Bodies).groups.get(group)?.colliders.collect(left, top, right, bottom, found);
	return found.sort((a, b) => a.order < b.order);
}

/** The first collider on a ray, other than those that it starts in. */
export function castRay(runtime: Runtime, group: string, origin: Vector2, move: Vector2): Impact | undefined {
	const point = circleIn(createBox(origin.X, origin.Y, 0, 0));
	let first: Impact | undefined;
	for (const collider of collidersNear(runtime, group, createBox(origin.X, origin.Y, move.X, move.Y))) {
		const [depth] = penetration(point, collider.shape);
		if (depth > EDGE_TOLERANCE) continue;

		const [fraction, normalX, normalY] = sweep(point, move.X, move.Y, collider.shape, 0);
		if (fraction !== undefined && fraction < (first?.fraction ?? math.huge))
			first = { collider, fraction, normalX, normalY };
	}
	return first;
}
