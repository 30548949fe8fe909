import { ReplicatedStorage } from "@rbxts/services";
import { buttonPad, press } from "../button-pad";
import { Scene } from "../scene";

export const scene: Scene = {
	name: "From the server",
	caption: "Unreliable updates, a checked action, and a line in your language.",
	order: 64,
	// In Studio, anyone may try the operators' command: /notify {"content": "Hello"}
	showsChat: true,
	open: (context) => {
		const { notifications, strings, subtitles } = context.ui;
		notifications.configure({ edge: "topRight", margin: 68, width: 360, heightShare: 0.55 });
		subtitles.configure({ edge: "bottomLeft", margin: 124, width: 440, heightShare: 0.25 });
		strings.define("en", { herald: { name: "Herald", welcome: "Welcome to Lantern Keep!" } });
		strings.define("fr", { herald: { name: "Héraut", welcome: "Bienvenue au donjon de la Lanterne !" } });

		function ask(name: string): void {
			(ReplicatedStorage.FindFirstChild("Announcements") as RemoteEvent | undefined)?.FireServer(name);
		}
		function hear(language: string): void {
			strings.setLanguage(language);
			ask("Herald");
		}

		const find = buttonPad(context, 1, [
			["Raid", () => ask("Raid")],
			["Gift", () => ask("Gift")],
			["English", () => hear("en")],
			["Français", () => hear("fr")],
		]);

		return (headless) => {
			const host = headless.startServer();
			host.join();
			host.setNetwork({ latency: 0.05, loss: 0.2, jitter: 0.1 });
			task.wait(0.3);
			for (const name of ["Raid", "Gift", "English", "Français"]) press(headless, find(name), 0.5);
			press(headless, context.ui.screen().FindFirstChild("Action2", true) as TextButton, 1.5);
			host.stop();
		};
	},
};
