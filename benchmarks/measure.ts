import { Figures, Result } from "./scenario";

export const FRAME = 1 / 60;

const WARM_UP = 5;
const SAMPLES = 61;

/** One side of a race. */
export interface Runner {
	/** The work that is timed. */
	readonly frame: () => void;
	/** Runs before each frame, off the clock. */
	readonly prepare?: () => void;
	/** What it has arrived at, which must agree with the other sides. */
	readonly outcome?: () => ReadonlyArray<number>;
	readonly destroy?: () => void;
}

export function times<T extends defined>(count: number, create: (index: number) => T): T[] {
	const items = new Array<T>();
	for (const index of $range(0, count - 1)) items.push(create(index));
	return items;
}

export function figuresOf(samples: number[]): Figures {
	const sorted = table.clone(samples).sort();
	const at = (share: number) => sorted[math.ceil(sorted.size() * share) - 1];
	return { median: at(0.5), p95: at(0.95) };
}

function checkOutcomes(runners: ReadonlyArray<Runner>, tolerance: number): void {
	const expected = runners[0].outcome?.() ?? [];
	for (const runner of runners) {
		const actual = runner.outcome?.() ?? expected;
		const agrees =
			actual.size() === expected.size() &&
			actual.every((value, at) => math.abs(value - expected[at]) <= tolerance);
		assert(agrees, "The sides of this race ended on different values, so they did not do the same work.");
	}
}

/** Times the runners in turn, frame by frame, and each goes first as often as the others. */
export function interleave(runners: ReadonlyArray<Runner>, samples = SAMPLES, tolerance = 1e-3): Figures[] {
	const timings = runners.map(() => new Array<number>());
	const probe = new Instance("Frame");
	const warmUp = math.min(WARM_UP, samples.idiv(5));
	for (const round of $range(1, warmUp + samples)) {
		for (const turn of $range(0, runners.size() - 1)) {
			const index = (round + turn) % runners.size();
			runners[index].prepare?.();
			// The stand-in lays out when a size is read. Roblox does so between frames, so no side pays for earlier rounds.
			assert(probe.AbsoluteSize);
			const started = os.clock();
			runners[index].frame();
			if (round > warmUp) timings[index].push(os.clock() - started);
		}
	}
	probe.Destroy();
	checkOutcomes(runners, tolerance);
	for (const runner of runners) runner.destroy?.();
	return timings.map(figuresOf);
}

export interface Race {
	readonly ours: Runner;
	/** By name. The fastest of them counts. */
	readonly rivals: Readonly<Record<string, Runner>>;
	/** The least that the work could cost. It is shown as a second ratio. */
	readonly floor?: Runner;
	/** The same writes to Instances, with nothing around them. Each side's time above that is shown too. */
	readonly writes?: Runner;
	/** The highest ratio to the rival that meets the target. */
	readonly limit: number;
	readonly samples?: number;
	readonly tolerance?: number;
}

export function race({ ours, rivals, floor, writes, limit, samples, tolerance }: Race): Result {
	const named = [...(rivals as unknown as Map<string, Runner>)];
	const runners = [ours, ...named.map(([, runner]) => runner)];
	const least = floor ?? writes;
	const figures = interleave(least ? [...runners, least] : runners, samples, tolerance);

	const [against] = named
		.map(([name], index) => ({ name, ...figures[index + 1] }))
		.sort((a, b) => a.median < b.median);
	const ratio = figures[0].median / against.median;
	const bare = figures[figures.size() - 1].median;
	const above = (median: number) => "%.0f µs".format((median - bare) * 1e6);
	const notes: string[] = [];
	if (floor) notes.push("%.1f× one bare loop".format(figures[0].median / bare));
	if (writes)
		notes.push(`above the bare writes: ours ${above(figures[0].median)}, ${against.name} ${above(against.median)}`);
	return { unit: "seconds", ours: figures[0], against, ratio, target: `≤ ${limit}×`, met: ratio <= limit, notes };
}

/** The bytes that stay alive because of `create`. Only the headless engine can be told to collect, so not in Studio. */
export function retainedBy(create: () => { destroy(): void }): number | undefined {
	const heapBytes = _G.headless?.heapBytes;
	if (!heapBytes) return undefined;

	const before = heapBytes(true);
	const kept = create();
	const after = heapBytes(true);
	kept.destroy();
	return after - before;
}

/** The bytes that one run of `body` allocates: about the most that the heap grows, since the collector hides some. */
export function garbageOf(body: () => void, runs = SAMPLES): number {
	const heapBytes = () => _G.headless?.heapBytes(false) ?? gcinfo() * 1024;
	// A sweep of older garbage would shrink the heap in every run.
	_G.headless?.heapBytes(true);
	const samples = times(runs, () => {
		const before = heapBytes();
		body();
		return heapBytes() - before;
	});
	return figuresOf(samples).p95;
}

export function bytes(amount: number): Figures {
	return { median: amount, p95: amount };
}
