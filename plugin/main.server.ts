import { RunService } from "@rbxts/services";
import { Trove } from "@rbxts/trove";
import { registerCommentFormatter } from "./comments/autocomplete";
import { DockWidget } from "./dock-widget";

const TITLE = "Matter UI";
const [WIDTH, HEIGHT, MIN_WIDTH, MIN_HEIGHT] = [960, 360, 420, 240];

const trove = new Trove();
plugin.Unloading.Connect(() => trove.clean());
trove.add(registerCommentFormatter());

// Studio starts plugins again inside each playtest, where nothing that they edit would be kept.
if (RunService.IsEdit()) {
	const toggle = plugin
		.CreateToolbar(TITLE)
		.CreateButton("MatterUi", "Edit clips, and preview style sheets", "", TITLE);
	toggle.ClickableWhenViewportHidden = true;

	const info = new DockWidgetPluginGuiInfo(
		Enum.InitialDockState.Bottom,
		false,
		false,
		WIDTH,
		HEIGHT,
		MIN_WIDTH,
		MIN_HEIGHT,
	);
	const dock = plugin.CreateDockWidgetPluginGuiAsync("MatterUi", info);
	dock.Name = "MatterUi";
	dock.Title = TITLE;
	const widget = new DockWidget(plugin, dock, script.Parent!.Parent!.FindFirstChild("MatterUi")!);
	trove.add(() => widget.destroy());

	const followDock = () => {
		toggle.SetActive(dock.Enabled);
		widget.setOpen(dock.Enabled);
	};
	trove.add(toggle.Click.Connect(() => (dock.Enabled = !dock.Enabled)));
	trove.add(dock.GetPropertyChangedSignal("Enabled").Connect(followDock));
	followDock();
}
