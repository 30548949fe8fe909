import { lazy } from "../lazy";

const namesModule = lazy(() => import("./names"));
let emojiByName: Map<string, string> | undefined;

function loadNames(): Map<string, string> {
	const { EMOJI_NAMES } = namesModule();
	const names = new Map<string, string>();
	for (const [name, emoji] of EMOJI_NAMES.gmatch("(%S+) (%S+)")) names.set(name as string, emoji as string);
	return names;
}

/** The pattern of the text between an emoji's colons. */
export const EMOJI_NAME = "([%w_+-]+)";

export function emojiNamed(name: string): string | undefined {
	return (emojiByName ??= loadNames()).get(name);
}

/** The emoji whose `:name:` starts at a byte of a text, and that name's length with its colons. */
export function emojiAt(text: string, colon: number): LuaTuple<[emoji: string | undefined, length: number]> {
	const name = text.match(`^:${EMOJI_NAME}:`, colon)[0] as string | undefined;
	if (name === undefined) return $tuple(undefined, 0);
	// The 100 of "1:100:2" is part of a number.
	const isInNumber = tonumber(name) !== undefined && tonumber(text.sub(colon - 1, colon - 1)) !== undefined;
	return $tuple(isInNumber ? undefined : emojiNamed(name), name.size() + 2);
}

/** Turns each `:name:` in a text without markup into its emoji. */
export function expandEmoji(text: string): string {
	return text.gsub(`:${EMOJI_NAME}:`, emojiNamed as (name: string) => string)[0];
}
