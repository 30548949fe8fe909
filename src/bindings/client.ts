import { GuiService, Players, RunService, Workspace } from "@rbxts/services";

export function renderSignal(): RBXScriptSignal<(deltaTime: number) => void> {
	return RunService.PreRender;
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
	return GuiService.GetPropertyChangedSignal(preference).Connect(handler);
}

/** There is none in a plugin, or in a client's first moments. */
export function findPlayerGui(): PlayerGui | undefined {
	return (Players.LocalPlayer as Player | undefined)?.FindFirstChildOfClass("PlayerGui");
}

export function onceBeforeRender(handler: () => void): void {
	RunService.PreRender.Once(handler);
}

export function isStudio(): boolean {
	return RunService.IsStudio();
}

export function insetArea(insets: Enum.ScreenInsets): Rect {
	return GuiService.GetInsetArea(insets);
}
