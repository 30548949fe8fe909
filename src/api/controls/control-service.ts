import { AnyEntity } from "@rbxts/matter";
import { Members } from "../../bindings/instances";
import { componentTableOf } from "../../bindings/matter/storage";
import {
	ControlData,
	Dropdown,
	DropdownData,
	ProgressBar,
	ProgressBarData,
	Tabs,
	TabsData,
	TextField,
	TextFieldData,
	Toggle,
	ToggleData,
	Tooltip,
	TooltipData,
} from "../../components/controls";
import { ComponentOf } from "../../components/define";
import { Element } from "../../components/element";
import { isSameData } from "../../core/equality";
import * as is from "../../core/rules";
import { Tree, TreeProperties } from "../../core/tree";
import { refuse, Rule, validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { Trees } from "../../systems/elements/trees";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { Widget } from "../../systems/widgets/custom/widget";
import { WidgetRunner } from "../../systems/widgets/custom/widget-runner";
import { Handle } from "../handle";
import { ControlHandle } from "./control-handle";
import {
	DROPDOWN_FIELDS,
	PROGRESS_BAR_FIELDS,
	shortTextRule,
	TABS_FIELDS,
	TEXT_FIELD_FIELDS,
	TOGGLE_FIELDS,
	TOOLTIP_FIELDS,
	withFields,
} from "./control-rules";
import { ControlSkin, dropdownSkin, progressBarSkin, tabsSkin, textFieldSkin, toggleSkin } from "./skins";
import { dropdownWidget } from "./widgets/dropdown";
import { sourceOf } from "./widgets/dropdown-list";
import { DefaultSkin } from "./widgets/parts";
import { progressBarWidget } from "./widgets/progress-bar";
import { tabsWidget } from "./widgets/tabs";
import { textFieldWidget } from "./widgets/text-field";
import { toggleWidget } from "./widgets/toggle";
import { createTooltipWidget } from "./widgets/tooltip";

/** Where a control goes, and what its default skin shows. */
export interface ControlOptions {
	/** By default, the Ui's own ScreenGui. */
	readonly parent?: Instance | AnyEntity;
	/** Plain text that names the control. Tabs have none. */
	readonly title?: string;
	/** For the skin's root, such as `Position`, `Size` and `LayoutOrder`. */
	readonly properties?: TreeProperties<GuiObject>;
	/** The game's own Instance, in place of the default skin and of the three options above. */
	readonly target?: GuiObject | AnyEntity;
}

const elementRule = is.anyOf("an Instance or an entity", is.instance, is.entity);
const PLACE_FIELDS = { parent: elementRule, properties: is.mapOf(is.anything), target: elementRule };
const SKIN_FIELDS = { ...PLACE_FIELDS, title: shortTextRule };

const toggleRule = is.shape({ ...TOGGLE_FIELDS, ...SKIN_FIELDS });
const tabsRule = is.shape({ ...TABS_FIELDS, ...PLACE_FIELDS });
const dropdownRule = is.shape({ ...DROPDOWN_FIELDS, ...SKIN_FIELDS });
const textFieldRule = is.shape({ ...TEXT_FIELD_FIELDS, ...SKIN_FIELDS });
const progressBarRule = is.shape({ ...PROGRESS_BAR_FIELDS, ...SKIN_FIELDS });
const tooltipRule = is.shape(TOOLTIP_FIELDS);

/** A system that inserts a dropdown in every frame makes a new closure of its `render` each time. */
function isSameDropdown(data: DropdownData, previous: DropdownData): boolean {
	return isSameData(data, previous) && (!data.render || sourceOf(data.render) === sourceOf(previous.render!));
}

type AnyControlRunner = WidgetRunner<ControlData<unknown>>;

/** `ui.controls`. Each call builds a default skin, which follows the theme, or takes the game's own as `target`. */
export class ControlService {
	/** By component. @internal */
	readonly runners = new Map<unknown, AnyControlRunner>();

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.run(Toggle, withFields(toggleWidget, TOGGLE_FIELDS));
		this.run(Tabs, withFields(tabsWidget, TABS_FIELDS));
		this.run(Dropdown, withFields(dropdownWidget, DROPDOWN_FIELDS), isSameDropdown);
		this.run(TextField, withFields(textFieldWidget, TEXT_FIELD_FIELDS));
		this.run(ProgressBar, withFields(progressBarWidget, PROGRESS_BAR_FIELDS));
		new WidgetRunner(runtime, Tooltip, withFields(createTooltipWidget(), TOOLTIP_FIELDS));
	}

	/** Makes a switch. */
	toggle(options: ToggleData & ControlOptions = {}): ControlHandle<boolean> {
		return this.create("controls.toggle", Toggle, options, toggleRule, toggleSkin);
	}

	/** Makes a row of tabs. */
	tabs<Option extends string>(options: TabsData<Option> & Omit<ControlOptions, "title">): ControlHandle<Option> {
		return this.create("controls.tabs", Tabs, options, tabsRule, tabsSkin);
	}

	/** Makes a button that opens a list of options. */
	dropdown<Option extends string>(options: DropdownData<Option> & ControlOptions): ControlHandle<Option> {
		return this.create("controls.dropdown", Dropdown, options, dropdownRule, dropdownSkin);
	}

	/** Makes a field to type in. */
	textField(options: TextFieldData & ControlOptions = {}): ControlHandle<string> {
		return this.create("controls.textField", TextField, options, textFieldRule, textFieldSkin);
	}

	/** Makes a bar that shows a value from 0 to 1. */
	progressBar(options: ProgressBarData & ControlOptions = {}): ControlHandle<number> {
		return this.create("controls.progressBar", ProgressBar, options, progressBarRule, progressBarSkin);
	}

	/** Gives an element a tooltip, in place of any that it has. */
	tooltip(target: GuiObject | AnyEntity, options: TooltipData): Handle {
		validate("controls.tooltip: options", options, tooltipRule);
		// The tree is built once now, so that a mistake in it is refused here and not at the first hover.
		const trees = this.runtime.use(Trees);
		if (options.tree) trees.destroy(trees.mount("controls.tooltip", options.tree));
		const elements = this.runtime.use(Elements);
		const entity = elements.attach("controls.tooltip", target, Tooltip({ ...options }));
		const { world } = this.runtime;
		// After `world.clear()` the id may belong to a new entity, which has another table of components.
		const components = componentTableOf(world, entity);
		return {
			entity,
			destroy() {
				if (components === componentTableOf(world, entity)) elements.detach(entity, Tooltip);
			},
		};
	}

	/** The handle of an entity's `Toggle`, `Tabs`, `Dropdown`, `TextField` or `ProgressBar`, for its events. */
	controlOf<Value = unknown>(entity: AnyEntity): ControlHandle<Value> | undefined {
		validate("controls.controlOf: entity", entity, is.entity);
		for (const [, runner] of this.runners) {
			const handle = this.handleOf<Value>(runner, entity);
			if (handle) return handle;
		}
	}

	private run<T extends object>(
		component: ComponentOf<T>,
		widget: Widget<T>,
		looksSame?: (data: T, previous: T) => boolean,
	): void {
		const runner = new WidgetRunner(this.runtime, component, widget, looksSame);
		this.runners.set(component, runner as unknown as AnyControlRunner);
	}

	private handleOf<Value>(runner: AnyControlRunner, entity: AnyEntity): ControlHandle<Value> | undefined {
		const running = runner.find(entity);
		if (!running) return undefined;
		return (running.listener ?? new ControlHandle(this.runtime, runner, running)) as ControlHandle<Value>;
	}

	private create<T extends object, Value>(
		subject: string,
		component: ComponentOf<T>,
		options: ControlOptions,
		rule: Rule,
		skinOf: (title?: string) => ControlSkin,
	): ControlHandle<Value> {
		validate(`${subject}: options`, options, rule);
		const { runtime } = this;
		const { parent, title, properties, target } = options;
		const fields: Members = { ...options };
		for (const [key] of pairs(SKIN_FIELDS)) fields[key] = undefined;
		const runner = this.runners.get(component)!;

		if (target !== undefined) {
			if ((parent ?? title ?? properties) !== undefined)
				refuse(
					`${subject}: parent, title and properties are for the default skin; leave them out, or leave out target.`,
				);
			return this.handleOf(runner, runtime.use(Elements).attach(subject, target, component(fields as T)))!;
		}
		const skin = skinOf(title);
		const tree = { ...skin.tree, properties: { ...skin.tree.properties, ...properties } } as Tree;
		const entity = runtime
			.use(Entities)
			.spawn(
				subject,
				Element({ tree, parent }),
				DefaultSkin({ whileDisabled: skin.whileDisabled }),
				component(fields as T),
			);
		return this.handleOf(runner, entity)!;
	}
}
