import { openStage } from "../demo/host";
import { scene } from "../demo/scenes/settings";
import { lightTheme } from "@rbxts/matter-ui";
import { part } from "./support/controls";
import { afterSpec, headless } from "./support/harness";

export = () => {
	it("can be worked from start to end by the gamepad", () => {
		const engine = headless();
		const { stage, close } = openStage(scene.name, scene.caption);
		afterSpec(close);
		scene.open(stage)(engine);

		const values = (page: string) =>
			part(stage.root, "Settings")
				.FindFirstChild(page)!
				.GetDescendants()
				.filter((each) => each.Name === "Value" || each.Name === "Box")
				.map((each) => (each as TextLabel).Text)
				.join(",");
		expect(stage.ui.getTheme().surface).to.equal(lightTheme.surface);
		expect(values("General")).to.equal("Français,Biscuit,70%");
		expect(values("Camera").split(",")[0]).to.equal("68°");
	});
};
