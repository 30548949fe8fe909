interface Fade {
	readonly from: number;
	readonly to: number;
	readonly duration: number;
	start: number;
}

/** A track's weight over time. A track that stays at weight 1 needs none. */
export class WeightFade {
	fade?: Fade;
	/** The track has been stopped, and ends with this fade. */
	isFadeOut = false;

	constructor(public weight: number) {}

	fadeTo(weight: number, duration: number, now: number): void {
		this.fade = duration > 0 ? { from: this.weight, to: weight, start: now, duration } : undefined;
		if (!this.fade) this.weight = weight;
	}

	target(): number {
		return this.fade?.to ?? this.weight;
	}

	/** When the fade is over, or `math.huge` without one. */
	endsAt(): number {
		return this.fade ? this.fade.start + this.fade.duration : math.huge;
	}

	postpone(seconds: number): void {
		if (this.fade) this.fade.start += seconds;
	}

	update(now: number): void {
		const { fade } = this;
		if (fade) this.weight = fade.from + (fade.to - fade.from) * math.min((now - fade.start) / fade.duration, 1);
	}

	complete(): void {
		this.weight = this.target();
		this.fade = undefined;
	}
}
