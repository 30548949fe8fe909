import { isText } from "../bindings/ui-classes";
import { textStrokeOf } from "./contrast";
import { Fault } from "./finding";
import { supportsGradient } from "./scene";

const MAX_COLOR_STOPS = 6;

function isOnTextStroke(parent: Instance): boolean {
	if (isText(parent)) return parent.TextStrokeTransparency < 1;
	return parent.Parent !== undefined && isText(parent.Parent) && textStrokeOf(parent.Parent) === parent;
}

/** Whether an Instance keeps the gradients in it from being drawn. */
function hides(instance: Instance): boolean {
	if (instance.IsA("GuiObject")) return !instance.Visible;
	return (instance.IsA("LayerCollector") || instance.IsA("UIStroke")) && !instance.Enabled;
}

/** The gradients that are drawn under a root. The root counts as visible, since it was asked for. */
export function gradientsUnder(root: Instance, found: UIGradient[] = []): UIGradient[] {
	if (root.IsA("UIGradient") && root.Enabled) found.push(root);
	for (const child of root.GetChildren()) if (!hides(child)) gradientsUnder(child, found);
	return found;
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
