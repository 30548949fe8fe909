import { Trove } from "@rbxts/trove";
import { lookUp, StyleContext, substitute } from "../../core/style/context";
import { Sheet } from "../../core/style/rule";
import { isThemed } from "../../core/tree";
import { messageOf, refuse } from "../../core/validate";
import { Themes } from "../properties/themes";
import { CheckedDeclaration, ValuesByType, valuesOf } from "./declarations";
import { Dependency } from "./dependencies";
import { indexOf, RuleIndex } from "./rule-index";

export interface LiveValue extends Dependency {
	values: ValuesByType;
}

function areSame(a: ValuesByType, b: ValuesByType): boolean {
	for (const [typeName, value] of a) if (b.get(typeName) !== value) return false;
	return a.size() === b.size();
}

/** A sheet that is applied to a root, with the current values of its declarations that use the context or the theme. */
export class AppliedSheet {
	readonly index: RuleIndex;
	readonly live = new Map<CheckedDeclaration, LiveValue>();
	/** The declarations whose type did not fit some Instance. Each is reported once. */
	readonly reported = new Set<CheckedDeclaration>();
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
		for (const declaration of this.index.live)
			this.live.set(declaration, { users: new Set(), values: this.resolve(subject, declaration, context) });
	}

	/** Reads the context and the theme again, and returns the values that changed. If one is refused, none changes. */
	refresh(subject: string, context: StyleContext): Dependency[] {
		const fresh = this.index.live.map((declaration) => this.resolve(subject, declaration, context));
		this.context = context;
		return this.index.live.mapFiltered((declaration, index) => {
			const live = this.live.get(declaration)!;
			if (areSame(live.values, fresh[index])) return undefined;
			live.values = fresh[index];
			return live;
		});
	}

	private resolve(subject: string, declaration: CheckedDeclaration, context: StyleContext): ValuesByType {
		const [found, written] = pcall(substitute, declaration.written, (reference) => {
			const value = isThemed(reference) ? reference : lookUp(context, reference);
			return isThemed(value) ? this.themes.resolve(value) : value;
		});
		if (!found) refuse(`${subject}: ${declaration.place()}: ${messageOf(written)}`);
		return valuesOf(subject, declaration, written);
	}
}
