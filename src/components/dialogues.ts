import { Clip, ClipDefinition } from "../core/animation/clip";
import { SoundSource } from "../core/sound";
import { Phrase } from "../core/strings/phrase";
import { Pace } from "../core/text/typing-plan";
import { Tint } from "../core/tint";
import { Tree } from "../core/tree";
import { Hook } from "./actions";
import { defineComponent } from "./define";

/** Values for the `{name}`s in text, and for conditions to read. They are shown as typed, never as markup. */
export type TalkVariables = Readonly<Record<string, string | number | boolean>>;

/**
 * Why a talk ended: it was `finished`, `closed` by a call, `replaced` by another, or `refused` a start; the player
 * met their `death`; its entity or its GUI was `despawned`; a hook threw an `error`; or the
 * server that ran it and the player were `disconnected`.
 */
export type TalkCloseReason =
	"finished" | "closed" | "replaced" | "refused" | "death" | "despawned" | "error" | "disconnected";

/** What a hook can do with its talk. */
export interface TalkControls {
	/** What a press does: completes the line that is typing, or else moves on from it. */
	advance(): void;
	/** Chooses among the replies on offer, counted from 1 as their keys are. */
	reply(index: number): void;
	close(): void;
	/** The name of the node that it is at. */
	getNode(): string;
	getVariables(): TalkVariables;
	/** Changes the variables that it names, for the lines and conditions to come. */
	setVariables(variables: TalkVariables): void;
}

/** What a reply's condition is told. */
export interface ReplyContext {
	readonly player: Player;
	readonly node: string;
	readonly variables: TalkVariables;
}

/** How lines look and sound. A line takes what it leaves out from its node, and the node from its dialogue. */
export interface LineStyle {
	readonly speaker?: Phrase;
	readonly speakerColor?: Tint;
	/** An image. "" is none. */
	readonly portrait?: string;
	readonly portraitScale?: number;
	readonly textScale?: number;
	readonly background?: Tint;
	/** An image. "" is none. */
	readonly backgroundImage?: string;
	readonly typingSound?: SoundSource;
	/** Seconds for each grapheme. 0.03 by default, and 0 is instant. */
	readonly interval?: number;
	/** Seconds to rest after a sentence, and half as long after a clause; or seconds by character. */
	readonly punctuationPause?: Pace["punctuationPause"];
	/** A press does not complete it. */
	readonly unskippable?: boolean;
	/** Moves on by itself this many seconds after it is typed. True is one second. */
	readonly autoAdvance?: boolean | number;
}

/** The hooks of one line. A dialogue's run for every line, before the line's own. */
export interface LineHooks {
	readonly beforeTyping?: Hook<[talk: TalkControls, line: DialogueLine]>;
	readonly afterTyping?: Hook<[talk: TalkControls, line: DialogueLine]>;
	readonly onContinue?: Hook<[talk: TalkControls, line: DialogueLine]>;
}

/** One thing that is said. */
export interface DialogueLine extends LineStyle, LineHooks {
	/** Markup, or a key of the string tables. */
	readonly text: Phrase;
	/** Plays from the line's start until the talk moves on. */
	readonly voice?: SoundSource;
	/** Pauses the music until the talk ends, or until a line with false. */
	readonly pauseMusic?: boolean;
}

/** One thing that the player can answer. */
export interface DialogueReply {
	readonly text: Phrase;
	/** The node that it leads to. Without one, it ends the talk. */
	readonly next?: string;
	/** For the game to know it by. */
	readonly id?: string;
	/** Whether it is on offer: a function that does not yield, or the name of a registered one. */
	readonly condition?: ((context: ReplyContext) => boolean) | string;
	readonly onReply?: Hook<[talk: TalkControls, reply: DialogueReply]>;
}

/** Lines, and where the talk goes after them. */
export interface DialogueNode extends LineStyle {
	readonly lines: ReadonlyArray<string | DialogueLine>;
	readonly replies?: ReadonlyArray<DialogueReply>;
	/** The node that follows when no reply is on offer. Without one, the talk ends. */
	readonly next?: string;
}

