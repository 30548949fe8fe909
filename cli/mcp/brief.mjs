// @ts-check
// Completes a partial brief by fixed rules, and picks the one question that is most worth asking.

/** @import { Brief } from "./schema.mjs" */
/** @import { Summary } from "./survey.mjs" */

/** @typedef {{ field: string, value: unknown, reason: string }} Recommendation */
/** @typedef {Required<NonNullable<Brief["palette"]>>} Palette */

/** @type {Record<NonNullable<Brief["purpose"]>, RegExp>} The first that matches a description is taken. */
const PURPOSE_WORDS = {
	shop: /\b(shop|store|buy|sell|purchas)/i,
	inventory: /\b(inventor|backpack|bag\b|loadout|collection)/i,
	settings: /\b(settings?|options|preferences)\b/i,
	hud: /\b(hud|health|ammo|score|timer|minimap)/i,
	toast: /\b(toast|notif|banner|announce)/i,
	modal: /\b(modal|dialog|confirm|pop-?up|prompt)/i,
	menu: /\b(menu|lobby|title|pause)/i,
	card: /\b(card|profile|tooltip)/i,
	button: /\bbutton/i,
};

/** @type {Record<NonNullable<Brief["platform"]>, RegExp>} */
const PLATFORM_WORDS = {
	all: /\b(all|every|any) (device|platform)|cross-?platform/i,
	phone: /\b(phone|mobile|touch|tablet)/i,
	console: /\b(console|xbox|playstation|gamepad|controller)/i,
	desktop: /\b(desktop|pc|keyboard|mouse)\b/i,
};

/** @typedef {{ words: RegExp, palette: Palette, font: string, cornerRadius: number }} Tone */
/** @type {Record<NonNullable<Brief["tone"]>, Tone>} */
const TONES = {
	spooky: {
		words: /\b(spook|horror|scary|haunt|creepy|zombie)/i,
		palette: { surface: "#141113", text: "#e6ddd3", accent: "#a3202b", onAccent: "#fff5ee" },
		font: "SpecialElite",
		cornerRadius: 0,
	},
	futuristic: {
		words: /\b(futur|sci-?fi|space|cyber|neon|robot)/i,
		palette: { surface: "#0a1419", text: "#dcf7f5", accent: "#2ee6c5", onAccent: "#04201b" },
		font: "Michroma",
		cornerRadius: 2,
	},
	heroic: {
		words: /\b(hero|fantasy|medieval|rpg|dungeon|knight|magic|pirate)/i,
		palette: { surface: "#2a1e16", text: "#f5e9d0", accent: "#d9a441", onAccent: "#241604" },
		font: "Merriweather",
		cornerRadius: 4,
	},
	cozy: {
		words: /\b(co[zs]y|farm|garden|caf[eé]|baker|calm|warm)/i,
		palette: { surface: "#fbf1de", text: "#43301f", accent: "#4a7038", onAccent: "#ffffff" },
		font: "Nunito",
		cornerRadius: 12,
	},
	playful: {
		words: /\b(playful|cartoon|cute|kids?\b|pets?\b|simulator|obby|candy)/i,
		palette: { surface: "#3b1f78", text: "#ffffff", accent: "#ffd23f", onAccent: "#33205c" },
		font: "FredokaOne",
		cornerRadius: 20,
	},
	minimal: {
		words: /\b(minimal|clean|simple|plain|sleek)/i,
		palette: { surface: "#f6f5f2", text: "#1c1c1a", accent: "#b93c14", onAccent: "#ffffff" },
		font: "BuilderSans",
		cornerRadius: 0,
	},
};

const MIN_CONTRAST = 4.5;

/** @param {string} hex */
const channelsOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);

/** @param {string} hex */
const chromaOf = (hex) => Math.max(...channelsOf(hex)) - Math.min(...channelsOf(hex));

/**
 * By the WCAG formula.
 * @param {string} first
 * @param {string} second
 */
function contrastOf(first, second) {
	const [a, b] = [first, second].map((hex) => {
		const [r, g, b] = channelsOf(hex).map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
		return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
	});
	return Math.max(a / b, b / a);
}

/**
 * The first colour that can be read on a background. Black or white always can.
 * @param {string} background
 * @param {string[]} colors
 */
const readableOn = (background, colors) =>
	[...colors, "#ffffff"].find((color) => contrastOf(color, background) >= MIN_CONTRAST) ?? "#000000";

/**
 * @template {string} K
 * @param {Record<K, RegExp | { words: RegExp }>} choices @param {string} description
 */
