import { AnyEntity } from "@rbxts/matter";
import { ControlData, Editing } from "../../components/controls";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { refuse, validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { RunningWidget, WidgetRunner } from "../../systems/widgets/custom/widget-runner";
import { Handle } from "../handle";
import { DefaultSkin } from "./widgets/parts";

/** A toggle, tabs, a dropdown, a text field or a progress bar. It reads and patches its entity's component. */
export class ControlHandle<Value> implements Handle {
	/** The entity that carries the component. */
	readonly entity: AnyEntity;
	/** Its Element: the root of the default skin, or the `target` that it was given. */
	readonly instance: GuiObject;
	/** The value has changed, whether the player or the game changed it. */
	readonly changed = createEvent<[value: Value]>();
	/** The player has stopped typing in a text field. No other control fires it. */
	readonly committed = createEvent<[value: Value]>();

	private reported: Value;
	private wasEditing = false;

	/** @internal */
	constructor(
		private readonly runtime: Runtime,
		private readonly runner: WidgetRunner<ControlData<Value>>,
		private readonly running: RunningWidget<ControlData<Value>>,
	) {
		this.entity = running.entity;
		this.instance = running.instance;
		this.reported = running.data!.value!;
		running.listener = this;
	}

	/** The value. Once the control is destroyed, its last. */
	getValue(): Value {
		this.isRunning();
		return this.running.data!.value!;
	}

	/** Patches `value`. One that the control cannot take is refused. */
	setValue(value: Value): void {
		if (value === undefined) refuse("control.setValue: value is missing.");
		this.patch("control.setValue", { value });
	}

	/** Whether it ignores the player. */
	isDisabled(): boolean {
		this.isRunning();
		return this.running.data!.disabled === true;
	}

	/** Has it ignore the player, or heed them again. */
	setDisabled(disabled: boolean): void {
		validate("control.setDisabled: disabled", disabled, is.boolean);
		this.patch("control.setDisabled", { disabled });
	}

	/** Ends it. The default skin is destroyed, and the game's own parts get their own values back. */
	destroy(): void {
		const { runtime, entity } = this;
		if (!this.isRunning()) return;
		if (runtime.world.get(entity, DefaultSkin)) runtime.use(Entities).despawn(entity);
		else runtime.use(Elements).detach(entity, this.runner.observer.component);
	}

	/** @internal */
	onRender(): void {
		const { runtime, entity } = this;
		const value = this.running.data!.value!;
		const isEditing = runtime.world.get(entity, Editing) !== undefined;
		if (value !== this.reported) runtime.emit(this.changed, value);
		if (this.wasEditing && !isEditing) runtime.emit(this.committed, value);
		this.reported = value;
		this.wasEditing = isEditing;
	}

	/** It first takes in any change that the game has made to the component since the last frame. */
	private isRunning(): boolean {
		return this.runner.find(this.entity) === this.running;
	}

	private patch(subject: string, changes: ControlData<Value>): void {
		if (!this.isRunning()) refuse(`${subject}: this control is destroyed; make another.`);
		// A call is checked anew, even if it repeats what a system has said.
		this.running.given = undefined;
		this.runtime
			.use(Entities)
			.insert(subject, this.entity, this.runner.observer.component({ ...this.running.data, ...changes }));
	}
}
