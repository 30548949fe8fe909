import { bindKeys } from "../../bindings/input/key-bindings";
import { isShown } from "../../bindings/instances";
import { Runtime } from "../runtime/runtime";
import { ModalScopes } from "./modals";
import { PressGuard } from "./press-guard";

interface KeyListener {
	readonly owner: Instance;
	readonly onKey: (key: Enum.KeyCode) => void;
}

/**
 * Key and gamepad presses, for features. A press goes to one listener, the latest that can hear it, and neither the
 * game's actions nor the character get it. Typing is never heard, nor is a key that moves or activates the selection.
 */
export class Keys {
	private readonly unbinders = new Map<KeyListener, () => void>();
	private presses: Array<[KeyListener, Enum.KeyCode]> = [];
	private readonly modals: ModalScopes;

	constructor(private readonly runtime: Runtime) {
		this.modals = runtime.use(ModalScopes);
		runtime.trove.add(() => {
			for (const [, unbind] of this.unbinders) unbind();
			this.unbinders.clear();
		});
	}

	/**
	 * Calls `onKey` at `interact` for each press, while `owner` is shown and no modal scope shuts it out.
	 * If `owner` is in a built-in control, the press guard applies. Returns the function that stops listening.
	 */
	listen(owner: Instance, keys: ReadonlyArray<Enum.KeyCode>, onKey: (key: Enum.KeyCode) => void): () => void {
		const listener = { owner, onKey };
		const takes = (key: Enum.KeyCode) => {
			if (!this.canHear(listener)) return false;
			this.presses.push([listener, key]);
			return true;
		};
		if (!keys.isEmpty()) this.unbinders.set(listener, bindKeys(keys, takes));
		return () => {
			this.unbinders.get(listener)?.();
			this.unbinders.delete(listener);
		};
	}

	/** Whether a listener has taken a press of this key since the last `deliver`. */
	hasTaken(key: Enum.KeyCode): boolean {
		return this.presses.some(([, taken]) => taken === key);
	}

	deliver(): void {
		const { presses } = this;
		if (presses.isEmpty()) return;

		this.presses = [];
		for (const [listener, key] of presses) {
			if (this.canHear(listener) && this.runtime.use(PressGuard).allows(listener.owner))
				this.runtime.attempt("A key press", listener.onKey, key);
		}
	}

	private canHear(listener: KeyListener): boolean {
		const { owner } = listener;
		return this.unbinders.has(listener) && isShown(owner) && this.modals.allows(owner);
	}
}
