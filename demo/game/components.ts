import { component } from "@rbxts/matter";
import { Item, RequestData } from "./protocol";

/** `share` is from 0 to 1. */
export const Health = component<{ readonly share: number }>("Health");
export const Hero = component<{ readonly coins: number }>("Hero");
export const Enemy = component<{ readonly id: number; readonly body: BasePart }>("Enemy");
export const Bag = component<{ readonly items: ReadonlyArray<Item> }>("Bag");

export type Language = "English" | "Español" | "Français";

export interface SettingsData {
	readonly isLight: boolean;
	readonly language: Language;
	readonly heroName: string;
	/** From 0 to 100. */
	readonly volume: number;
	readonly fieldOfView: number;
	readonly zoom: number;
	readonly showsDamage: boolean;
}

export const Settings = component<SettingsData>("Settings");

export const DEFAULT_SETTINGS: SettingsData = {
	isLight: false,
	language: "English",
	heroName: "",
	volume: 60,
	fieldOfView: 70,
	zoom: 1,
	showsDamage: true,
};

/** On the Element that stands for the game's camera. */
export const GameCamera = component("GameCamera");

export type PanelName = "Bag" | "Settings";

/** The row of buttons, and the panel that it has opened. */
export const Menu = component<{ readonly open?: PanelName }>("Menu");

export type MenuItem = PanelName | "Attack" | "Smith";

export const MenuButton = component<{ readonly name: MenuItem }>("MenuButton");

/** An entity that waits to be sent to the server. */
export const Request = component<RequestData>("Request");
