import { Finding } from "../../audit/finding";
import { SelectionHolder } from "../selection";
import { button } from "./controls";
import { PALETTE, paragraph } from "./gui";
import { list, SCROLL_BAR_WIDTH } from "./list";

/** Lists the audit's findings. A click selects the Instance, and the findings of the selected one are explained. */
export function findingList(
	findings: ReadonlyArray<Finding>,
	selection: SelectionHolder,
	width: number,
	rows: number,
): void {
	if (findings.isEmpty()) return paragraph("The audit finds nothing.", PALETTE.good);

	const { selected } = selection;
	list("Findings", findings, { rows }, ({ rule, instance }) => {
		const options = { width: width - SCROLL_BAR_WIDTH, flat: true, active: instance === selected };
		button(`${instance.Name}: ${rule}`, () => selection.select(instance), options);
	});
	for (const { instance, message, remedy } of findings) if (instance === selected) paragraph(`${message} ${remedy}`);
}
