import { component, World } from "@rbxts/matter";
import * as Ui from "@rbxts/matter-ui";
import { button, padding, panel } from "../../look";
import { ClientState } from "../../scene";
import { Language, Menu, MenuButton, Settings, SettingsData } from "../components";
import { dropdownRow, SLIDER_PARTS, sliderRow, textFieldRow, toggleRow } from "../setting-rows";
import { translate } from "../strings";

/** On a control: the setting that it edits, and the value that it was given. Any other value is the player's. */
const Edits = component<{ readonly setting: keyof SettingsData; readonly given: unknown }>("Edits");

const LANGUAGES: ReadonlyArray<Language> = ["English", "Español", "Français"];
const AT_FOOT = { AnchorPoint: new Vector2(0.5, 1), Position: UDim2.fromScale(0.5, 1) };
const PLACE = { ...AT_FOOT, Position: new UDim2(0.5, 0, 1, -76), Size: new UDim2(1, -24, 1, -88), ZIndex: 2 };
const LIMIT: Ui.Tree = { className: "UISizeConstraint", properties: { MaxSize: new Vector2(420, 344) } };
const PAGE = {
	BackgroundTransparency: 1,
	Position: UDim2.fromOffset(0, 56),
	ScrollBarThickness: 4,
	Selectable: false,
	Size: new UDim2(1, 0, 1, -112),
};

function page(name: string, children: Ui.Tree[]): Ui.Tree {
	return { className: "ScrollingFrame", name, properties: PAGE, components: [Ui.Layout({ gap: 4 })], children };
}

function settingsPanel(settings: SettingsData, t: (english: string) => string): Ui.Tree {
	const edits = (setting: keyof SettingsData) => Edits({ setting, given: settings[setting] });
	const slider = (setting: "volume" | "fieldOfView" | "zoom", limits: Ui.SliderSettings) => [
		edits(setting),
		Ui.Slider({ ...SLIDER_PARTS, ...limits, value: settings[setting] }),
	];
	const hint = Ui.Tooltip({ text: t("Dark text on <b>paper</b>") });
	const nameField = Ui.TextField({ value: settings.heroName, placeholder: t("Hero"), maxLength: 12 });

	const general = page("GeneralPage", [
		toggleRow(t("Light theme"), [edits("isLight"), Ui.Toggle({ value: settings.isLight }), hint]),
		dropdownRow(t("Language"), [edits("language"), Ui.Dropdown({ options: LANGUAGES, value: settings.language })]),
		textFieldRow(t("Name"), [edits("heroName"), nameField]),
		sliderRow(t("Volume"), slider("volume", { max: 100, step: 5, format: "%d%%" })),
	]);
	const view = page("ViewPage", [
		sliderRow(t("Field of view"), slider("fieldOfView", { min: 30, max: 120, step: 1, format: "%d°" })),
		sliderRow(t("Zoom"), slider("zoom", { min: 0.5, max: 2, step: 0.1, scale: "logarithmic", format: "%.1f×" })),
		toggleRow(t("Damage numbers"), [edits("showsDamage"), Ui.Toggle({ value: settings.showsDamage })]),
	]);
	const done = {
		...button("Done", { ...AT_FOOT, Text: t("Done") }),
		components: [Ui.Interactive({}), MenuButton({ name: "Settings" })],
	};
	const pages = { [t("General")]: "GeneralPage", [t("View")]: "ViewPage" };
	const components = [Ui.Tabs({ options: [t("General"), t("View")], pages }), Ui.FocusScope({})];
	return { ...panel("SettingsPanel", PLACE, [LIMIT, padding(12), general, view, done]), key: "settings", components };
}

/** Copies what the player has changed into `Settings`, and shows those while the menu has the panel open. */
export function showSettings(world: World, { ui }: ClientState): void {
	const isOpen = [...world.query(Menu)].some(([, { open }]) => open === "Settings");
	for (const [entity, saved] of [...world.query(Settings)]) {
		let settings = saved;
		for (const [control, { setting, given }] of world.query(Edits)) {
			const [toggle, dropdown, field, slider] = world.get(
				control,
				Ui.Toggle,
				Ui.Dropdown,
				Ui.TextField,
				Ui.Slider,
			);
			const value = (toggle ?? dropdown ?? field ?? slider)?.value ?? given;
			if (value !== given) settings = Settings({ ...settings, [setting]: value });
		}
		if (settings !== saved) world.insert(entity, settings);

		if (isOpen) world.insert(entity, Ui.Element({ tree: settingsPanel(settings, (text) => translate(ui, text)) }));
		else world.remove(entity, Ui.Element);
	}
}
