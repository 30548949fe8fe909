import { Dialogue, DialogueNode, DialogueSkinName } from "../../components/dialogues";
import { pathTo } from "../../core/data/path";
import * as is from "../../core/rules";
import { describe, listSome, refuse, validate, warnUser } from "../../core/validate";
import { checkDialogue } from "../../systems/widgets/dialogues/dialogue";
import { MAX_NODES } from "../../systems/widgets/dialogues/rules";
import { readConfig } from "./config";
import { convertLayer, DialogueKitLayer, layerRule } from "./layer";

/** The table that Dialogue Kit's `CreateDialogue` takes. */
export interface DialogueKitTable {
	readonly InitialLayer: string;
	readonly SkinName?: string;
	/** The kit's folder of settings. */
	readonly Config?: Instance;
	readonly Layers: Readonly<Record<string, DialogueKitLayer>>;
}

const SUBJECT = "dialogueFromDialogueKit: source";

/** The kit's skins that resemble one of ours. */
const SKINS: Readonly<Record<string, DialogueSkinName | undefined>> = { DefaultDark: "card", RPG: "retro" };

const tableRule = is.shape({
	InitialLayer: is.required(is.text),
	SkinName: is.text,
	Config: is.instance,
	Layers: is.required(is.mapOf(layerRule, MAX_NODES)),
});

/** `checkDialogue` would find these too, but would name them by our fields and not by the kit's. */
function checkTargets({ InitialLayer, Layers }: DialogueKitTable): void {
	const dangling: string[] = [];
	const check = (target: string | undefined, ...path: defined[]) => {
		if (target !== undefined && Layers[target] === undefined)
			dangling.push(`${describe(target)} (${pathTo(...path)})`);
	};
	check(InitialLayer, "InitialLayer");
	for (const [name, { Replies = {} }] of pairs(Layers))
		for (const [id, { ReplyLayer }] of pairs(Replies))
			check(ReplyLayer, "Layers", name, "Replies", id, "ReplyLayer");
	if (!dangling.isEmpty()) refuse(`${SUBJECT} leads to layers that it does not have: ${listSome(dangling)}.`);
}

export function convertDialogueKit(source: DialogueKitTable): Dialogue {
	validate(SUBJECT, source, tableRule);
	checkTargets(source);

	const { InitialLayer, SkinName, Config, Layers } = source;
	const leftOut: string[] = [];
	const nodes: Record<string, DialogueNode> = {};
	for (const [name, layer] of pairs(Layers)) nodes[name] = convertLayer(name, layer, leftOut);
	const skin = SKINS[SkinName ?? ""];
	if (SkinName !== undefined && skin === undefined) leftOut.push(`SkinName (${describe(SkinName)})`);

	const options = { ...readConfig(Config, leftOut), skin };
	const dialogue = checkDialogue(SUBJECT, { start: InitialLayer, nodes, options });
	if (!leftOut.isEmpty()) warnUser(`${SUBJECT} has parts that were left out: ${listSome(leftOut)}.`);
	return dialogue;
}
