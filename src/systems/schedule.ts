import { advanceTracks, blendProperties, dispatchEvents, readClock, readComponents, syncInstances } from "./frame";
import { findContacts } from "./collision/systems";
import { advanceDialogues } from "./widgets/dialogues/systems";
import { runActions } from "./widgets/shared/systems";
import { readRemotes } from "./network/systems";
import { advanceNotifications, stackNotifications } from "./widgets/notifications/systems";
import { updatePointers } from "./input/systems";
import { advancePopups } from "./widgets/popups/systems";
import { placeSliders } from "./widgets/sliders/systems";
import { applyStyles } from "./styles/systems";
import { advanceSubtitles, stackSubtitles } from "./widgets/subtitles/systems";
import { layOutText, readTextMeasures, revealText } from "./text/systems";
import { Runtime } from "./runtime/runtime";

/** The stages of a frame, in order. */
export const STAGES = ["read", "interact", "flow", "blend", "reveal", "collide", "layout", "sync", "dispatch"] as const;

/** A stage of a frame. */
export type StageName = (typeof STAGES)[number];

type Step = (runtime: Runtime) => void;

/** For the MicroProfiler. */
const LABELS = new ReadonlyMap(STAGES.map((stage) => [stage, `MatterUi ${stage}`]));

/**
 * A frame's systems, in order. Matter's debugger shows a system by its function's name, which Luau takes from the
 * key that the function is written under.
 */
export function createSchedule(runtime: Runtime): Array<() => void> {
	function run(stage: StageName, first: Step, second?: Step): void {
		if (runtime.destroyed) return;
		const { timeSystem } = runtime;
		const started = timeSystem && os.clock();
		debug.profilebegin(LABELS.get(stage)!);
		first(runtime);
		second?.(runtime);
		debug.profileend();
		timeSystem?.(stage, os.clock() - started!);
	}

	// Matter's Loop spends more on a system than an idle step does, so close steps share one.
	const systems: Array<Record<string, () => void>> = [
		// The game's wishes are taken in.
		{ readClockAndRemotes: () => run("read", readClock, readRemotes) },
		{ readComponents: () => run("read", readComponents, readTextMeasures) },

		// The player's input has had its effect.
		{ updatePointers: () => run("interact", updatePointers) },
		{ applyStyles: () => run("interact", applyStyles) },

		// Widgets have come, gone and moved on.
		{ advanceMessages: () => run("flow", advanceNotifications, advanceSubtitles) },
		{ advanceDialogues: () => run("flow", advanceDialogues) },
		{ advancePopups: () => run("flow", advancePopups, runActions) },

		// Every animated property has this frame's value.
		{ blendProperties: () => run("blend", advanceTracks, blendProperties) },

		// It is known which graphemes show, and how.
		{ revealText: () => run("reveal", revealText) },

		// Nothing is inside a solid.
		{ findContacts: () => run("collide", findContacts) },

		// Everything has its place.
		{ layOutTextAndSliders: () => run("layout", layOutText, placeSliders) },
		{ stackMessages: () => run("layout", stackNotifications, stackSubtitles) },

		// The screen shows the frame.
		{ syncInstances: () => run("sync", syncInstances) },

		// User code runs, and can do no harm.
		{ dispatchEvents: () => run("dispatch", dispatchEvents) },
	];
	return systems.map((named) => next(named)[1]);
}
