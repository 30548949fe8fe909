import { EDGE_TOLERANCE, overlaps, penetration } from "../../core/geometry/overlap";
import { Shape } from "../../core/geometry/shape";
import { sweep } from "../../core/geometry/sweep";
import { ColliderBody, Contact, HitterBody } from "./body";
import { Placement } from "./placement";
import { Placements } from "./placements";

/** A sweep hits when it gets this deep, so that a hitter slides over the joint between two walls. */
export const IMPACT_DEPTH = 2 * EDGE_TOLERANCE;
/** A hitter this near to a solid that stopped it still rests against it. */
export const RESTING_GAP = 0.05;

const MAX_SLIDES = 4;
const MAX_PUSHES = 8;

/** Moves one hitter among solids, for one frame. */
class SlideSolver {
	/** A copy of the hitter's shape, at the point that it has reached. */
	readonly mover: Shape;

	constructor(
		private readonly hitter: HitterBody,
		private readonly frame: number,
	) {
		this.mover = table.clone(hitter.shape);
	}

	/** Pushes it out of the solids that it overlaps, because they moved, or because it grew or turned. */
	pushOut(touches: boolean): void {
		const { mover } = this;
		for (const _ of $range(1, MAX_PUSHES)) {
			let isFree = true;
			for (const solid of solidsAlong(this.hitter, mover.x, mover.y, 0, 0)) {
				const [depth, normalX, normalY] = penetration(mover, solid.shape);
				if (depth <= EDGE_TOLERANCE) continue;
				mover.x += normalX * depth;
				mover.y += normalY * depth;
				isFree = false;
				if (touches) this.hitter.touch(solid, this.frame, depth, normalX, normalY);
			}
			if (isFree) return;
		}
	}

	/**
	 * Moves toward the hitter's requested place, and slides along the solids that it meets. Returns the start of each
	 * leg.
	 */
	slide(): number[] {
		const { mover, hitter } = this;
		const goal = hitter.shape;
		const route: number[] = [];
		let [moveX, moveY] = [goal.x - mover.x, goal.y - mover.y];
		let [lastNormalX, lastNormalY] = [0, 0];

		for (const _ of $range(1, MAX_SLIDES)) {
			route.push(mover.x, mover.y);
			const [solid, fraction, normalX, normalY] = this.firstImpact(moveX, moveY);
			mover.x += moveX * fraction + normalX * IMPACT_DEPTH;
			mover.y += moveY * fraction + normalY * IMPACT_DEPTH;
			if (!solid) break;

			const depth = (mover.x - goal.x) * normalX + (mover.y - goal.y) * normalY;
			hitter.touch(solid, this.frame, math.max(depth, 0), normalX, normalY);
			moveX = goal.x - mover.x + normalX * depth;
			moveY = goal.y - mover.y + normalY * depth;
			// In a corner, sliding along this wall would lead back into the last one.
			if (moveX * lastNormalX + moveY * lastNormalY < 0) break;
			[lastNormalX, lastNormalY] = [normalX, normalY];
		}
		return route;
	}

	private firstImpact(moveX: number, moveY: number): LuaTuple<[ColliderBody | undefined, number, number, number]> {
		let first: ColliderBody | undefined;
		let [least, firstNormalX, firstNormalY] = [1, 0, 0];
		for (const solid of solidsAlong(this.hitter, this.mover.x, this.mover.y, moveX, moveY)) {
			const [fraction, normalX, normalY] = sweep(this.mover, moveX, moveY, solid.shape, IMPACT_DEPTH);
			if (fraction === undefined || fraction >= least) continue;
			[first, least, firstNormalX, firstNormalY] = [solid, fraction, normalX, normalY];
		}
		return $tuple(first, least, firstNormalX, firstNormalY);
	}
}

const NO_SOLIDS: ReadonlyArray<ColliderBody> = [];

