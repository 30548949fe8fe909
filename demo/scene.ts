import { Loop, World } from "@rbxts/matter";
import { Ui } from "@rbxts/matter-ui";

/** What the Loop passes to each system, after the world. */
export interface ClientState {
	readonly ui: Ui;
}

/** What a scene is given. All of it is its own, and goes when the scene is left. */
export interface SceneContext {
	readonly ui: Ui;
	readonly world: World;
	/** The game's Loop. A scene schedules its systems here. */
	readonly loop: Loop<[World, ClientState]>;
	/** A transparent frame below the scene's title. */
	readonly root: Frame;
}

/** Each module in scenes/ exports one, as `scene`. */
export interface Scene {
	readonly name: string;
	readonly caption: string;
	/** Its place in the menu and in the tour. */
	readonly order: number;
	/** True to leave the backdrop out, so that the 3D world shows. */
	readonly showsWorld?: boolean;
	/** True to keep Roblox's chat window, which covers the top left corner. */
	readonly showsChat?: boolean;
	/** Sets the scene up to be played by hand, and returns a script that plays it in the headless tour. */
	readonly open: (context: SceneContext) => (headless: Headless) => void;
}

export function loadScenes(): Scene[] {
	const modules = script.Parent!.WaitForChild("scenes").GetChildren();
	return modules
		.map((module) => (require(module as ModuleScript) as { scene: Scene }).scene)
		.sort((a, b) => a.order < b.order);
}
