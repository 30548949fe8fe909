import { cloneInstance } from "../../../bindings/instances";
import { DialogueSkinName, TalkOptions } from "../../../components/dialogues";
import { Tree } from "../../../core/tree";
import { describe, refuse } from "../../../core/validate";
import { Trees } from "../../elements/trees";
import { screenGui } from "../shared/skin-pieces";
import { CARD } from "./skins/card";
import { CINEMATIC } from "./skins/cinematic";
import { RETRO } from "./skins/retro";

const BUILT_IN: Readonly<Record<DialogueSkinName, Tree>> = { card: CARD, retro: RETRO, cinematic: CINEMATIC };

/** The Instances of one talk, found by their names. */
export interface SkinParts {
	readonly gui: ScreenGui;
	/** What `position` moves. It is the Box unless the skin has a Panel. */
	readonly panel: GuiObject;
	readonly box: GuiObject;
	readonly speaker: TextLabel;
	readonly text: TextLabel;
	readonly replies: GuiObject;
	readonly portrait?: ImageLabel;
	readonly continuer?: GuiObject;
	/** The reply button that is copied for each reply. It has no parent. */
	readonly template: GuiButton;
	readonly createReply: () => GuiButton;
}

function findTree(tree: Tree, name: string): Tree | undefined {
	if ((tree.name ?? tree.properties?.Name) === name) return tree;
	for (const child of tree.children ?? []) {
		const found = child && findTree(child, name);
		if (found) return found;
	}
}

export function findSlot<C extends keyof Instances>(
	root: Instance,
	name: string,
	className: C,
): Instances[C] | undefined {
	return root.GetDescendants().find((each) => each.Name === name && each.IsA(className)) as Instances[C] | undefined;
}

/** Where a reply's text goes. */
export function labelOf(reply: GuiButton): TextLabel | undefined {
	return (
		findSlot(reply, "Label", "TextLabel") ?? (reply.IsA("TextButton") ? (reply as unknown as TextLabel) : undefined)
	);
}

function instantiate(subject: string, trees: Trees, skin: Tree | ScreenGui): ScreenGui {
	if (typeIs(skin, "Instance")) {
		const copy = cloneInstance(skin);
		if (!copy) refuse(`${subject} is ${describe(skin)}, which cannot be copied; turn Archivable on.`);
		copy.Enabled = true;
		copy.ResetOnSpawn = false;
		return copy;
	}
	const root = trees.build(subject, skin);
	if (root.IsA("ScreenGui")) return root;

	const gui = trees.build(subject, screenGui("Dialogue", Enum.ScreenInsets.CoreUISafeInsets, []));
	root.Parent = gui;
	return gui as ScreenGui;
}

/** Builds a skin, unparented. One that lacks slots is refused with all their names. */
export function buildSkin(subject: string, trees: Trees, given: TalkOptions["skin"] = "card"): SkinParts {
	const skin = typeIs(given, "string") ? BUILT_IN[given] : given;
	const gui = instantiate(subject, trees, skin);

	const missing: string[] = [];
	function need<C extends keyof Instances>(name: string, className: C): Instances[C] {
		const slot = findSlot(gui, name, className);
		if (!slot) missing.push(`a ${className} named "${name}"`);
		return slot!;
	}
	const template = need("Reply", "GuiButton") as GuiButton | undefined;
	if (template) template.Parent = undefined;
	if (template && !labelOf(template)) missing.push(`a TextLabel named "Label" in "Reply"`);
	const [box, speaker, text] = [need("Box", "GuiObject"), need("Speaker", "TextLabel"), need("Text", "TextLabel")];
	const replies = need("Replies", "GuiObject");
	if (!template || !missing.isEmpty()) {
		template?.Destroy();
		gui.Destroy();
		refuse(`${subject} lacks ${missing.join(", and ")}.`);
	}

	// A copy would not follow the theme, so a tree's reply is built anew.
	const replyTree = typeIs(skin, "Instance") ? undefined : findTree(skin, "Reply");
	return {
		gui,
		box,
		speaker,
		text,
		replies,
		template,
		panel: findSlot(gui, "Panel", "GuiObject") ?? box,
		portrait: findSlot(gui, "Portrait", "ImageLabel"),
		continuer: findSlot(gui, "Continue", "GuiObject"),
		createReply: () => (replyTree ? (trees.build(subject, replyTree) as GuiButton) : cloneInstance(template)!),
	};
}
