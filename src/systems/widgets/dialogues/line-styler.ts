import { DialogueLine } from "../../../components/dialogues";
import { isThemed } from "../../../core/tree";
import { PropertyStore } from "../../properties/property-store";
import { Themes } from "../../properties/themes";
import { Runtime } from "../../runtime/runtime";
import { colorOf, textColorOn, TreeColor } from "../shared/skin-colors";
import { SkinParts } from "./skin-parts";

function scaled({ X, Y }: UDim2, factor: number): UDim2 {
	return new UDim2(X.Scale * factor, X.Offset * factor, Y.Scale * factor, Y.Offset * factor);
}

/** Applies each line's style to the skin. What a line leaves out keeps the skin's own value. */
export class LineStyler {
	private readonly properties: PropertyStore;
	private readonly themes: Themes;
	private readonly textSize: number;
	private readonly portraitSize?: UDim2;

	constructor(
		runtime: Runtime,
		private readonly skinParts: SkinParts,
	) {
		this.properties = runtime.use(PropertyStore);
		this.themes = runtime.use(Themes);
		this.textSize = skinParts.text.TextSize;
		this.portraitSize = skinParts.portrait?.Size;
	}

	apply(line: DialogueLine, richSpeaker: string): void {
		const { properties } = this;
		const { box, speaker, text, portrait } = this.skinParts;
		properties.setAll("talk", speaker, { RichText: true, Text: richSpeaker, Visible: richSpeaker !== "" });
		properties.set(text, "TextSize", this.textSize * (line.textScale ?? 1));
		if (portrait) {
			const image = line.portrait ?? "";
			properties.set(portrait, "Image", image);
			properties.set(portrait, "Size", scaled(this.portraitSize!, line.portraitScale ?? 1));
			properties.set(portrait, "Visible", image !== "");
		}
		if (box.IsA("ImageLabel") || box.IsA("ImageButton")) this.override(box, "Image", line.backgroundImage);
		this.paint(line);
	}

	/** It is called again when the theme changes, since a line's colours may be themed. */
	paint({ background, speakerColor }: DialogueLine): void {
		const { box, speaker, text } = this.skinParts;
		const ink = background === undefined ? undefined : textColorOn(background);
		this.override(box, "BackgroundColor3", background === undefined ? undefined : colorOf(background));
		this.override(text, "TextColor3", ink);
		this.override(speaker, "TextColor3", speakerColor === undefined ? ink : colorOf(speakerColor));
	}

	private override(instance: Instance, property: string, value: TreeColor | string | undefined): void {
		const { properties } = this;
		if (value !== undefined) {
			properties.setAll("talk", instance, { [property]: isThemed(value) ? this.themes.resolve(value) : value });
		} else {
			const slot = properties.find(instance, property);
			if (slot) properties.takeBack(slot);
		}
	}
}
