/** The name of one of the audit's rules. */
export type AuditRule =
	"touch-target" | "contrast" | "text-scaled" | "safe-area" | "opaque-root" | "text-overflow" | "gradient";

/** How one element breaks a rule. */
export interface Fault {
	/** What is wrong, with the measured value in words. */
	readonly message: string;
	/** A ratio for `contrast`, a share of the screen for `opaque-root`, colour stops for `gradient`; else pixels. */
	readonly measured: number;
	readonly remedy: string;
	/** Set where the audit cannot tell, as for text over an image. `measured` is then the worst case. */
	readonly uncertain?: true;
}

/** One result of `audit`. */
export interface Finding extends Fault {
	readonly rule: AuditRule;
	readonly instance: Instance;
}

/** A number as a message shows it. It is cut, not rounded, so that 4.499 is not said to be under 4.5 at "4.5". */
export function figure(value: number): number {
	return math.floor(value * 100 + 1e-3) / 100;
}
