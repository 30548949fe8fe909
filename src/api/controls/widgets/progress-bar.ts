import { ProgressBarData } from "../../../components/controls";
import { Element, Properties } from "../../../components/element";
import { themed } from "../../../core/theme";
import { Tree } from "../../../core/tree";
import { Widget } from "../../../systems/widgets/custom/widget";
import { findLabel, findPart, glidingPart, rootPart } from "./parts";

const DEFAULT_FILL: Tree = {
	className: "Frame",
	name: "DefaultFill",
	properties: { BackgroundColor3: themed("accent"), BorderSizePixel: 0, Size: UDim2.fromScale(0, 1) },
};

export const progressBarWidget: Widget<ProgressBarData> = {
	complete: ({ value }, previous) => ({ value: math.clamp(value ?? previous?.value ?? 0, 0, 1) }),
	render: (data, context) => {
		const value = data.value!;
		const fill = findPart(context, "fill", data.fill, "Fill");
		const label = findLabel(context, data.label);
		// Rounded down, so that it says 100% only when it is full.
		const percent = math.floor(value * 100 + 1e-6);
		return {
			root: rootPart(context, data.disabled),
			fill: glidingPart(context, fill ? { instance: fill } : { tree: DEFAULT_FILL, parent: context.instance }, {
				"Size.X.Scale": value,
			}),
			label: label && [Element({ instance: label }), Properties({ Text: `${percent}%` })],
		};
	},
};
