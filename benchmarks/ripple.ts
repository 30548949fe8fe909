import * as Ripple from "@rbxts/ripple";

export interface Scheduler {
	readonly step: (deltaTime: number) => void;
	readonly clear: () => void;
}

/** What Ripple connects to Heartbeat. Its declarations leave them out. */
export const { tweenScheduler, springScheduler } = Ripple as unknown as Record<string, Scheduler>;
