import { useDeltaTime } from "@rbxts/matter";
import { buttonPad, press } from "../button-pad";
import { Scene } from "../scene";

const DOWNLOAD_SECONDS = 3;

export const scene: Scene = {
	name: "Notifications",
	caption: "Presets, a live bar, merged repeats and actions, in priority order.",
	order: 60,
	open: (context) => {
		const { notifications } = context.ui;
		notifications.configure({ margin: 68, heightShare: 0.6 });
		let progress = 1;

		function download(): void {
			if (progress >= 1) return;
			progress += useDeltaTime() / DOWNLOAD_SECONDS;
			if (progress < 1)
				notifications.upsert({ id: "map", content: ["Downloading", { progress }], preset: "default" });
			else
				notifications.upsert({ id: "map", content: "The map is ready :tada:", preset: "success", pulse: true });
		}
		context.loop.scheduleSystem(download);

		const show = (content: string, preset: string) => () => notifications.show({ content, preset });
		const retry = { text: "Try again", callback: show("Saved", "success") };
		const fail = () =>
			notifications.show({
				content: "Your game was not saved.",
				preset: "error",
				actions: [{ text: "Ignore" }, retry],
			});
		const find = buttonPad(context, 1, [
			["Download", () => (progress = 0)],
			["Coin", () => notifications.show({ content: ":moneybag: +10 coins", merge: true })],
			["Hint", show("Hold <b>Shift</b> to run. Guards hear footsteps from further away on stone.", "hint")],
			["Warning", show("The gate closes at 10:30:15", "warning")],
			["Error", fail],
			["Clear", () => notifications.clear()],
		]);

		return (headless) => {
			task.wait(0.2);
			for (const name of ["Download", "Coin", "Coin", "Coin", "Hint", "Warning"]) press(headless, find(name));
			press(headless, find("Error"), 1.6);
			press(headless, context.ui.screen().FindFirstChild("Action2", true) as TextButton, 1.4);
		};
	},
};
