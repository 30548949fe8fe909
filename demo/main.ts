import { openContext } from "./host";
import { loadScenes, Scene } from "./scene";
import { openSceneMenu } from "./scene-menu";

function tour(headless: Headless, scenes: Scene[]): void {
	const filter = (headless.args.filter ?? "").lower();
	const chosen = scenes.filter(({ name }) => name.lower().find(filter, 1, true)[0] !== undefined);
	if (chosen.isEmpty()) error(`No scene's name contains "${filter}".`);

	for (const scene of chosen) {
		print(`Playing: ${scene.name}`);
		headless.resetInput();
		headless.scene(scene.name);
		const { context, close } = openContext(scene);
		scene.open(context)(headless);
		if (scene !== chosen[chosen.size() - 1]) close();
	}
	headless.finish();
}

/** In Studio, the game, and behind it a menu of scenes. In the headless engine, a scripted tour of them. */
export function main(): void {
	if (_G.headless) tour(_G.headless, loadScenes());
	else openSceneMenu(loadScenes(), true);
}
