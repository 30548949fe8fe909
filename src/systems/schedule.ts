import { Collider, Hitter } from "../components/collision";
import { Talk } from "../components/dialogues";
import { Draggable } from "../components/dragging";
import { Notification } from "../components/notifications";
import { Beside, Follow } from "../components/placement";
import { Popup } from "../components/popups";
import { Slider } from "../components/slider";
import { Style } from "../components/styles";
import { Subtitle } from "../components/subtitles";
import { TextBlock, Typewriter } from "../components/text";
import { Counter, DespawnAfter, DespawnWith, Layout, List, Presence } from "../components/views";
import { findContacts } from "./collision/systems";
import { dragItems } from "./dragging/systems";
import { advanceCounters, despawnExpired, endExits } from "./elements/systems";
import { blendProperties, dispatchEvents, readClock, readComponents, syncInstances } from "./frame";
import { keepFocus, updatePointers } from "./input/systems";
import { layOutChildren } from "./layout/systems";
import { readRemotes } from "./network/systems";
import { placeElements } from "./placement/systems";
import { publishProgress } from "./progress";
import { Runtime } from "./runtime/runtime";
import { applyStyles } from "./styles/systems";
import { layOutText, readTextMeasures, revealText } from "./text/systems";
import { advanceDialogues } from "./widgets/dialogues/systems";
import { advanceNotifications, stackNotifications } from "./widgets/notifications/systems";
import { advancePopups } from "./widgets/popups/systems";
import { advanceWidgetMotion, runActions } from "./widgets/shared/systems";
import { placeSliders } from "./widgets/sliders/systems";
import { advanceSubtitles, stackSubtitles } from "./widgets/subtitles/systems";

/** The stages of a frame, in order. */
export const STAGES = ["read", "interact", "flow", "blend", "reveal", "collide", "layout", "sync", "dispatch"] as const;

/** A stage of a frame. */
export type StageName = (typeof STAGES)[number];

export type UiSystem = (runtime: Runtime) => void;

/** Each stage's systems, in order. The debugger and the profiler show a system under its function's name. */
export const SCHEDULE: Readonly<Record<StageName, ReadonlyArray<UiSystem>>> = {
	// Reads the clock, remotes and changed components.
	read: [readClock, readRemotes, readComponents, despawnExpired, readTextMeasures],
	// Applies the player's input.
	interact: [updatePointers, dragItems, applyStyles],
	// Opens, advances and closes widgets.
	flow: [
		advanceWidgetMotion,
		advanceNotifications,
		advanceSubtitles,
		advanceDialogues,
		advancePopups,
		runActions,
		advanceCounters,
		endExits,
	],
	// Gives every animated property this frame's value.
	blend: [blendProperties],
	// Decides which graphemes show, and applies their effects.
	reveal: [revealText],
	// Finds contacts, and stops hitters at solids.
	collide: [findContacts],
	// Places followers, children, glyphs, sliders' parts and cards, and settles the selection.
	layout: [
		placeElements,
		layOutChildren,
		layOutText,
		placeSliders,
		stackNotifications,
		stackSubtitles,
		keepFocus,
		publishProgress,
	],
	// Writes to Instances.
	sync: [syncInstances],
	// Runs the game's handlers and callbacks.
	dispatch: [dispatchEvents],
};

/**
 * These do only the work that is waiting, so they can run twice in a frame. They run again after a game's system of a
 * later stage has changed a component, so that the change shows in the same frame.
 */
export const REPEATABLE: ReadonlySet<UiSystem> = new Set([
	despawnExpired,
	applyStyles,
	endExits,
	placeElements,
	layOutChildren,
	layOutText,
	placeSliders,
]);

/**
 * These have no work until the world has had one of their components, and are left out of the frame until then. So a
 * game pays nothing for a feature that it does not use.
 */
export const STARTED_BY: ReadonlyMap<UiSystem, ReadonlyArray<defined>> = new Map<UiSystem, defined[]>([
	[despawnExpired, [DespawnWith, DespawnAfter]],
	[readTextMeasures, [TextBlock]],
	[dragItems, [Draggable]],
	[applyStyles, [Style]],
	[advanceNotifications, [Notification]],
	[advanceSubtitles, [Subtitle]],
	[advanceDialogues, [Talk]],
	[advancePopups, [Popup, Talk]],
	[advanceCounters, [Counter]],
	[endExits, [Presence]],
	[revealText, [Typewriter, TextBlock]],
	[findContacts, [Hitter, Collider]],
	[placeElements, [Follow, Beside]],
	[layOutChildren, [Layout, List]],
	[layOutText, [TextBlock]],
	[placeSliders, [Slider]],
	[stackNotifications, [Notification]],
	[stackSubtitles, [Subtitle]],
]);
