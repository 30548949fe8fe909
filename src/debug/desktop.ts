import Plasma from "@rbxts/plasma";
import { isDestroyed } from "../bindings/instances";
import { editorWindow } from "./editor/editor-window";
import { MatterDebugger } from "./matter-internals";
import { overlays } from "./overlays/overlays";
import { Session, WindowName } from "./session";
import { widgetOf } from "./states";
import { button } from "./widgets/controls";
import { gui, listLayout, padding, PALETTE, SPACING } from "./widgets/gui";
import { MATTER_DISPLAY_ORDER, screen } from "./widgets/screen";
import { COLUMN_WIDTH, WINDOW_CHROME } from "./widgets/window";
import { budgetWindow } from "./windows/budget";
import { elementsWindow } from "./windows/elements";
import { overlaysWindow } from "./windows/overlays";
import { restoreClock, timeWindow } from "./windows/time";
import { tracksWindow } from "./windows/tracks";
import { whyWindow } from "./windows/why";

interface DesktopWindow {
	readonly name: WindowName;
	readonly label: string;
	/** Missing for the windows that are not drawn in the dock at the right. */
	readonly draw?: (session: Session) => void;
}

const ENTRIES: DesktopWindow[] = [
	{ name: "matter", label: "Matter" },
	{ name: "elements", label: "Elements", draw: elementsWindow },
	{ name: "why", label: "Why", draw: whyWindow },
	{ name: "tracks", label: "Tracks", draw: tracksWindow },
	{ name: "overlays", label: "Overlays", draw: overlaysWindow },
	{ name: "budget", label: "Budget", draw: budgetWindow },
	{ name: "time", label: "Time", draw: timeWindow },
	{ name: "editor", label: "Editor" },
];

const MATTER_PANEL_WIDTH = 260;
const GAP = 6;
const BAR_HEIGHT = 60;
const LAUNCHER_BUTTON_WIDTH = 62;
const MAX_EDITOR_WIDTH = 720;

/** Selecting an entity in Matter's inspector selects its Element, or a widget's root. */
function followMatter(session: Session, { debugEntity, debugWorld }: MatterDebugger): void {
	Plasma.useEffect(() => {
		if (debugEntity === undefined || debugWorld !== session.ui.world) return;
		session.selected = session.ui.instanceOf(debugEntity) ?? widgetOf(session.ui, debugEntity) ?? session.selected;
	}, debugEntity ?? 0);
}

function launcher({ windows }: Session, ownsPanels: boolean, close: () => void): void {
	const properties = {
		Name: "Launcher",
		AnchorPoint: new Vector2(1, 0),
		Position: UDim2.fromScale(1, 0),
		Size: UDim2.fromOffset(COLUMN_WIDTH + WINDOW_CHROME.X, BAR_HEIGHT),
		BackgroundColor3: PALETTE.window,
		BackgroundTransparency: 0,
		Active: true,
	};
	gui("Frame", properties, () => {
		gui("UICorner", {});
		padding(GAP);
		listLayout({ FillDirection: Enum.FillDirection.Horizontal, Wraps: true });
		for (const { name, label } of ENTRIES) {
			const toggle = () => windows.delete(name) || windows.add(name);
			const disabled = name === "matter" && !ownsPanels;
			button(label, toggle, { width: LAUNCHER_BUTTON_WIDTH, active: windows.has(name) || disabled, disabled });
		}
		button("Close", close, { width: 2 * LAUNCHER_BUTTON_WIDTH + SPACING });
	});
}

/** Windows fill columns at the right, until they are dragged out. */
function dock(session: Session): void {
	const top = BAR_HEIGHT + GAP;
	gui("Frame", { Name: "Dock", Position: UDim2.fromOffset(0, top), Size: new UDim2(1, 0, 1, -top) }, () => {
		listLayout({ HorizontalAlignment: Enum.HorizontalAlignment.Right, Padding: new UDim(0, GAP), Wraps: true });
		for (const { name, draw } of ENTRIES) {
			Plasma.useKey(name);
			if (draw && session.windows.has(name)) Plasma.scope(draw, session);
		}
	});
}

/** The editor lies along the bottom, between Matter's panel and the dock if there is room. */
function editorDock(session: Session, screenWidth: number, left: number): void {
	const free = screenWidth - left - 2 * WINDOW_CHROME.X - COLUMN_WIDTH - 3 * GAP;
	const fits = free >= COLUMN_WIDTH;
	const offset = fits ? left : 0;
	gui("Frame", { Name: "EditorDock", Position: UDim2.fromOffset(offset, 0), Size: UDim2.fromScale(0, 1) }, () => {
		listLayout({ VerticalAlignment: Enum.VerticalAlignment.Bottom });
		editorWindow(session, math.clamp(math.floor(free), COLUMN_WIDTH, MAX_EDITOR_WIDTH));
	});
}

/** Draws the launcher, the windows and the overlays: all of an open debugger but Matter's own panels. */
export const desktop = Plasma.widget(
	(session: Session, matter: MatterDebugger, ownsPanels: boolean, close: () => void) => {
		Plasma.useEffect(() => () => {
			session.picking = false;
			restoreClock(session);
		});
		followMatter(session, matter);
		if (session.selected && isDestroyed(session.selected)) session.selected = undefined;

		screen("MatterUiOverlays", MATTER_DISPLAY_ORDER - 2, () => overlays(session));
		screen("MatterUiDebugger", MATTER_DISPLAY_ORDER - 1, ({ AbsoluteSize }) => {
			session.dockHeight = AbsoluteSize.Y - BAR_HEIGHT - 3 * GAP;
			const showsPanel = !ownsPanels || session.windows.has("matter");
			gui("Frame", { Size: UDim2.fromScale(1, 1) }, () => {
				padding(GAP);
				launcher(session, ownsPanels, close);
				dock(session);
				if (session.windows.has("editor"))
					editorDock(session, AbsoluteSize.X, showsPanel ? MATTER_PANEL_WIDTH : 0);
			});
		});
	},
);
