import { findPlayerGui } from "../../bindings/client";
import { isInteractable } from "../../bindings/input/targets";
import { isShown } from "../../bindings/instances";
import { FocusScope } from "../../components/focus";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { Elements } from "../elements/elements";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { FocusScopes, OpenScope } from "./focus-scopes";
import { Selection } from "./selection";

interface ScopeState {
	readonly root: GuiBase2d;
	/** Missing while it is hidden. */
	scope?: OpenScope;
	/** What was last selected in it. */
	last?: GuiObject;
}

function canSelect(object: Instance): object is GuiObject {
	return object.IsA("GuiObject") && object.Selectable && isShown(object) && isInteractable(object);
}

/** By SelectionOrder, and then in reading order. A ScrollingFrame, which is selectable by default, comes last. */
function comesBefore(a: GuiObject, b: GuiObject): boolean {
	if (a.IsA("ScrollingFrame") !== b.IsA("ScrollingFrame")) return b.IsA("ScrollingFrame");
	if (a.SelectionOrder !== b.SelectionOrder) return a.SelectionOrder < b.SelectionOrder;
	const [first, second] = [a.AbsolutePosition, b.AbsolutePosition];
	return first.Y === second.Y ? first.X < second.X : first.Y < second.Y;
}

function findFocus({ root, last }: ScopeState): GuiObject | undefined {
	if (last && root.IsAncestorOf(last) && canSelect(last)) return last;
	let first: GuiObject | undefined;
	for (const object of root.GetDescendants())
		if (canSelect(object) && (!first || comesBefore(object, first))) first = object;
	return first ?? (canSelect(root) ? root : undefined);
}

/** Runs `FocusScope` components. */
export class FocusScopeComponents {
	/** In the order in which they started, so that of two that appear together, the later is on top. */
	private readonly running: ScopeState[] = [];
	private readonly scopes: FocusScopes;

	constructor(private readonly runtime: Runtime) {
		this.scopes = runtime.use(FocusScopes);
		runtime.use(Entities).observe<object, ScopeState>(FocusScope, {
			rule: is.shape({}),
			usesElement: () => true,
			start: (entity, _, subject) => {
				const root = runtime.use(Elements).instanceOf(subject, entity) as GuiBase2d;
				validate(`${subject}: the element`, root, is.anyOf("a GuiObject or a GUI", is.instanceOf("GuiBase2d")));
				const state = { root };
				this.running.push(state);
				return state;
			},
			update: () => true,
			stop: (state) => {
				this.running.remove(this.running.indexOf(state));
				if (state.scope) this.scopes.close(state.scope);
			},
		});
	}

	/** It acts at the end of sync, when what appears in this frame is on screen. */
	update(): void {
		if (!this.running.isEmpty() || !this.scopes.stack.isEmpty()) this.runtime.use(SyncQueue).atSync(this.settle);
	}

	private readonly settle = (): void => {
		const { scopes, running } = this;
		const selection = this.runtime.use(Selection);
		for (const state of running) {
			if (!state.scope || this.isOnScreen(state.root)) continue;
			scopes.close(state.scope);
			[state.scope, state.last] = [undefined, undefined];
		}
		for (const state of running) {
			const selected = selection.get();
			if (selected && state.root.IsAncestorOf(selected)) state.last = selected;
			if (state.scope || !this.isOnScreen(state.root)) continue;
			state.scope = scopes.open(state.root, true);
			scopes.setFocus(state.scope, () => findFocus(state));
		}
		scopes.keepSelection();
		selection.apply();
	};

	private isOnScreen(root: GuiBase2d): boolean {
		return isShown(root) && isInteractable(root) && findPlayerGui()?.IsAncestorOf(root) === true;
	}
}
