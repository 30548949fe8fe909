import { ContextActionService, Players, StarterGui, Workspace } from "@rbxts/services";
import { check, Probe } from "./probe";

function humanoid(): Humanoid | undefined {
	return Players.LocalPlayer.Character?.FindFirstChildOfClass("Humanoid");
}

export const PLAYER_PROBES: Probe[] = [
	{
		name: "Core GUI types",
		run: () => {
			for (const part of Enum.CoreGuiType.GetEnumItems()) {
				if (part !== Enum.CoreGuiType.All)
					StarterGui.SetCoreGuiEnabled(part, StarterGui.GetCoreGuiEnabled(part));
			}
		},
	},
	{
		name: "Sunk movement",
		run: ({ afterwards, ask, confirm }) => {
			const { Space, W } = Enum.KeyCode;
			const released = new Set<Enum.KeyCode>();
			const sink = (_name: string, state: Enum.UserInputState, input: InputObject) => {
				if (state === Enum.UserInputState.End) released.add(input.KeyCode);
				return state === Enum.UserInputState.Begin
					? Enum.ContextActionResult.Sink
					: Enum.ContextActionResult.Pass;
			};
			const priority = Enum.ContextActionPriority.High.Value - 1;
			ContextActionService.BindActionAtPriority("Probe", sink, false, priority, W, Space);
			afterwards(() => ContextActionService.UnbindAction("Probe"));
			ask("Hold W for a moment, and then press Space.", () => released.size() === 2);
			confirm("Did your character stand still?");
		},
	},
	{
		name: "Camera after a respawn",
		run: ({ afterwards, ask }) => {
			const before = humanoid();
			ask("Reset your character: Esc, R, Enter.", () => humanoid() !== undefined && humanoid() !== before);
			task.wait(0.5);
			const [camera, pose] = [Workspace.CurrentCamera!, new CFrame(0, 30, 30)];
			afterwards(() => (camera.CameraType = Enum.CameraType.Custom));
			camera.CameraType = Enum.CameraType.Scriptable;
			camera.CFrame = pose;
			task.wait(0.5);
			check(camera.CFrame.Position === pose.Position, `The camera went to ${camera.CFrame.Position}.`);
		},
	},
];
