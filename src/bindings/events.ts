import { Trove } from "@rbxts/trove";
import { callOutsideCaller } from "./watchdog";

function connect(signal: RBXScriptSignal, handler: Callback): RBXScriptConnection {
	return signal.Connect(handler);
}

/** Connects for as long as the Ui lasts. A plain `Connect` would end with whichever script had called the Ui. */
export function onEvent<T extends Callback>(signal: RBXScriptSignal<T>, handler: T): RBXScriptConnection {
	return callOutsideCaller(connect, signal, handler);
}

export function onPropertyChanged(instance: Instance, property: string, handler: () => void): RBXScriptConnection {
	return callOutsideCaller(connect, instance.GetPropertyChangedSignal(property as "Name"), handler);
}

/** Calls `onChange` when an element gains or loses a UIPadding, or that changes, until `trove` is cleaned. */
export function watchPadding(element: Instance, trove: Trove, onChange: () => void): void {
	const paddingTrove = trove.extend();
	function followPadding(): void {
		paddingTrove.clean();
		const padding = element.FindFirstChildOfClass("UIPadding") as (UIPadding & ChangedSignal) | undefined;
		if (padding) paddingTrove.add(onEvent(padding.Changed, onChange));
	}
	function noteChild(child: Instance): void {
		if (!child.IsA("UIPadding")) return;
		followPadding();
		onChange();
	}

	followPadding();
	trove.add(onEvent(element.ChildAdded, noteChild));
	trove.add(onEvent(element.ChildRemoved, noteChild));
}
