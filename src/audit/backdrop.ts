import { evaluateSequence } from "../core/animation/sequences";
import { containsPoint, toLocal, toScreen, turnOf } from "../core/geometry/shape";
import { indexLayers, layerBehind } from "./layer-index";
import { CLEAR, filtered, over, Paint, picture, solid } from "./paint";
import { DrawnElement, DrawSurface, pictureTransparency } from "./scene";

/** Applies an element's UIGradient to what the element draws at a point. */
export function throughGradient({ box, gradient }: DrawnElement, paint: Paint, x: number, y: number): Paint {
	if (!gradient) return paint;
	const [localX, localY] = toLocal(box, x, y);
	const [cos, sin] = turnOf(gradient.Rotation);
	const [width, height] = [box.halfWidth * 2, box.halfHeight * 2];
	const along = (localX - gradient.Offset.X * width) * cos + (localY - gradient.Offset.Y * height) * sin;
	const time = math.clamp(0.5 + along / math.max(math.abs(cos) * width + math.abs(sin) * height, 1), 0, 1);
	return filtered(paint, evaluateSequence(gradient.Color, time), evaluateSequence(gradient.Transparency, time));
}

/** The paint of an element at a point, with `content` drawn over its background. */
function withContent(drawn: DrawnElement, content: Paint, x: number, y: number): Paint {
	const { object } = drawn;
	const fill = over(
		picture(pictureTransparency(object)),
		solid(object.BackgroundColor3, object.BackgroundTransparency),
	);
	if (!object.IsA("CanvasGroup")) return over(content, throughGradient(drawn, fill, x, y));
	return filtered(throughGradient(drawn, over(content, fill), x, y), object.GroupColor3, object.GroupTransparency);
}

/** What a surface shows at a point, of the layers behind `depth`. */
function paintOf(surface: DrawSurface, depth: number, x: number, y: number): Paint {
	const index = (surface.index ??= indexLayers(surface.layers));
	let paint = CLEAR;
	while (index && paint.opacity < 1) {
		const layer = layerBehind(index, depth, x, y);
		if (!layer) break;
		depth = layer.depth;
		if (!containsPoint(layer.box, x, y) || !layer.clips.every((clip) => containsPoint(clip, x, y))) continue;
		const content = layer.inside ? paintOf(layer.inside, layer.inside.layers.size(), x, y) : CLEAR;
		paint = over(paint, withContent(layer, content, x, y));
	}
	return paint;
}

/** Returns a function that blends a text colour over all that is behind a point. `CLEAR` gives the backdrop alone. */
export function compositorAt(element: DrawnElement, x: number, y: number): (foreground: Paint) => Paint {
	const steps: Array<(paint: Paint) => Paint> = [];
	for (let drawn: DrawnElement | undefined = element; drawn; drawn = drawn.surface.owner) {
		const [current, { box }] = [drawn, drawn];
		let [localX, localY] = toLocal(box, x, y);
		// What is scrolled out of view will be read inside the window.
		if (drawn !== element) {
			localX = math.clamp(localX, -box.halfWidth * 0.99, box.halfWidth * 0.99);
			localY = math.clamp(localY, -box.halfHeight * 0.99, box.halfHeight * 0.99);
		}
		const [atX, atY] = toScreen(box, localX, localY);
		const isOpaque = withContent(drawn, CLEAR, atX, atY).opacity >= 1;
		const behind = isOpaque ? CLEAR : paintOf(drawn.surface, drawn.depth, atX, atY);
		steps.push((paint) => over(withContent(current, paint, atX, atY), behind));
		[x, y] = [atX, atY];
	}
	return (foreground) => steps.reduce((paint, step) => step(paint), foreground);
}
