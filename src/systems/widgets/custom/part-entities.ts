import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { ComponentOf } from "../../../components/define";
import { Element, ElementData } from "../../../components/element";
import { isSame } from "../../../core/equality";
import * as is from "../../../core/rules";
import { refuse, validate } from "../../../core/validate";
import { findComponent } from "../../elements/node-components";
import { Entities } from "../../runtime/entities";
import { WidgetParts } from "./widget";

interface PartEntity {
	readonly entity: AnyEntity;
	components: ReadonlyArray<AnyComponent>;
}

/** The entities of one widget, which follow what its `render` returns. */
export class PartEntities {
	private readonly byKey = new Map<string, PartEntity>();

	constructor(private readonly entities: Entities) {}

	/** Only a component that differs from the last is inserted. Each starts at once, in the order of its list. */
	show(subject: string, parts: WidgetParts): void {
		const { entities, byKey } = this;
		const wanted = this.checked(subject, parts);
		for (const [key, { entity, components }] of table.clone(byKey)) {
			const element = findComponent(wanted.get(key) ?? [], Element) as ElementData | undefined;
			const hasMoved =
				element?.instance !== (findComponent(components, Element) as ElementData | undefined)?.instance;
			if (wanted.has(key) && !hasMoved && entities.owns(entity)) continue;
			byKey.delete(key);
			entities.despawn(entity);
		}
		for (const [key, components] of wanted) {
			const part = byKey.get(key);
			if (part) this.update(`${subject}: ${key}`, part, components);
			else byKey.set(key, { entity: entities.spawn(`${subject}: ${key}`, ...components), components });
		}
	}

	destroy(): void {
		for (const [, { entity }] of this.byKey) this.entities.despawn(entity);
		this.byKey.clear();
	}

	/** Refuses what can be known to be wrong before anything has changed. */
	private checked(subject: string, parts: WidgetParts): Map<string, AnyComponent[]> {
		validate(`${subject}: what render returned`, parts, partsRule);
		const wanted = new Map<string, AnyComponent[]>();
		for (const [key, listed] of pairs(parts)) {
			if (!listed) continue;
			const components = listed.filter((component): component is AnyComponent => component !== false);
			for (const component of components) {
				const problem = this.entities.problemWith(component);
				if (problem)
					refuse(`${subject}: ${key}: ${getmetatable(component)}${problem.path} ${problem.complaint}.`);
			}
			wanted.set(key, components);
		}
		return wanted;
	}

	private update(subject: string, part: PartEntity, components: ReadonlyArray<AnyComponent>): void {
		const previous = part.components;
		// Should one be refused, the next value must not count those after it as inserted.
		part.components = previous.filter(
			(old) => isSame(old, findComponent(components, getmetatable(old))) || getmetatable(old) === Element,
		);
		for (const old of previous) {
			const kind = getmetatable(old) as ComponentOf<object>;
			if (!findComponent(components, kind)) this.entities.remove(part.entity, kind);
		}
		for (const component of components) {
			if (!isSame(component, findComponent(previous, getmetatable(component))))
				this.entities.insert(subject, part.entity, component);
		}
		part.components = components;
	}
}

const componentRule = is.satisfying(
	"a component, or false",
	(value) => value === false || (typeIs(value, "table") && getmetatable(value) !== undefined),
);
const partsRule = is.mapOf(is.anyOf("a list of components, or false", is.oneOf(false), is.listOf(componentRule)));
