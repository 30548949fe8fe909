import { StarterGui } from "@rbxts/services";
import { loadScenes } from "../demo/scene";
import { openSceneMenu } from "../demo/scene-menu";
import { afterSpec, headless, playerGui } from "./support/harness";

export = () => {
	it("lets a player open every scene from the menu, and come back", () => {
		const engine = headless();
		const scenes = loadScenes();
		const page = () => playerGui().FindFirstChild("Demo")!;
		const title = () => (page().FindFirstChild("Title") as TextLabel).ContentText;
		const click = (name: string) => {
			engine.click(page().FindFirstChild(name, true) as GuiObject);
			task.wait(0.1);
		};

		afterSpec(openSceneMenu(scenes));
		task.wait(0.1);
		for (const { name, showsChat = false } of scenes) {
			click(name);
			expect(title()).to.equal(name);
			expect(StarterGui.GetCoreGuiEnabled(Enum.CoreGuiType.PlayerList)).to.equal(false);
			expect(StarterGui.GetCoreGuiEnabled(Enum.CoreGuiType.Chat)).to.equal(showsChat);
			click("Back");
			expect(`${name}: ${title()}`).to.equal(`${name}: matter-ui`);
		}
	});
};
