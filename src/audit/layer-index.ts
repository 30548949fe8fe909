/** An upright rectangle, and its place in the order of drawing. */
export interface DrawLayer {
	readonly left: number;
	readonly top: number;
	readonly right: number;
	readonly bottom: number;
	readonly depth: number;
}

/**
 * A node of a bounding volume hierarchy. Its rectangle holds all its layers, and its `depth` is the frontmost one's.
 */
export interface LayerIndex<T extends DrawLayer> extends DrawLayer {
	readonly leastDepth: number;
	readonly layer?: T;
	/** The one that reaches further to the front is first. */
	readonly halves?: readonly [LayerIndex<T>, LayerIndex<T>];
}

function spreadOf(layers: ReadonlyArray<DrawLayer>, side: "left" | "top"): number {
	let [least, most] = [math.huge, -math.huge];
	for (const layer of layers) [least, most] = [math.min(least, layer[side]), math.max(most, layer[side])];
	return most - least;
}

function split<T extends DrawLayer>(layers: T[]): LayerIndex<T> {
	if (layers.size() === 1) {
		const { left, top, right, bottom, depth } = layers[0];
		return { left, top, right, bottom, depth, leastDepth: depth, layer: layers[0] };
	}
	const side = spreadOf(layers, "left") > spreadOf(layers, "top") ? "left" : "top";
	layers.sort((a, b) => (a[side] === b[side] ? a.depth < b.depth : a[side] < b[side]));
	const middle = math.floor(layers.size() / 2);
	const [a, b] = [split(layers.move(0, middle - 1, 0, [])), split(layers.move(middle, layers.size() - 1, 0, []))];
	return {
		left: math.min(a.left, b.left),
		top: math.min(a.top, b.top),
		right: math.max(a.right, b.right),
		bottom: math.max(a.bottom, b.bottom),
		depth: math.max(a.depth, b.depth),
		leastDepth: math.min(a.leastDepth, b.leastDepth),
		halves: a.depth > b.depth ? [a, b] : [b, a],
	};
}

/** Builds the index that spares each label a search through every element of a long list or a dense grid. */
export function indexLayers<T extends DrawLayer>(layers: ReadonlyArray<T>): LayerIndex<T> | undefined {
	// This drops rectangles with NaN, which cannot be sorted.
	const placed = layers.filter(({ left, top, right, bottom }) => left <= right && top <= bottom);
	return placed.isEmpty() ? undefined : split(placed);
}

/** The frontmost layer at a point, of those behind `depth`; or `best`, if that is further to the front. */
export function layerBehind<T extends DrawLayer>(
	index: LayerIndex<T>,
	depth: number,
	x: number,
	y: number,
	best?: T,
): T | undefined {
	if (index.leastDepth >= depth || (best && index.depth <= best.depth)) return best;
	if (x < index.left || x > index.right || y < index.top || y > index.bottom) return best;
	const { halves } = index;
	return halves ? layerBehind(halves[1], depth, x, y, layerBehind(halves[0], depth, x, y, best)) : index.layer;
}
