/* exported createPainter */
/* global drawWorld */

// A frame's state holds, after each id: b, an element's box; l, its look; c, its children; and g, whether a layer's
// ZIndex is global. `screens` lists the ScreenGuis. world.js has the rest.

const channels = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

function sampleStops(stops, time, toNumbers) {
	const index = Math.max(
		1,
		stops.findIndex(([stopTime]) => stopTime >= time),
	);
	const [[fromTime, from], [toTime, to]] = [stops[index - 1], stops[index]];
	const share = toTime > fromTime ? (time - fromTime) / (toTime - fromTime) : 1;
	return toNumbers(from).map((value, axis) => value + (toNumbers(to)[axis] - value) * share);
}

/** A colour, multiplied by a UIGradient if there is one. */
function styleOf(context, { color, alpha }, gradient, width, height) {
	const base = channels(color);
	if (!gradient) return `rgba(${base},${alpha})`;

	const angle = (gradient.rotation * Math.PI) / 180;
	const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
	const reach = (Math.abs(cos) * width + Math.abs(sin) * height) / 2;
	const [x, y] = [width * (0.5 + gradient.offset[0]), height * (0.5 + gradient.offset[1])];
	const style = context.createLinearGradient(x - cos * reach, y - sin * reach, x + cos * reach, y + sin * reach);
	for (const time of [...gradient.colors, ...gradient.alphas].map(([stopTime]) => stopTime).sort((a, b) => a - b)) {
		const tint = sampleStops(gradient.colors, time, channels).map((value, axis) => (value * base[axis]) / 255);
		style.addColorStop(time, `rgba(${tint},${alpha * sampleStops(gradient.alphas, time, (value) => [value])[0]})`);
	}
	return style;
}

