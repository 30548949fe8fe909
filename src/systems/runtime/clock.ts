/** The Ui's one clock. */
export class Clock {
	/** Seconds of Ui time so far, this frame included. */
	now = 0;
	/** The length of this frame, after any suspension or slow motion. */
	delta = 0;
	/** The length of this frame in real seconds. */
	elapsed = 0;
	/** Real seconds so far, this frame included. Input goes by these. */
	realNow = 0;
	/** The number of the frame that is running, or between frames, of the next one. */
	frame = 1;
	suspended = false;
	timeScale = 1;
	/** Seconds that the next frame lets pass although the clock is suspended. */
	pendingStep = 0;

	/** The real seconds of this frame that a suspension kept from passing. */
	missed(): number {
		return this.suspended ? math.max(0, this.elapsed - this.delta) : 0;
	}

	/** The driver sets `elapsed` first. */
	tick(): void {
		this.delta = this.suspended ? this.pendingStep : this.elapsed * this.timeScale;
		this.pendingStep = 0;
		this.now += this.delta;
		this.realNow += this.elapsed;
	}
}
