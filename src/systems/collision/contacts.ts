import { Touching } from "../../components/collision";
import { EDGE_TOLERANCE, overlaps, penetration } from "../../core/geometry/overlap";
import { sweep } from "../../core/geometry/sweep";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Bodies } from "./bodies";
import { ColliderBody, HitterBody } from "./body";
import { Placements } from "./placements";
import { IMPACT_DEPTH, RESTING_GAP, restsOn, stopAtSolids, stops } from "./solids";

/** A stopped hitter may itself be a solid, or hold one, and so push other hitters. Each round resolves those. */
const MAX_ROUNDS = 4;
/**
 * When a game system moves a resting hitter into a wall, a deferred signal arrives too late to stop it. So up to this
 * many hitters have their Position read in every frame, if their group has solids.
 */
const MAX_POLLED_HITTERS = 8;

/** Finds the contacts of each hitter that has moved or has a collider moving near it, and fires their events. */
export class Contacts {
	private readonly bodies: Bodies;
	private readonly placements: Placements;
	private readonly entities: Entities;

	constructor(runtime: Runtime) {
		this.bodies = runtime.use(Bodies);
		this.placements = runtime.use(Placements);
		this.entities = runtime.use(Entities);
	}

	find(): void {
		const { bodies, placements } = this;
		const { changes } = bodies;
		if (bodies.groups.isEmpty()) return;

		if (bodies.hitterCount <= MAX_POLLED_HITTERS) {
			for (const [, { group, placement }] of bodies.hitters.states) {
				if (group.solidCount > 0) placements.poll(placement);
			}
		}
		placements.update();
		if (!changes.hitters.isEmpty() || !changes.colliders.isEmpty()) this.search();
		placements.frame++;
	}

	private search(): void {
		const { changes } = this.bodies;
		this.wakeHitters();
		this.resolveSolids();

		const { hitters } = changes;
		changes.hitters = [];
		for (const hitter of hitters) {
			hitter.isQueued = false;
			if (hitter.isPresent) this.gather(hitter);
			if (!hitter.contacts.isEmpty()) this.announce(hitter);
			hitter.endFrame();
		}
	}

	/** Queues the hitters that a changed collider touched or is now near. Returns those that are near a solid. */
	private wakeHitters(): Set<HitterBody> {
		const { colliders } = this.bodies.changes;
		const nearSolids = new Set<HitterBody>();
		for (const collider of colliders) {
			collider.isQueued = false;
			for (const hitter of collider.hitters) hitter.enqueue();
			if (!collider.isPresent) continue;

			const { hitters, unindexedHitters } = collider.group;
			if (!unindexedHitters.isEmpty()) {
				for (const hitter of unindexedHitters) {
					hitter.needsIndexing = false;
					if (hitter.isPresent) hitters.update(hitter);
					else hitters.remove(hitter);
				}
				// Luau keeps an emptied table at its largest size, which makes `isEmpty` slow, so the set is replaced.
				collider.group.unindexedHitters = new Set();
			}
			const nearby: HitterBody[] = [];
			hitters.collect(collider.left, collider.top, collider.right, collider.bottom, nearby);
			for (const hitter of nearby) {
				hitter.enqueue();
				if (stops(collider, hitter)) nearSolids.add(hitter);
			}
		}
		colliders.clear();
		return nearSolids;
	}

	private resolveSolids(): void {
		const { changes } = this.bodies;
		let { hitters } = changes;
		for (const _ of $range(1, MAX_ROUNDS)) {
			for (const hitter of hitters) {
				if (hitter.group.solidCount > 0 && hitter.isPresent && !hitter.placement.isArranged()) {
					stopAtSolids(hitter, this.placements);
				}
			}
			if (changes.colliders.isEmpty()) return;
			const nearSolids = this.wakeHitters();
			hitters = changes.hitters.filter((hitter) => nearSolids.has(hitter));
		}
	}