function matchWords(choices, description) {
	for (const choice of /** @type {K[]} */ (Object.keys(choices))) {
		const entry = choices[choice];
		const word = description.match(entry instanceof RegExp ? entry : entry.words)?.[0];
		if (word) return { choice, reason: `The description has "${word}".` };
	}
}

/**
 * The looks of the UI that exists, as far as it has any.
 * @param {Summary} summary
 */
function looksOf({ palette, fonts, corners }) {
	const backgrounds = palette.backgrounds.map(({ value }) => value);
	const [accent] = backgrounds.length > 1 ? backgrounds.toSorted((a, b) => chromaOf(b) - chromaOf(a)) : [];
	const radius = corners.find(({ value }) => value !== "round");
	return {
		surface: backgrounds.find((color) => color !== accent),
		accent,
		textColors: palette.text.map(({ value }) => value),
		font: fonts.at(0)?.value,
		cornerRadius: radius && Number(radius.value),
	};
}

/** @param {Brief} given @param {Required<Brief>} brief @param {Summary} summary @param {boolean} keepsLooks */
function questionFor(given, brief, summary, keepsLooks) {
	if (!given.purpose && !matchWords(PURPOSE_WORDS, brief.description))
		return "What should a player be able to see or do with this UI?";
	if (keepsLooks)
		return `Should the ${brief.purpose} keep the look of ${summary.screens[0].path}, or have a look of its own?`;
	if (!given.tone)
		return `Would a ${brief.tone} look suit the ${brief.purpose}, or should the game feel another way?`;
	if (!given.platform) return "Do most of your players use a phone, a computer or a console?";
	return `Shall I build a ${brief.tone} ${brief.purpose} in ${brief.font}, with ${brief.palette.accent} on ${brief.palette.surface}?`;
}

/**
 * What the user gave always stands. The game's own looks come next, unless the user named a tone.
 * @param {Brief} given @param {Summary} summary
 */
export function completeBrief(given, summary) {
	const { description = "", images = [], palette: colors = {} } = given;
	/** @type {Recommendation[]} */
	const recommendations = [];

	/** @template T @param {string} field @param {T | undefined} own @param {T} value @param {string} reason */
	function settle(field, own, value, reason) {
		if (own === undefined) recommendations.push({ field, value, reason });
		return own ?? value;
	}
	/**
	 * @template {string} K
	 * @param {string} field @param {K | undefined} own @param {Record<K, RegExp | { words: RegExp }>} choices
	 * @param {NoInfer<K>} fallback @param {string} reason
	 */
	function settleByWords(field, own, choices, fallback, reason) {
		const match = matchWords(choices, description);
		return settle(field, own, match?.choice ?? fallback, match?.reason ?? reason);
	}

	const hasUi = summary.screens.length > 0;
	const purpose = settleByWords(
		"purpose",
		given.purpose,
		PURPOSE_WORDS,
		hasUi ? "menu" : "hud",
		"Nothing says what it is for.",
	);
	const platform = settleByWords(
		"platform",
		given.platform,
		PLATFORM_WORDS,
		"all",
		"A Roblox game is played on all of them.",
	);
	const tone = settleByWords("tone", given.tone, TONES, "minimal", "Nothing says how the game feels.");

	const style = TONES[tone];
	const existing = given.tone ? undefined : looksOf(summary);
	/** @template T @param {string} field @param {T | undefined} own @param {T | undefined} used @param {T} styled */
	const settleLook = (field, own, used, styled) =>
		settle(field, own, used ?? styled, used === undefined ? `It suits a ${tone} look.` : "The game's UI uses it.");
	const surface = settleLook("palette.surface", colors.surface, existing?.surface, style.palette.surface);
	const accent = settleLook("palette.accent", colors.accent, existing?.accent, style.palette.accent);
	/** @param {"text" | "onAccent"} key @param {string} background */
	const settleText = (key, background) =>
		settle(
			`palette.${key}`,
			colors[key],
			readableOn(background, [...(existing?.textColors ?? []), style.palette[key]]),
			`Its contrast with ${background} is at least ${MIN_CONTRAST}:1.`,
		);
	const palette = { surface, text: settleText("text", surface), accent, onAccent: settleText("onAccent", accent) };
	const font = settleLook("font", given.font, existing?.font, style.font);
	const cornerRadius = settleLook("cornerRadius", given.cornerRadius, existing?.cornerRadius, style.cornerRadius);

	const brief = { description, purpose, platform, tone, palette, font, cornerRadius, images };
	const keepsLooks = existing?.surface !== undefined && colors.surface === undefined;
	return { brief, recommendations, question: questionFor(given, brief, summary, keepsLooks) };
}
