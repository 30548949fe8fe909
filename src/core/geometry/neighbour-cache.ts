import { Bounded, Grid } from "./grid";

/** How far, in pixels, a search reaches past what was asked for, unless the grid is changing. */
const MARGIN = 12;
/** Widens each search, so that rounding cannot hide an item that just touches the rectangle. */
const SLACK = 0.1;

/** Caches the items around something that moves. A search is reused until it leaves the margin, or the grid changes. */
export class NeighbourCache<T extends Bounded> {
	private left = 0;
	private top = 0;
	private right = 0;
	private bottom = 0;
	private grid?: Grid<T>;
	private revision = 0;
	private readonly items: T[] = [];

	/** The items whose bounds reach a rectangle, and some that are near it. The next call reuses the list. */
	around(grid: Grid<T>, left: number, top: number, right: number, bottom: number): ReadonlyArray<T> {
		const isFresh = grid === this.grid && grid.revision === this.revision;
		if (isFresh && left >= this.left && top >= this.top && right <= this.right && bottom <= this.bottom) {
			return this.items;
		}

		const margin = isFresh ? MARGIN : 0;
		this.grid = grid;
		this.revision = grid.revision;
		this.left = left - margin;
		this.top = top - margin;
		this.right = right + margin;
		this.bottom = bottom + margin;
		this.items.clear();
		grid.collect(this.left - SLACK, this.top - SLACK, this.right + SLACK, this.bottom + SLACK, this.items);
		return this.items;
	}
}
