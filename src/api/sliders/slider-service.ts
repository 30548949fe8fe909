import { AnyEntity } from "@rbxts/matter";
import { Element } from "../../components/element";
import { Slider, SliderData, SliderSettings } from "../../components/slider";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { themed } from "../../core/theme";
import { TreeProperties } from "../../core/tree";
import { validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { Pointers } from "../../systems/input/pointers";
import { Themes } from "../../systems/properties/themes";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { SETTINGS_FIELDS } from "../../systems/widgets/sliders/model";
import { SliderParts } from "../../systems/widgets/sliders/parts";
import { SLIDER_PARTS, sliderSkin } from "../../systems/widgets/sliders/skin";
import { sliderRule, Sliders } from "../../systems/widgets/sliders/sliders";
import { SliderHandle } from "./slider-handle";

/** A slider on the default skin. */
export interface SliderOptions extends SliderSettings {
	/** By default, the Ui's own ScreenGui. */
	readonly parent?: Instance | AnyEntity;
	/** Shown beside the value. */
	readonly title?: string;
	/** For the skin's root Frame, such as `Position`, `Size` and `LayoutOrder`. */
	readonly properties?: TreeProperties<Frame>;
}

const MAX_TITLE_BYTES = 200;

const optionsRule = is.shape({
	...SETTINGS_FIELDS,
	parent: is.anyOf("an Instance or an entity", is.instance, is.entity),
	title: is.textUpTo(MAX_TITLE_BYTES),
	properties: is.mapOf(is.anything),
});

/** `ui.sliders`. */
export class SliderService {
	/** The player let go of any slider. */
	readonly committed: Event<[entity: AnyEntity, value: number, upperValue?: number]>;

	private readonly entities: Entities;
	private readonly sliders: Sliders;

	/** @internal */
	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.sliders = runtime.use(Sliders);
		this.committed = this.sliders.committed;
	}

	/** Makes a slider on the default skin, which follows the theme. */
	create(options: SliderOptions = {}): SliderHandle {
		validate("sliders.create: options", options, optionsRule);
		const { parent, title, properties } = options;
		const isRange = options.upperValue !== undefined;
		const tree = sliderSkin({ title, properties, isRange, isVertical: options.vertical === true });

		const data: Writable<SliderOptions & SliderData> = { ...options, ...SLIDER_PARTS };
		[data.parent, data.title, data.properties] = [undefined, undefined, undefined];
		if (!isRange) data.upperThumb = undefined;
		const entity = this.entities.spawn("sliders.create", Element({ tree, parent }), Slider(data));

		const state = this.sliders.observer.states.get(entity)!;
		this.runtime.use(Pointers).watchControl(state.root.FindFirstChild(SLIDER_PARTS.track) as GuiObject);
		state.onDisable = (isDisabled, parts) => this.tint(parts, isDisabled);
		const handle = new SliderHandle(this.runtime, state);
		handle.ownsElement = true;
		return handle;
	}

	/** Makes a slider of the game's own Instances. `target` is the track, unless `options` names another. */
	add(target: GuiObject | AnyEntity, options: SliderData = {}): SliderHandle {
		validate("sliders.add: options", options, sliderRule);
		return this.sliderOf(this.runtime.use(Elements).attach("sliders.add", target, Slider({ ...options })))!;
	}

	/** The handle of an entity's `Slider`, for its events. */
	sliderOf(entity: AnyEntity): SliderHandle | undefined {
		validate("sliders.sliderOf: entity", entity, is.entity);
		this.runtime.use(Elements).find(entity);
		const state = this.entities.catchUp(this.sliders.observer, entity);
		if (!state) return undefined;
		return state.listener instanceof SliderHandle ? state.listener : new SliderHandle(this.runtime, state);
	}

	private tint({ thumbs, fill }: SliderParts, isDisabled: boolean): void {
		const themes = this.runtime.use(Themes);
		const color = themed(isDisabled ? "mutedText" : "accent");
		for (const [, thumb] of thumbs) if (thumb.Parent) themes.tie(thumb, "BackgroundColor3", color);
		if (fill?.Parent) themes.tie(fill, "BackgroundColor3", color);
	}
}
