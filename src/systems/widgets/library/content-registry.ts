import { EntryKind } from "../../../components/actions";
import { Dialogue, Talk } from "../../../components/dialogues";
import { Popup, PopupOptions } from "../../../components/popups";
import { describe, listSome, refuse } from "../../../core/validate";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { ActionRunner } from "../shared/action-runner";
import { emptyLibrary } from "./library";

/** Finds content by name: the loaded library, and the dialogues defined in code, which a new load leaves alone. */
export class ContentRegistry {
	library = emptyLibrary();
	readonly defined = new Map<string, Dialogue>();

	constructor(runtime: Runtime) {
		runtime.use(ActionRunner).open = (kind, name) => {
			const subject = `the ${kind} ${describe(name)}`;
			const component =
				kind === "dialogue"
					? Talk({ dialogue: this.dialogue(subject, name) })
					: Popup({ ...this.popup(subject, kind, name) });
			runtime.use(Entities).spawn(subject, component);
		};
	}

	names(kind: EntryKind): string[] {
		const names = new Set<string>();
		for (const [name] of this.library[kind] as Map<string, unknown>) names.add(name);
		if (kind === "dialogue") for (const [name] of this.defined) names.add(name);
		return [...names].sort();
	}

	dialogue(subject: string, name: string): Dialogue {
		return this.defined.get(name) ?? this.library.dialogue.get(name) ?? this.refuseName(subject, "dialogue", name);
	}

	popup(subject: string, kind: "popup" | "chest", name: string): PopupOptions {
		return this.library[kind].get(name) ?? this.refuseName(subject, kind, name);
	}

	private refuseName(subject: string, kind: EntryKind, name: string): never {
		const names = this.names(kind);
		refuse(
			`${subject}: there is no ${kind} ${describe(name)}; there are ${names.isEmpty() ? "none" : listSome(names)}.`,
		);
	}
}
