import { readProperty } from "../../bindings/instances";
import { Counter, CounterData } from "../../components/views";
import { curveOf } from "../../core/animation/easing";
import { DenseSet } from "../../core/dense-set";
import { formatNumber, numberFormatRule } from "../../core/number-format";
import * as is from "../../core/rules";
import { plainNumber } from "../../core/text/format-value";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { describe, refuse } from "../../core/validate";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Elements } from "./elements";

const DEFAULT_DURATION = 0.5;
const ease = curveOf("cubicOut")!;

const counterRule = is.shape({ value: is.required(is.finite), format: numberFormatRule, duration: is.nonNegative });

interface CounterState {
	readonly text: Slot;
	data: CounterData;
	from: number;
	shown: number;
	startedAt: number;
	hasFormatFailed?: boolean;
}

/** Runs `Counter` components. One that has reached its value costs nothing. */
export class Counters {
	private readonly counting = new DenseSet<CounterState>();
	private readonly properties: PropertyStore;

	constructor(private readonly runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		runtime.use(Entities).observe<CounterData, CounterState>(Counter, {
			rule: counterRule,
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) => {
				const label = runtime.use(Elements).instanceOf(subject, entity);
				if (!readProperty(label, "Text")[0])
					refuse(
						`${subject}: ${describe(label)} has no text; expected a TextLabel, a TextButton or a TextBox.`,
					);
				const counter = {
					text: this.properties.slot(subject, label, "Text"),
					data,
					from: data.value,
					shown: data.value,
					startedAt: 0,
				};
				this.show(counter);
				return counter;
			},
			update: (counter, data, previous) => {
				counter.data = data;
				if (data.value !== previous.value) {
					counter.from = counter.shown;
					counter.startedAt = runtime.use(Blender).now;
					this.counting.put(counter);
				}
				this.show(counter);
				return true;
			},
			stop: (counter) => {
				this.counting.put(counter, false);
				this.properties.takeBack(counter.text);
			},
		});
	}

	advance(now: number): void {
		const { items } = this.counting;
		// From the end, because a counter that arrives gives its place to the last.
		for (const index of $range(items.size() - 1, 0, -1)) {
			const counter = items[index];
			const { value, duration = DEFAULT_DURATION } = counter.data;
			const elapsed = now - counter.startedAt;
			if (elapsed + TIME_TOLERANCE >= duration) {
				counter.shown = value;
				this.counting.put(counter, false);
			} else {
				const exact = counter.from + (value - counter.from) * ease(elapsed / duration);
				const isWhole = value % 1 === 0 && counter.from % 1 === 0;
				counter.shown = isWhole
					? math.round(exact)
					: counter.data.format === undefined
						? math.round(exact * 100) / 100
						: exact;
			}
			this.show(counter);
		}
	}

	private show(counter: CounterState): void {
		const { format = plainNumber } = counter.data;
		const [text, problem] = formatNumber(format, counter.shown);
		if (text === undefined && !counter.hasFormatFailed)
			this.runtime.report(`A counter's format was set aside: ${problem}`);
		counter.hasFormatFailed = text === undefined;
		this.properties.give(counter.text, text ?? plainNumber(counter.shown));
	}
}
