export type PseudoClass = "hover" | "pressed" | "disabled";

/** Conditions that one Instance must all meet: `.TextButton + %Primary:hover`. */
export interface Compound {
	readonly classes: string[];
	readonly names: string[];
	readonly tags: string[];
	readonly states: PseudoClass[];
}

/** Compounds from an ancestor down to the styled Instance, each the parent of the next. */
export type Selector = ReadonlyArray<Compound>;

/** Names the place in the source for an error message. Finding a line takes time, so it is done only then. */
export type SourceLocation = () => string;

export interface Declaration {
	/** A property's name, or a path such as `UIStroke/Color` or `Size.X.Offset`. */
	readonly path: string;
	/** The value before it is converted to the property's type. It may hold references to the context and the theme. */
	readonly written: unknown;
	readonly place: SourceLocation;
}

export interface StyleRule {
	/** The selectors as they were written, for the debugger. */
	readonly name: string;
	/** The rule applies to an Instance that any of these selects. */
	readonly selectors: ReadonlyArray<Selector>;
	readonly declarations: ReadonlyArray<Declaration>;
	readonly place: SourceLocation;
}

/** Style rules that have been checked, from `parseStyleSheet` or `defineStyleSheet`. */
export interface Sheet {
	readonly ruleCount: number;
}

export const MAX_RULES = 5_000;
