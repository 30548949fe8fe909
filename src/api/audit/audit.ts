import { checkContrast } from "../../audit/contrast";
import { AuditRule, Fault, Finding } from "../../audit/finding";
import { checkGradient, gradientsUnder } from "../../audit/gradients";
import { checkOpaqueRoot, checkSafeArea, checkTouchTarget } from "../../audit/layout";
import { blockOf, DrawnElement, drawnUnder } from "../../audit/scene";
import { checkTextOverflow, checkTextScaled } from "../../audit/text";
import { isDestroyed } from "../../bindings/instances";
import * as is from "../../core/rules";
import { describe, refuse, validate } from "../../core/validate";

const CHECKS: ReadonlyArray<readonly [AuditRule, (drawn: DrawnElement) => Fault | undefined]> = [
	["touch-target", checkTouchTarget],
	["contrast", checkContrast],
	["text-scaled", checkTextScaled],
	["safe-area", checkSafeArea],
	["opaque-root", checkOpaqueRoot],
	["text-overflow", checkTextOverflow],
];

function ignores(instance: Instance | undefined, rule: AuditRule): boolean {
	return instance !== undefined && instance.HasTag(`audit-ignore:${rule}`);
}

function isInsideAny(instance: Instance, holders: ReadonlySet<Instance>): boolean {
	const parent = instance.Parent;
	return parent !== undefined && (holders.has(parent) || isInsideAny(parent, holders));
}

/** Checks what is visible under a root, as it is laid out now, for faults of accessibility. It changes nothing. */
export function audit(root: Instance): Finding[] {
	validate("audit: root", root, is.instance);
	if (isDestroyed(root)) refuse(`audit: ${describe(root)} is destroyed.`);

	const findings: Finding[] = [];
	const found = new Map<AuditRule, Set<Instance>>();
	for (const [rule] of CHECKS) found.set(rule, new Set());

	for (const drawn of drawnUnder(root)) {
		const instance = blockOf(drawn.object) ?? drawn.object;
		for (const [rule, check] of CHECKS) {
			const reported = found.get(rule)!;
			if (reported.has(instance) || ignores(instance, rule)) continue;
			// Moving a panel moves what it holds.
			if (rule === "safe-area" && isInsideAny(instance, reported)) continue;

			const fault = check(drawn);
			if (!fault) continue;
			reported.add(instance);
			findings.push({ ...fault, rule, instance });
		}
	}

	const reported = new Set<Instance>();
	for (const gradient of gradientsUnder(root)) {
		const instance = blockOf(gradient) ?? gradient;
		if (reported.has(instance) || ignores(instance, "gradient") || ignores(gradient.Parent, "gradient")) continue;
		for (const fault of checkGradient(gradient)) {
			reported.add(instance);
			findings.push({ ...fault, rule: "gradient", instance });
		}
	}
	return findings;
}
