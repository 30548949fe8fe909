import { AnyEntity } from "@rbxts/matter";
import { BodyOptions, ColliderOptions, HitterOptions } from "../../components/collision";
import { Bounded, Grid, MAX_COORDINATE } from "../../core/geometry/grid";
import { NeighbourCache } from "../../core/geometry/neighbour-cache";
import { pixelsOf } from "../../core/geometry/pose";
import { createBox, Shape } from "../../core/geometry/shape";
import { PlacedBody, Placement } from "./placement";

/** A UICorner that falls short of a circle by less than this many pixels draws one all the same. */
const ROUNDNESS_TOLERANCE = 0.5;

/** Hitters and colliders that see each other. */
export class Group {
	readonly colliders = new Grid<ColliderBody>();
	/** Only a moving collider searches for hitters, so hitters are re-indexed lazily, when a collider moves. */
	readonly hitters = new Grid<HitterBody>();
	unindexedHitters = new Set<HitterBody>();
	bodyCount = 0;
	solidCount = 0;

	constructor(readonly name: string) {}
}

/** The bodies that the next search for contacts must look at. */
export interface Changes {
	hitters: HitterBody[];
	colliders: ColliderBody[];
}

export interface Contact {
	readonly collider: ColliderBody;
	/** Points out of the collider, toward the hitter. */
	normalX: number;
	normalY: number;
	depth: number;
	/** The number of the frame in which it began, and of the last frame in which it was found. */
	readonly beganIn: number;
	foundIn: number;
}

export interface ContactListener {
	onBegan(contact: Contact): void;
	onEnded(collider: GuiObject): void;
	onCleared(): void;
}

/** Whether corners with these radii turn a box into a circle. */
export function isDrawnRound(box: Shape, radii: ReadonlyArray<UDim>, scale: number): boolean {
	const radius = math.min(box.halfWidth, box.halfHeight);
	let rounding = radius;
	for (const corner of radii) rounding = math.min(rounding, pixelsOf(corner, radius * 2, scale));
	return math.max(box.halfWidth, box.halfHeight) - rounding < ROUNDNESS_TOLERANCE;
}

/** An element's shape, as a hitter or as a collider. */
export abstract class Body<Options extends BodyOptions = BodyOptions> implements Bounded, PlacedBody {
	left = 0;
	top = 0;
	right = 0;
	bottom = 0;
	readonly shape = createBox(0, 0, 0, 0);
	/** True if it can collide: it is shown, has an area, and has not been removed. */
	isPresent = false;
	isRemoved = false;
	isQueued = false;
	/** Its public handle, once one has been asked for. */
	handle?: object;

	constructor(
		readonly entity: AnyEntity,
		readonly instance: GuiObject,
		readonly placement: Placement,
		public options: Options,
		public group: Group,
		/** Counts up as bodies are added, so that lists keep that order. */
		readonly order: number,
		protected readonly changes: Changes,
	) {}

	abstract onPlaced(): void;

	protected fit(): void {
		const { shape, placement } = this;
		const { pose } = placement;
		const { x, y, cos, sin } = pose;
		let { halfWidth, halfHeight } = pose;
		const { corners, pendingRadius } = placement.settings;
		const radii = pendingRadius ? [pendingRadius] : corners;
		const name = this.options.shape;
		const isCircle = name ? name === "circle" : !!radii && isDrawnRound(pose, radii, pose.scale);

		let reachX = halfWidth * math.abs(cos) + halfHeight * math.abs(sin);
		let reachY = halfWidth * math.abs(sin) + halfHeight * math.abs(cos);
		if (isCircle) halfWidth = halfHeight = reachX = reachY = math.min(halfWidth, halfHeight);
		shape.x = x;
		shape.y = y;
		shape.halfWidth = halfWidth;
		shape.halfHeight = halfHeight;
		shape.cos = cos;
		shape.sin = sin;
		shape.isCircle = isCircle;
		this.left = x - reachX;
		this.top = y - reachY;
		this.right = x + reachX;
		this.bottom = y + reachY;

		const isInRange = math.abs(x) + reachX < MAX_COORDINATE && math.abs(y) + reachY < MAX_COORDINATE;
		this.isPresent = placement.isShown && halfWidth > 0 && halfHeight > 0 && isInRange;
	}
}

export class ColliderBody extends Body<ColliderOptions> {
	/** The hitters that touch it. */
	readonly hitters = new Set<HitterBody>();

