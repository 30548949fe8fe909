import { Players, StarterGui, Workspace } from "@rbxts/services";
import { override, PropertyOverride } from "./property-overrides";

/** A plugin has no local player. */
export function findLocalPlayer(): Player | undefined {
	return Players.LocalPlayer;
}

export function findHumanoid(): Humanoid | undefined {
	return findLocalPlayer()?.Character?.FindFirstChildOfClass("Humanoid");
}

/** A player without a character, as in a lobby, is not dead. */
export function isDead(humanoid: Humanoid | undefined): boolean {
	return humanoid !== undefined && humanoid.Health <= 0;
}

export function findCamera(): Camera | undefined {
	return Workspace.CurrentCamera;
}

/** Hides each part by itself, since turning `All` on again would also bring back those that the game had turned off. */
export function hideCoreGui(types: ReadonlyArray<Enum.CoreGuiType>): PropertyOverride[] {
	const parts = types.filter((part) => part !== Enum.CoreGuiType.All);
	return parts.map((part) =>
		override(
			{
				owner: StarterGui,
				key: part,
				read: () => StarterGui.GetCoreGuiEnabled(part),
				write: (enabled) => StarterGui.SetCoreGuiEnabled(part, enabled as boolean),
			},
			false,
		),
	);
}
