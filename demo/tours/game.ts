import { Ui } from "@rbxts/matter-ui";
import { press } from "../button-pad";
import { playSettings } from "./settings";

/** Fights, sorts the bag, drinks a potion, buys a blade, changes the settings and fights on. */
export function playGame(headless: Headless, ui: Ui): void {
	const find = (name: string, root: Instance = ui.screen()) => root.FindFirstChild(name, true) as GuiObject;

	task.wait(0.6);

	press(headless, find("Bag"), 0.3);
	for (const _ of $range(1, 4)) press(headless, find("Attack"), 0.35);
	headless.glide(find("Potion"));
	task.wait(0.9);
	press(headless, find("Potion"), 0.5);
	headless.glide(find("Old map"));
	headless.mouseDown();
	headless.glide(find("Bread"), 0.6);
	headless.mouseUp();
	task.wait(0.6);

	press(headless, find("Smith"), 1.6);
	for (const _ of $range(1, 2)) press(headless, find("Reply1", ui.dialogues.getCurrent()!.getGui()), 1.6);
	task.wait(1);
	press(headless, find("Button1", ui.popups.list()[0].getGui()), 0.5);
	press(headless, find("Bag"), 0.3);
	press(headless, find("Attack"), 0.8);

	press(headless, find("Settings"));
	playSettings(headless);
	press(headless, find("Attack"), 0.8);
}
