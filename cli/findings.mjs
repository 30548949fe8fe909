// @ts-check
// Merges the audit's findings over screens and themes, and puts them in words.

/** @import { Finding } from "./inspect.mjs" */

/** @typedef {Omit<Finding, "screen" | "theme"> & { screens: string[], themes: string[] }} Fault */

/**
 * One entry for each fault, however many screens and themes show it.
 * @param {Finding[]} findings
 * @returns {Fault[]}
 */
export function mergeFindings(findings) {
	/** @type {Map<string, Fault>} */
	const faults = new Map();
	for (const { rule, path, message, remedy, measured, uncertain, screen, theme } of findings) {
		const key = JSON.stringify([rule, path, message, remedy]);
		const fault = faults.get(key) ?? { rule, path, message, remedy, measured, uncertain, screens: [], themes: [] };
		if (!fault.screens.includes(screen)) fault.screens.push(screen);
		if (theme !== undefined && !fault.themes.includes(theme)) fault.themes.push(theme);
		faults.set(key, fault);
	}
	return [...faults.values()];
}

/** @param {Fault} fault */
export function describeFault({ rule, path, message, remedy, screens, themes }) {
	const only = themes.length === 1 ? `, in the ${themes[0]} theme` : "";
	return `${rule}: ${path}\n  ${message}\n  ${remedy}\n  At ${screens.join(", ")}${only}.\n`;
}
