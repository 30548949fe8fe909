import Iris from "@rbxts/iris";
import { afterSpec, headless, playerGui } from "../../support/harness";
import { frames } from "../sources";

function showing(text: string): GuiObject | undefined {
	return playerGui()
		.GetDescendants()
		.find((each): each is TextLabel => (each.IsA("TextLabel") || each.IsA("TextButton")) && each.Text === text);
}

export = () => {
	it("draws a window whose button and checkbox work, and its own demo", () => {
		const { click } = headless();
		Iris.Init();
		afterSpec(() => Iris.Shutdown());
		let clicks = 0;
		const stopDrawing = Iris.Connect(() => {
			Iris.Window(["Cheats"]);
			if (Iris.Button(["Give gold"]).clicked()) clicks++;
			const isFlying = Iris.Checkbox(["Fly"]).state.isChecked.get();
			Iris.Text([`${clicks} clicks, flying: ${isFlying}`]);
			Iris.End();
		});
		frames(4);

		for (const text of ["Give gold", "Fly"]) {
			click(showing(text));
			frames(4);
		}
		expect(showing("1 clicks, flying: true")).to.be.ok();

		stopDrawing();
		Iris.Connect(() => Iris.ShowDemoWindow());
		frames(4);
		expect(showing("Cheats")).to.equal(undefined);
		expect(showing("Iris Demo Window")).to.be.ok();
	});
};
