import { GuiService, Players, RunService, Workspace } from "@rbxts/services";
import { onPropertyChanged } from "./events";

export function renderSignal(): RBXScriptSignal<(deltaTime: number) => void> {
	return RunService.PreRender;
}

/** Unlike our other connections, this one belongs to the calling script, so the game's callbacks run as that script. */
export function onPreRender(handler: (deltaTime: number) => void): RBXScriptConnection {
	return RunService.PreRender.Connect(handler);
}

export function serverTime(): number {
	return Workspace.GetServerTimeNow();
}

export function prefersReducedMotion(): boolean {
	return GuiService.ReducedMotionEnabled;
}

export function preferredTransparency(): number {
	return GuiService.PreferredTransparency;
}

export function onPreferenceChanged(
	preference: "PreferredTransparency" | "PreferredTextSize" | "ReducedMotionEnabled",
	handler: () => void,
): RBXScriptConnection {
	return onPropertyChanged(GuiService, preference, handler);
}

/** A plugin has no local player. */
export function findLocalPlayer(): Player | undefined {
	return Players.LocalPlayer;
}

/** The locale of the player's account, such as "en-us". */
export function playerLocale(): string | undefined {
	return findLocalPlayer()?.LocaleId;
}

/** Returns nothing in a plugin, and in a client's first moments. */
export function findPlayerGui(): PlayerGui | undefined {
	return findLocalPlayer()?.FindFirstChildOfClass("PlayerGui");
}

export function onceBeforeRender(handler: () => void): void {
	RunService.PreRender.Once(handler);
}

/** False on a game's server. A plugin counts as a client, also while the place is being edited. */
export function isClient(): boolean {
	return RunService.IsClient();
}

export function isStudio(): boolean {
	return RunService.IsStudio();
}

export function insetArea(insets: Enum.ScreenInsets): Rect {
	return GuiService.GetInsetArea(insets);
}
