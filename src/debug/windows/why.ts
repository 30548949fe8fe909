import { Blender } from "../../systems/properties/blender";
import { PropertyStore } from "../../systems/properties/property-store";
import { Slot } from "../../systems/properties/slot";
import { explain } from "../explain";
import { brief, briefValue } from "../format";
import { Session } from "../session";
import { cells, PALETTE, paragraph } from "../widgets/gui";
import { window } from "../widgets/window";

const WIDTHS = [100, 42, 42, 104];
/** At this height the window fits below Elements on a desktop screen, however many properties there are. */
const MAX_HEIGHT = 240;

function property(blender: Blender, path: string, slot: Slot): void {
	const origin = slot.origin ?? "the game";
	const result = briefValue(blender.valueOf(slot));
	if (slot.layers.isEmpty()) return paragraph(`${path} = ${result}, from ${origin}`);

	paragraph(`${path} = ${result}`, PALETTE.selected);
	paragraph(`Its base is ${briefValue(slot.base)}, from ${origin}`);
	for (const { source, priority, weight, contribution } of explain(slot, blender.now)) {
		const figures = weight === undefined ? ["", ""] : [brief(priority!), brief(weight)];
		cells([source, ...figures, contribution], WIDTHS);
	}
}

/** For each property of the selected Instance that the Ui drives: its base, its layers and the result. */
export function whyWindow(session: Session): void {
	window(session, { name: "why", title: "Why this value", maxHeight: MAX_HEIGHT }, () => {
		const { selected, runtime } = session;
		if (!selected) return paragraph("Select an element.");

		const found = runtime
			.use(PropertyStore)
			.slotsUnder(selected)
			.map((slot) => {
				const holder = slot.object as unknown as Instance;
				return { slot, path: holder === selected ? slot.key : `${holder.Name}/${slot.key}` };
			});
		// Animated properties come first.
		const rank = ({ slot, path }: (typeof found)[number]) => `${slot.layers.isEmpty() ? 1 : 0}${path}`;
		found.sort((a, b) => rank(a) < rank(b));

		const isAnimated = found.some(({ slot }) => !slot.layers.isEmpty());
		if (isAnimated) cells(["Layer", "Priority", "Weight", "Contribution"], WIDTHS, PALETTE.muted);
		for (const { slot, path } of found) property(runtime.use(Blender), path, slot);
		if (found.isEmpty()) paragraph(`The Ui has not set or animated any property of ${selected.Name}.`);
	});
}
