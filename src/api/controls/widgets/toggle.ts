import { AnyEntity, component, World } from "@rbxts/matter";
import { Toggle, ToggleData } from "../../../components/controls";
import { Element, Properties } from "../../../components/element";
import { Activated } from "../../../components/pointer";
import { Widget } from "../../../systems/widgets/custom/widget";
import { buttonPart, findPart, glidingPart, patchControl } from "./parts";

/** On the part that hears a toggle's presses. */
const Flips = component<{ readonly toggle: AnyEntity; readonly to: boolean }>("Flips");

function flipToggles(world: World): void {
	for (const [, { toggle, to }] of [...world.query(Flips, Activated)])
		patchControl(world, toggle, Toggle, { value: to });
}

export const toggleWidget: Widget<ToggleData> = {
	complete: ({ value }, previous) => ({ value: value ?? previous?.value ?? false }),
	render: (data, context) => {
		const isOn = data.value === true;
		const knob = findPart(context, "knob", data.knob, "Knob");
		const mark = findPart(context, "mark", data.mark, "Mark");
		const place = isOn ? 1 : 0;
		return {
			root: [
				...buttonPart(context, data.disabled, isOn ? ["On"] : []),
				Flips({ toggle: context.entity, to: !isOn }),
			],
			knob:
				knob && glidingPart(context, { instance: knob }, { "Position.X.Scale": place, "AnchorPoint.X": place }),
			mark: mark && [Element({ instance: mark }), Properties({ Visible: isOn })],
		};
	},
	systems: { interact: flipToggles },
};
