import { LayoutData } from "../../components/views";

// The arithmetic of rows, columns and grids. Lengths are pixels, from the top left of a container's padded area.

const ALIGNMENTS = { start: 0, center: 0.5, end: 1 };

/** Sizes under a UIScale come back from the engine a hair off, which must not cost a grid a column. */
const TOLERANCE = 0.01;

export interface Arrangement {
	/** The top left corner of each child. */
	readonly corners: ReadonlyArray<Vector2>;
	/** The size of all the children together. */
	readonly content: Vector2;
}

/** Cells of one size, in lines of `perLine`. A line runs across the direction in which the container scrolls. */
export class CellGrid {
	readonly perLine: number;
	/** The distance from one line to the next. */
	readonly stride: number;
	readonly content: Vector2;
	private readonly isRow: boolean;
	private readonly gap: number;
	private readonly inset: number;

	constructor(
		{ kind, gap = 0, align = "start" }: LayoutData,
		readonly cell: Vector2,
		count: number,
		room: Vector2,
	) {
		this.isRow = kind === "row";
		this.gap = gap;
		const [along, across, width] = this.isRow ? [cell.X, cell.Y, room.Y] : [cell.Y, cell.X, room.X];
		this.perLine =
			kind === "grid" ? math.max(math.floor((width + gap + TOLERANCE) / math.max(across + gap, 1)), 1) : 1;
		this.stride = along + gap;

		const breadth = math.min(this.perLine, count) * (across + gap) - gap;
		const length = math.max(math.ceil(count / this.perLine) * this.stride - gap, 0);
		this.inset = math.max(width - breadth, 0) * ALIGNMENTS[align];
		this.content = this.isRow ? new Vector2(length, across) : new Vector2(math.max(breadth, 0), length);
	}

	cornerOf(index: number): Vector2 {
		const along = index.idiv(this.perLine) * this.stride;
		if (this.isRow) return new Vector2(along, this.inset);
		return new Vector2(this.inset + (index % this.perLine) * (this.cell.X + this.gap), along);
	}
}

/** Places children of these sizes in a room. */
export function arrange(data: LayoutData, sizes: ReadonlyArray<Vector2>, room: Vector2): Arrangement {
	const { kind, gap = 0, align = "start" } = data;
	const largest = sizes.reduce(
		(most, size) => new Vector2(math.max(most.X, size.X), math.max(most.Y, size.Y)),
		Vector2.zero,
	);
	if (kind === "grid") {
		const grid = new CellGrid(data, largest, sizes.size(), room);
		return { corners: sizes.map((_, index) => grid.cornerOf(index)), content: grid.content };
	}

	let along = 0;
	const share = ALIGNMENTS[align];
	const corners = sizes.map(({ X: width, Y: height }) => {
		const corner =
			kind === "row"
				? new Vector2(along, math.max(room.Y - height, 0) * share)
				: new Vector2(math.max(room.X - width, 0) * share, along);
		along += (kind === "row" ? width : height) + gap;
		return corner;
	});
	const length = math.max(along - gap, 0);
	return { corners, content: kind === "row" ? new Vector2(length, largest.Y) : new Vector2(largest.X, length) };
}
