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
