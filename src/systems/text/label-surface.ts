import { Markup } from "../../core/text/markup";
import { richTextOf } from "../../core/text/rich-text";
import { PropertyStore } from "../properties/property-store";
import { TypingSurface } from "./typing";

const ALL_GRAPHEMES = -1;

export function isLabel(instance: Instance): instance is TextLabel {
	return instance.IsA("TextLabel") || instance.IsA("TextButton") || instance.IsA("TextBox");
}

/** Gives a label the whole text, hidden. The engine lays it out once, so nothing reflows as it appears. */
export function openLabel(properties: PropertyStore, label: TextLabel, markup: Markup): TypingSurface {
	properties.set(label, "RichText", true);
	properties.set(label, "Text", richTextOf(markup));
	properties.set(label, "MaxVisibleGraphemes", 0);
	return {
		reveal(count) {
			properties.set(label, "MaxVisibleGraphemes", count === markup.graphemes.size() ? ALL_GRAPHEMES : count);
		},
	};
}
