import { AnimTrack, Sequence, Spring, Tween } from "../components/animation";
import { Collider, Hitter } from "../components/collision";
import { Talk } from "../components/dialogues";
import { Draggable, DropTarget } from "../components/dragging";
import { Element, Properties } from "../components/element";
import { FocusScope } from "../components/focus";
import { Notification } from "../components/notifications";
import { Beside, Follow } from "../components/placement";
import { Interactive } from "../components/pointer";
import { Popup } from "../components/popups";
import { Slider } from "../components/slider";
import { Style, StyleExempt, Tags } from "../components/styles";
import { Subtitle } from "../components/subtitles";
import { TextBlock, Typewriter } from "../components/text";
import { Counter, DespawnAfter, DespawnWith, Layout, List, Presence } from "../components/views";

const BEFORE_STYLES = [Element, Tags, Style, StyleExempt];

const AFTER_STYLES = [
	Properties,
	AnimTrack,
	Tween,
	Sequence,
	Spring,
	Presence,
	Layout,
	List,
	Counter,
	Interactive,
	Slider,
	Draggable,
	DropTarget,
	FocusScope,
	Beside,
	Follow,
	Hitter,
	Collider,
	TextBlock,
	Typewriter,
];

const WITHOUT_ELEMENT = [Notification, Subtitle, Talk, Popup, DespawnWith, DespawnAfter];

/**
 * The order in which changed components are read in a frame. Each comes after those that it needs: a typewriter
 * types on a text block, and both need their entity's Element. They stop in the reverse order.
 */
const READ_ORDER: ReadonlyArray<defined> = [...BEFORE_STYLES, ...AFTER_STYLES, ...WITHOUT_ELEMENT];

/** A component's place in `READ_ORDER`. Those of widgets, which are not listed, come last. */
export function readRankOf(component: unknown): number {
	const index = READ_ORDER.indexOf(component as defined);
	return index === -1 ? READ_ORDER.size() : index;
}

/** Style sheets are applied before one of these starts, so that a new element behaves as an old one does. */
export const FOLLOWS_STYLES: ReadonlySet<unknown> = new Set<unknown>(AFTER_STYLES);
