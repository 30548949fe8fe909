import { Blender } from "../../systems/properties/blender";
import { FrameTimer } from "../../systems/runtime/runtime";

/** The figures of the latest frames. Each series is a ring of `capacity` samples. @internal */
export class Recording implements FrameTimer {
	readonly systemNames = new Set<string>();
	private readonly rings = new Map<string, number[]>();
	/**
	 * Seconds by series in this frame. Missing until a frame begins, since recording may start in the middle of one.
	 */
	private spent?: Map<string, number>;
	private frames = 0;
	private writesBefore = 0;

	constructor(
		private readonly blender: Blender,
		private readonly capacity: number,
	) {}

	beginFrame(): void {
		this.spent = new Map();
		this.writesBefore = this.blender.writes;
	}

	add(stage: string, system: string, seconds: number): void {
		const { spent } = this;
		if (!spent) return;
		this.systemNames.add(system);
		for (const series of ["total", `stage ${stage}`, `system ${system}`])
			spent.set(series, (spent.get(series) ?? 0) + seconds);
	}

	endFrame(): void {
		const { spent, rings } = this;
		if (!spent) return;
		spent.set("writes", this.blender.writes - this.writesBefore);
		for (const [series] of spent)
			if (!rings.has(series)) rings.set(series, table.create(math.min(this.frames, this.capacity), 0));
		for (const [series, ring] of rings) ring[this.frames % this.capacity] = spent.get(series) ?? 0;
		this.frames++;
	}

	/** The samples of "total", "writes", "stage NAME" or "system NAME", oldest first. */
	samples(series: string): number[] {
		const ring = this.rings.get(series) ?? [];
		const oldest = this.frames > this.capacity ? this.frames % this.capacity : 0;
		return ring.map((_, index) => ring[(oldest + index) % this.capacity]);
	}
}