/** The skins that come with the package. */
export type DialogueSkinName = "card" | "retro" | "cinematic";

/** How a talk is staged. What it changes in the game is put back when it ends. */
export interface TalkOptions {
	/** "card" by default. A tree or a ScreenGui needs the slots Box, Speaker, Text, Replies and Reply. */
	readonly skin?: DialogueSkinName | Tree | ScreenGui;
	/**
	 * By default where the skin has it, which for the built-in ones is the bottom. A UDim2 becomes the panel's
	 * Position.
	 */
	readonly position?: "top" | "center" | "bottom" | UDim2;
	/** Plays on the panel as the talk opens. By default the panel rises a little, and with false it just appears. */
	readonly enter?: Clip | ClipDefinition | false;
	/** Plays on the panel once the talk has closed, and the panel stays until then. By default it goes at once. */
	readonly exit?: Clip | ClipDefinition | false;
	readonly cinematicBars?: boolean;
	/** Loops for the length of the talk. */
	readonly music?: SoundSource;
	readonly hideCoreGui?: boolean;
	/** True by default, since the reply keys would also equip tools. */
	readonly hideBackpack?: boolean;
	/** The camera glides to this part, looks the way that it faces, and follows it. */
	readonly camera?: BasePart;
	readonly walkSpeed?: number;
	/** True by default. */
	readonly closeOnDeath?: boolean;
	/** False by default: a talk that would start while the player is dead is refused. */
	readonly startWhileDead?: boolean;
	/** What it does if another talk is on. "queue" by default. */
	readonly whenBusy?: "queue" | "replace" | "refuse";
	/**
	 * Both Enter keys and ButtonA by default. A list that has no key for the keyboard or the gamepad keeps its default
	 * there.
	 */
	readonly advanceKeys?: ReadonlyArray<Enum.KeyCode>;
	/** For the replies on offer, in order. One to Four by default. */
	readonly replyKeys?: ReadonlyArray<Enum.KeyCode>;
	readonly variables?: TalkVariables;
}

/** A graph of nodes, as its author writes it. */
export interface DialogueDefinition extends LineStyle, LineHooks {
	/** The first node. */
	readonly start: string;
	readonly nodes: Readonly<Record<string, DialogueNode>>;
	/** What its talks use unless `start` says otherwise. */
	readonly options?: TalkOptions;
	/** Runs for every reply, before the reply's own. */
	readonly onReply?: Hook<[talk: TalkControls, reply: DialogueReply]>;
	/** Runs when a talk reaches an end of the graph, before `onClose`. */
	readonly onFinish?: Hook<[talk: TalkControls]>;
	/** Runs however a talk ends. */
	readonly onClose?: Hook<[talk: TalkControls, reason: TalkCloseReason]>;
}

/** A node whose lines have taken what they inherit. */
export interface CheckedNode extends DialogueNode {
	readonly lines: ReadonlyArray<DialogueLine>;
	readonly replies: ReadonlyArray<DialogueReply>;
}

/** A checked dialogue, from `defineDialogue`. */
export interface Dialogue extends DialogueDefinition {
	readonly nodes: Readonly<Record<string, CheckedNode>>;
}

/** The fields of `Talk`. */
export interface TalkData extends TalkOptions {
	readonly dialogue: DialogueDefinition;
}

/**
 * A talk is `queued` behind another; `typing` a line; `waiting` for a press after it; `choosing` among replies;
 * `pending` while hooks run or the server answers; or `closed`.
 */
export type TalkPhase = "queued" | "typing" | "waiting" | "choosing" | "pending" | "closed";

/** Runs a dialogue. It is removed when the talk ends, and removing it ends the talk. */
export const Talk = defineComponent<TalkData>("Talk");

/** Published beside a `Talk`. `line` counts from 1. */
export const TalkProgress = defineComponent<{
	readonly node: string;
	readonly line: number;
	readonly phase: TalkPhase;
}>("TalkProgress");
