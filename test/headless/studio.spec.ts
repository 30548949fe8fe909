import { afterSpec, headless } from "../support/harness";

type Methods = Record<string, (...values: unknown[]) => unknown>;

function openPlace() {
	const studio = headless().openStudio();
	afterSpec(() => studio.close());
	const call = (service: string, method: string, ...values: unknown[]) => {
		const instance = studio.game.GetService(service as "Workspace");
		return (instance as unknown as Methods)[method](instance, ...values);
	};
	return { studio, call };
}

export = () => {
	it("keeps Studio's services from a thread without a plugin's security", () => {
		const { studio, call } = openPlace();
		for (const [service, method] of [
			["Selection", "Get"],
			["RunService", "IsEdit"],
			["ChangeHistoryService", "TryBeginRecording"],
			["ScriptEditorService", "GetEditorSource"],
		]) {
			expect(() => call(service, method)).to.throw("lacking capability Plugin");
		}
		expect(studio.headless.asPlugin(() => call("RunService", "IsEdit"))).to.equal(true);
		expect(call("RunService", "IsRunning")).to.equal(false);
		expect(studio.game.GetService("Players").LocalPlayer).to.equal(undefined);
	});

	it("puts a change made outside a recording into the next step, and takes a cancelled one back", () => {
		const { studio, call } = openPlace();
		const frame = studio.create("Frame");
		studio.edit("Insert", () => (frame.Parent = studio.game.GetService("StarterGui")));
		frame.Rotation = 5;
		studio.edit("Other", () => undefined);
		expect(studio.undoSteps().join(",")).to.equal("Insert,Other");
		studio.undo();
		expect(frame.Rotation).to.equal(0);

		studio.headless.asPlugin(() => {
			const id = call("ChangeHistoryService", "TryBeginRecording", "Mine");
			expect(call("ChangeHistoryService", "TryBeginRecording", "Second")).to.equal(undefined);
			frame.Rotation = 9;
			call("ChangeHistoryService", "FinishRecording", id, Enum.FinishRecordingOperation.Cancel);
		});
		expect(frame.Rotation).to.equal(0);
		expect(studio.undoSteps().join(",")).to.equal("Insert");
	});
};
