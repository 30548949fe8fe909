import { AnyEntity } from "@rbxts/matter";
import { Slider, SliderData } from "../../../components/slider";
import { createEvent } from "../../../core/event";
import * as is from "../../../core/rules";
import { ComponentObserver } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SETTINGS_FIELDS } from "./model";
import { PART_FIELDS } from "./parts";
import { SliderState } from "./slider-state";

export const sliderRule = is.shape({ ...SETTINGS_FIELDS, ...PART_FIELDS });

/** Gives `Slider` components their state, and writes the player's changes back to their `value`. */
export class Sliders {
	readonly observer: ComponentObserver<SliderData, SliderState>;
	readonly committed = createEvent<[entity: AnyEntity, value: number, upperValue?: number]>();
	private readonly stale = new Set<SliderState>();

	constructor(private readonly runtime: Runtime) {
		this.observer = runtime.use(Entities).observe<SliderData, SliderState>(Slider, {
			rule: sliderRule,
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) => new SliderState(runtime, this.stale, entity, data, subject),
			update: (slider, data, _previous, subject) => {
				slider.update(subject, data);
				return true;
			},
			stop: (slider) => slider.stop(),
		});
	}

	place(): void {
		if (this.stale.isEmpty()) return;
		const batch = [...this.stale];
		this.stale.clear();
		for (const slider of batch) if (!slider.isStopped) this.runtime.attempt("A slider", this.placeOne, slider);
	}

	private readonly placeOne = (slider: SliderState): void => {
		const isCommitted = slider.show();
		const { entity, data } = slider;
		const [value, upperValue] = slider.model.values;
		if (isCommitted) this.runtime.emit(this.committed, entity, value, upperValue);
		if (slider.isStopped || (data.value === value && data.upperValue === upperValue)) return;
		// A change of the game's that has not been read yet must not be written over.
		if (this.observer.feed.has(entity) || !this.runtime.world.contains(entity)) return;

		const published = Slider({ ...data, value, upperValue });
		slider.data = published;
		this.observer.write(entity, data, published);
	};
}
