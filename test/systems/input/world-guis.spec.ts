import { Hovered } from "@rbxts/matter-ui";
import { at, part, setUpPlayer } from "../../support/controls";
import { afterSpec, headless, make, playerGui, record } from "../../support/harness";
import { lookAtOrigin, MIDDLE, partAt } from "../../support/world";

/**
 * Each has a canvas of 400 by 200 px, whose middle is in the middle of the screen, and the screen pixels that one of
 * its own covers.
 */
const GUIS: Record<string, () => [LayerCollector, number]> = {
	SurfaceGui: () => [
		make("SurfaceGui", partAt(0, 0, -1, new Vector3(20, 10, 2)), {
			CanvasSize: new Vector2(400, 200),
			Face: Enum.NormalId.Back,
		}),
		0.5,
	],
	"turned SurfaceGui": () => {
		const wall = partAt(0, 0, -1, new Vector3(2, 10, 20));
		wall.CFrame = wall.CFrame.mul(CFrame.Angles(0, -math.pi / 2, 0));
		return [make("SurfaceGui", wall, { CanvasSize: new Vector2(400, 200), Face: Enum.NormalId.Right }), 0.5];
	},
	BillboardGui: () => {
		const properties = {
			Active: true,
			AlwaysOnTop: true,
			Size: UDim2.fromOffset(400, 200),
			StudsOffset: new Vector3(-5, 0, 0),
		};
		return [make("BillboardGui", playerGui(), { ...properties, Adornee: partAt(5, 0, 0) }), 1];
	},
};

export = () => {
	for (const [name, makeGui] of pairs(GUIS)) {
		const setUpGui = () => {
			const player = setUpPlayer();
			lookAtOrigin();
			const [gui, zoom] = makeGui();
			afterSpec(() => gui.Destroy());
			return {
				...player,
				gui,
				onScreen: (x: number, y: number) => MIDDLE.add(new Vector2(x - 200, y - 100).mul(zoom)),
			};
		};

		it(`takes hover, clicks and taps on a ${name}, unless a button of the screen is in front`, () => {
			const { ui, screen, frame, gui, step, click, tap, onScreen } = setUpGui();
			const panel = frame(at(0, 0, 400, 200), gui);
			const button = make("TextButton", panel, at(20, 20, 100, 60));
			const handle = ui.pointer.add(button);
			const [activations, panelActivations] = [record(handle.activated), record(ui.pointer.add(panel).activated)];
			step();
			headless().moveMouse(button);
			step();
			expect(ui.world.get(handle.entity, Hovered)!.device).to.equal("mouse");
			headless().mouseDown();
			headless().moveMouse(onScreen(300, 150));
			step();
			expect(handle.isHovered() || handle.isPressed()).to.equal(false);
			headless().mouseUp();
			click(button);
			tap(button);
			click(new Vector2(70, 50));
			expect(`${activations.map(([device]) => device).join(",")} ${panelActivations.size()}`).to.equal(
				"mouse,touch 0",
			);
			make("TextButton", screen, { Size: UDim2.fromScale(1, 1) });
			step();
			click(button);
			expect(activations.size()).to.equal(2);
		});

		it(`drags a slider on a ${name}, also once the pointer has left it`, () => {
			const { ui, frame, gui, step, onScreen } = setUpGui();
			const slider = ui.sliders.add(frame(at(100, 80, 200, 40), gui), { max: 100, step: 1 });
			step();
			headless().touchStart(onScreen(150, 100));
			step();
			expect(slider.getValue()).to.equal(25);
			headless().touchMove(onScreen(260, 300));
			headless().touchEnd();
			step();
			expect(slider.getValue()).to.equal(80);
		});

		it(`holds a text block and a guarded dropdown on a ${name}`, () => {
			const { ui, frame, gui, run, click } = setUpGui();
			ui.pointer.configure({ guardTime: 0.3 });
			const block = ui.text.render(frame(at(0, 160, 400, 40), gui), "Open", { scale: 0.1 });
			const dropdown = ui.controls.dropdown({ parent: gui, options: ["Sword", "Bow"] });
			run(0.5);
			expect(block.glyphs().size()).to.equal(4);
			expect(part<TextLabel>(block.glyphs()[0].Parent!, block.glyphs()[0].Name).TextSize).to.equal(20);
			click(dropdown.instance);
			run(0.5);
			click(part(gui, "Bow"));
			expect(dropdown.getValue()).to.equal("Bow");
		});
	}
};
