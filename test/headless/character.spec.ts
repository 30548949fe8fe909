import { Players, StarterGui, Workspace } from "@rbxts/services";
import { afterSpec, headless } from "../support/harness";

export = () => {
	it("announces a character, and the going of the one before", () => {
		const { spawnCharacter, removeCharacter } = headless();
		afterSpec(removeCharacter);
		const first = spawnCharacter();
		const heard: string[] = [];
		const connections = [
			Players.LocalPlayer.CharacterRemoving.Connect(() => heard.push("removing")),
			Players.LocalPlayer.CharacterAdded.Connect(() => heard.push("added")),
		];
		const second = spawnCharacter();
		task.wait();
		for (const connection of connections) connection.Disconnect();

		expect(heard.join()).to.equal("removing, added");
		expect(first.IsDescendantOf(Workspace)).to.equal(false);
		expect(second.Parent).to.equal(Players.LocalPlayer.Character);
		expect(Workspace.CurrentCamera!.CameraSubject).to.equal(second);
	});

	it("keeps health within its range, and a Humanoid dies once", () => {
		afterSpec(headless().removeCharacter);
		const humanoid = headless().spawnCharacter();
		let deaths = 0;
		humanoid.Died.Connect(() => deaths++);
		humanoid.Health = 500;
		expect(humanoid.Health).to.equal(100);
		humanoid.TakeDamage(130);
		humanoid.Health = 50;
		humanoid.Health = 0;
		task.wait();
		expect(humanoid.Health).to.equal(0);
		expect(deaths).to.equal(1);
	});

	it("keeps what SetCore switches, and refuses what it does not model", () => {
		const wasActive = StarterGui.GetCore("ChatActive");
		afterSpec(() => StarterGui.SetCore("ChatActive", wasActive));
		StarterGui.SetCore("ChatActive", !wasActive);
		expect(StarterGui.GetCore("ChatActive")).to.equal(!wasActive);
		headless();
		expect(() => StarterGui.GetCore("GetBlockedUserIds")).to.throw("not modelled");
	});

	it("switches the core GUI as a whole and by parts", () => {
		afterSpec(() => StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.All, true));
		StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.All, false);
		StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.Chat, true);
		expect(StarterGui.GetCoreGuiEnabled(Enum.CoreGuiType.Chat)).to.equal(true);
		expect(StarterGui.GetCoreGuiEnabled(Enum.CoreGuiType.Backpack)).to.equal(false);
	});
};
