import { Element, Properties } from "@rbxts/matter-ui";
import { Workspace } from "@rbxts/services";
import { Bag, Enemy, Hero, Menu, Request } from "../game/components";
import { createSettings } from "../game/settings";
import { SMITH } from "../game/smith";
import { showDamage } from "../game/systems/damage-numbers";
import { showHealthBars } from "../game/systems/health-bars";
import { showHud } from "../game/systems/hud";
import { showInventory } from "../game/systems/inventory";
import { showMenu } from "../game/systems/menu";
import { replicate } from "../game/systems/network";
import { Scene } from "../scene";
import { playGame } from "../tours/game";

const VIEW = CFrame.lookAt(new Vector3(0, -1, -2), new Vector3(0, -8.5, -21));

export const scene: Scene = {
	name: "Lantern Keep",
	caption: "The server runs the game. Short systems say what its UI should be.",
	order: 0,
	showsWorld: true,
	open: ({ ui, world, loop, root }) => {
		ui.library.load(SMITH);
		// The Element gives the camera its own values back when the scene is left.
		const camera = Workspace.CurrentCamera!;
		world.spawn(Element({ instance: camera }), Properties<Camera>({ CameraType: "Scriptable", CFrame: VIEW }));
		root.Destroying.Once(() => {
			for (const [, { body }] of world.query(Enemy)) body.Destroy();
		});

		for (const state of [Hero({ coins: 0 }), Bag({ items: [] }), Menu({}), Request({ action: "join" })])
			world.spawn(state);
		const showSettings = createSettings(ui, camera);
		loop.scheduleSystems([replicate, showMenu, showHud, showHealthBars, showDamage, showInventory, showSettings]);
		return (headless) => {
			const host = headless.startServer();
			host.join();
			host.setNetwork({ latency: 0.03 });
			playGame(headless, ui);
			host.stop();
		};
	},
};
