import { PopupOptions } from "@rbxts/matter-ui";
import { buttonPad, press } from "../button-pad";
import { Scene } from "../scene";

export const scene: Scene = {
	name: "Popups",
	caption: "A prompt, a rating, and a confirmation that stacks on another popup.",
	order: 74,
	open: (context) => {
		const { popups } = context.ui;

		async function askName(): Promise<void> {
			const prompt: PopupOptions = {
				kind: "prompt",
				title: "Name your blade",
				placeholder: "Ember",
				maxLength: 16,
			};
			const { text } = await popups.show(prompt).result;
			if (text !== undefined)
				popups.show({ content: "It shall be called <wave>{text}</wave>.", variables: { text } });
		}

		function askRating(): void {
			popups.show({ kind: "rating", title: "How was the climb?", closeButton: true });
		}

		function showSave(): void {
			const erase = async () => {
				const { confirmed } = await popups.show({
					title: "Erase this save?",
					content: "This cannot be undone.",
					width: 340,
					buttons: [
						{ text: "Keep", cancel: true },
						{ text: "Erase", color: "danger" },
					],
				}).result;
				if (confirmed) popups.closeAll();
			};
			popups.show({
				title: "Lantern Keep",
				subtitle: "Saved at the top of the tower",
				content: "Level 12\n3 hours played\n2,500 renown\n1 blade that never cools",
				buttons: [{ text: "Continue" }, { text: "Erase", keepOpen: true, onClick: erase }],
			});
		}

		const find = buttonPad(context, 0, [
			["Prompt", askName],
			["Rating", askRating],
			["Stack", showSave],
		]);

		return (headless) => {
			const pressOnTop = (name: string, pause: number) =>
				press(headless, popups.list().pop()!.getGui().FindFirstChild(name, true) as GuiObject, pause);
			task.wait(0.1);
			press(headless, find("Prompt"), 0.35);
			pressOnTop("Input", 0.1);
			headless.typeText("Old <b>Faithful");
			task.wait(0.4);
			pressOnTop("Button2", 0.7);
			pressOnTop("Button1", 0.1);
			press(headless, find("Rating"), 0.35);
			pressOnTop("Star4", 0.3);
			pressOnTop("Button2", 0.1);
			press(headless, find("Stack"), 0.5);
			pressOnTop("Button2", 0.8);
			pressOnTop("Button2", 0.2);
		};
	},
};
