import { Trove } from "@rbxts/trove";
import { lookUp, StyleContext, substitute } from "../../core/style/context";
import { Sheet } from "../../core/style/rule";
import { isThemed } from "../../core/tree";
import { messageOf, refuse } from "../../core/validate";
import { Themes } from "../properties/themes";
import { Setting, Values, valuesOf } from "./declarations";
import { Dependency } from "./dependencies";
import { indexOf, RuleIndex } from "./rule-index";

export interface LiveValue extends Dependency {
	values: Values;
}

function areSame(a: Values, b: Values): boolean {
	for (const [typeName, value] of a) if (b.get(typeName) !== value) return false;
	return a.size() === b.size();
}

/** A sheet in force on a root, with the present values of its settings that use the context or the theme. */
export class AppliedSheet {
	readonly index: RuleIndex;
	readonly live = new Map<Setting, LiveValue>();
	/** Settings that did not fit an Instance, which is reported once. */
	readonly reported = new Set<Setting>();
	readonly trove = new Trove();
	/** The one handle that may change or remove it. */
	handle?: object;

	constructor(
		private readonly themes: Themes,
		readonly root: Instance,
		readonly sheet: Sheet | string,
		public context: StyleContext,
		subject: string,
	) {
		this.index = indexOf(subject, sheet);
		for (const setting of this.index.live)
			this.live.set(setting, { users: new Set(), values: this.resolve(subject, setting, context) });
	}

	/** Reads a context, and the theme, afresh. Returns the values that have changed; if one is refused, none has. */
	refresh(subject: string, context: StyleContext): Dependency[] {
		const fresh = this.index.live.map((setting) => this.resolve(subject, setting, context));
		this.context = context;
		return this.index.live.mapFiltered((setting, index) => {
			const live = this.live.get(setting)!;
			if (areSame(live.values, fresh[index])) return undefined;
			live.values = fresh[index];
			return live;
		});
	}

	private resolve(subject: string, setting: Setting, context: StyleContext): Values {
		const [found, written] = pcall(substitute, setting.written, (reference) => {
			const value = isThemed(reference) ? reference : lookUp(context, reference);
			return isThemed(value) ? this.themes.resolve(value) : value;
		});
		if (!found) refuse(`${subject}: ${setting.place()}: ${messageOf(written)}`);
		return valuesOf(subject, setting, written);
	}
}