	onPlaced(): void {
		this.fit();
		if (this.isPresent) this.group.colliders.update(this);
		else this.group.colliders.remove(this);
		if (this.isQueued) return;
		this.isQueued = true;
		this.changes.colliders.push(this);
	}
}

export class HitterBody extends Body<HitterOptions> {
	readonly contacts: Contact[] = [];
	listener?: ContactListener;
	/** Whether the fields below hold its centre and Position in the last frame. If not, its next move is not swept. */
	hasLastPosition = false;
	lastX = 0;
	lastY = 0;
	lastXScale = 0;
	lastXOffset = 0;
	lastYScale = 0;
	lastYOffset = 0;
	/** Its Position at the start of its first frame, if it was being animated then. */
	firstPosition?: { readonly frame: number; readonly position: UDim2 };
	/** If solids changed this frame's path, the start of each straight leg, as x and y in turn. */
	route: number[] | false = false;
	/** Whether it is in its group's `unindexedHitters`. */
	needsIndexing = false;
	readonly neighbours = new NeighbourCache<ColliderBody>();

	onPlaced(): void {
		this.fit();
		if (!this.needsIndexing) this.group.unindexedHitters.add(this);
		this.needsIndexing = true;
		this.enqueue();
	}

	enqueue(): void {
		if (this.isQueued) return;
		this.isQueued = true;
		this.changes.hitters.push(this);
	}

	sees(collider: ColliderBody): boolean {
		const { placement } = this;
		if (collider.placement === placement) return false;
		return !this.options.sameZIndex || collider.placement.settings.zIndex === placement.settings.zIndex;
	}

	contactWith(collider: ColliderBody): Contact | undefined {
		if (!collider.hitters.has(this)) return undefined;
		for (const contact of this.contacts) if (contact.collider === collider) return contact;
	}

	/** Notes that it touches a collider in this frame. */
	touch(collider: ColliderBody, frame: number, depth: number, normalX: number, normalY: number): void {
		const contact = this.contactWith(collider);
		if (contact) {
			contact.foundIn = frame;
			contact.depth = depth;
			contact.normalX = normalX;
			contact.normalY = normalY;
		} else {
			this.contacts.push({ collider, normalX, normalY, depth, beganIn: frame, foundIn: frame });
			collider.hitters.add(this);
		}
	}

	/**
	 * Where this frame's sweep starts. If an ancestor that also holds colliders has moved, scrolled or been resized, it
	 * has carried them along with the hitter, so only the change in the hitter's own Position is swept.
	 */
	sweepStart(frame: number): LuaTuple<[x: number, y: number]> {
		const { placement, shape, firstPosition } = this;
		if (!this.hasLastPosition) {
			// A new tree can be measured only in its second frame.
			if (!firstPosition || frame > firstPosition.frame + 1) return $tuple(shape.x, shape.y);
			const { X, Y } = firstPosition.position;
			return this.centreAt(X.Scale, X.Offset, Y.Scale, Y.Offset);
		}

		let container = placement.parent!;
		while (container.parent && container.colliderCount === placement.colliderCount) container = container.parent;
		if (container.shiftedIn !== frame) return $tuple(this.lastX, this.lastY);
		return this.centreAt(this.lastXScale, this.lastXOffset, this.lastYScale, this.lastYOffset);
	}

	/** Makes its next move a jump, which touches nothing on the way. */
	skipNextSweep(): void {
		this.hasLastPosition = false;
		this.firstPosition = undefined;
	}

	/** Remembers where it is, as the start of the next frame's sweep. */
	endFrame(): void {
		const { settings } = this.placement;
		this.hasLastPosition = this.isPresent;
		this.lastX = this.shape.x;
		this.lastY = this.shape.y;
		this.lastXScale = settings.xScale;
		this.lastXOffset = settings.xOffset;
		this.lastYScale = settings.yScale;
		this.lastYOffset = settings.yOffset;
		this.route = false;
	}

	/** Where its centre would be with another Position. If a layout places it, its Position makes no difference. */
	private centreAt(xScale: number, xOffset: number, yScale: number, yOffset: number): LuaTuple<[number, number]> {
		const { placement, shape } = this;
		if (placement.isArranged()) return $tuple(shape.x, shape.y);

		const { settings } = placement;
		const { areaWidth, areaHeight, scale, cos, sin } = placement.parent!.pose;
		const x = (settings.xScale - xScale) * areaWidth + (settings.xOffset - xOffset) * scale;
		const y = (settings.yScale - yScale) * areaHeight + (settings.yOffset - yOffset) * scale;
		return $tuple(shape.x - x * cos + y * sin, shape.y - x * sin - y * cos);
	}
}
