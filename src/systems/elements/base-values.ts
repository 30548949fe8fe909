import { Properties, PropertyValues } from "../../components/element";
import * as is from "../../core/rules";
import { PropertyStore } from "../properties/property-store";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Elements } from "./elements";

interface Given {
	readonly instance: Instance;
	values: PropertyValues;
}

/** Gives an Element the base values that its `Properties` component holds. */
export class BaseValues {
	private readonly properties: PropertyStore;

	constructor(runtime: Runtime) {
		const elements = runtime.use(Elements);
		this.properties = runtime.use(PropertyStore);
		runtime.use(Entities).observe<PropertyValues, Given>(Properties, {
			rule: is.mapOf(is.anything),
			usesElement: () => true,
			start: (entity, values, subject) => {
				const given = { instance: elements.instanceOf(subject, entity), values: {} };
				this.change(subject, given, values);
				return given;
			},
			update: (given, values, _previous, subject) => {
				this.change(subject, given, values);
				return true;
			},
			stop: (given) => this.change("Properties", given, {}),
		});
	}

	private change(subject: string, given: Given, values: PropertyValues): void {
		const changed: Record<string, unknown> = {};
		for (const [key, value] of pairs(values)) if (value !== given.values[key]) changed[key] = value;
		this.properties.setAll(subject, given.instance, changed);

		for (const [key] of pairs(given.values)) {
			const slot = values[key] === undefined ? this.properties.find(given.instance, key as string) : undefined;
			if (slot) this.properties.takeBack(slot);
		}
		given.values = values;
	}
}
