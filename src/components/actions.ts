import { SoundSource } from "../core/sound";

/** Something that data asks to happen. All its fields act, in the order given here. */
export interface Action {
	/** Plays at once. */
	readonly instantSound?: SoundSource;
	/** Pauses the music at once, or with false lets it go on. */
	readonly pauseMusic?: boolean;
	/** Seconds before the rest. */
	readonly delay?: number;
	readonly sound?: SoundSource;
	/** An image that bounces across the screen. */
	readonly icon?: string;
	/** Opens the library's popup of that name. An action opens one popup, dialogue or chest at most. */
	readonly popup?: string;
	readonly dialogue?: string;
	readonly chest?: string;
	/** Calls the function that `library.register` gave that name, with `data`. */
	readonly call?: string;
	readonly data?: unknown;
	/** The popup whose button this is stays open. */
	readonly keepOpen?: boolean;
	/** In a list, the action for the next press, from 0. */
	readonly goto?: number;
}

/** One action, or a list that moves on by one each time and then repeats its last. */
export type Actions = Action | ReadonlyArray<Action>;

/** What to do when something happens: call a function, or take actions. */
export type Hook<A extends unknown[]> = ((...args: A) => void) | Actions;

/** What an action can open. */
export const ENTRY_KINDS = ["popup", "dialogue", "chest"] as const;
/** What a library holds. */
export type EntryKind = (typeof ENTRY_KINDS)[number];
