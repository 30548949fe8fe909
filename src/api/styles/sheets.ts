import { createSheet } from "../../systems/styles/rule-index";
import { readSheet } from "../../core/style/parse-sheet";
import { Sheet } from "../../core/style/rule";
import { rulesOf, StyleRuleDefinition } from "../../core/style/typed-rules";

/** Reads a style sheet's text. A mistake is refused with its line and column, and what was expected. */
export function parseStyleSheet(source: string): Sheet {
	return createSheet("parseStyleSheet", readSheet("parseStyleSheet", source));
}

/** Makes a style sheet from typed rules, whose properties an editor can complete and check. */
export function defineStyleSheet(rules: ReadonlyArray<StyleRuleDefinition>): Sheet {
	return createSheet("defineStyleSheet", rulesOf("defineStyleSheet", rules));
}
