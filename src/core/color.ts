/** The colour that "#rgb" or "#rrggbb" names, or nothing for any other text. */
export function parseHexColor(text: string): Color3 | undefined {
	const isHex = (text.size() === 4 || text.size() === 7) && text.match("^#%x+$")[0] !== undefined;
	return isHex ? Color3.fromHex(text) : undefined;
}

/** Converts one sRGB channel to linear light. */
export function toLinear(channel: number): number {
	return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

/** WCAG's relative luminance. Channels outside 0 to 1 are clamped, as they are on screen. */
export function luminanceOf(red: number, green: number, blue: number): number {
	const light = (channel: number) => toLinear(math.clamp(channel, 0, 1));
	return 0.2126 * light(red) + 0.7152 * light(green) + 0.0722 * light(blue);
}

/** WCAG's contrast ratio of two luminances. It is below 1 when the first is the darker. */
export function contrastOf(first: number, second: number): number {
	return (first + 0.05) / (second + 0.05);
}

/** Black or white, whichever is easier to read on a colour. */
export function readableOn({ R, G, B }: Color3): Color3 {
	const luminance = luminanceOf(R, G, B);
	return contrastOf(1, luminance) >= contrastOf(luminance, 0) ? new Color3(1, 1, 1) : new Color3(0, 0, 0);
}
