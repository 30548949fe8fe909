import { textStrokeOf } from "./contrast";
import { Violation } from "./finding";
import { isText, supportsGradient } from "./scene";

const MAX_COLOR_STOPS = 6;

function isOnTextStroke(parent: Instance): boolean {
	if (isText(parent)) return parent.TextStrokeTransparency < 1;
	return parent.Parent !== undefined && isText(parent.Parent) && textStrokeOf(parent.Parent) === parent;
}

export function checkGradient({ Color, Parent: parent }: UIGradient): Violation[] {
	const measured = Color.Keypoints.size();
	const violations: Violation[] = [];
	if (measured > MAX_COLOR_STOPS) {
		const message = `The gradient has ${measured} colour stops, over ${MAX_COLOR_STOPS}.`;
		violations.push({ message, measured, remedy: "Use fewer stops, or an image." });
	}
	if (parent && !supportsGradient(parent) && !parent.IsA("UIStroke")) {
		const message = `A ${parent.ClassName} does not support gradients.`;
		violations.push({ message, measured, remedy: "Put the gradient on a Frame behind it." });
	} else if (parent && isOnTextStroke(parent)) {
		const message = "The gradient is on a text stroke, which is slow to draw.";
		violations.push({ message, measured, remedy: "Take away the stroke or the gradient." });
	}
	return violations;
}
