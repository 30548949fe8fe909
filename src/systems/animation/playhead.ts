import { PlayOptions } from "../../components/animation";
import { presize } from "../../core/presize";

/** More passes than this in one frame are skipped, with their events, so that a tiny clip cannot freeze the game. */
const MAX_PASSES_PER_FRAME = 1_000;
/** The clock cannot tell shorter passes apart, so a frame has one of them. */
const MIN_PASS_TIME = 1e-6;

/**
 * Where a track is in its timeline. Between two events it moves steadily, so it is stored as a time at a moment
 * of the clock, and costs nothing per frame.
 */
export class Playhead {
	/** The time in the timeline at `anchor`. */
	time = 0;
	/** A moment of the clock. One in the future is the end of a delay. */
	anchor = 0;
	/** 1, or -1 in reverse and on the way back of a yoyo. */
	direction = 1;
	/** This one included. A yoyo makes two for each loop. */
	passesLeft = 1;
	/** Missing for none, which keeps most playheads within a smaller table. */
	passesDone?: number;
	/** True if the markers and calls at `time` have not fired yet. */
	fresh = true;
	/** The time of its next event. */
	awaited = 0;
	/** True if it stands still whatever its speed, while its track fades out. */
	held?: boolean;

	constructor(
		readonly length: number,
		public speed: number,
	) {}

	/** Seconds of the timeline for each second of the clock. */
	velocity(): number {
		return this.held ? 0 : this.speed * this.direction;
	}

	/** 1 toward the end, or -1 toward the start. */
	heading(): number {
		return this.speed < 0 ? -this.direction : this.direction;
	}

	/** Where this pass ends. */
	edge(): number {
		return this.speed < 0 === this.direction < 0 ? this.length : 0;
	}

	isOnWayBack({ yoyo, reverse }: PlayOptions): boolean {
		return yoyo === true && this.direction !== (reverse ? -1 : 1);
	}

	/** Where the last pass ends. */
	finalTime(options: PlayOptions): number {
		return options.yoyo && !this.isOnWayBack(options) ? this.length - this.edge() : this.edge();
	}

	timeAt(now: number): number {
		return math.clamp(this.time + math.max(now - this.anchor, 0) * this.velocity(), 0, this.length);
	}

	/** The moment of the clock at which it reaches the awaited time. */
	arrival(): number {
		const velocity = this.velocity();
		return velocity === 0 ? math.huge : this.anchor + math.abs((this.awaited - this.time) / velocity);
	}

	/** Goes to the start of its first pass, which begins at `anchor`. */
	restart(options: PlayOptions, defaultLoop: boolean | number | undefined, anchor: number): void {
		if (this.passesDone !== undefined) this.passesDone = undefined;
		this.direction = options.reverse ? -1 : 1;
		this.setLoop(options, defaultLoop);
		this.anchor = anchor;
		if (this.held) this.held = undefined;
		this.rewind();
	}

	/** Changes how many passes it makes in all. It always finishes the present one, and a yoyo its way back. */
	setLoop(options: PlayOptions, defaultLoop: boolean | number | undefined): void {
		const loop = options.loop ?? defaultLoop ?? false;
		const loops = this.length === 0 || loop === false ? 1 : loop === true ? math.huge : loop;
		const passes = options.yoyo ? loops * 2 : loops;
		this.passesLeft = math.max(passes - (this.passesDone ?? 0), options.yoyo && !this.isOnWayBack(options) ? 2 : 1);
	}

	/** Jumps to a time, whose cues do not fire. */
	moveTo(time: number, now: number): void {
		this.time = math.clamp(time, 0, this.length);
		this.anchor = now;
		this.fresh = false;
	}

	/** Changes its speed and direction at `now`, which is missing if it has not started yet. */
	steer(speed: number, direction: number, now: number | undefined): void {
		if (now !== undefined) [this.time, this.anchor] = [this.timeAt(now), now];
		[this.speed, this.direction] = [speed, direction];
	}

	/** Reaches the awaited time. Returns whether the cues there are still to fire. */
	arrive(now: number): boolean {
		const isNew = this.fresh || this.awaited !== this.time;
		this.moveTo(this.awaited, now);
		return isNew;
	}

	/** At an edge: begins the next pass, if there is one. The frame runs to `frameEnd`. */
	turn({ yoyo = false, reverse }: PlayOptions, frameEnd: number): boolean {
		if (this.passesLeft <= 1) return false;
		this.passesLeft--;
		this.passesDone = (this.passesDone ?? 0) + 1;
		this.direction = yoyo ? -this.direction : reverse ? -1 : 1;
		this.rewind();

		const passTime = this.length / math.abs(this.speed);
		const allowed = passTime < MIN_PASS_TIME ? 0 : MAX_PASSES_PER_FRAME * passTime;
		const behind = math.min(frameEnd - this.anchor, this.passesLeft * passTime);
		this.anchor += this.skipPasses(behind - allowed, yoyo);
		if (allowed === 0 && this.passesLeft > 1) this.anchor = math.max(this.anchor, frameEnd) + MIN_PASS_TIME;
		return true;
	}

	/** Puts it where it would be had it started `seconds` ago. The cues on the way do not fire. */
	fastForward(seconds: number, yoyo: boolean): void {
		const rest = seconds - this.skipPasses(seconds, yoyo);
		if (rest > 0) this.moveTo(this.time + rest * this.velocity(), this.anchor);
	}

	private rewind(): void {
		this.time = this.length - this.edge();
		this.fresh = true;
	}

	/**
	 * From the start of a pass, leaves out whole passes that would take up to `seconds`. Returns the time they took.
	 */
	private skipPasses(seconds: number, yoyo: boolean): number {
		if (this.speed === 0 || this.length === 0) return 0;
		const passTime = this.length / math.abs(this.speed);
		const passes = math.min(math.floor(seconds / passTime), this.passesLeft - 1);
		if (passes < 1) return 0;

		if (this.passesLeft < math.huge) this.passesLeft -= passes;
		this.passesDone = (this.passesDone ?? 0) + passes;
		if (yoyo && passes % 2 === 1) this.direction = -this.direction;
		this.rewind();
		return passes * passTime;
	}
}

presize(Playhead, 8);
