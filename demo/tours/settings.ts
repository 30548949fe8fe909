const { ButtonA, DPadDown, DPadLeft, DPadRight, DPadUp, Return } = Enum.KeyCode;

/** Works the settings panel from start to end by the gamepad. The keyboard stands in for a console's own. */
export function playSettings(headless: Headless): void {
	function press(...keys: Enum.KeyCode[]): void {
		for (const key of keys) {
			headless.pressKey(key);
			task.wait(key === ButtonA ? 0.45 : 0.15);
		}
	}

	task.wait(0.4);
	press(DPadUp, DPadDown);
	task.wait(0.7);
	press(ButtonA, DPadDown, ButtonA, DPadDown, DPadDown, ButtonA, DPadDown, ButtonA);
	headless.typeText("Wren");
	press(Return, DPadDown, DPadRight, DPadRight, DPadUp, DPadUp, DPadUp, DPadUp);
	press(DPadRight, ButtonA, DPadDown, DPadLeft, DPadLeft);
	press(DPadDown, DPadLeft, DPadLeft, DPadDown, ButtonA, DPadDown, ButtonA);
}
