import { Players } from "@rbxts/services";

/** The locale of the player's account, such as "en-us". A plugin has none. */
export function playerLocale(): string | undefined {
	return (Players.LocalPlayer as Player | undefined)?.LocaleId;
}
