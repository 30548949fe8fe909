import { AnyEntity } from "@rbxts/matter";
import { SliderData } from "../../../components/slider";
import { isSame } from "../../../core/equality";
import { formatNumber } from "../../../core/number-format";
import { Elements } from "../../elements/elements";
import { PartFinder } from "../../elements/part-finder";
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

	private readonly finder: PartFinder;
	private view: SliderView;
	private input: SliderInput;
	/** The values that the listener last heard of. */
	private reported: ReadonlyArray<number>;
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
		this.finder = new PartFinder(runtime, this.root, () => this.moved());
		const parts = this.findParts(subject, data);
		this.view = new SliderView(runtime, parts);
		this.input = new SliderInput(runtime, this, parts);
		this.reported = table.clone(this.model.values);
		this.moved();
	}

	update(subject: string, data: SliderData): void {
		const model = new SliderModel(subject, data, this.model.values[0]);
		if (!haveSameParts(data, this.data)) this.replaceParts(subject, data);
		if (data.format !== this.data.format) this.hasFormatFailed = false;
		if (model.isDisabled) this.input.drop();
		this.model = model;
		this.data = data;
		this.moved();
	}

	stop(): void {
		this.finder.destroy();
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
		if (this.finder.isOutdated) this.runtime.attempt("A new part", () => this.replaceParts("Slider", this.data));
		const text = this.data.label === undefined ? "" : this.labelText();
		// The game's format function may have ended it.
		if (this.isStopped) return false;

		const { model, reported, listener, isReleased } = this;
		const [value, upperValue] = model.values;
		this.view.show(model, text);
		if (this.shownDisabled !== model.isDisabled) {
			this.shownDisabled = model.isDisabled;
			this.view.showControl(model);
			this.onDisable?.(model.isDisabled, this.view.parts);
		}
		if (value !== reported[0] || upperValue !== reported[1]) listener?.onChange(value, upperValue);
		if (isReleased) listener?.onCommit(value, upperValue);
		this.reported = table.clone(model.values);
		this.isReleased = false;
		return isReleased;
	}

	private findParts(subject: string, data: SliderData): SliderParts {
		return this.finder.search(() => findParts(subject, this.finder, this.root, data));
	}

	private replaceParts(subject: string, data: SliderData): void {
		const parts = this.findParts(subject, data);
		// A new descendant may only share a part's name, and then a drag must go on.
		if (data === this.data && isSame(parts, this.view.parts)) return;
		this.releaseParts();
		this.view = new SliderView(this.runtime, parts);
		this.input = new SliderInput(this.runtime, this, parts);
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
