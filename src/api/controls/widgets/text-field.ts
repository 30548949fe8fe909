import { AnyEntity, component, World } from "@rbxts/matter";
import { Editing, TextField, TextFieldData } from "../../../components/controls";
import { Element, Properties } from "../../../components/element";
import { Tags } from "../../../components/styles";
import { Widget } from "../../../systems/widgets/custom/widget";
import { findPart, isUsable, patchControl, rootPart, setState } from "./parts";

/** On a field's TextBox. */
const TypesInto = component<{ readonly field: AnyEntity; readonly box: TextBox; readonly data: TextFieldData }>(
	"TypesInto",
);
/** What the TextBox held as the last frame was drawn. Anything else is the player's typing. */
const DrawnText = component<{ readonly text: string }>("DrawnText");

function graphemeEnds(text: string): number[] {
	const ends = [0];
	for (const [, last] of utf8.graphemes(text)) ends.push(last);
	return ends;
}

/** Valid text of at most `maxLength` graphemes. The excess is taken from before the caret, where it was just typed. */
function limit(text: string, maxLength = math.huge, caret = text.size() + 1): string {
	const [, invalidAt] = utf8.len(text);
	if (invalidAt !== undefined) text = text.sub(1, invalidAt - 1);
	if (text.size() <= maxLength) return text;
	const ends = graphemeEnds(text);
	const excess = ends.size() - 1 - maxLength;
	if (excess <= 0) return text;
	const typedUpTo = ends.indexOf(caret - 1);
	if (typedUpTo < excess) return text.sub(1, ends[maxLength]);
	return text.sub(1, ends[typedUpTo - excess]) + text.sub(caret);
}

function readTyping(world: World): void {
	for (const [, { field, box, data }, drawn] of [...world.query(TypesInto, DrawnText)]) {
		setState(world, field, Editing, box.IsFocused());
		if (box.Text !== drawn.text && data.disabled !== true)
			patchControl(world, field, TextField, { value: limit(box.Text, data.maxLength, box.CursorPosition) });
	}
}

/** Takes back what the player typed past the limit, which changes no component. */
function correctTyping(world: World): void {
	for (const [part, { box, data }] of [...world.query(TypesInto)]) {
		const [text, drawn] = [data.value!, world.get(part, DrawnText)];
		if (drawn && box.Text !== text) {
			const caret = box.CursorPosition - (box.Text.size() - text.size());
			box.Text = text;
			if (box.IsFocused()) box.CursorPosition = math.max(caret, 1);
		}
		// A box that is hidden or disabled would go on taking the keys.
		if (box.IsFocused() && !isUsable(box)) box.ReleaseFocus();
		if (drawn?.text !== text) world.insert(part, DrawnText({ text }));
	}
}

export const textFieldWidget: Widget<TextFieldData> = {
	complete: ({ value, maxLength }, previous) => ({ value: limit(value ?? previous?.value ?? "", maxLength) }),
	state: Editing,
	render: (data, context) => {
		const { world, entity, instance } = context;
		const box =
			data.box === undefined && instance.IsA("TextBox") ? instance : findPart(context, "box", data.box, "Box");
		if (!box?.IsA("TextBox"))
			error(`it needs a TextBox; use one as its Element, name one Box, or give it as box.`, 0);
		const isEnabled = data.disabled !== true;
		return {
			root: box !== instance && rootPart(context, data.disabled),
			box: [
				Element({ instance: box }),
				Properties({
					ClearTextOnFocus: false,
					Interactable: isEnabled,
					PlaceholderText: data.placeholder,
					RichText: false,
					Selectable: isEnabled,
					Text: data.value,
					TextEditable: isEnabled,
				}),
				Tags({ tags: world.get(entity, Editing) ? ["Editing"] : [] }),
				TypesInto({ field: entity, box, data }),
			],
		};
	},
	systems: { interact: readTyping, sync: correctTyping },
};
