import { Clip, createUi, defineClip, Event, Ui } from "@rbxts/matter-ui";
import { Players } from "@rbxts/services";

export const NEEDS_HEADLESS = "This spec needs the headless engine's controls.";
export const FRAME = 1 / 60;

const cleanUps: Array<() => void> = [];

/** The engine's controls. In Studio there are none, and the spec that asks counts as skipped. */
export function headless(): Headless {
	return _G.headless ?? error(NEEDS_HEADLESS);
}

/** Runs when the spec is over, passed or not. */
export function afterSpec(body: () => void): void {
	cleanUps.push(body);
}

export function cleanUp(): void {
	while (!cleanUps.isEmpty()) cleanUps.pop()!();
	_G.headless?.resetInput();
	task.wait();
	_G.headless?.setFrameTime(FRAME);
	_G.headless?.setStudio(false);
	_G.headless?.setScreen({ width: 1280, height: 720 });
	_G.headless?.setPreferences({
		ReducedMotionEnabled: false,
		PreferredTransparency: 1,
		PreferredTextSize: Enum.PreferredTextSize.Medium,
	});
}

export function playerGui(): PlayerGui {
	return Players.LocalPlayer.WaitForChild("PlayerGui") as PlayerGui;
}

export function make<C extends keyof CreatableInstances>(
	className: C,
	parent: Instance | undefined,
	properties: Partial<WritableInstanceProperties<CreatableInstances[C]>> = {},
): CreatableInstances[C] {
	const instance = new Instance(className);
	for (const [key, value] of pairs(properties as object)) instance[key as never] = value as never;
	instance.Parent = parent;
	return instance;
}

/** A ScreenGui that lasts for the spec, even through a respawn. */
export function createScreen(): ScreenGui {
	const screen = make("ScreenGui", playerGui(), { ResetOnSpawn: false, ZIndexBehavior: Enum.ZIndexBehavior.Sibling });
	afterSpec(() => screen.Destroy());
	return screen;
}

/** Has a Ui destroyed when the spec is over. */
export function owned(ui: Ui): Ui {
	afterSpec(() => ui.destroy());
	return ui;
}

export interface Harness {
	readonly ui: Ui;
	readonly screen: ScreenGui;
	/** One frame of the Ui, after one of the engine, in which deferred signals arrive. */
	readonly step: (deltaTime?: number) => void;
	/** Frames at 60 Hz. */
	readonly run: (seconds: number) => void;
	/** A Frame on the screen, 100 by 100 unless told otherwise. */
	readonly frame: (properties?: Partial<WritableInstanceProperties<Frame>>, parent?: Instance) => Frame;
}

/** A manual Ui and a screen. */
export function setUp(): Harness {
	const screen = createScreen();
	const ui = owned(createUi({ manual: true }));
	const step = (deltaTime = FRAME) => {
		task.wait();
		ui.step(deltaTime);
	};
	return {
		ui,
		screen,
		step,
		run: (seconds) => {
			for (const _ of $range(1, math.round(seconds / FRAME))) step();
		},
		frame: (properties, parent = screen) =>
			make("Frame", parent, { Size: UDim2.fromOffset(100, 100), ...properties }),
	};
}

/** The arguments of each firing of an event from now on. */
export function record<A extends unknown[]>(event: Event<A>): A[] {
	const firings: A[] = [];
	event.Connect((...args) => firings.push(args));
	return firings;
}

/** The property writes that `body` causes, as "Name.Property". */
export function writesDuring(body: () => void): string[] {
	const writes: string[] = [];
	const stopWatching = headless().watchWrites((instance, property) => writes.push(`${instance.Name}.${property}`));
	afterSpec(stopWatching);
	body();
	stopWatching();
	return writes;
}

/** A clip that takes one path from one number to another. */
export function ramp(path: string, from: number, to: number, length = 1, relative = false): Clip {
	const keys = [
		{ time: 0, value: from },
		{ time: length, value: to },
	];
	return defineClip({ tracks: { [path]: { keys, relative } } });
}

export function contains(text: string, part: string): boolean {
	return text.find(part, 1, true)[0] !== undefined;
}

/** The warnings that `body` causes, which then do not fail the spec. */
export function warningsDuring(body: () => void): ReadonlyArray<string> {
	return headless().capture(body).warnings;
}
