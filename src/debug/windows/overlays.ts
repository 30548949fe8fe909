import { LAYERS } from "../overlays/layers";
import { Session } from "../session";
import { button } from "../widgets/controls";
import { findingList } from "../widgets/findings";
import { row } from "../widgets/gui";
import { COLUMN_WIDTH, window } from "../widgets/window";

/** Turns overlays on and off, and lists what the audit finds. */
export function overlaysWindow(session: Session): void {
	const { overlays } = session;
	window(session, { name: "overlays", title: "Overlays" }, () => {
		row(() => {
			for (const { name } of LAYERS) {
				button(name, () => overlays.delete(name) || overlays.add(name), {
					width: 97,
					active: overlays.has(name),
				});
			}
		});
		if (overlays.has("Audit")) findingList(session.findings, session, COLUMN_WIDTH, 4);
	});
}
