/* exported drawWorld */

// A plain stand-in for the 3D world: each part is a dim box, drawn from far to near, with the GUIs among them.
// A frame's state holds `eye`, the ids of `parts` and `canvases`, and after each id p, a part, or w, a canvas.

/** The depth, in studs, at which the camera starts to see. */
const NEAR = 0.1;
/** A canvas in perspective is drawn as this many cells each way, each of which is flat enough to need none. */
const CELLS = 16;
const MAX_PICTURE_PIXELS = 2048;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const along = (point, direction, length) => point.map((value, axis) => value + direction[axis] * length);

/** `see` gives a world point as right, up and depth from the camera, and `project` gives that on the screen. */
function cameraOf({ eye: [position, right, up, back, [width, height, focalLength]], screen }) {
	return {
		position,
		see(point) {
			const offset = along(point, position, -1);
			return [dot(offset, right), dot(offset, up), -dot(offset, back)];
		},
		project: ([x, y, depth]) => [
			screen.left + width / 2 + (x * focalLength) / depth,
			height / 2 - (y * focalLength) / depth,
		],
	};
}

/** The part of a polygon, given as the camera sees it, that is in front of the camera. */
function inFront(points) {
	return points.flatMap((point, index) => {
		const next = points[(index + 1) % points.length];
		const kept = point[2] >= NEAR ? [point] : [];
		if (point[2] >= NEAR === next[2] >= NEAR) return kept;
		return [...kept, along(point, along(next, point, -1), (NEAR - point[2]) / (next[2] - point[2]))];
	});
}

function trace(context, points) {
	context.beginPath();
	for (const [x, y] of points) context.lineTo(x, y);
	context.closePath();
}

function drawPart(context, camera, { box: [centre, ...axes], color }) {
	axes.forEach((axis, index) => {
		const [u, v] = axes.filter((_, other) => other !== index);
		for (const side of [-1, 1]) {
			const middle = along(centre, axis, side);
			if (side * dot(axis, along(camera.position, middle, -1)) <= 0) continue;
			const corner = (a, b) => camera.see(along(along(middle, u, a), v, b));
			trace(context, inFront([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)]).map(camera.project));
			// Close to the backdrop's colour, so that the GUI stands out, and lit from above.
			const light = 22 + (8 * side * axis[1]) / Math.hypot(...axis) + 4 * index;
			context.fillStyle = "#27303c";
			context.fill();
			context.fillStyle = `${color}${Math.round(light * 2.55).toString(16)}`;
			context.fill();
		}
	});
}

/** Draws the triangle of a picture that has these three corners, each `[x, y, screenX, screenY]`. */
function drawTriangle(context, picture, [a, b, c]) {
	const basis = (x, y) => new DOMMatrix([b[x] - a[x], b[y] - a[y], c[x] - a[x], c[y] - a[y], a[x], a[y]]);
	const [x, y] = [2, 3].map((at) => (a[at] + b[at] + c[at]) / 3);
	context.save();
	// Neighbours overlap a little, or the backdrop would show through the seams.
	const grow = (corner) => 1 + 0.7 / Math.hypot(corner[2] - x, corner[3] - y);
	trace(
		context,
		[a, b, c].map((corner) => [x + (corner[2] - x) * grow(corner), y + (corner[3] - y) * grow(corner)]),
	);
	context.clip();
	context.setTransform(context.getTransform().multiply(basis(2, 3)).multiply(basis(0, 1).inverse()));
	context.drawImage(picture, 0, 0);
	context.restore();
}

/** The rectangle of a canvas that its elements can cover. */
function extentOf(state, id, { size: [width, height], clips }) {
	const boxesIn = (parent) =>
		state[`c${parent}`].flatMap((child) => [
			state[`b${child}`],
			...(state[`l${child}`].clips ? [] : boxesIn(child)),
		]);
	const boxes = [[0, 0, width, height], ...(clips ? [] : boxesIn(id))];
	const [left, top] = [0, 1].map((at) => Math.min(...boxes.map((box) => box[at])));
	const [right, bottom] = [0, 1].map((at) => Math.max(...boxes.map((box) => box[at] + box[at + 2])));
	return [left, top, right - left, bottom - top];
}

function drawCanvas(context, camera, state, id, drawLayer) {
	const canvas = state[`w${id}`];
	const [corner, across, down] = canvas.plane;
	const see = (x, y) => camera.see(along(along(corner, across, x), down, y));
	// A billboard faces the camera at a pixel for a pixel.
	if (canvas.part === null) {
		context.save();
		context.translate(...camera.project(see(0, 0)));
		context.beginPath();
		context.rect(0, 0, ...canvas.size);
		if (canvas.clips) context.clip();
		drawLayer(id, context);
		context.restore();
		return;
	}

	const [left, top, width, height] = extentOf(state, id, canvas);
	const scale = Math.min(4, MAX_PICTURE_PIXELS / Math.max(width, height));
	const surface = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale)).getContext("2d");
	surface.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
	drawLayer(id, surface);

	function vertex(column, row) {
		const [x, y] = [(width * column) / CELLS, (height * row) / CELLS];
		const seen = see(left + x, top + y);
		return seen[2] >= NEAR && [x * scale, y * scale, ...camera.project(seen)];
	}
	for (let cell = 0; cell < CELLS * CELLS; cell++) {
		const [column, row] = [cell % CELLS, Math.floor(cell / CELLS)];
		const diagonal = [vertex(column + 1, row), vertex(column, row + 1)];
		for (const third of [vertex(column, row), vertex(column + 1, row + 1)]) {
			if (third && diagonal.every(Boolean)) drawTriangle(context, surface.canvas, [third, ...diagonal]);
		}
	}
}

/** `drawLayer(id, surface)` draws a GUI's elements in the pixels of its own canvas. */
function drawWorld(context, state, drawLayer) {
	const camera = cameraOf(state);
	// A part counts as far as its furthest corner, so that a floor is drawn before what stands on it.
	function depthOfPart(id) {
		const [centre, ...axes] = state[`p${id}`].box;
		const depth = camera.see(centre)[2];
		return axes.reduce((far, axis) => far + Math.abs(camera.see(along(centre, axis, 1))[2] - depth), depth);
	}
	const parts = state.parts.map((id) => ({
		onTop: false,
		depth: depthOfPart(id),
		draw: () => drawPart(context, camera, state[`p${id}`]),
	}));
	const canvases = state.canvases.map((id) => {
		const { plane, part, onTop } = state[`w${id}`];
		const depth = state.parts.includes(part) ? depthOfPart(part) : camera.see(plane[0])[2];
		return { onTop, depth, draw: () => drawCanvas(context, camera, state, id, drawLayer) };
	});
	// The sort is stable, so a surface follows its part.
	for (const { draw } of [...parts, ...canvases].sort((a, b) => a.onTop - b.onTop || b.depth - a.depth)) draw();
}
