// The matrices are those of Björn Ottosson's Oklab (2020), which he placed in the public domain.

import { toLinear } from "../color";
import { Curve } from "./easing";

/** Oklab is a linear map of these cone responses, so a straight line between two of them is one in Oklab too. */
function toCones(color: ReadonlyArray<number>): number[] {
	const [r, g, b] = color.map((channel) => toLinear(math.max(channel, 0)));
	return [
		(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b) ** (1 / 3),
		(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b) ** (1 / 3),
		(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b) ** (1 / 3),
	];
}

const CONES_TO_RGB = [
	[4.0767416621, -3.3077115913, 0.2309699292],
	[-1.2684380046, 2.6097574011, -0.3413193965],
	[-0.0041960863, -0.7034186147, 1.707614701],
];

/** For red, green and blue: the channel on an eased way from one colour to another, through Oklab. */
export function oklabCurves(from: ReadonlyArray<number>, to: ReadonlyArray<number>, ease: Curve): Curve[] {
	const [starts, ends] = [toCones(from), toCones(to)];
	return CONES_TO_RGB.map((weights) => {
		// In linear light a channel is a sum of cubed cone responses, and so a cubic in the share of the way.
		let [a, b, c, d] = [0, 0, 0, 0];
		weights.forEach((weight, cone) => {
			const [start, way] = [starts[cone], ends[cone] - starts[cone]];
			a += weight * way ** 3;
			b += weight * 3 * start * way ** 2;
			c += weight * 3 * start ** 2 * way;
			d += weight * start ** 3;
		});
		return gammaOfCubic(ease, a, b, c, d);
	});
}

function gammaOfCubic(ease: Curve, a: number, b: number, c: number, d: number): Curve {
	return (progress) => {
		const share = ease(progress);
		const light = ((a * share + b) * share + c) * share + d;
		return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
	};
}
