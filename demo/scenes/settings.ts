import { darkTheme, Element, FocusScope, lightTheme } from "@rbxts/matter-ui";
import { page, panel } from "../look";
import type { Scene } from "../scene";
import { playSettings } from "../tours/settings";

const LANGUAGES = ["Deutsch", "English", "Español", "Français", "Italiano", "Polski", "Português", "Türkçe"];
const ROW = { properties: { BackgroundTransparency: 1, Size: UDim2.fromScale(1, 0) } };

const PANEL = panel("Settings", { Size: new UDim2(1, -24, 1, -24) }, [
	{ className: "UISizeConstraint", properties: { MaxSize: new Vector2(420, 370) } },
	page("General"),
	page("Camera"),
]);

export const scene: Scene = {
	name: "Settings panel",
	caption: "Tabs, a toggle, a dropdown, a text field and sliders, for any device.",
	order: 40,
	open: ({ ui, world, root }) => {
		const settings = ui.instanceOf(world.spawn(Element({ tree: PANEL, parent: root }), FocusScope({})))!;
		const [general, camera] = ["General", "Camera"].map((name) => ({
			...ROW,
			parent: settings.WaitForChild(name) as Frame,
		}));
		const pages = { General: general.parent, Camera: camera.parent };
		ui.controls.tabs({ ...ROW, parent: settings, options: ["General", "Camera"], pages });

		const light = ui.controls.toggle({ ...general, title: "Light theme" });
		light.changed.Connect((isOn) => ui.setTheme(isOn ? lightTheme : darkTheme));
		ui.controls.tooltip(light.entity, { text: "Dark text on <b>paper</b>" });
		ui.controls.dropdown({ ...general, title: "Language", options: LANGUAGES, value: "English" });
		const name = ui.controls.textField({ ...general, title: "Pet's name", placeholder: "Rex", maxLength: 12 });
		name.committed.Connect((plainText) => ui.notifications.show({ content: { plainText } }));
		ui.sliders.create({ ...general, title: "Volume", max: 100, step: 5, value: 60, format: "%d%%" });

		ui.sliders.create({ ...camera, title: "Field of view", min: 30, max: 120, step: 1, value: 70, format: "%d°" });
		ui.sliders.create({ ...camera, title: "Sensitivity", min: 0.1, max: 10, value: 1, scale: "logarithmic" });
		ui.sliders.create({ ...camera, title: "Zoom", min: 1, max: 50, step: 1, value: 10, upperValue: 30 });
		ui.controls.toggle({ ...camera, title: "Head bob (first person only)", value: true, disabled: true });
		return playSettings;
	},
};
