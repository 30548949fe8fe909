import { ENTRY_KINDS, EntryKind } from "../../components/actions";
import { Talk, TalkOptions } from "../../components/dialogues";
import { Popup, PopupOptions } from "../../components/popups";
import * as is from "../../core/rules";
import { nameRule } from "../../core/strings/phrase";
import { validate } from "../../core/validate";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { talkOptionsRule } from "../../systems/widgets/dialogues/rules";
import { Talks } from "../../systems/widgets/dialogues/talks";
import { ContentRegistry } from "../../systems/widgets/library/content-registry";
import { Popups } from "../../systems/widgets/popups/popups";
import { ActionRunner } from "../../systems/widgets/shared/action-runner";
import { TalkHandle } from "../dialogues/talk-handle";
import { PopupHandle } from "../popups/popup-handle";
import { LibraryOptions, LibrarySource, readLibrary } from "./read-library";

const kindRule = is.oneOf(...ENTRY_KINDS);
const changesRule = is.ofType("table");

/** `ui.library`: named popups, dialogues and chests, loaded from JSON. */
export class LibraryService {
	private readonly registry: ContentRegistry;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.registry = runtime.use(ContentRegistry);
	}

	/**
	 * Replaces the library. What is open stays open, and its actions find the new entries. A mistake changes nothing.
	 */
	load(source: LibrarySource, options: LibraryOptions = {}): void {
		this.runtime.assertAlive("library.load");
		const [library, warning] = readLibrary("library.load", source, options);
		this.registry.library = library;
		if (warning !== undefined) this.runtime.report(`library.load: ${warning}`);
	}

	/**
	 * Gives a function a name for data to use. An action's `call` passes it the action's `data`, and the handle of the
	 * popup or the talk. A reply's `condition` passes it a `ReplyContext`.
	 */
	register(name: string, callback: Callback): void {
		validate("library.register: name", name, nameRule);
		validate("library.register: callback", callback, is.callback);
		this.runtime.use(ActionRunner).functions.set(name, callback);
	}

	/** Opens a popup. `changes`, such as `variables`, take the place of its own fields. */
	showPopup(name: string, changes: PopupOptions = {}): PopupHandle {
		return this.show("library.showPopup", "popup", name, changes);
	}

	/** Opens a chest. `changes`, such as `rewards`, take the place of its own fields. */
	showChest(name: string, changes: PopupOptions = {}): PopupHandle {
		return this.show("library.showChest", "chest", name, changes);
	}

	/** Starts a talk. */
	startDialogue(name: string, options: TalkOptions = {}): TalkHandle {
		const subject = "library.startDialogue";
		validate(`${subject}: options`, options, talkOptionsRule);
		const component = Talk({ ...options, dialogue: this.registry.dialogue(subject, name) });
		const entity = this.runtime.use(Entities).spawn(subject, component);
		return this.runtime.use(Talks).findHandle(entity) as TalkHandle;
	}

	/** The names of one kind's entries, sorted. */
	getNames(kind: EntryKind): string[] {
		validate("library.getNames: kind", kind, kindRule);
		return this.registry.names(kind);
	}

	private show(subject: string, kind: "popup" | "chest", name: string, changes: PopupOptions): PopupHandle {
		validate(`${subject}: changes`, changes, changesRule);
		const component = Popup({ ...this.registry.popup(subject, kind, name), ...changes });
		const entity = this.runtime.use(Entities).spawn(`${subject}: changes`, component);
		return this.runtime.use(Popups).findHandle(entity) as PopupHandle;
	}
}
