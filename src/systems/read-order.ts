import { AnimTrack, Sequence, Spring, Tween } from "../components/animation";
import { Collider, Hitter } from "../components/collision";
import { Talk } from "../components/dialogues";
import { Element, Properties } from "../components/element";
import { Notification } from "../components/notifications";
import { Interactive } from "../components/pointer";
import { Popup } from "../components/popups";
import { Slider } from "../components/slider";
import { Style, StyleExempt } from "../components/styles";
import { Subtitle } from "../components/subtitles";
import { TextBlock, Typewriter } from "../components/text";
import { Counter, DespawnAfter, DespawnWith, Layout, List, Presence } from "../components/views";

const BEFORE_STYLES = [Element, Style, StyleExempt];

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
export const READ_ORDER: ReadonlyArray<defined> = [...BEFORE_STYLES, ...AFTER_STYLES, ...WITHOUT_ELEMENT];

/** Style sheets are applied before one of these starts, so that a new element behaves as an old one does. */
export const FOLLOWS_STYLES: ReadonlySet<unknown> = new Set<unknown>(AFTER_STYLES);
