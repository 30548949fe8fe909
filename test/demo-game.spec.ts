import { lightTheme } from "@rbxts/matter-ui";
import { Workspace } from "@rbxts/services";
import { press } from "../demo/button-pad";
import { Bag, Health, Hero, Settings, SettingsData } from "../demo/game/components";
import { openContext } from "../demo/host";
import { scene } from "../demo/scenes/game";
import { playGame } from "../demo/tours/game";
import { part } from "./support/controls";
import { afterSpec, headless } from "./support/harness";

function openGame() {
	const host = headless().startServer();
	afterSpec(() => host.stop());
	(host.require("ReplicatedStorage/Demo/serve") as { main: () => void }).main();
	host.join();
	const { context, close } = openContext(scene);
	afterSpec(close);
	scene.open(context);
	const { ui, world } = context;
	return {
		...context,
		textOf: (name: string) => part(ui.screen(), name).Text,
		click: (name: string, pause = 0.3) => press(headless(), part(ui.screen(), name), pause),
		change: (changes: Partial<SettingsData>) => {
			const [[entity, settings]] = [...world.query(Settings)];
			world.insert(entity, settings.patch(changes));
			task.wait(0.1);
		},
	};
}

export = () => {
	it("plays the demo's game against its server, and its settings by the gamepad", () => {
		const { ui, world, textOf, click } = openGame();
		playGame(headless(), ui);

		const [[, { coins }, { share }]] = [...world.query(Hero, Health)];
		const [[, { items }]] = [...world.query(Bag)];
		expect(`${coins} ${share} ${items.map(({ kind }) => kind).join()}`).to.equal(
			"40 0.88 bread, shield, map, bread, blade",
		);
		click("Bag", 0.5);
		const slots = part(ui.screen(), "Inventory")
			.GetChildren()
			.filter((child): child is TextButton => child.IsA("TextButton"))
			.sort(({ Position: a }, { Position: b }) => a.Y.Offset * 1e3 + a.X.Offset < b.Y.Offset * 1e3 + b.X.Offset);
		expect(slots.map(({ Name }) => Name).join()).to.equal("Bread, Shield, Old map, Bread, Ember blade");

		const [[, { volume, showsDamage }]] = [...world.query(Settings)];
		const camera = Workspace.CurrentCamera!;
		expect(`${volume} ${showsDamage} ${camera.FieldOfView} ${camera.CFrame.Z}`).to.equal("70 false 68 2.75");
		expect(ui.getTheme().surface).to.equal(lightTheme.surface);
		expect(["HeroName", "Coins", "Bag"].map(textOf).join()).to.equal("Wren, 40 pièces, Sac");
		expect(ui.screen().FindFirstChild("SettingsPanel")).to.equal(undefined);
	});

	it("keeps its camera when the character spawns after the game has begun", () => {
		openGame();
		task.wait(0.2);
		headless().spawnCharacter();
		afterSpec(() => headless().removeCharacter());
		task.wait(0.1);
		expect(Workspace.CurrentCamera!.CameraType).to.equal(Enum.CameraType.Scriptable);
	});

	it("shows the settings that a system changes, and plays by them", () => {
		const { ui, textOf, click, change } = openGame();
		task.wait(0.5);
		click("Settings");
		change({ language: "Español", heroName: "Wren", volume: 25, showsDamage: false });
		expect(["Choice", "Box", "Done"].map(textOf).join()).to.equal("Español, Wren, Listo");
		click("Done");

		headless().takeSounds();
		click("Attack");
		expect(headless().takeSounds()[0].volume).to.equal(0.25);
		expect(ui.screen().FindFirstChild("Damage")).to.equal(undefined);
		change({ showsDamage: true });
		click("Attack");
		expect(textOf("Damage")).to.equal("35");

		click("Smith", 1.6);
		const reply = part(ui.dialogues.getCurrent()!.getGui(), "Reply1");
		expect(reply.FindFirstAncestorOfClass("ScreenGui")!.DisplayOrder > ui.screen().DisplayOrder).to.equal(true);
		const labels = [reply, ...reply.GetDescendants()];
		expect(labels.some((each) => each.IsA("TextLabel") && each.ContentText === "Enséñame tu mercancía.")).to.equal(
			true,
		);
	});
};
