/** A character's rectangle on an atlas, and its place from the pen and the top of the line, in atlas pixels. */
export interface BitmapGlyph {
	readonly image: string;
	readonly x: number;
	readonly y: number;
	readonly width: number;
	readonly height: number;
	readonly xoffset: number;
	readonly yoffset: number;
	readonly xadvance: number;
}

/** One weight and style of a bitmap font. */
export interface BitmapFace {
	/** The text size at which an atlas pixel is a screen pixel. */
	readonly size: number;
	readonly lineHeight: number;
	/** From the top of a line to its baseline. */
	readonly base: number;
	readonly glyphs: ReadonlyMap<string, BitmapGlyph>;
	readonly fallback?: BitmapGlyph;
	/** The key is the two characters, joined. */
	readonly kernings: ReadonlyMap<string, number>;
}

export interface FamilyMember {
	readonly weight: number;
	readonly italic: boolean;
	readonly face: BitmapFace;
}

/** A font, or a family of them, for text blocks. Make one with `parseBitmapFont`. */
export class BitmapFont {
	/** Never set. It makes the type nominal, so that no other table is accepted as a font. */
	declare private readonly nominal: undefined;
	/** @internal */
	readonly members: ReadonlyArray<FamilyMember>;

	/** @internal */
	constructor(members: ReadonlyArray<FamilyMember>) {
		this.members = members;
	}

	/** Whether its regular face has a glyph of its own for a character. */
	has(character: string): boolean {
		return this.faceFor(REGULAR, false).glyphs.has(character);
	}

	/**
	 * The nearest face, first by style and then by weight. Of two that are equally near, the heavier wins.
	 * @internal
	 */
	faceFor(weight: number, italic: boolean): BitmapFace {
		let [nearest, least] = [this.members[0], math.huge];
		for (const member of this.members) {
			const distance = math.abs(member.weight - weight - 1) + (member.italic === italic ? 0 : 1_000);
			if (distance < least) [nearest, least] = [member, distance];
		}
		return nearest.face;
	}
}

export const REGULAR = 400;

/** The glyph of a grapheme. Failing that, it tries the first character, the fallback glyph, U+FFFD and "?". */
export function glyphFor({ glyphs, fallback }: BitmapFace, grapheme: string): BitmapGlyph | undefined {
	return (
		glyphs.get(grapheme) ??
		glyphs.get(utf8.char(utf8.codepoint(grapheme)[0])) ??
		fallback ??
		glyphs.get("\u{FFFD}") ??
		glyphs.get("?")
	);
}
