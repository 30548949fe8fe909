// The package's index leaves this module out, so that only a game which imports it needs React.

import { useLayoutEffect, useRef, useState } from "@rbxts/react";
import { MountedComponents, MountedElement, mountElement } from "./api/mounting";
import { Ui } from "./api/ui";

/**
 * Gives a rendered Instance these components for as long as it is mounted.
 * Returns the `ref` for that Instance, and the Instance once there is one.
 */
export function useElement<T extends Instance = GuiObject>(
	ui: Ui,
	components: MountedComponents,
): LuaTuple<[ref: (instance: T | undefined) => void, instance: T | undefined]> {
	// As state, so that the effects also run when a child swaps the Instance without this component rendering.
	const [instance, setInstance] = useState<T>();
	const element = useRef<MountedElement>();

	// Layout effects run before the frame is drawn, so an entrance starts without a flash of its end.
	useLayoutEffect(() => {
		if (!instance) return;
		const mounted = mountElement(ui, instance);
		element.current = mounted;
		return () => {
			element.current = undefined;
			mounted.destroy();
		};
	}, [ui, instance]);
	useLayoutEffect(() => element.current?.setComponents(components));

	return $tuple(setInstance, instance);
}
