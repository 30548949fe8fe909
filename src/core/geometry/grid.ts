/** Items farther from the origin are not indexed, so that the cells' keys stay exact. */
export const MAX_COORDINATE = 1e8;

const FINEST_CELL = 48;
const LEVEL_RATIO = 4;
const KEYS_PER_ROW = 2 ** 23;

/** An axis-aligned bounding box. */
export interface Bounded {
	left: number;
	top: number;
	right: number;
	bottom: number;
}

interface Level<T> {
	readonly cellSize: number;
	readonly cells: Map<number, T[]>;
	readonly items: Set<T>;
	size: number;
}

/** The cells that an item is in, as a range of columns and rows. */
interface CellRange<T> extends Bounded {
	readonly level: Level<T>;
}

/**
 * A hierarchical spatial hash. Each item goes into the finest level whose cells are at least its size, so it is in four
 * cells at most, and a screen-sized item costs no more than a small one.
 */
export class Grid<T extends Bounded> {
	/** Counts the changes, so that a search result can be cached until the next one. */
	revision = 0;
	/** Empty levels are removed. */
	private readonly levels: Array<Level<T>> = [];
	private readonly ranges = new Map<T, CellRange<T>>();

	/** Indexes an item by its current bounds. */
	update(item: T): void {
		this.revision++;
		const extent = math.max(item.right - item.left, item.bottom - item.top);
		let cellSize = FINEST_CELL;
		while (cellSize < extent) cellSize *= LEVEL_RATIO;
		const left = item.left.idiv(cellSize);
		const top = item.top.idiv(cellSize);
		const right = item.right.idiv(cellSize);
		const bottom = item.bottom.idiv(cellSize);

		const old = this.ranges.get(item);
		if (old && old.left === left && old.top === top && old.right === right && old.bottom === bottom) {
			if (old.level.cellSize === cellSize) return;
		}
		this.remove(item);

		const level = this.levelOf(cellSize);
		level.items.add(item);
		level.size++;
		this.ranges.set(item, { level, left, top, right, bottom });
		for (const row of $range(top, bottom)) {
			for (const key of $range(row * KEYS_PER_ROW + left, row * KEYS_PER_ROW + right)) {
				const cell = level.cells.get(key);
				if (cell) cell.push(item);
				else level.cells.set(key, [item]);
			}
		}
	}

	remove(item: T): void {
		const range = this.ranges.get(item);
		if (!range) return;

		const { level, left, right } = range;
		this.revision++;
		this.ranges.delete(item);
		for (const row of $range(range.top, range.bottom)) {
			for (const key of $range(row * KEYS_PER_ROW + left, row * KEYS_PER_ROW + right)) {
				const cell = level.cells.get(key)!;
				cell.unorderedRemove(cell.indexOf(item));
				if (cell.isEmpty()) level.cells.delete(key);
			}
		}
		level.items.delete(item);
		if (--level.size === 0) this.levels.remove(this.levels.indexOf(level));
	}

	/** Adds the items whose bounds reach a rectangle to `found`, once each. */
	collect(left: number, top: number, right: number, bottom: number, found: T[]): void {
		if (math.max(left, top, -right, -bottom) > MAX_COORDINATE) return;

		for (const { cellSize, cells, items, size } of this.levels) {
			const firstColumn = left.idiv(cellSize);
			const firstRow = top.idiv(cellSize);
			const lastColumn = right.idiv(cellSize);
			const lastRow = bottom.idiv(cellSize);

			const cellCount = (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1);
			if (cellCount > size) {
				for (const item of items) {
					if (item.left > right || item.right < left || item.top > bottom || item.bottom < top) continue;
					found.push(item);
				}
				continue;
			}

			for (const row of $range(firstRow, lastRow)) {
				for (const column of $range(firstColumn, lastColumn)) {
					const cell = cells.get(row * KEYS_PER_ROW + column);
					if (!cell) continue;
					for (const item of cell) {
						if (item.left > right || item.right < left || item.top > bottom || item.bottom < top) continue;
						// An item that began in an earlier cell of the rectangle has been found there.
						if (column > firstColumn && item.left < column * cellSize) continue;
						if (row > firstRow && item.top < row * cellSize) continue;
						found.push(item);
					}
				}
			}
		}
	}

	private levelOf(cellSize: number): Level<T> {
		for (const level of this.levels) if (level.cellSize === cellSize) return level;
		const level: Level<T> = { cellSize, cells: new Map(), items: new Set(), size: 0 };
		this.levels.push(level);
		return level;
	}
}
