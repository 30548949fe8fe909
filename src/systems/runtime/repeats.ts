import { AnyEntity } from "@rbxts/matter";
import { isSameData } from "../../core/equality";
import { Clock } from "./clock";

/** Insertions further apart than this many seconds are separate requests, even in neighbouring frames. */
const LONGEST_GAP = 0.25;

interface Insertion<T> {
	frame: number;
	data: T;
	isRepeated: boolean;
	/** Set once the component's work is done. It says whether the screen has since moved away from the result. */
	hasDrifted?: () => boolean;
}

const NEVER = () => false;

/**
 * Distinguishes a component that a system inserts in every frame from a new request. Both arrive as an equal
 * value, but only the second should start over once the work is done.
 */
export class Repeats<T extends object> {
	private insertions = new Map<AnyEntity, Insertion<T>>();

	constructor(private readonly clock: Clock) {}

	/** Records an insertion. Returns whether it only repeats work that is already done. */
	record(entity: AnyEntity, data: T): boolean {
		const { frame, elapsed } = this.clock;
		const last = this.insertions.get(entity);
		if (!last) {
			this.insertions.set(entity, { frame, data, isRepeated: false });
			return false;
		}

		const isEqual = last.frame >= frame - 1 && isSameData(data, last.data);
		if (isEqual && last.isRepeated && last.hasDrifted?.() === false) {
			last.frame = frame;
			return true;
		}
		last.isRepeated = isEqual && (last.isRepeated || (last.frame < frame && elapsed < LONGEST_GAP));
		last.frame = frame;
		last.data = data;
		last.hasDrifted = undefined;
		return false;
	}

	/** Whether the entity's latest value equals the one of the frame before. */
	isRepeated(entity: AnyEntity): boolean {
		return this.insertions.get(entity)?.isRepeated === true;
	}

	markDone(entity: AnyEntity, hasDrifted: () => boolean = NEVER): void {
		const last = this.insertions.get(entity);
		if (last) last.hasDrifted = hasDrifted;
	}

	forget(entity: AnyEntity): void {
		this.insertions.delete(entity);
	}

	/** Forgets the entities that had no insertion in this frame. Returns whether any are left. */
	sweep(): boolean {
		for (const [entity, { frame }] of this.insertions) if (frame < this.clock.frame) this.insertions.delete(entity);
		if (!this.insertions.isEmpty()) return true;
		this.insertions = new Map();
		return false;
	}
}
