import { AnyEntity } from "@rbxts/matter";
import { Members } from "../../bindings/instances";
import { Properties, PropertyValues } from "../../components/element";
import { withAxes } from "../../core/animation/value-types";
import * as is from "../../core/rules";
import { isThemed, Themed } from "../../core/tree";
import { refuse } from "../../core/validate";
import { Blender } from "../properties/blender";
import { PropertyPath, resolvePath } from "../properties/paths";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Themes } from "../properties/themes";
import { convertValue } from "../properties/values";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Elements } from "./elements";

/** The slots that one `Properties` component has given a base, by the name or path that led to each. */
interface GivenValues {
	readonly instance: Instance;
	readonly slots: Map<string, Slot>;
	count: number;
}

/** A checked value that is about to become a base. */
interface PendingValue {
	readonly name: string;
	readonly path: PropertyPath;
	readonly value: unknown;
	readonly token?: Themed<unknown>;
}

/** Gives Instances the base values of `Properties` components and of `ui.set`. */
export class BaseValues {
	private readonly properties: PropertyStore;
	private readonly blender: Blender;
	private readonly elements: Elements;

	constructor(private readonly runtime: Runtime) {
		const elements = runtime.use(Elements);
		this.elements = elements;
		this.properties = runtime.use(PropertyStore);
		this.blender = runtime.use(Blender);
		runtime.use(Entities).observe<PropertyValues, GivenValues>(Properties, {
			// A rule cannot see the Instance, so each value is checked later, against its property's type.
			rule: is.anything,
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, values, subject) => {
				const given = {
					instance: elements.instanceOf(subject, entity),
					slots: new Map<string, Slot>(),
					count: 0,
				};
				this.replace(subject, given, values);
				return given;
			},
			update: (given, values, _previous, subject) => {
				if (!this.giveIfPlain(given.slots, values, given.count)) this.replace(subject, given, values);
				return true;
			},
			stop: (given) => this.replace("Properties", given, {}),
		});
	}

	/** Gives each value as a base. If one is refused, none is given. */
	set(subject: string, target: Instance | AnyEntity, values: object): void {
		const instance = this.elements.instanceOf(subject, target);
		const slots = this.properties.instances.get(instance);
		if (slots && this.giveIfPlain(slots, values)) return;
		for (const pending of this.check(subject, instance, values)) this.givePending(pending);
	}

	/**
	 * The common case, which allocates nothing: every name is a whole property among `slots`, and every value has its
	 * type already. With `count`, there must also be that many. Returns false, and does nothing, in any other case.
	 */
	private giveIfPlain(slots: ReadonlyMap<string, Slot>, values: object, count?: number): boolean {
		let found = 0;
		for (const [name, value] of pairs(values as Members)) {
			const slot = slots.get(name);
			if (!slot?.object || slot.key !== name || !slot.valueType.accepts(value)) return false;
			found++;
		}
		if (found !== (count ?? found)) return false;
		for (const [name, value] of pairs(values as Members)) {
			const slot = slots.get(name)!;
			if (slot.layers.isEmpty()) this.properties.give(slot, value);
			else this.give(slot, value);
		}
		return true;
	}

	private replace(subject: string, given: GivenValues, values: object): void {
		const checked = this.check(subject, given.instance, values);
		for (const [name, slot] of given.slots)
			if ((values as Members)[name] === undefined) this.properties.takeBack(slot);

		given.slots.clear();
		given.count = checked.size();
		for (const pending of checked) {
			given.slots.set(pending.name, pending.path.slot);
			this.givePending(pending);
		}
	}

	/** Converts every value. Whole properties come before single axes, which change them further. */
	private check(subject: string, instance: Instance, values: object): PendingValue[] {
		const themes = this.runtime.use(Themes);
		const children = this.properties.childIndex();
		const checked: PendingValue[] = [];
		for (const [name, written] of pairs(values as Members)) {
			if (!typeIs(name, "string")) refuse(`${subject}: expected values by property name.`);
			const path = resolvePath(subject, this.properties, instance, name, children);
			const value = convertValue(`${subject}: ${name}`, path.slot.key, path.valueType, written, themes);
			checked.push({ name, path, value, token: isThemed(written) ? written : undefined });
		}
		return checked.sort((a, b) => a.path.valueType.axisCount > b.path.valueType.axisCount);
	}

	private givePending({ path, value, token }: PendingValue): void {
		const { slot, valueType, firstAxis, mask } = path;
		if (valueType === slot.valueType) return this.give(slot, value, token);
		this.blender.notice(slot);
		this.give(slot, withAxes(slot.valueType, slot.base, firstAxis, value), undefined, mask);
	}

	private give(slot: Slot, value: unknown, token?: Themed<unknown>, mask?: number): void {
		// Under running tracks, a base that is given again must not count as a change.
		if (!slot.layers.isEmpty()) {
			this.blender.notice(slot);
			const sources = slot.sources();
			if (value === slot.base && value === sources.given && token?.themeKey === sources.token?.themeKey) return;
		}
		this.properties.give(slot, value, token, mask);
	}
}
