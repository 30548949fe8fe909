import { World } from "@rbxts/matter";
import { darkTheme, Element, FocusScope, Interactive, lightTheme, Properties, Ui } from "@rbxts/matter-ui";
import { button, page, panel } from "../look";
import { Menu, MenuButton } from "./components";

const LANGUAGES = ["Deutsch", "English", "Español", "Français", "Italiano", "Polski", "Português", "Türkçe"];
const ROW = { properties: { BackgroundTransparency: 1, Size: UDim2.fromScale(1, 0) } };
const DONE = button("Done", { AnchorPoint: new Vector2(0.5, 1), Position: new UDim2(0.5, 0, 1, -12) });

const PANEL = panel("SettingsPanel", { Size: new UDim2(1, -24, 1, -24), Visible: false, ZIndex: 2 }, [
	{ className: "UISizeConstraint", properties: { MaxSize: new Vector2(420, 420) } },
	page("General"),
	page("Camera"),
	{ ...DONE, components: [Interactive({}), MenuButton({ name: "Settings" })] },
]);

/** Builds the settings panel, and returns the system that shows it while the menu has it open. */
export function createSettings(ui: Ui, view: Camera): (world: World) => void {
	const entity = ui.world.spawn(Element({ tree: PANEL }), FocusScope({}));
	const settings = ui.instanceOf(entity)!;
	const rowIn = (name: string) => ({ ...ROW, parent: settings.WaitForChild(name) as Frame });
	const [general, camera] = [rowIn("General"), rowIn("Camera")];
	const pages = { General: general.parent, Camera: camera.parent };
	ui.controls.tabs({ ...ROW, parent: settings, options: ["General", "Camera"], pages });

	const light = ui.controls.toggle({ ...general, title: "Light theme" });
	light.changed.Connect((isOn) => ui.setTheme(isOn ? lightTheme : darkTheme));
	ui.controls.tooltip(light.entity, { text: "Dark text on <b>paper</b>" });
	ui.controls.dropdown({ ...general, title: "Language", options: LANGUAGES, value: "English" });
	const name = ui.controls.textField({ ...general, title: "Pet's name", placeholder: "Rex", maxLength: 12 });
	name.committed.Connect((plainText) => ui.notifications.show({ content: { plainText } }));
	ui.sliders.create({ ...general, title: "Volume", max: 100, step: 5, value: 60, format: "%d%%" });

	const fov = ui.sliders.create({ ...camera, title: "Field of view", min: 30, max: 120, step: 1, value: 70 });
	fov.changed.Connect((FieldOfView) => ui.set(view, { FieldOfView }));
	ui.sliders.create({ ...camera, title: "Sensitivity", min: 0.1, max: 10, value: 1, scale: "logarithmic" });
	ui.sliders.create({ ...camera, title: "Zoom", min: 1, max: 50, step: 1, value: 10, upperValue: 30 });
	ui.controls.toggle({ ...camera, title: "Head bob (first person only)", value: true, disabled: true });

	function showSettings(world: World): void {
		const Visible = [...world.query(Menu)].some(([, { open }]) => open === "Settings");
		world.insert(entity, Properties({ Visible }));
	}
	return showSettings;
}
