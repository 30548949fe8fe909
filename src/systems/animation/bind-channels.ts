import { ChildIndex } from "../../bindings/instances";
import { asOffsets, typedTrack } from "../../core/animation/clip";
import { animatableRule, createKey } from "../../core/animation/keys";
import { typeOfValue } from "../../core/animation/value-types";
import { readValue } from "../../core/data/values";
import { refuse, validate } from "../../core/validate";
import { PropertyPath, resolvePath } from "../properties/paths";
import { Themes } from "../properties/themes";
import { convertValue } from "../properties/values";
import { Runtime } from "../runtime/runtime";
import { Channel } from "./channel";
import { AnimationScheduler } from "./scheduler";
import { durationOf, Timeline, TimelineEntry, TweenSpec } from "./timeline";

// Turns a timeline's paths and values into channels. Binding refuses what is wrong, and changes nothing on screen.

/** The fields that all the channels of one compiled track share. They inherit them, which keeps each channel small. */
type Template = Omit<Channel, "slot" | "from" | "start" | "rate">;

/** A goal or a key as a value of the type at a path. */
export function goalAt(subject: string, name: string, path: PropertyPath, written: unknown, runtime: Runtime): unknown {
	const { slot, valueType } = path;
	const given = typeOfValue(written);
	if (given.name === valueType.name) return written;

	const where = `${subject}: "${name}"`;
	const isWritten = typeIs(written, "string") || typeIs(written, "table");
	if (!isWritten && readValue(slot.key, valueType.name, written) === undefined)
		refuse(`${where} takes a ${valueType.name}, and was given a ${given.name}.`);
	const value = convertValue(where, slot.key, valueType, written, runtime.use(Themes));
	validate(where, value, animatableRule);
	return value;
}

/** Adds a channel for each goal of a tween that starts at `start` in its timeline. */
export function bindTween(
	subject: string,
	scheduler: AnimationScheduler,
	root: object,
	start: number,
	tween: TweenSpec,
	channels: Channel[],
	children?: ChildIndex,
): void {
	const time = start + durationOf(tween);
	for (const [name, written] of pairs(tween.to)) {
		const path = resolvePath(subject, scheduler.properties, root, name, children);
		const { slot, valueType, firstAxis, mask } = path;
		const goal = goalAt(subject, name, path, written, scheduler.runtime);
		const first = createKey(valueType, start, goal, tween.easing ?? "quadOut");
		const last = { time, value: goal, axes: first.axes };
		channels.push({
			slot,
			firstAxis,
			mask,
			span: mask,
			keys: [first, last],
			from: first,
			relative: false,
			oklab: tween.colorSpace === "oklab" && valueType.name === "Color3",
			awaitsStart: true,
			weight: 1,
			priority: 0,
			start: 0,
			rate: 0,
		});
	}
}

function bindClip(
	subject: string,
	scheduler: AnimationScheduler,
	root: object,
	entry: TimelineEntry,
	additive: boolean,
	channels: Channel[],
	children: ChildIndex,
): void {
	const { start, clip } = entry;
	for (const defined of clip!.compiledTracks) {
		const name = defined.path;
		const path = resolvePath(subject, scheduler.properties, root, name, children);
		const { slot, valueType, firstAxis, mask } = path;
		let track = defined;
		if (defined.valueType?.name !== valueType.name) {
			const convert = (written: unknown) => goalAt(subject, name, path, written, scheduler.runtime);
			track = typedTrack(`${subject}: "${name}"`, name, defined.definition, valueType, convert);
		}

		const isAsDefined = start === 0 && !additive;
		let template = isAsDefined ? (track.template as Template | undefined) : undefined;
		if (template?.span !== mask) {
			const { keys, relative, oklab } = additive ? asOffsets(track) : track;
			const shifted = start === 0 ? keys : keys.map((key) => ({ ...key, time: start + key.time }));
			template = { firstAxis, mask, span: mask, weight: 1, priority: 0, keys: shifted, relative, clip, oklab };
			rawset(template, "__index", template);
			if (isAsDefined) track.template = template;
		}
		channels.push(
			setmetatable({ slot, from: template.keys[0], start: 0, rate: 0 }, template as never) as unknown as Channel,
		);
	}
}

/** Finds every property of a timeline. */
export function bindChannels(
	subject: string,
	scheduler: AnimationScheduler,
	target: object | undefined,
	timeline: Timeline,
	additive: boolean,
): Channel[] {
	const channels: Channel[] = [];
	const children = scheduler.properties.childIndex();
	for (const entry of timeline.entries) {
		const root = entry.target ?? target ?? refuse(`${subject}: a step has no target; give it or the sequence one.`);
		const firstChannel = channels.size();
		if (entry.tween) bindTween(subject, scheduler, root, entry.start, entry.tween, channels, children);
		else bindClip(subject, scheduler, root, entry, entry.additive ?? additive, channels, children);
		if (timeline.kind !== "sequence") continue;

		const closes = entry.start + (entry.tween ? durationOf(entry.tween) : entry.clip!.length);
		for (const index of $range(firstChannel, channels.size() - 1))
			channels[index].window = { opens: entry.start, closes };
	}
	return channels;
}
