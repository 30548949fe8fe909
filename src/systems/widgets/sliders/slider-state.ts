import { AnyEntity } from "@rbxts/matter";
import { SliderData } from "../../../components/slider";
import { formatNumber } from "../../../core/number-format";
import { Elements } from "../../elements/elements";
import { Runtime } from "../../runtime/runtime";
import { SliderInput, SliderInputTarget } from "./input";
import { SliderModel } from "./model";
import { findParts, haveSameParts, SliderParts } from "./parts";
import { SliderView } from "./view";

/** Receives a slider's changes. Its handle implements this. */
export interface SliderListener {
	onChange(value: number, upperValue?: number): void;
	onCommit(value: number, upperValue?: number): void;
}

/** One running slider. All its changes in a frame are drawn and reported once. */
export class SliderState implements SliderInputTarget {
	readonly root: Instance;
	model: SliderModel;
	listener?: SliderListener;
	/** For a skin that looks different while it is disabled. */
	onDisable?: (isDisabled: boolean, parts: SliderParts) => void;
	isStopped = false;

	private view: SliderView;
	private input: SliderInput;
	private told: ReadonlyArray<number>;
	private isReleased = false;
	/** Whether the parts were last shown as disabled. Missing while they are new. */
	private shownDisabled?: boolean;
	private hasFormatFailed = false;

	constructor(
		private readonly runtime: Runtime,
		/** The sliders that `layout` has to show. */
		private readonly stale: Set<SliderState>,
		readonly entity: AnyEntity,
		public data: SliderData,
		subject: string,
	) {
		this.root = runtime.use(Elements).instanceOf(subject, entity);
		this.model = new SliderModel(subject, data);
		const parts = this.findParts(subject, data);
		this.view = new SliderView(runtime, parts);
		this.input = new SliderInput(runtime, this, parts);
		this.told = table.clone(this.model.values);
		this.moved();
	}

	update(subject: string, data: SliderData): void {
		const model = new SliderModel(subject, data, this.model.values[0]);
		if (!haveSameParts(data, this.data)) {
			const parts = this.findParts(subject, data);
			this.releaseParts();
			this.view = new SliderView(this.runtime, parts);
			this.input = new SliderInput(this.runtime, this, parts);
		}
		if (data.format !== this.data.format) this.hasFormatFailed = false;
		if (model.isDisabled) this.input.drop();
		this.model = model;
		this.data = data;
		this.moved();
	}

	stop(): void {
		this.releaseParts();
		this.isStopped = true;
		this.stale.delete(this);
	}

	isDragging(): boolean {
		return this.input.isDragging();
	}

	moved(): void {
		this.stale.add(this);
	}

	released(): void {
		this.isReleased = true;
		this.moved();
	}

	/** Returns whether the player let go of it in this frame. */
	show(): boolean {
		const text = this.data.label === undefined ? "" : this.labelText();
		// The game's format function may have ended it.
		if (this.isStopped) return false;

		const { model, told, listener, isReleased } = this;
		const [value, upperValue] = model.values;
		this.view.show(model, text);
		if (this.shownDisabled !== model.isDisabled) {
			this.shownDisabled = model.isDisabled;
			this.view.showControl(model);
			this.onDisable?.(model.isDisabled, this.view.parts);
		}
		if (value !== told[0] || upperValue !== told[1]) listener?.onChange(value, upperValue);
		if (isReleased) listener?.onCommit(value, upperValue);
		this.told = table.clone(model.values);
		this.isReleased = false;
		return isReleased;
	}

	private findParts(subject: string, data: SliderData): SliderParts {
		return findParts(subject, this.runtime, this.root, data);
	}

	private releaseParts(): void {
		this.input.release();
		this.view.release();
		this.shownDisabled = undefined;
	}

	private labelText(): string {
		return this.model.values.map((value) => this.format(value)).join(" – ");
	}

	private format(value: number): string {
		const { format } = this.data;

		if (format === undefined || this.hasFormatFailed) return this.model.scale.describe(value);

		const [text, problem] = formatNumber(format, value);
		if (text !== undefined) return text;
		this.hasFormatFailed = true;
		this.runtime.report(`A slider's format was set aside: ${problem}`);
		return this.model.scale.describe(value);
	}
}
