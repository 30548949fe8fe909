import Plasma from "@rbxts/plasma";
import { button } from "../widgets/controls";
import { row } from "../widgets/gui";
import { shortcutOf } from "./model/shortcuts";
import { EditorContext } from "./editor-context";

/** Something that has both a button and a shortcut. */
export interface EditorCommand {
	/** Its key in the table of shortcuts, and its caption. */
	readonly name: string;
	readonly run: () => void;
	readonly disabled?: boolean;
	readonly active?: boolean;
}

/** The commands that the editor has everywhere, as they stand in this frame. */
export function editCommands(context: EditorContext): EditorCommand[] {
	const { editor, preview } = context;
	const hasNoSelection = !context.hasSelection();
	return [
		{ name: "Play", run: () => preview.setPlaying(!preview.isPlaying()), active: preview.isPlaying() },
		{ name: "Copy", run: () => context.copy(), disabled: hasNoSelection },
		{ name: "Paste", run: () => context.paste(), disabled: !context.canPaste() },
		{ name: "Duplicate", run: () => context.duplicate(), disabled: hasNoSelection },
		{ name: "Delete", run: () => context.deleteSelection(), disabled: hasNoSelection },
		{ name: "Undo", run: () => editor.undo(), disabled: !editor.canUndo() },
		{ name: "Redo", run: () => editor.redo(), disabled: !editor.canRedo() },
	];
}

/** Runs the command that has this key, or binds the key if the Shortcuts drawer is waiting for one. */
export function pressKey(
	context: EditorContext,
	input: InputObject,
	hostCommands: ReadonlyArray<EditorCommand> = [],
): void {
	const [key, { shortcuts }] = [shortcutOf(input), context.host];
	if (key === undefined) return;
	if (context.rebinding !== undefined) {
		if (key !== "Escape") shortcuts.bind(context.rebinding, key);
		context.rebinding = undefined;
		return;
	}
	const name = shortcuts.commandOf(key);
	const command = [...editCommands(context), ...hostCommands].find((each) => each.name === name);
	if (command && !command.disabled) command.run();
}

export function commandButton({ name, run, disabled, active }: EditorCommand): void {
	button(name, run, { disabled, active });
}

/** Lists the commands with their keys. A click on a key waits for another. */
export function shortcutsDrawer(context: EditorContext): void {
	const { shortcuts } = context.host;
	Plasma.useEffect(() => () => (context.rebinding = undefined));
	row(() => {
		for (const name of shortcuts.commands()) {
			const active = context.rebinding === name;
			const caption = `${name}: ${active ? "press a key" : shortcuts.keyOf(name)}`;
			button(caption, () => (context.rebinding = active ? undefined : name), {
				name: `Shortcut:${name}`,
				active,
			});
		}
		button("Reset keys", () => shortcuts.reset());
	});
}
