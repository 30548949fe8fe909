export function onEvent<T extends Callback>(signal: RBXScriptSignal<T>, handler: T): RBXScriptConnection {
	return signal.Connect(handler);
}

export function onPropertyChanged(instance: Instance, property: string, handler: () => void): RBXScriptConnection {
	return instance.GetPropertyChangedSignal(property as "Name").Connect(handler);
}
