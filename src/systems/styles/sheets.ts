import { onEvent, onPropertyChanged } from "../../bindings/events";
import { onTagsChanged } from "../../bindings/tags";
import { Style, StyleData, StyleExempt } from "../../components/styles";
import { isSame } from "../../core/equality";
import * as is from "../../core/rules";
import { Elements } from "../elements/elements";
import { Themes } from "../properties/themes";
import { ComponentObserver } from "../runtime/component-observer";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { AppliedSheet } from "./applied-sheet";
import { Restyler } from "./restyler";
import { isSheet } from "./rule-index";
import { assertStyleable, canonicalName } from "./style-path";

const NO_CONTEXT = {};

const styleRule = is.shape({
	sheet: is.required(
		is.satisfying("a style sheet, or its text", (sheet) => typeIs(sheet, "string") || isSheet(sheet)),
	),
	context: is.ofType("table"),
});

function addFirst<T extends defined>(lists: Map<Instance, T[]>, instance: Instance, item: T): void {
	lists.set(instance, [item, ...(lists.get(instance) ?? [])]);
}

function removeFrom<T extends defined>(lists: Map<Instance, T[]>, instance: Instance, item: T): void {
	const others = lists.get(instance)!.filter((other) => other !== item);
	if (others.isEmpty()) lists.delete(instance);
	else lists.set(instance, others);
}

/** Applies the `Style` and `StyleExempt` components. */
export class Sheets {
	readonly observer: ComponentObserver<StyleData, AppliedSheet>;
	private readonly restyler: Restyler;
	/** Made with the first sheet, since it listens to the player's settings. */
	private themes?: Themes;

	constructor(private readonly runtime: Runtime) {
		const [entities, elements] = [runtime.use(Entities), runtime.use(Elements)];
		const restyler = runtime.use(Restyler);
		this.restyler = restyler;
		entities.onReset(() => restyler.clear());

		this.observer = entities.observe<StyleData, AppliedSheet>(Style, {
			rule: styleRule,
			usesElement: () => true,
			lastsThroughExit: true,
			// The old sheet stops only once the new one is known to be good.
			overlaps: true,
			start: (entity, data, subject) => this.start(elements.instanceOf(subject, entity), data, subject),
			update: (appliedSheet, data, previous, subject) => {
				if (data.sheet !== previous.sheet) return false;
				this.refresh(subject, appliedSheet, data.context ?? NO_CONTEXT);
				return true;
			},
			stop: (appliedSheet) => {
				appliedSheet.trove.clean();
				removeFrom(restyler.sheetsByRoot, appliedSheet.root, appliedSheet);
				restyler.touch(appliedSheet.root, math.huge);
				if (restyler.sheetsByRoot.isEmpty()) entities.applyStyles = undefined;
			},
		});

		entities.observe<{ readonly properties: ReadonlyArray<string> }, { instance: Instance; properties: string[] }>(
			StyleExempt,
			{
				rule: is.shape({ properties: is.required(is.listOf(is.text)) }),
				usesElement: () => true,
				lastsThroughExit: true,
				overlaps: true,
				update: (_, data, previous) => isSame(data, previous),
				start: (entity, data, subject) => {
					const instance = elements.instanceOf(subject, entity);
					for (const property of data.properties) assertStyleable(() => subject, property);
					const properties = data.properties.map(canonicalName);
					addFirst(restyler.exemptions, instance, properties);
					restyler.touch(instance);
					return { instance, properties };
				},
				stop: ({ instance, properties }) => {
					removeFrom(restyler.exemptions, instance, properties);
					restyler.touch(instance);
				},
			},
		);
	}

	private start(root: Instance, { sheet, context }: StyleData, subject: string): AppliedSheet {
		const { restyler } = this;
		const appliedSheet = new AppliedSheet(
			this.themes ?? this.followTheme(),
			root,
			sheet,
			context ?? NO_CONTEXT,
			subject,
		);
		const { index } = appliedSheet;

		const onTagged = (instance: Instance) => {
			if (instance === root || instance.IsDescendantOf(root)) restyler.touch(instance, index.reach);
		};
		for (const connection of onTagsChanged(index.tags, onTagged)) appliedSheet.trove.add(connection);
		appliedSheet.trove.add(onEvent(root.DescendantAdded, (instance) => restyler.touch(instance)));
		appliedSheet.trove.add(onPropertyChanged(root, "Name", () => restyler.touch(root, index.reach)));
		addFirst(restyler.sheetsByRoot, root, appliedSheet);
		restyler.touchAll(root);
		this.runtime.use(Entities).applyStyles = () => restyler.update();
		return appliedSheet;
	}

	private refresh(subject: string, appliedSheet: AppliedSheet, context: object): void {
		for (const changed of appliedSheet.refresh(subject, context)) this.restyler.touchUsers(changed);
	}

	private followTheme(): Themes {
		this.themes = this.runtime.use(Themes);
		this.themes.onChange(() => {
			for (const [, appliedSheet] of this.observer.states)
				this.runtime.attempt("A new theme", () =>
					this.refresh(`the sheet on ${appliedSheet.root.Name}`, appliedSheet, appliedSheet.context),
				);
		});
		return this.themes;
	}
}
