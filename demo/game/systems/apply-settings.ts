import { World } from "@rbxts/matter";
import { darkTheme, lightTheme, Properties } from "@rbxts/matter-ui";
import { ClientState } from "../../scene";
import { GameCamera, Settings } from "../components";
import { LANGUAGE_CODES } from "../strings";

const FOCUS = new Vector3(0, -8.5, -21);
/** Where the camera is from its focus, at a zoom of 1. */
const OFFSET = new Vector3(0, 7.5, 19);

/** Gives the Ui its theme and language whenever the settings change, and keeps the camera in its place. */
export function applySettings(world: World, { ui }: ClientState): void {
	for (const [, { new: settings }] of world.queryChanged(Settings)) {
		if (!settings) continue;
		ui.setTheme(settings.isLight ? lightTheme : darkTheme);
		ui.strings.setLanguage(LANGUAGE_CODES[settings.language]);
	}

	// This is said in every frame, because Roblox takes the camera back each time that the character spawns.
	const [[, { zoom, fieldOfView }]] = [...world.query(Settings)];
	const view = CFrame.lookAt(FOCUS.add(OFFSET.div(zoom)), FOCUS);
	for (const [camera] of [...world.query(GameCamera)])
		world.insert(camera, Properties<Camera>({ CameraType: "Scriptable", CFrame: view, FieldOfView: fieldOfView }));
}
