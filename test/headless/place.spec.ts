import { createScreen, headless } from "../support/harness";

interface Saved extends Folder {
	readonly Menu: Frame & { readonly Play: TextButton; readonly Quit: TextButton };
	readonly Window: Frame;
}

const saved = script.Parent!.FindFirstChild("saved") as Saved;

export = () => {
	it("keeps the references between a place's Instances, and a clone refers to its own", () => {
		expect(saved.Menu.Play.NextSelectionDown).to.equal(saved.Menu.Quit);
		expect(saved.Menu.Quit.NextSelectionDown).to.equal(undefined);
		const copy = saved.Menu.Clone();
		expect(copy.Play.NextSelectionDown).to.equal(copy.Quit);
		copy.Destroy();
	});

	it("reports a press on what the place made Draggable", () => {
		const window = saved.Window.Clone();
		window.Parent = createScreen();
		const { errors } = headless().capture(() => {
			headless().click(window);
			task.wait();
		});
		expect(errors[0].match("Dragging by .+Window is not modelled")[0]).to.be.ok();
	});
};
