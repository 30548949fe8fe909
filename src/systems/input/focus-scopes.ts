import { ARROW_KEYS, lastDevice } from "../../bindings/input/devices";
import { isShown } from "../../bindings/instances";
import { TemporaryValues } from "../properties/temporary-values";
import { Runtime } from "../runtime/runtime";
import { Keys } from "./keys";
import { ModalScopes } from "./modals";
import { Selection } from "./selection";

const KEEPS_SELECTION = {
	SelectionGroup: true,
	SelectionBehaviorUp: Enum.SelectionBehavior.Stop,
	SelectionBehaviorDown: Enum.SelectionBehavior.Stop,
	SelectionBehaviorLeft: Enum.SelectionBehavior.Stop,
	SelectionBehaviorRight: Enum.SelectionBehavior.Stop,
};

/** A part of the screen that has taken the selection. */
export interface OpenScope {
	readonly root: GuiBase2d;
	/** False for one that the player may leave, as a talk that is not modal. */
	readonly confines: boolean;
	readonly values: TemporaryValues;
	/** What the gamepad and the arrow keys start on. */
	findFocus?: () => GuiObject | undefined;
	unbindArrows?: () => void;
	/** What was selected before it opened. */
	returnTo?: GuiObject;
}

/** Gives the selection to the latest scope, and back to where it was as each one closes. */
export class FocusScopes {
	readonly stack: OpenScope[] = [];
	private readonly selection: Selection;
	private readonly modals: ModalScopes;

	constructor(private readonly runtime: Runtime) {
		this.selection = runtime.use(Selection);
		this.modals = runtime.use(ModalScopes);
	}

	/** The latest scope that is not behind a modal screen. */
	top(): OpenScope | undefined {
		for (const index of $range(this.stack.size() - 1, 0, -1))
			if (this.modals.allows(this.stack[index].root)) return this.stack[index];
	}

	open(root: GuiBase2d, confines: boolean): OpenScope {
		const scope: OpenScope = { root, confines, values: new TemporaryValues(this.runtime, "FocusScope") };
		this.stack.push(scope);
		if (confines) for (const [key, value] of pairs(KEEPS_SELECTION)) scope.values.give(root, key, value);
		const selected = this.selection.get();
		if (scope === this.top() && selected && !this.holds(scope, selected)) {
			scope.returnTo = selected;
			this.selection.set(undefined);
		}
		return scope;
	}

	/** Says what the gamepad and the arrow keys start on, or that there is nothing to select. */
	setFocus(scope: OpenScope, findFocus: OpenScope["findFocus"]): void {
		const onArrow = () => this.selection.set(this.top()?.findFocus?.());
		scope.findFocus = findFocus;
		scope.unbindArrows?.();
		scope.unbindArrows = findFocus && this.runtime.use(Keys).listen(scope.root, ARROW_KEYS, onArrow);
		if (scope !== this.top()) return;
		if (findFocus && (scope.returnTo || lastDevice() === "gamepad")) this.selection.set(findFocus());
		else if (!findFocus && this.holds(scope, this.selection.get())) this.selection.set(undefined);
	}

	close(scope: OpenScope): void {
		const index = this.stack.indexOf(scope);
		this.stack.remove(index);
		scope.unbindArrows?.();
		scope.values.release();

		const { returnTo } = scope;
		const above = this.stack[index] as OpenScope | undefined;
		const selected = this.selection.get();
		if (above) above.returnTo = returnTo;
		else if (!selected || !selected.Parent || this.holds(scope, selected))
			this.selection.set(returnTo && isShown(returnTo) ? returnTo : undefined);
	}

	/** The engine's selection group holds against the D-pad, but not against the Select button or a script. */
	keepSelection(): void {
		const top = this.top();
		if (!top) return;
		const selected = this.selection.get();
		const isLost = selected
			? this.holds(top, selected)
				? !isShown(selected)
				: top.confines
			: lastDevice() === "gamepad";
		const focus = isLost ? top.findFocus?.() : undefined;
		if (isLost && (selected || focus?.Parent)) this.selection.set(focus);
	}

	private holds({ root }: OpenScope, object: GuiObject | undefined): boolean {
		return object !== undefined && (object === root || root.IsAncestorOf(object));
	}
}
