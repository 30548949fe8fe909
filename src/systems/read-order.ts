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

/**
 * The order in which changed components are read in a frame. Each comes after those that it needs: a typewriter
 * types on a text block, and both need their entity's Element. They stop in the reverse order.
 */
export const READ_ORDER: ReadonlyArray<defined> = [
	Element,
	Properties,
	AnimTrack,
	Tween,
	Sequence,
	Spring,
	Interactive,
	Slider,
	Hitter,
	Collider,
	TextBlock,
	Typewriter,
	Style,
	StyleExempt,
	Notification,
	Subtitle,
	Talk,
	Popup,
];
