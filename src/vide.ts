// The package's index leaves this module out, so that only a game which imports it needs Vide.

import { cleanup, effect, read } from "@rbxts/vide";
import { MountedComponents, mountElement } from "./api/mounting";
import { Ui } from "./api/ui";

/**
 * An `action` that gives its Instance these components for as long as its scope lasts.
 * A function is run again when a source that it reads changes.
 */
export function useElement(
	ui: Ui,
	components: MountedComponents | (() => MountedComponents),
): (instance: Instance) => void {
	return (instance) => {
		const mounted = mountElement(ui, instance);
		cleanup(() => mounted.destroy());
		effect(() => mounted.setComponents(read(components)));
	};
}
