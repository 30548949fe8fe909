import { Tint } from "../../../core/tint";
import { Tree } from "../../../core/tree";
import { LEFT, richLabel } from "../shared/card-skin";
import { column, corner, padding, SURFACE } from "../shared/skin-pieces";
import { themed } from "../../../core/theme";
import { colorOf } from "../shared/skin-colors";

export interface SubtitleLook {
	/** Rich text. An empty one takes no room. */
	readonly speaker: string;
	readonly speakerColor?: Tint;
	readonly textColor?: Tint;
}

/** It is as large as the whole text from the start, so nothing moves while that is typed. */
export function subtitleTree({ speaker, speakerColor, textColor }: SubtitleLook): Tree {
	const children = [
		corner(10),
		padding(14, 7),
		column(0, LEFT),
		richLabel("Line", { LayoutOrder: 1, TextColor3: colorOf(textColor ?? "text"), TextSize: 22 }),
	];
	if (speaker !== "") {
		const color = colorOf(speakerColor ?? "accent");
		children.push(
			richLabel("Speaker", { FontFace: themed("boldFont"), Text: speaker, TextColor3: color, TextSize: 17 }),
		);
	}
	const properties = { ...SURFACE, AutomaticSize: Enum.AutomaticSize.XY };
	return { className: "Frame", name: "Subtitle", properties, children };
}
