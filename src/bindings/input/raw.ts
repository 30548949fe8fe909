import { UserInputService } from "@rbxts/services";

/** The engine's own input events, for the debugger, which must work whatever the Ui is doing. */
export function rawInput(): Pick<
	UserInputService,
	"InputBegan" | "InputChanged" | "InputEnded" | "WindowFocusReleased"
> {
	return UserInputService;
}
