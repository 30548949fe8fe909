import Vide, { cleanup, mount, source, spring } from "@rbxts/vide";
import { afterSpec, createScreen, headless } from "../../support/harness";
import { frames } from "../sources";

/** What a JSX tag compiles to. It finds a class by its name in lower case. */
const { jsx } = Vide as unknown as { jsx: (tag: string, properties: object) => TextButton };

function Drawer() {
	const isOpen = source(false);
	const [position] = spring(() => UDim2.fromOffset(isOpen() ? 200 : 0, 0), 0.3);
	const button = jsx("textbutton", {
		Size: UDim2.fromOffset(90, 30),
		Position: position,
		Text: () => (isOpen() ? "Close" : "Open"),
		Activated: () => isOpen(!isOpen()),
	});
	cleanup(button);
	return button;
}

export = () => {
	it("mounts, takes a click, springs and cleans up", () => {
		const screen = createScreen();
		let unmount: (() => void) | undefined = mount(Drawer, screen);
		afterSpec(() => unmount?.());
		const button = screen.FindFirstChildOfClass("TextButton")!;
		frames(1);

		headless().click(button);
		frames(5);
		expect(button.Text).to.equal("Close");
		expect(button.Position.X.Offset).to.be.near(100, 95);
		task.wait(1.5);
		expect(button.Position.X.Offset).to.be.near(200, 1);

		unmount();
		unmount = undefined;
		expect(button.Parent).to.equal(undefined);
	});
};
