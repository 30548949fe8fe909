import { boxOf } from "../../bindings/geometry";
import { PointerInput } from "../../bindings/input/queue";
import { objectsAt } from "../../bindings/input/targets";
import { worldGuiOf } from "../../bindings/world";
import { isSame } from "../../core/equality";
import { containsPoint, createBox, Shape } from "../../core/geometry/shape";
import { TIME_TOLERANCE } from "../../core/timer-queue";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { routePress } from "./routing";
import { Subscriptions } from "./subscriptions";

const DEFAULT_SECONDS = 0.3;
/** A pointer that has moved less than this is at the same place. */
export const SLOP_PIXELS = 8;

/** How a control was from some time on. Without a box it was hidden, disabled or behind a modal screen. */
interface Sighting {
	readonly since: number;
	readonly box?: Shape;
}

interface Control {
	readonly addedAt: number;
	/** Oldest first. */
	readonly history: Sighting[];
	/** It is "drawn" from its first sync until it has been looked at once. */
	stage: "new" | "drawn" | "known";
}

/** Where the mouse is or the last finger was, and the control that a press there would reach. */
interface PointerPlace {
	readonly x: number;
	readonly y: number;
	control?: Control;
	changedAt: number;
}

/** A control in the world has no box on the screen, so there only its appearing is guarded. */
const NOWHERE = createBox(-1e9, -1e9, 0, 0, 0);

function screenBoxOf(instance: GuiObject): Shape {
	return worldGuiOf(instance) ? NOWHERE : boxOf(instance);
}

function isAt({ box }: Sighting, x: number, y: number): boolean {
	return box !== undefined && containsPoint(box, x, y);
}

/**
 * Keeps presses from the built-in controls that the player has not had time to see: those that have just appeared,
 * been uncovered, or slid under the pointer. It goes by real time, so a suspended clock does not stop it.
 */
export class PressGuard {
	seconds = DEFAULT_SECONDS;

	private readonly controls = new Map<Instance, Control>();
	/** The controls that were destroyed lately. A press that was meant for one must not reach what was beneath it. */
	private destroyed: Control[] = [];
	private spot?: PointerPlace;
	private lookedAt = 0;
	private uncoveredAt = -math.huge;
	private readonly subscriptions: Subscriptions;

	constructor(private readonly runtime: Runtime) {
		this.subscriptions = runtime.use(Subscriptions);
	}

	/** Guards a control and all that is in it, until it is destroyed or the returned function is called. */
	add(instance: GuiObject): () => void {
		const { runtime } = this;
		const control: Control = { addedAt: runtime.clock.realNow, history: [{ since: -math.huge }], stage: "new" };
		this.controls.set(instance, control);
		runtime.use(SyncQueue).atSync(() => (control.stage = "drawn"));
		runtime.use(DestroyWatcher).watch(instance, this.remove);
		return () => {
			if (this.controls.get(instance) !== control) return;
			runtime.use(DestroyWatcher).unwatch(instance, this.remove);
			this.remove(instance);
		};
	}

	/** The player has had time to see what was on screen before this time, when this frame's input was given. */
	seenUntil(): number {
		return this.lastDrawnAt() - this.seconds;
	}

	/** Notes how the last frame left each control. A change that the Ui did not make may be as old as the last look. */
	look(hasUiChanged: boolean): void {
		const since = hasUiChanged ? this.lastDrawnAt() : this.lookedAt;
		this.lookedAt = this.runtime.clock.realNow;
		if (this.controls.isEmpty()) return;

		const { spot } = this;
		if (spot) this.lookAtSpot(spot, objectsAt(spot.x, spot.y), since);
		for (const [instance, control] of this.controls) {
			if (control.stage === "new") continue;
			const history = this.recent(control);
			const box = this.subscriptions.isUsable(instance) ? screenBoxOf(instance as GuiObject) : undefined;
			if (!isSame(box, history[history.size() - 1].box))
				history.push({ since: control.stage === "drawn" ? control.addedAt : since, box });
			control.stage = "known";
		}
	}

