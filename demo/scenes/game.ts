import { Element } from "@rbxts/matter-ui";
import { Workspace } from "@rbxts/services";
import { Bag, DEFAULT_SETTINGS, Enemy, GameCamera, Hero, Menu, Request, Settings } from "../game/components";
import { SMITH } from "../game/smith";
import { STRINGS } from "../game/strings";
import { applySettings } from "../game/systems/apply-settings";
import { showDamage } from "../game/systems/damage-numbers";
import { showHealthBars } from "../game/systems/health-bars";
import { showHud } from "../game/systems/hud";
import { showInventory } from "../game/systems/inventory";
import { showMenu } from "../game/systems/menu";
import { replicate } from "../game/systems/network";
import { showSettings } from "../game/systems/settings-panel";
import { playSounds } from "../game/systems/sounds";
import { Scene } from "../scene";
import { playGame } from "../tours/game";

const SYSTEMS = [
	replicate,
	showMenu,
	showSettings,
	applySettings,
	showHud,
	showHealthBars,
	showDamage,
	showInventory,
	playSounds,
];

export const scene: Scene = {
	name: "Lantern Keep",
	caption: "The server runs the game. Short systems say what its UI should be.",
	order: 0,
	showsWorld: true,
	open: ({ ui, world, loop, root }) => {
		ui.library.load(SMITH);
		ui.strings.load("game", STRINGS);
		ui.text.setTranslator((markup) => ui.strings.translate(markup));
		// The Ui's screen is above a talk, so on a low screen the HUD would cover the smith's replies.
		ui.set(ui.screen(), { DisplayOrder: 50 });
		// The Element gives the camera its own values back when the scene is left.
		world.spawn(Element({ instance: Workspace.CurrentCamera! }), GameCamera());
		root.Destroying.Once(() => {
			for (const [, { body }] of world.query(Enemy)) body.Destroy();
		});

		for (const state of [Hero({ coins: 0 }), Bag({ items: [] }), Menu({}), Settings({ ...DEFAULT_SETTINGS })])
			world.spawn(state);
		world.spawn(Request({ action: "join" }));
		loop.scheduleSystems(SYSTEMS);
		return (headless) => {
			const host = headless.startServer();
			host.join();
			host.setNetwork({ latency: 0.03 });
			playGame(headless, ui);
			host.stop();
		};
	},
};
