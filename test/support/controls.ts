import { GuiService } from "@rbxts/services";
import { Harness, headless, setUp } from "./harness";

export interface Player extends Harness {
	/** Each of these is followed by one frame. */
	readonly click: (target: HeadlessTarget) => void;
	readonly tap: (target: HeadlessTarget) => void;
	readonly press: (...keys: Enum.KeyCode[]) => void;
	readonly choose: (object: GuiObject) => void;
}

/** A Ui without the press guard, and a player who acts between its frames. */
export function setUpPlayer(): Player {
	const harness = setUp();
	const { ui, step } = harness;
	ui.pointer.configure({ guardTime: 0 });
	return {
		...harness,
		click: (target) => {
			headless().click(target);
			step();
		},
		tap: (target) => {
			headless().tap(target);
			step();
		},
		press: (...keys) => {
			for (const key of keys) {
				headless().pressKey(key);
				step();
			}
		},
		choose: (object) => {
			GuiService.SelectedObject = object;
			step();
		},
	};
}

export function part<T extends GuiObject = TextButton>(root: Instance, name: string): T {
	return (root.FindFirstChild(name, true) as T | undefined) ?? error(`${root.Name} has no ${name}.`);
}

export function selectedName(): string | undefined {
	return GuiService.SelectedObject?.Name;
}

export function at(x: number, y: number, width = 50, height = 50) {
	return { Position: UDim2.fromOffset(x, y), Size: UDim2.fromOffset(width, height) };
}

export function centreOf(object: GuiObject): Vector2 {
	return object.AbsolutePosition.add(object.AbsoluteSize.div(2));
}

export function isInside(object: GuiObject, area: GuiBase2d): boolean {
	const near = object.AbsolutePosition.sub(area.AbsolutePosition);
	const far = area.AbsoluteSize.sub(near).sub(object.AbsoluteSize);
	return math.min(near.X, near.Y, far.X, far.Y) >= 0;
}
