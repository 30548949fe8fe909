import { StarterGui } from "@rbxts/services";
import { findLocalPlayer } from "./client";
import { override, PropertyOverride } from "./property-overrides";

export function findHumanoid(): Humanoid | undefined {
	return findLocalPlayer()?.Character?.FindFirstChildOfClass("Humanoid");
}

/** A player without a character, as in a lobby, is not dead. */
export function isDead(humanoid: Humanoid | undefined): boolean {
	return humanoid !== undefined && humanoid.Health <= 0;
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
