import { Action, Actions, Hook } from "../../../components/actions";
import { isList } from "../../../core/validate";

/** Remembers how far each list of actions has got, for one popup or one talk. */
export class ActionCursors {
	private readonly places = new Map<Actions, number>();

	/** The action whose turn it is. */
	take(actions: Actions): Action {
		if (!isList(actions)) return actions as Action;

		const place = this.places.get(actions) ?? 0;
		const action = actions[place] as Action;
		this.places.set(actions, action.goto ?? math.min(place + 1, actions.size() - 1));
		return action;
	}
}

/** Whether pressing a button with this hook again and again comes to an action that lets its popup close. */
export function everCloses(hook: Hook<never> | undefined): boolean {
	if (hook === undefined || typeIs(hook, "function")) return true;
	const cursors = new ActionCursors();
	for (const _ of $range(1, isList(hook) ? hook.size() : 1)) if (!cursors.take(hook).keepOpen) return true;
	return false;
}
