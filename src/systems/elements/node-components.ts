import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { Members } from "../../bindings/instances";
import { AnimTrack, Sequence, Spring, Tween } from "../../components/animation";
import { Collider, Hitter } from "../../components/collision";
import { Element } from "../../components/element";
import { Interactive } from "../../components/pointer";
import { Slider } from "../../components/slider";
import { Style, StyleExempt } from "../../components/styles";
import { TextBlock, Typewriter } from "../../components/text";
import { clipFromJson } from "../../core/animation/clip-json";
import { writeJson } from "../../core/data/write-json";
import * as is from "../../core/rules";
import { messageOf, refuse, Rule, validate } from "../../core/validate";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { ComponentNode, valueFor } from "./tree-builder";

type Maker = (fields: never) => AnyComponent;

/** What JSON may ask for, in the order in which they start. */
const NAMED: ReadonlyArray<Maker> = [
	Style,
	StyleExempt,
	Interactive,
	Slider,
	Collider,
	Hitter,
	TextBlock,
	Typewriter,
	AnimTrack,
	Tween,
	Sequence,
	Spring,
];

const namedFields: Record<string, Rule> = {};
for (const component of NAMED) namedFields[tostring(component)] = is.mapOf(is.anything);
const namedRule = is.shape(namedFields);

const listRule = is.listOf(
	is.satisfying("a Matter component", (value) => typeIs(value, "table") && getmetatable(value) !== undefined),
);

/** Turns the parts of a component that JSON cannot hold as they are: stored clips, and goals. */
function revive(path: string, instance: Instance, written: Members): Members {
	const fields = table.clone(written);
	for (const [name, clip] of pairs(written)) {
		if (!typeIs(clip, "table") || (clip as Members).format !== "matter-ui/clip") continue;
		const [loaded, result] = pcall(() => clipFromJson(writeJson(clip)));
		fields[name] = loaded ? result : refuse(`${path}.${name}: ${messageOf(result)}`);
	}
	const { to } = written;
	if (typeIs(to, "table")) {
		const goals = table.clone(to as Members);
		for (const [goal, value] of pairs(goals)) {
			const isProperty = typeIs(goal, "string") && goal.find("[./]")[0] === undefined;
			if (isProperty) goals[goal] = valueFor(`${path}.to.${goal}`, instance, goal, value);
		}
		fields.to = goals;
	}
	return fields;
}

function componentsOf({ path, instance, components }: ComponentNode): AnyComponent[] {
	const list = components as AnyComponent[];
	if (list.isEmpty()) {
		validate(path, components, namedRule);
		return NAMED.mapFiltered((make) => {
			const written = (components as Record<string, Members | undefined>)[tostring(make)];
			return written && make(revive(`${path}.${make}`, instance, written) as never);
		});
	}

	validate(path, list, listRule);
	const kinds = new Set<unknown>([Element]);
	list.forEach((component, index) => {
		const kind = getmetatable(component);
		if (kinds.has(kind)) refuse(`${path}[${index}] is a second ${kind}; an entity holds one of each.`);
		kinds.add(kind);
	});
	return list;
}

/**
 * Gives each Instance of a new tree that carries components an entity, which lasts as long as it does. The root's go
 * on `rootEntity`, if there is one, and start when they are next read. If one is refused, no entity is left.
 */
export function spawnNodeEntities(
	runtime: Runtime,
	root: Instance,
	componentNodes: ReadonlyArray<ComponentNode>,
	rootEntity?: AnyEntity,
): void {
	const entities = runtime.use(Entities);
	const lists = componentNodes.map(componentsOf);
	const spawned: AnyEntity[] = [];
	const sharesRoot = rootEntity !== undefined && componentNodes[0].instance === root;

	const [started, problem] = pcall(() =>
		componentNodes.forEach(({ path, instance }, index) => {
			if (index > 0 || !sharesRoot) spawned.push(entities.spawn(path, Element({ instance }), ...lists[index]));
		}),
	);
	if (!started) {
		for (const entity of spawned) entities.despawn(entity);
		error(problem, 0);
	}
	if (sharesRoot) for (const component of lists[0]) entities.publish(rootEntity, component);
}
