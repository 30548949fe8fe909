import { component } from "@rbxts/matter";
import { Item, RequestData } from "./protocol";

/** `share` is from 0 to 1. */
export const Health = component<{ readonly share: number }>("Health");
export const Hero = component<{ readonly coins: number }>("Hero");
export const Enemy = component<{ readonly id: number; readonly body: BasePart }>("Enemy");
export const Bag = component<{ readonly items: ReadonlyArray<Item> }>("Bag");

export type PanelName = "Bag" | "Settings";

/** The row of buttons, and the panel that it has opened. */
export const Menu = component<{ readonly open?: PanelName }>("Menu");

export type MenuItem = PanelName | "Attack" | "Smith";

export const MenuButton = component<{ readonly name: MenuItem }>("MenuButton");

/** An entity that waits to be sent to the server. */
export const Request = component<RequestData>("Request");
