import { lightTheme } from "@rbxts/matter-ui";
import { Workspace } from "@rbxts/services";
import { Bag, Health, Hero } from "../demo/game/components";
import { openContext } from "../demo/host";
import { scene } from "../demo/scenes/game";
import { playGame } from "../demo/tours/game";
import { part } from "./support/controls";
import { afterSpec, headless } from "./support/harness";

export = () => {
	it("plays the demo's game against its server, and its settings by the gamepad", () => {
		const engine = headless();
		const host = engine.startServer();
		afterSpec(() => host.stop());
		(host.require("ReplicatedStorage/Demo/serve") as { main: () => void }).main();
		host.join();
		const { context, close } = openContext(scene);
		afterSpec(close);
		scene.open(context);
		const { ui, world } = context;
		playGame(engine, ui);

		const [[, { coins }, { share }]] = [...world.query(Hero, Health)];
		const [[, { items }]] = [...world.query(Bag)];
		expect(`${coins} ${share} ${items.map(({ kind }) => kind).join()}`).to.equal(
			"40 1 bread, shield, map, bread, blade",
		);
		expect((part(ui.screen(), "Coins") as TextLabel).Text).to.equal("40 coins");
		engine.click(part(ui.screen(), "Bag"));
		task.wait(0.5);
		const slots = part(ui.screen(), "Inventory")
			.GetChildren()
			.filter((child): child is TextButton => child.IsA("TextButton"))
			.sort(({ Position: a }, { Position: b }) => a.Y.Offset * 1e3 + a.X.Offset < b.Y.Offset * 1e3 + b.X.Offset);
		expect(slots.map(({ Name }) => Name).join()).to.equal("Bread, Shield, Old map, Bread, Ember blade");

		const settings = part(ui.screen(), "SettingsPanel");
		const values = (page: string) =>
			settings
				.FindFirstChild(page)!
				.GetDescendants()
				.filter((each) => each.Name === "Value" || each.Name === "Box")
				.map((each) => (each as TextLabel).Text)
				.join(",");
		expect(ui.getTheme().surface).to.equal(lightTheme.surface);
		expect(values("General")).to.equal("Français,Biscuit,70%");
		expect(`${Workspace.CurrentCamera!.FieldOfView} ${settings.Visible}`).to.equal("68 false");
	});
};
