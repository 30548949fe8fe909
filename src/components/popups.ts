import { SoundSource } from "../core/sound";
import { Phrase } from "../core/strings/phrase";
import { Tint } from "../core/tint";
import { Hook } from "./actions";
import { defineComponent } from "./define";
import { TalkVariables } from "./dialogues";

/** What a popup is for. Each kind has its own default buttons. */
export type PopupKind = "alert" | "confirm" | "shop" | "prompt" | "rating" | "chest";

/** How a popup ended. */
export interface PopupResult {
	/**
	 * A `button` was pressed; the player `dismissed` it, by its close button, Backspace or the gamepad's B; it was
	 * `closed` by a call; or its entity or its GUI was `despawned`.
	 */
	readonly reason: "button" | "dismissed" | "closed" | "despawned";
	/** Whether a button was pressed that is not marked `cancel`. */
	readonly confirmed: boolean;
	/** The button's `id`, or else its text. */
	readonly button?: string;
	/** The button's place in the list, from 1. */
	readonly index?: number;
	/** What the player wrote in a prompt that they confirmed. It is not filtered. */
	readonly text?: string;
	/** The stars of a rating that they confirmed. */
	readonly rating?: number;
}

/** What a hook can do with its popup. */
export interface PopupControls {
	close(): void;
	isOpen(): boolean;
}

/** What a press does, besides closing the popup. */
export interface ButtonBehaviour {
	/** A function is given the result that the press stands for. */
	readonly onClick?: Hook<[popup: PopupControls, result: PopupResult]>;
	readonly keepOpen?: boolean;
}

/** A button of a popup. Sizes and places are pixels. */
export interface PopupButton extends ButtonBehaviour {
	readonly text?: Phrase;
	/** For the game to know it by. */
	readonly id?: string;
	/** Its result is not `confirmed`. */
	readonly cancel?: boolean;
	/** By default, the first button that does not cancel has the accent. */
	readonly color?: Tint;
	/** Takes the place of the colour. */
	readonly image?: string;
	readonly width?: number;
	readonly height?: number;
	/** With `x` or `y`, it leaves the row, and its centre is that far right of and below the row's. */
	readonly x?: number;
	readonly y?: number;
	readonly zIndex?: number;
	readonly scale?: number;
	/** Grows to `scale`, 1.1 by default, and shrinks again in each `period`, 1 second by default. */
	readonly pulse?: boolean | { readonly scale?: number; readonly period?: number };
}

/** One thing in a chest. */
export interface Reward {
	readonly name?: Phrase;
	/** What its counter counts up to. Without it, there is no counter. */
	readonly amount?: number;
	readonly icon?: string;
}

/** What a popup shows. Text is markup, or a key of the string tables. */
export interface PopupOptions {
	/** By default, "shop" with a `price`, "chest" with `rewards`, and otherwise "alert". */
	readonly kind?: PopupKind;
	readonly title?: Phrase;
	readonly subtitle?: Phrase;
	readonly content?: Phrase;
	readonly variables?: TalkVariables;
	readonly icon?: string;
	readonly iconScale?: number;
	/** Pixels, 420 by default. It is never wider than the screen. */
	readonly width?: number;
	readonly background?: Tint;
	readonly backgroundImage?: string;
	/** Plays as it appears. */
	readonly sound?: SoundSource;
	/** A cross in the corner. A popup that no button closes has one unless this is false. */
	readonly closeButton?: boolean | ButtonBehaviour;
	/** A string is a button's text. */
	readonly buttons?: ReadonlyArray<string | PopupButton>;
	/** Whether it bounces in. True by default. */
	readonly bounce?: boolean;
	/** Runs however it ends. */
	readonly onClose?: Hook<[popup: PopupControls, result: PopupResult]>;

	/** Of a shop. One that has `content` may leave it out, and then shows no price tag. */
	readonly price?: number;
	/** Of a shop: what the price is in. */
	readonly currency?: Phrase;
	readonly currencyIcon?: string;
	/** Of a prompt: the most characters that it takes. 200 by default. */
	readonly maxLength?: number;
	readonly placeholder?: Phrase;
	/** Of a prompt: what is written at first. */
	readonly text?: string;
	/** Of a rating: how many stars there are. 5 by default. */
	readonly stars?: number;
	/** Of a chest. */
	readonly rewards?: ReadonlyArray<Reward>;
	readonly chestColor?: Tint;
	readonly openSound?: SoundSource;
}

/** Shows a popup. It is removed when the popup closes, and removing it closes the popup. A patch acts in place. */
export const Popup = defineComponent<PopupOptions>("Popup");

/**
 * Published on a game's entity when its popup has closed. It stays until the game removes it, or another popup opens
 * there.
 */
export const Answered = defineComponent<PopupResult>("Answered");
