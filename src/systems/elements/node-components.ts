import { AnyComponent } from "@rbxts/matter";
import { Members } from "../../bindings/instances";
import { AnimTrack, Sequence, Spring, Tween } from "../../components/animation";
import { Collider, Hitter } from "../../components/collision";
import { Dropdown, ProgressBar, Tabs, TextField, Toggle, Tooltip } from "../../components/controls";
import { Draggable, DropTarget } from "../../components/dragging";
import { Element, Properties } from "../../components/element";
import { FocusScope } from "../../components/focus";
import { Beside, Follow } from "../../components/placement";
import { Interactive } from "../../components/pointer";
import { Slider } from "../../components/slider";
import { Style, StyleExempt, Tags } from "../../components/styles";
import { TextBlock, Typewriter } from "../../components/text";
import { Counter, DespawnAfter, Layout, Presence } from "../../components/views";
import { isComponentValue, isSame } from "../../core/equality";
import * as is from "../../core/rules";
import { refuse, Rule, validate } from "../../core/validate";
import { TreeCursor } from "./tree-rules";

type ComponentConstructor = (fields: never) => AnyComponent;

/** The components that JSON may name. */
const NAMED: ReadonlyArray<ComponentConstructor> = [
	Style,
	StyleExempt,
	Tags,
	Properties,
	Layout,
	Counter,
	Interactive,
	Slider,
	Toggle,
	Tabs,
	Dropdown,
	TextField,
	ProgressBar,
	Tooltip,
	Draggable,
	DropTarget,
	FocusScope,
	Beside,
	Follow,
	Collider,
	Hitter,
	TextBlock,
	Typewriter,
	AnimTrack,
	Tween,
	Sequence,
	Spring,
	Presence,
	DespawnAfter,
];

const namedFields: Record<string, Rule> = {};
for (const component of NAMED) namedFields[tostring(component)] = is.mapOf(is.anything);
const namedRule = is.shape(namedFields);
const listRule = is.listOf(is.satisfying("the value of a Matter component, such as Slider({})", isComponentValue));

/** A node's components as a list, from either form in which a tree holds them. */
export function componentsOf(cursor: TreeCursor, written: object): ReadonlyArray<AnyComponent> {
	const list = written as AnyComponent[];
	if (list.isEmpty()) {
		if (namedRule(written)) validate(`${cursor.path()}.components`, written, namedRule);
		return NAMED.mapFiltered((make) => {
			const fields = (written as Record<string, object | undefined>)[tostring(make)];
			return fields && make(table.clone(fields) as never);
		});
	}

	if (listRule(list)) validate(`${cursor.path()}.components`, list, listRule);
	const kinds = new Set<unknown>([Element]);
	for (const index of $range(0, list.size() - 1)) {
		const kind = getmetatable(list[index]);
		if (kinds.has(kind))
			refuse(`${cursor.path()}.components[${index}] is a second ${kind}; an entity holds one of each.`);
		kinds.add(kind);
	}
	return list;
}

export function findComponent(components: ReadonlyArray<AnyComponent>, kind: unknown): AnyComponent | undefined {
	for (const component of components) if (getmetatable(component) === kind) return component;
}

/** A copy of `current` with the fields in which `after` differs from `before`. */
export function applyDifference(current: AnyComponent, before: AnyComponent, after: AnyComponent): AnyComponent {
	const [patched, old, fields] = [table.clone(current), before, after] as unknown as Members[];
	for (const [key] of pairs(old)) if (fields[key] === undefined) patched[key] = undefined;
	for (const [key, value] of pairs(fields)) if (!isSame(value, old[key])) patched[key] = value;
	return table.freeze(patched) as unknown as AnyComponent;
}