	/** Follows the pointer, which is how it notices that something of the game's has stopped covering a control. */
	hear({ x, y, hits }: PointerInput): void {
		const { spot } = this;
		if (this.controls.isEmpty()) {
			this.spot = undefined;
		} else if (!spot || math.max(math.abs(x - spot.x), math.abs(y - spot.y)) > SLOP_PIXELS) {
			this.spot = { x, y, changedAt: -math.huge };
			this.spot.control = this.controlAt(x, y, hits ?? objectsAt(x, y));
		} else if (hits && x === spot.x && y === spot.y) {
			this.lookAtSpot(spot, hits, this.lastDrawnAt());
		}
	}

	/** Notes a press that core GUI took. That may have closed it, and uncovered a control for the second click. */
	hearTaken(press: PointerInput): void {
		this.hear(press);
		if (this.spot) this.spot.changedAt = this.runtime.clock.realNow;
	}

	/** Makes every control wait, because core GUI may just have stopped covering it. */
	uncoverAll(): void {
		this.uncoveredAt = this.runtime.clock.realNow;
	}

	/** Whether a press that begins in this frame may reach an Instance. `pointer` is missing for a key. */
	allows(instance: Instance, pointer?: PointerInput): boolean {
		const control = this.controlOf(instance);
		if (!control || this.seconds === 0) return true;
		if (this.uncoveredAt > this.seenUntil() + TIME_TOLERANCE) return false;
		if (!pointer) return this.recent(control).every(({ box }) => box !== undefined);

		const { x, y } = pointer;
		const history = this.recent(control);
		// A part may reach outside its control, as a slider's thumb does. Then the control must be unchanged.
		const wasThere =
			history.size() === 1 ? history[0].box !== undefined : history.every((each) => isAt(each, x, y));
		if (!wasThere || (this.spot?.changedAt ?? -math.huge) > this.seenUntil() + TIME_TOLERANCE) return false;

		for (const [, other] of this.controls) if (this.hasLeft(other, x, y)) return false;
		return !this.destroyed.some((other) => this.hasLeft(other, x, y));
	}

	/** Input arrives between two frames, so it answers what the earlier one drew. */
	private lastDrawnAt(): number {
		const { realNow, elapsed } = this.runtime.clock;
		return realNow - elapsed;
	}

	/** A control's history, without what ended so long ago that the player has seen it end. */
	private recent({ history }: Control): Sighting[] {
		const seenUntil = this.seenUntil() + TIME_TOLERANCE;
		while (history.size() > 1 && history[1].since <= seenUntil) history.shift();
		return history;
	}

	private hasLeft(control: Control, x: number, y: number): boolean {
		const history = this.recent(control);
		return !isAt(history[history.size() - 1], x, y) && history.some((each) => isAt(each, x, y));
	}

	private controlOf(instance: Instance | undefined): Control | undefined {
		return instance && (this.controls.get(instance) ?? this.controlOf(instance.Parent));
	}

	private controlAt(x: number, y: number, hits: ReadonlyArray<GuiObject>): Control | undefined {
		const { target } = routePress(this.subscriptions, hits, x, y);
		return target && !worldGuiOf(target) ? this.controlOf(target) : undefined;
	}

	private lookAtSpot(spot: PointerPlace, hits: ReadonlyArray<GuiObject>, since: number): void {
		const control = this.controlAt(spot.x, spot.y, hits);
		if (control === spot.control) return;
		// A control that is seen for the first time counts from when it was added, here as in its history.
		spot.changedAt = control?.stage === "drawn" ? control.addedAt : since;
		spot.control = control;
	}

	private readonly remove = (instance: Instance): void => {
		const control = this.controls.get(instance);
		// Another listener to the same destruction may have removed it already.
		if (!control) return;
		this.controls.delete(instance);
		control.history.push({ since: this.lastDrawnAt() });
		this.destroyed = [...this.destroyed.filter((other) => this.recent(other).size() > 1), control];
	};
}
