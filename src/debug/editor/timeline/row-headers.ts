import { button } from "../../widgets/controls";
import { gui, label, listLayout, PALETTE, ROW_HEIGHT } from "../../widgets/gui";
import { DraftTrack } from "../model/draft";
import * as edits from "../model/edits";
import { TimelineRow } from "../model/rows";
import { EditorContext } from "../editor-context";

const TOOL_WIDTH = 18;
const TOOL_GAP = 2;
const TOOL_STRIDE = TOOL_WIDTH + TOOL_GAP;

/** A line of controls at the left of the timeline. */
export function headerLine(name: string, top: number, width: number, children: () => void): void {
	gui(
		"Frame",
		{ Name: name, Position: UDim2.fromOffset(0, top + 1), Size: UDim2.fromOffset(width, ROW_HEIGHT) },
		() => {
			listLayout({ FillDirection: Enum.FillDirection.Horizontal, Padding: new UDim(0, TOOL_GAP) });
			children();
		},
	);
}

function tool(name: string, symbol: string, act: () => void, active?: boolean): void {
	button(symbol, act, { name, width: TOOL_WIDTH, active });
}

function trackTools(
	context: EditorContext,
	{ path, muted, relative }: DraftTrack,
	property: string,
	width: number,
): void {
	label("", TOOL_WIDTH / 2);
	const options = { name: "Select", width: width - 4.5 * TOOL_STRIDE - 1, flat: true, muted };
	button(property, () => context.selectTrack(path), { ...options, active: context.chosenPath() === path });
	tool("Mute", "M", () => context.edit((draft) => edits.setMuted(draft, path, !muted)), muted);
	const flip = () =>
		context.edit((draft) => edits.setRelative(draft, path, !relative, context.baseAt(path), context.toTyped(path)));
	tool("Relative", "R", flip, relative);
	tool("Remove", "×", () => context.edit((draft) => edits.removeTrack(draft, path)));
	tool("Add", "+", () => context.addKey(path));
}

/** The name and the tools of a row. */
export function rowHeader(context: EditorContext, lane: TimelineRow, top: number, width: number): void {
	if (lane.kind === "markers") {
		headerLine("Markers", top, width, () => {
			label("Markers", width - TOOL_STRIDE, PALETTE.warning);
			tool("Add", "+", () => context.addMarker());
		});
	} else if (lane.kind === "group") {
		headerLine(`Group:${lane.name}`, top, width, () => {
			tool("Fold", lane.collapsed ? "+" : "-", () => context.toggleGroup(lane.name));
			const caption = lane.name === "" ? (context.host.root.instance?.Name ?? "Root") : lane.name;
			const options = { name: "Select", width: width - TOOL_STRIDE, flat: true };
			button(caption, () => context.selectObjectOf(lane.firstTrack), options);
		});
	} else {
		headerLine(`Track:${lane.track.path}`, top, width, () => trackTools(context, lane.track, lane.property, width));
	}
}
