// @ts-check
// The parameters of manage_ui. The descriptions are what an agent reads.

import { THEMES } from "../inspect.mjs";
import { z } from "./libraries.mjs";

export const PURPOSES = /** @type {const} */ ([
	"hud",
	"menu",
	"shop",
	"inventory",
	"settings",
	"modal",
	"toast",
	"card",
	"button",
]);
export const TONES = /** @type {const} */ (["playful", "cozy", "heroic", "futuristic", "spooky", "minimal"]);

const color = z.string().regex(/^#[0-9a-f]{6}$/i, "Expected a colour such as #ffb547");
const id = z.string().min(1).max(200);
const tags = z.array(z.string().min(1));
const properties = z.record(z.string(), z.unknown());
const context = z
	.record(z.string(), z.unknown())
	.refine((value) => JSON.stringify(value).length <= 10_000, "Expected at most 10,000 characters of JSON");

const brief = z
	.strictObject({
		description: z.string().max(2000).describe("What the user asked for, in their words."),
		purpose: z.enum(PURPOSES),
		platform: z.enum(["phone", "desktop", "console", "all"]),
		tone: z.enum(TONES),
		palette: z.strictObject({ surface: color, text: color, accent: color, onAccent: color }).partial(),
		font: z.string().max(200).describe("An Enum.Font name, or a font family's asset URI."),
		cornerRadius: z.number().min(0).max(1000),
		images: z.array(z.string().max(200)).max(100).describe("The image assets that the user has accepted."),
	})
	.partial();

// The library checks the rest of a tree, since it knows each class's properties.
const tree = z.looseObject({
	className: z.string(),
	name: z.string().optional(),
	properties: properties.optional(),
	tags: tags.optional(),
	children: z.array(z.looseObject({})).optional().describe("More trees."),
});

export const callSchema = z.strictObject({
	action: z.enum(["design_brief", "create_tree", "update", "delete", "preview", "check"]),
	brief: brief.optional().describe("For design_brief: what is known so far. Any part may be left out."),
	briefId: id
		.optional()
		.describe("What design_brief returned. Other actions record it, and design_brief adds to that brief."),
	tree: tree
		.extend({ parent: z.string().optional().describe("A path. StarterGui by default.") })
		.optional()
		.describe(
			"For create_tree: a ScreenGui and all that it holds, or with parent any GUI class, layout or modifier. " +
				'Values: UDim2 {xScale, xOffset, yScale, yOffset}, UDim {scale, offset}, Vector2 {x, y}, Color3 "#RRGGBB" ' +
				"or {r, g, b}, and an enum by its item's name.",
		),
	targetPath: z
		.string()
		.min(1)
		.optional()
		.describe(
			"As in StarterGui.Hud.Panel or game.StarterGui.Hud. update and delete need it. " +
				"Without it, preview and check take the whole screen.",
		),
	changes: z
		.strictObject({
			properties,
			addChildren: z.array(tree),
			removeChildren: z.array(z.string()).describe("Names. Children are removed before others are added."),
			addTags: tags,
			removeTags: tags,
		})
		.partial()
		.optional()
		.describe("For update."),
	size: z
		.string()
		.regex(/^[1-9]\d*x[1-9]\d*$/, "Expected a width and a height, such as 390x844")
		.optional()
		.describe(
			"For preview and check: the screen. By default preview takes 1280x720, and check two phones and a desktop.",
		),
	theme: z
		.enum(THEMES)
		.optional()
		.describe("For preview and check of UI that the game's scripts make with matter-ui."),
	server: z.boolean().optional().describe("For design_brief, preview and check: start the game's server too."),
	includeVisualAnalysis: z.boolean().optional().describe("For check: also return a picture, for you to judge."),
	snapshotId: id.optional().describe("For check: the picture of an earlier preview, in place of a new one."),
	contextId: id.optional().describe("Groups changes in the record. A change without one gets a new one."),
	contextSummary: context.optional().describe("Recorded with a change."),
	replayMetadata: context.optional().describe("Recorded with a change."),
});

/** @typedef {import("zod").infer<typeof callSchema>} Call */
/** @typedef {import("zod").infer<typeof brief>} Brief */
