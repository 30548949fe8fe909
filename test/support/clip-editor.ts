import { Animatable, ClipDefinition } from "@rbxts/matter-ui";
import { allNamed, centreOf, click, frames, named, openDebugger, windowOf } from "./debugger";

export const keysAt = (...keys: Array<[number, Animatable]>) => keys.map(([time, value]) => ({ time, value }));

export const TWO_TRACKS: ClipDefinition = {
	fps: 10,
	tracks: {
		BackgroundTransparency: { keys: keysAt([0.2, 0], [0.4, 1], [0.9, 0]) },
		Rotation: { keys: keysAt([0, 0], [0.3, 90]) },
	},
};

export function openEditor(clip?: ClipDefinition) {
	const bench = openDebugger(["editor"]);
	const { inspector, box } = bench;
	inspector.select(box);
	if (clip) inspector.setClip(clip);
	frames();
	const keysOf = (path: string) => inspector.getClip().definition.tracks![path].keys;
	return {
		...bench,
		editor: windowOf("editor"),
		keysOf,
		timesOf: (path: string) =>
			keysOf(path)
				.map(({ time }) => time)
				.join(" "),
	};
}

export function keyOf(path: string, index: number): Vector2 {
	return centreOf(allNamed(`Key:${path}`)[index]);
}

/** Where a time is on the ruler of a timeline that shows one second. */
export function rulerAt(time: number): Vector2 {
	const { AbsolutePosition, AbsoluteSize } = named("Ruler");
	return AbsolutePosition.add(new Vector2(10 + time * (AbsoluteSize.X - 20), 10));
}

export function later(point: Vector2, seconds: number): Vector2 {
	return point.add(rulerAt(seconds).sub(rulerAt(0)));
}

export function tool(path: string, name: string): void {
	click(named(name, named(`Track:${path}`)));
}

export function title(): string {
	return (named("title", named("EditorDock")) as TextLabel).Text.sub(3);
}
