import { AnyEntity } from "@rbxts/matter";
import { Style, StyleExempt } from "../../components/styles";
import { StyleContext } from "../../core/style/context";
import { Sheet } from "../../core/style/rule";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { Sheets } from "../../systems/styles/sheets";
import { StyleHandle } from "./style-handle";

/** `ui.styles`. A root or an element is an Instance, or an entity with an Element. */
export class StyleService {
	private readonly elements: Elements;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.elements = runtime.use(Elements);
		runtime.use(Sheets);
	}

	/**
	 * Styles a root's descendants, later ones too, in place of any sheet that it had. A refused sheet changes nothing.
	 */
	apply(root: Instance | AnyEntity, sheet: Sheet | string, context?: StyleContext): StyleHandle {
		return new StyleHandle(this.runtime, this.elements.attach("styles.apply", root, Style({ sheet, context })));
	}

	/** Names the properties of an element that no sheet may set, in place of any named before. */
	exempt(element: Instance | AnyEntity, properties: ReadonlyArray<string>): void {
		const subject = "styles.exempt";
		this.runtime.use(Entities).prepare(subject);
		validate(`${subject}: properties`, properties, is.listOf(is.text));
		if (!properties.isEmpty()) {
			this.elements.attach(subject, element, StyleExempt({ properties }));
			return;
		}
		const instance = this.elements.instanceOf(subject, element);
		const entity = typeIs(element, "number") ? element : this.elements.entityOf(instance);
		if (entity !== undefined) this.elements.detach(entity, StyleExempt);
	}
}
