import { AnyEntity } from "@rbxts/matter";
import { Style, StyleData } from "../../components/styles";
import { StyleContext } from "../../core/style/context";
import { Sheet } from "../../core/style/rule";
import { Elements } from "../../systems/elements/elements";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { AppliedSheet } from "../../systems/styles/applied-sheet";
import { Sheets } from "../../systems/styles/sheets";
import { Handle } from "../handle";

/** A sheet that is applied to a root. Once it is removed, or another is applied to that root, its calls do nothing. */
export class StyleHandle implements Handle {
	/** @internal */
	constructor(
		private readonly runtime: Runtime,
		/** The entity of the root, which has the `Style` component. */
		readonly entity: AnyEntity,
	) {
		this.claim();
	}

	/** Swaps the sheet. One that is refused leaves the old one in force. */
	setSheet(sheet: Sheet | string): void {
		this.change("style.setSheet", ({ context }) => ({ sheet, context }));
	}

	/** Gives a new context, or the same table after a change. Only what uses a changed value is restyled. */
	setContext(context: StyleContext): void {
		this.change("style.setContext", ({ sheet }) => ({ sheet, context }));
	}

	/** Removes the sheet. In the next frame its properties have what they had before. */
	destroy(): void {
		if (this.appliedSheet()) this.runtime.use(Elements).detach(this.entity, Style);
	}

	private change(subject: string, changed: (data: StyleData) => StyleData): void {
		const appliedSheet = this.appliedSheet();
		if (!appliedSheet) return;
		this.runtime.use(Entities).insert(subject, this.entity, Style(changed(appliedSheet)));
		this.claim();
	}

	private claim(): void {
		this.runtime.use(Sheets).observer.states.get(this.entity)!.handle = this;
	}

	private appliedSheet(): AppliedSheet | undefined {
		const appliedSheet = this.runtime.use(Entities).catchUp(this.runtime.use(Sheets).observer, this.entity);
		return appliedSheet?.handle === this ? appliedSheet : undefined;
	}
}
