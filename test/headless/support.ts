import { afterSpec } from "../support/harness";

export function box(x: number, y: number, width = 100, height = 100) {
	return { Position: UDim2.fromOffset(x, y), Size: UDim2.fromOffset(width, height) };
}

/** An element's corner and size, in whole pixels. */
export function boxOf({ AbsolutePosition: at, AbsoluteSize: size }: GuiBase2d): string {
	return [at.X, at.Y, size.X, size.Y].map((value) => math.round(value) + 0).join(" ");
}

export function listen<A extends unknown[]>(
	signal: RBXScriptSignal<(...args: A) => void>,
	handler: (...args: A) => void,
) {
	const connection = signal.Connect(handler);
	afterSpec(() => connection.Disconnect());
}

/**
 * Listens to the named events, and to changes of the named properties, on each Instance that has them.
 * The result waits a frame, and gives what was heard since its last call, as "Name.Member".
 */
export function logEvents(instances: Instance[], members: string[]): () => string {
	const log = new Array<string>();
	for (const instance of instances) {
		for (const member of members) {
			const [exists, value] = pcall(() => (instance as unknown as Record<string, unknown>)[member]);
			if (!exists) continue;
			const signal = typeIs(value, "RBXScriptSignal")
				? value
				: instance.GetPropertyChangedSignal(member as never);
			listen(signal, () => log.push(`${instance.Name}.${member}`));
		}
	}
	return () => {
		task.wait();
		const heard = log.join(" ");
		log.clear();
		return heard;
	};
}
