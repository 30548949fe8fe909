import { Trove } from "@rbxts/trove";
import { focusedTextBox } from "../../bindings/input/targets";
import { TimerQueue } from "../../core/timer-queue";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";

/** An element's exit clip. Its own exit and its ancestors' may all ask for it at once. */
export interface ExitAnimation {
	/** Returns when it ends, on the Ui's clock. */
	readonly start: () => number;
	/** Undoes one `start`. After the last, the clip plays back if `turnsRound`, and otherwise ends at once. */
	readonly stop: (turnsRound: boolean) => void;
}

/** An element that has gone, and stays on screen until its own exit clip and its descendants' have ended. */
interface Exit {
	readonly root: Instance;
	readonly endsAt: number;
	readonly animations: ReadonlyArray<ExitAnimation>;
	readonly trove: Trove;
	readonly onEnd: () => void;
}

/** Keeps elements on screen while they play their exits. */
export class Exits {
	/** By element. `Presence` components fill it. */
	readonly animations = new Map<Instance, ExitAnimation>();
	private readonly running = new Map<Instance, Exit>();
	private readonly timers = new TimerQueue<Exit>();

	constructor(private readonly runtime: Runtime) {
		runtime.use(SyncQueue).leaving = this.running;
		runtime.use(Entities).onReset(() => this.advance(math.huge));
	}

	isLeaving(instance: Instance): boolean {
		return this.running.has(instance);
	}

	/**
	 * Starts an element's exit, and calls `onEnd` when that is over. Returns a trove that is cleaned when the exit ends
	 * or turns round. Returns nothing, and never calls `onEnd`, if there is nothing to wait for. With
	 * `waitsForAncestors` it also stays for as long as an ancestor that is leaving.
	 */
	begin(root: Instance, withDescendants: boolean, onEnd: () => void, waitsForAncestors = false): Trove | undefined {
		if ((this.animations.isEmpty() && this.running.isEmpty()) || root.Parent === undefined) return undefined;
		this.finish(root);

		const { now } = this.runtime.use(Blender);
		const animations: ExitAnimation[] = [];
		let endsAt = now;
		for (const member of withDescendants ? [root, ...root.GetDescendants()] : [root]) {
			const animation = this.animations.get(member);
			if (animation) animations.push(animation);
			endsAt = math.max(endsAt, animation?.start() ?? now, this.running.get(member)?.endsAt ?? now);
		}
		for (let above = waitsForAncestors ? root.Parent : undefined; above; above = above.Parent)
			endsAt = math.max(endsAt, this.running.get(above)?.endsAt ?? now);
		if (endsAt === now) {
			for (const animation of animations) animation.stop(false);
			return undefined;
		}

		const exit = { root, endsAt, animations, trove: new Trove(), onEnd };
		this.running.set(root, exit);
		this.timers.set(exit, endsAt);
		for (const part of root.IsA("GuiObject") ? [root] : root.GetDescendants()) this.blockInput(part, exit.trove);
		const syncQueue = this.runtime.use(SyncQueue);
		syncQueue.announce(root, root.Parent);
		const typedIn = focusedTextBox();
		if (typedIn && (typedIn === root || root.IsAncestorOf(typedIn))) syncQueue.atSync(() => typedIn.ReleaseFocus());
		return exit.trove;
	}

	/** Calls an exit off, and plays its clips back. */
	turnRound(root: Instance): void {
		this.close(root, true);
		this.runtime.use(SyncQueue).announce(root, root.Parent);
	}

	/** Ends an element's exit now, if it has one. */
	finish(root: Instance): void {
		this.close(root, false)?.onEnd();
	}

	advance(now: number): void {
		for (;;) {
			const [exit] = this.timers.takeDue(now);
			if (!exit) return;
			this.finish(exit.root);
		}
	}

	private close(root: Instance, turnsRound: boolean): Exit | undefined {
		const exit = this.running.get(root);
		if (!exit) return undefined;
		this.running.delete(root);
		this.timers.delete(exit);
		for (const animation of exit.animations) animation.stop(turnsRound);
		exit.trove.clean();
		return exit;
	}

	private blockInput(instance: Instance, trove: Trove): void {
		if (!instance.IsA("GuiObject")) return;
		const properties = this.runtime.use(PropertyStore);
		const slot = properties.slot("Presence", instance, "Interactable");
		const { given } = slot.sources();
		properties.give(slot, false);
		trove.add(() => (given === undefined ? properties.takeBack(slot) : properties.give(slot, given)));
	}
}