function createPainter(canvas, { fonts }, images) {
	let context = canvas.getContext("2d");
	const tinted = new Map();

	function tint(id, color) {
		if (!tinted.has(id + color)) {
			const source = images.get(id);
			const copy = new OffscreenCanvas(source.width, source.height).getContext("2d");
			copy.drawImage(source, 0, 0);
			copy.globalCompositeOperation = "multiply";
			copy.fillStyle = color;
			copy.fillRect(0, 0, source.width, source.height);
			copy.globalCompositeOperation = "destination-in";
			copy.drawImage(source, 0, 0);
			if (tinted.size > 256) tinted.clear();
			tinted.set(id + color, copy.canvas);
		}
		return tinted.get(id + color);
	}

	function outline(width, height, radii = [0], grow = 0) {
		context.beginPath();
		context.roundRect(
			-grow,
			-grow,
			width + 2 * grow,
			height + 2 * grow,
			radii.map((radius) => (radius > 0 ? radius + grow : 0)),
		);
	}

	function drawImage({ id, color, alpha, rect, fit, pixelated }, width, height, radii) {
		context.save();
		context.globalAlpha *= alpha;
		outline(width, height, radii);
		context.clip();
		if (images.has(id)) {
			const source = tint(id, color);
			const [x, y, sourceWidth, sourceHeight] = rect[2] && rect[3] ? rect : [0, 0, source.width, source.height];
			const scale = Math.min(width / sourceWidth, height / sourceHeight);
			const [w, h] = fit ? [sourceWidth * scale, sourceHeight * scale] : [width, height];
			context.imageSmoothingEnabled = !pixelated;
			context.drawImage(source, x, y, sourceWidth, sourceHeight, (width - w) / 2, (height - h) / 2, w, h);
		} else {
			// An asset that the page does not have: its rectangle, crossed.
			context.fillStyle = `${color}40`;
			context.fill();
			context.strokeStyle = `${color}80`;
			context.lineWidth = 1;
			context.stroke(new Path2D(`M0 0L${width} ${height}M${width} 0L0 ${height}`));
		}
		context.restore();
	}

	function drawRun(run, { ink, gradient, textStroke }, width, height) {
		const [font, weight, slant] = run.face.split(" ");
		const { em, ascent } = fonts[font];
		const baseline = run.y + run.lineHeight * ascent;
		context.font = `${slant} ${weight} ${run.size * em}px "Replay ${font}", sans-serif`;
		// The headless engine measures by advances alone, in whole pixels.
		context.fontKerning = "none";
		context.letterSpacing = "0px";
		context.letterSpacing = `${Math.max(0, run.width - context.measureText(run.text).width) / [...run.text].length}px`;
		if (run.mark) {
			context.fillStyle = styleOf(context, { color: run.mark, alpha: 1 - (run.markTransparency ?? 0) });
			context.fillRect(run.x, run.y, run.width, run.lineHeight);
		}
		const stroke = run.stroke
			? { color: run.stroke, alpha: 1 - (run.strokeTransparency ?? 0), width: run.strokeWidth }
			: textStroke;
		if (stroke) {
			context.strokeStyle = styleOf(context, stroke);
			context.lineWidth = 2 * (stroke.width ?? 1);
			context.lineJoin = "round";
			context.strokeText(run.text, run.x, baseline, run.width + 1);
		}
		if (!ink) return;
		const paint = { color: run.color ?? ink.color, alpha: ink.alpha * (1 - (run.transparency ?? 0)) };
		context.fillStyle = styleOf(context, paint, gradient, width, height);
		context.fillText(run.text, run.x, baseline, run.width + 1);
		if (run.underline) context.fillRect(run.x, baseline + run.size * 0.08, run.width, run.size / 18);
		if (run.strike) context.fillRect(run.x, baseline - run.size * 0.22, run.width, run.size / 18);
	}

	function drawElement(look, width, height) {
		if (look.fill) {
			outline(width, height, look.radii);
			context.fillStyle = styleOf(context, look.fill, look.gradient, width, height);
			context.fill();
		}
		if (look.border?.width > 0) {
			outline(width, height, look.radii, look.border.width * (0.5 - (look.border.inside ?? 0)));
			context.strokeStyle = styleOf(context, look.border, look.border.gradient, width, height);
			context.lineWidth = look.border.width;
			context.lineJoin = "miter";
			context.stroke();
		}
		if (look.image) drawImage(look.image, width, height, look.radii);
		// An empty list is recorded as an empty object.
		for (const [x, y, w, h] of look.thumbPaint ? Object.values(look.thumbs) : []) {
			// The engine's own image of a thumb is half transparent.
			context.fillStyle = styleOf(context, { ...look.thumbPaint, alpha: look.thumbPaint.alpha / 2 });
			context.beginPath();
			context.roundRect(x, y, w, h, Math.min(w, h) / 2);
			context.fill();
		}
		for (const run of Object.values(look.runs ?? {})) drawRun(run, look, width, height);
	}

	/** With `z`, only the elements of that ZIndex are drawn. */
	function drawTree(state, id, z) {
		const look = state[`l${id}`];
		context.save();
		if (look) {
			const [x, y, width, height, rotation] = state[`b${id}`];
			const screen = context.getTransform();
			context.translate(x + width / 2, y + height / 2);
			context.rotate((rotation * Math.PI) / 180);
			context.translate(-width / 2, -height / 2);
			context.globalAlpha *= look.groupAlpha ?? 1;
			if (z === undefined || z === look.z) drawElement(look, width, height);
			if (look.clips && look.window) {
				context.beginPath();
				context.rect(...look.window);
				context.clip();
			} else if (look.clips) {
				outline(width, height, look.groupAlpha === undefined ? undefined : look.radii);
				context.clip();
			}
			context.setTransform(screen);
		}
		for (const child of state[`c${id}`]) drawTree(state, child, z);
		context.restore();
	}

	/** Draws a ScreenGui, or a GUI of the world onto the surface that it is given. */
	function drawLayer(state, id, surface = context) {
		const depthsIn = (parent) => state[`c${parent}`].flatMap((child) => [state[`l${child}`].z, ...depthsIn(child)]);
		const depths = state[`g${id}`] ? [...new Set(depthsIn(id))].sort((a, b) => a - b) : [undefined];
		const screen = context;
		context = surface;
		for (const z of depths) drawTree(state, id, z);
		context = screen;
	}

	function drawPointer({ x, y, pressed }) {
		context.beginPath();
		context.arc(x, y, pressed ? 7 : 10, 0, 2 * Math.PI);
		context.fillStyle = pressed ? "#ffffffd0" : "#ffffff60";
		context.strokeStyle = "#000000a0";
		context.lineWidth = 1.5;
		context.fill();
		context.stroke();
	}

	return (state) => {
		const { width, height } = state.screen;
		const density = 2;
		canvas.width = width * density;
		canvas.height = height * density;
		context.scale(density, density);
		context.fillStyle = "#3d4a5c";
		context.fillRect(0, 0, width, height);
		if (state.eye) drawWorld(context, state, (id, surface) => drawLayer(state, id, surface));
		for (const id of state.screens) drawLayer(state, id);
		if (state.pointer) drawPointer(state.pointer);
	};
}
