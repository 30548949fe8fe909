import { contrastOf, luminanceOf } from "../core/color";

/** What some layers put on one pixel. Its colour is already multiplied by their opacity. */
export interface Paint {
	readonly color: Vector3;
	readonly opacity: number;
	/** The part of that opacity whose colour cannot be known, such as an image's. */
	readonly unknown: number;
}

export const CLEAR: Paint = { color: Vector3.zero, opacity: 0, unknown: 0 };

function channelsOf(color: Color3): Vector3 {
	return new Vector3(color.R, color.G, color.B);
}

function opacityOf(transparency: number): number {
	return math.clamp(1 - transparency, 0, 1);
}

export function solid(color: Color3, transparency: number): Paint {
	const opacity = opacityOf(transparency);
	return { color: channelsOf(color).mul(opacity), opacity, unknown: 0 };
}

export function picture(transparency: number): Paint {
	const opacity = opacityOf(transparency);
	return { color: Vector3.zero, opacity, unknown: opacity };
}

export function over(front: Paint, back: Paint): Paint {
	if (back.opacity === 0) return front;
	const share = 1 - front.opacity;
	return {
		color: front.color.add(back.color.mul(share)),
		opacity: front.opacity + back.opacity * share,
		unknown: front.unknown + back.unknown * share,
	};
}

/** Tints and fades a paint, as a gradient or a CanvasGroup does. */
export function filtered(paint: Paint, tint: Color3, transparency: number): Paint {
	const share = opacityOf(transparency);
	return {
		color: paint.color.mul(channelsOf(tint)).mul(share),
		opacity: paint.opacity * share,
		unknown: paint.unknown * share * math.max(tint.R, tint.G, tint.B),
	};
}

/** WCAG's relative luminance, taking whatever is unknown or uncovered to be `grey`. */
function luminance({ color, opacity, unknown }: Paint, grey: number): number {
	const added = (unknown + 1 - opacity) * grey;
	return luminanceOf(color.X + added, color.Y + added, color.Z + added);
}

/** The least and the most WCAG contrast that two paints can have, over anything from black to white. */
export function contrastRange(foreground: Paint, background: Paint): LuaTuple<[least: number, most: number]> {
	const overBlack = contrastOf(luminance(foreground, 0), luminance(background, 0));
	const overWhite = contrastOf(luminance(foreground, 1), luminance(background, 1));
	const [a, b] = [math.max(overBlack, 1 / overBlack), math.max(overWhite, 1 / overWhite)];
	// Text that is lighter than black and darker than white vanishes on some grey between them.
	const vanishes = overBlack > 1 !== overWhite > 1;
	return $tuple(vanishes ? 1 : math.min(a, b), math.max(a, b));
}
