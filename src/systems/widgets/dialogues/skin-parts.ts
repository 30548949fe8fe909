import { cloneInstance } from "../../../bindings/instances";
import { DialogueSkinName, TalkOptions } from "../../../components/dialogues";
import { Tree } from "../../../core/tree";
import { describe, refuse } from "../../../core/validate";
import { Trees } from "../../elements/trees";
import { screenGui } from "../shared/skin-pieces";
import { CARD } from "./skins/card";
import { CINEMATIC } from "./skins/cinematic";
import { BuiltInSkin } from "./skins/pieces";
import { RETRO } from "./skins/retro";

const BUILT_IN: Readonly<Record<DialogueSkinName, BuiltInSkin>> = { card: CARD, retro: RETRO, cinematic: CINEMATIC };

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
	among: ReadonlyArray<Instance>,
	name: string,
	className: C,
): Instances[C] | undefined {
	return among.find((each) => each.Name === name && each.IsA(className)) as Instances[C] | undefined;
}

/** Where a reply's text goes. */
export function labelOf(reply: GuiButton): TextLabel | undefined {
	return (
		findSlot(reply.GetDescendants(), "Label", "TextLabel") ??
		(reply.IsA("TextButton") ? (reply as unknown as TextLabel) : undefined)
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

/** Takes the Reply out of a skin of the game's, and returns the function that makes one like it. */
function takeReply(subject: string, trees: Trees, skin: Tree | ScreenGui, reply: GuiButton): () => GuiButton {
	// A copy would not follow the theme, so a tree's reply is built anew.
	const tree = typeIs(skin, "Instance") ? undefined : findTree(skin, "Reply");
	if (tree) reply.Destroy();
	else reply.Parent = undefined;
	return () => (tree ? (trees.build(subject, tree) as GuiButton) : cloneInstance(reply)!);
}

/** Builds a skin, unparented. One that lacks slots is refused with all their names. */
export function buildSkin(subject: string, trees: Trees, skin: TalkOptions["skin"] = "card"): SkinParts {
	const gui = instantiate(subject, trees, typeIs(skin, "string") ? BUILT_IN[skin].screen : skin);
	let parts = gui.GetDescendants();
	const missing: string[] = [];
	function need<C extends keyof Instances>(name: string, className: C): Instances[C] {
		const slot = findSlot(parts, name, className);
		if (!slot) missing.push(`a ${className} named "${name}"`);
		return slot!;
	}

	let createReply: SkinParts["createReply"] | undefined;
	if (typeIs(skin, "string")) {
		createReply = () => trees.build(subject, BUILT_IN[skin].reply) as GuiButton;
	} else {
		const reply = need("Reply", "GuiButton") as GuiButton | undefined;
		if (reply && !labelOf(reply)) missing.push(`a TextLabel named "Label" in "Reply"`);
		createReply = reply && takeReply(subject, trees, skin, reply);
		parts = gui.GetDescendants();
	}
	const [box, speaker, text] = [need("Box", "GuiObject"), need("Speaker", "TextLabel"), need("Text", "TextLabel")];
	const replies = need("Replies", "GuiObject");
	if (!createReply || !missing.isEmpty()) {
		gui.Destroy();
		refuse(`${subject} lacks ${missing.join(", and ")}.`);
	}

	return {
		gui,
		box,
		speaker,
		text,
		replies,
		createReply,
		panel: findSlot(parts, "Panel", "GuiObject") ?? box,
		portrait: findSlot(parts, "Portrait", "ImageLabel"),
		continuer: findSlot(parts, "Continue", "GuiObject"),
	};
}
