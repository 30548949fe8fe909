import { PropertyStore } from "../properties/property-store";
import { Runtime } from "../runtime/runtime";

/** Keeps ScrollingFrames still while a finger drags something in them. */
export class ScrollLocks {
	private readonly counts = new Map<ScrollingFrame, number>();
	private readonly properties: PropertyStore;

	constructor(runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
	}

	/** Returns the function that lets them scroll again. Those that the game has stopped itself are left alone. */
	lock(scrollers: ReadonlyArray<ScrollingFrame>): () => void {
		const locked = scrollers.filter((each) => this.mayScroll(each));
		for (const scroller of locked) this.count(scroller, 1);
		return () => {
			for (const scroller of locked) this.count(scroller, -1);
		};
	}

	/** Whether the game lets a frame scroll, whatever locks it has. */
	mayScroll(scroller: ScrollingFrame): boolean {
		return this.counts.has(scroller) || this.properties.get(scroller, "ScrollingEnabled");
	}

	private count(scroller: ScrollingFrame, change: number): void {
		const count = (this.counts.get(scroller) ?? 0) + change;
		if (count > 0) this.counts.set(scroller, count);
		else this.counts.delete(scroller);
		this.properties.set(scroller, "ScrollingEnabled", count === 0);
	}
}