/** The solids whose bounds the hitter's bounds would reach on a straight move from a point. */
function solidsAlong(
	hitter: HitterBody,
	x: number,
	y: number,
	moveX: number,
	moveY: number,
): ReadonlyArray<ColliderBody> {
	const { shape } = hitter;
	const left = hitter.left - shape.x + x + math.min(moveX, 0);
	const top = hitter.top - shape.y + y + math.min(moveY, 0);
	const right = hitter.right - shape.x + x + math.max(moveX, 0);
	const bottom = hitter.bottom - shape.y + y + math.max(moveY, 0);

	let solids: ColliderBody[] | undefined;
	for (const collider of hitter.neighbours.around(hitter.group.colliders, left, top, right, bottom)) {
		if (collider.left > right || collider.right < left || collider.top > bottom || collider.bottom < top) continue;
		if (stops(collider, hitter)) (solids ??= []).push(collider);
	}
	return solids ?? NO_SOLIDS;
}

/** Whether a collider blocks a hitter. Its own descendants do not, since they move with it. */
export function stops(collider: ColliderBody, hitter: HitterBody): boolean {
	return collider.options.solid === true && hitter.sees(collider) && !collider.placement.isUnder(hitter.placement);
}

/** Whether a hitter still rests against a solid that stopped it. Two corners that only meet do not count. */
export function restsOn(hitter: HitterBody, { collider, normalX, normalY }: Contact): boolean {
	if (!collider.options.solid) return false;
	const pressed = table.clone(hitter.shape);
	pressed.x -= normalX * RESTING_GAP;
	pressed.y -= normalY * RESTING_GAP;
	return overlaps(pressed, collider.shape);
}

/**
 * Moves one axis of a Position by some pixels. If the axis has no Offset, the move goes into Scale. Otherwise the whole
 * pixels go into Offset, which holds only integers, and the remainder goes into Scale.
 */
function shiftAxis(fraction: number, offset: number, pixels: number, whole: number, scale: number): UDim {
	if (math.abs(pixels) < EDGE_TOLERANCE / 2) return new UDim(fraction, offset);
	if (whole === 0) {
		return new UDim(fraction, offset + math.sign(pixels) * math.ceil(math.abs(pixels / scale) - EDGE_TOLERANCE));
	}

	// A Scale of less than a pixel is the remainder of an earlier move, and must not accumulate.
	const isRemainder = math.abs(fraction * whole) < scale;
	if (scale === 0 || (offset === 0 && !isRemainder)) return new UDim(fraction + pixels / whole, offset);
	const total = isRemainder ? pixels + fraction * whole : pixels;
	const steps = math.round(total / scale);
	const rest = total - steps * scale;
	return new UDim(
		(isRemainder ? 0 : fraction) + (math.abs(rest) < EDGE_TOLERANCE / 2 ? 0 : rest / whole),
		offset + steps,
	);
}

/** The Position that moves an element by some pixels of the screen. */
function shiftedPosition({ settings, parent }: Placement, x: number, y: number): UDim2 {
	const { cos, sin, areaWidth, areaHeight, scale } = parent!.pose;
	return new UDim2(
		shiftAxis(settings.xScale, settings.xOffset, x * cos + y * sin, areaWidth, scale),
		shiftAxis(settings.yScale, settings.yOffset, y * cos - x * sin, areaHeight, scale),
	);
}

/** Moves a hitter back to the farthest point that solids let it reach. */
export function stopAtSolids(hitter: HitterBody, placements: Placements): void {
	const { shape, placement, route } = hitter;
	// A hitter with a route was already resolved in this frame, and is here again because a solid has moved.
	let [x, y] = [shape.x, shape.y];
	if (!route) [x, y] = hitter.sweepStart(placements.frame);
	if (solidsAlong(hitter, x, y, shape.x - x, shape.y - y).isEmpty()) return;

	const solver = new SlideSolver(hitter, placements.frame);
	const { mover } = solver;
	[mover.x, mover.y] = [x, y];
	solver.pushOut(false);
	const { x: startX, y: startY } = mover;
	const corners = solver.slide();
	solver.pushOut(true);
	hitter.route = route || corners;
	if (math.abs(mover.x - shape.x) + math.abs(mover.y - shape.y) < EDGE_TOLERANCE) return;

	// The walls of a corner would push a hitter back and forth by a tiny amount, so such a move is dropped.
	if (math.abs(mover.x - startX) + math.abs(mover.y - startY) < RESTING_GAP) [mover.x, mover.y] = [startX, startY];
	placements.overridePosition(placement, shiftedPosition(placement, mover.x - shape.x, mover.y - shape.y));
}
