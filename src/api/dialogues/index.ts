export { Talk, TalkProgress } from "../../components/dialogues";
export type { TalkData, TalkPhase } from "../../components/dialogues";
export type { DialogueKitTable } from "../../importers/dialogue-kit/dialogue";
export { dialogueFromDialogueKit } from "../converters";
export { defineDialogue } from "../../systems/widgets/dialogues/dialogue";
export type {
	Dialogue,
	DialogueDefinition,
	DialogueLine,
	DialogueNode,
	DialogueReply,
	DialogueSkinName,
	LineHooks,
	LineStyle,
	ReplyContext,
	TalkCloseReason,
	TalkControls,
	TalkOptions,
	TalkVariables,
} from "../../components/dialogues";
export type { ThemeColor, Tint } from "../../core/tint";
export type { ServerTalk } from "../server/server-talk";
export type { DialogueService } from "./dialogue-service";
export type { TalkHandle } from "./talk-handle";
