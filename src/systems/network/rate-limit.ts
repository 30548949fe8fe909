/** A token bucket: `burst` acts at once, and `perSecond` from then on. */
export class RateLimit {
	private tokens: number;
	private lastTime?: number;

	constructor(
		private readonly perSecond: number,
		private readonly burst: number,
	) {
		this.tokens = burst;
	}

	/** Counts one act, unless it would be over the limit. */
	admit(now: number): boolean {
		this.tokens = math.min(this.burst, this.tokens + (now - (this.lastTime ?? now)) * this.perSecond);
		this.lastTime = now;
		if (this.tokens < 1) return false;
		this.tokens -= 1;
		return true;
	}
}
