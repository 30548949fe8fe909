import { isOnScrollBar, stopsHover, stopsPresses } from "../../bindings/input/targets";
import { Subscriptions } from "./subscriptions";

// Which objects a pointer reaches, by the rules that the engine was recorded to follow. `hits` are front first.

/** Where a press goes. */
export interface PressRoute {
	/** The frontmost object that takes presses, or keeps them from what is behind it. */
	readonly target?: GuiObject;
	/** The objects that the engine delivers the press to. */
	readonly reached: ReadonlyArray<GuiObject>;
	/** Whether the engine would mark the press as processed because of these objects. */
	readonly isSunk: boolean;
}

/** Hover goes to everything under the pointer, covered or not, down to an object that sinks all input. */
export function routeHover(hits: ReadonlyArray<GuiObject>): ReadonlyArray<GuiObject> {
	const last = hits.findIndex(stopsHover);
	return last === -1 ? hits : hits.filter((_, index) => index <= last);
}

export function routePress(
	subscriptions: Subscriptions,
	hits: ReadonlyArray<GuiObject>,
	x: number,
	y: number,
): PressRoute {
	const reached: GuiObject[] = [];
	let target: GuiObject | undefined;
	// An Active object shields the ScreenGuis behind its own, and nothing in its own.
	let activeLayer: Instance | undefined;
	for (const hit of hits) {
		if (activeLayer && !activeLayer.IsAncestorOf(hit)) break;
		if (isOnScrollBar(hit, x, y)) return { target, reached, isSunk: true };

		reached.push(hit);
		if (stopsPresses(hit)) return { target: target ?? hit, reached, isSunk: true };
		if (subscriptions.claimsPresses(hit)) target ??= hit;
		if (hit.Active) activeLayer ??= hit.FindFirstAncestorWhichIsA("LayerCollector");
	}
	return { target, reached, isSunk: activeLayer !== undefined };
}

/** The objects that show a press: those in front of its target, the target, and the target's ancestors. */
export function pressedAmong(
	hits: ReadonlyArray<GuiObject>,
	{ target, reached }: PressRoute,
): ReadonlyArray<GuiObject> {
	if (!target) return reached;
	const last = hits.indexOf(target);
	return hits.filter((hit, index) => index <= last || hit.IsAncestorOf(target));
}