	private gather(hitter: HitterBody): void {
		const { shape, route } = hitter;
		if (!route) {
			const [x, y] = hitter.sweepStart(this.placements.frame);
			// A step this short cannot jump over anything; it could only clip a corner.
			const isShort = math.abs(x - shape.x) + math.abs(y - shape.y) < math.min(shape.halfWidth, shape.halfHeight);
			if (isShort) return this.gatherAlong(hitter, shape.x, shape.y, shape.x, shape.y);
			return this.gatherAlong(hitter, x, y, shape.x, shape.y);
		}
		for (const index of $range(0, route.size() - 1, 2)) {
			this.gatherAlong(
				hitter,
				route[index],
				route[index + 1],
				route[index + 2] ?? shape.x,
				route[index + 3] ?? shape.y,
			);
		}
	}

	/** Finds what a hitter touches now, and what it crossed on one straight leg of its path. */
	private gatherAlong(hitter: HitterBody, fromX: number, fromY: number, toX: number, toY: number): void {
		const { shape } = hitter;
		const left = hitter.left - shape.x + math.min(fromX, toX) - RESTING_GAP;
		const top = hitter.top - shape.y + math.min(fromY, toY) - RESTING_GAP;
		const right = hitter.right - shape.x + math.max(fromX, toX) + RESTING_GAP;
		const bottom = hitter.bottom - shape.y + math.max(fromY, toY) + RESTING_GAP;

		for (const collider of hitter.neighbours.around(hitter.group.colliders, left, top, right, bottom)) {
			if (collider.left > right || collider.right < left || collider.top > bottom || collider.bottom < top)
				continue;
			const { frame } = this.placements;
			const contact = hitter.contactWith(collider);
			if (contact?.foundIn === frame || !hitter.sees(collider)) continue;

			const [depth, normalX, normalY] = penetration(shape, collider.shape);
			if (depth > EDGE_TOLERANCE) {
				hitter.touch(collider, frame, depth, normalX, normalY);
			} else if (contact) {
				if (restsOn(hitter, contact)) contact.foundIn = frame;
			} else if (!collider.options.solid) {
				const farthest =
					math.abs(fromX - shape.x) +
					math.abs(fromY - shape.y) +
					math.abs(toX - shape.x) +
					math.abs(toY - shape.y);
				if (farthest > 0 && -depth < farthest)
					this.findCrossing(hitter, collider, fromX, fromY, toX - fromX, toY - fromY);
			}
		}
	}

	/** Looks for a collider that a hitter has gone into and out of within this frame. */
	private findCrossing(
		hitter: HitterBody,
		collider: ColliderBody,
		x: number,
		y: number,
		moveX: number,
		moveY: number,
	): void {
		const mover = table.clone(hitter.shape);
		mover.x = x;
		mover.y = y;
		const [fraction, normalX, normalY] = sweep(mover, moveX, moveY, collider.shape, IMPACT_DEPTH);
		// A hit at the very start means that the collider has just moved to where the hitter was.
		if (fraction === undefined || fraction === 0) return;

		const depth = IMPACT_DEPTH - (1 - fraction) * (moveX * normalX + moveY * normalY);
		hitter.touch(collider, this.placements.frame, depth, normalX, normalY);
	}

	private announce(hitter: HitterBody): void {
		const { frame } = this.placements;
		const { contacts, listener } = hitter;
		let hasChanged = false;
		for (const index of $range(contacts.size() - 1, 0, -1)) {
			const { collider, foundIn } = contacts[index];
			if (foundIn === frame) continue;
			contacts.remove(index);
			collider.hitters.delete(hitter);
			listener?.onEnded(collider.instance);
			hasChanged = true;
		}
		for (const contact of contacts) {
			// A collider that was only crossed must lose its contact in the next frame, even if nothing moves.
			const mayBePast = contact.beganIn === frame || hitter.route !== false;
			if (mayBePast && !overlaps(hitter.shape, contact.collider.shape) && !restsOn(hitter, contact))
				hitter.enqueue();
			if (contact.beganIn !== frame) continue;
			listener?.onBegan(contact);
			hasChanged = true;
		}
		if (hasChanged) this.publish(hitter);
	}

	private publish({ entity, contacts, listener }: HitterBody): void {
		if (contacts.isEmpty()) {
			listener?.onCleared();
			return this.entities.remove(entity, Touching);
		}
		const entities = contacts.map(({ collider }) => collider.entity);
		const instances = contacts.map(({ collider }) => collider.instance);
		this.entities.publish(entity, Touching({ entities, instances }));
	}
}
