import { textStrokeOf } from "./contrast";
import { Fault } from "./finding";
import { isText, supportsGradient } from "./scene";

const MAX_COLOR_STOPS = 6;

function isOnTextStroke(parent: Instance): boolean {
	if (isText(parent)) return parent.TextStrokeTransparency < 1;
	return parent.Parent !== undefined && isText(parent.Parent) && textStrokeOf(parent.Parent) === parent;
}

export function checkGradient({ Color, Parent: parent }: UIGradient): Fault[] {
	const measured = Color.Keypoints.size();
	const faults: Fault[] = [];
	if (measured > MAX_COLOR_STOPS) {
		const message = `The gradient has ${measured} colour stops, over ${MAX_COLOR_STOPS}.`;
		faults.push({ message, measured, remedy: "Use fewer stops, or an image." });
	}
	if (parent && !supportsGradient(parent) && !parent.IsA("UIStroke")) {
		const message = `A ${parent.ClassName} does not support gradients.`;
		faults.push({ message, measured, remedy: "Put the gradient on a Frame behind it." });
	} else if (parent && isOnTextStroke(parent)) {
		const message = "The gradient is on a text stroke, which is slow to draw.";
		faults.push({ message, measured, remedy: "Take away the stroke or the gradient." });
	}
	return faults;
}
