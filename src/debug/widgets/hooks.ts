import Plasma from "@rbxts/plasma";
import { onEvent } from "../../bindings/events";

/** Connects a signal for as long as the calling widget is drawn. It runs the handler of the latest frame. */
export function useSignal<A extends unknown[]>(
	signal: RBXScriptSignal<(...args: A) => void>,
	handler: (...args: A) => void,
): void {
	const [latest] = Plasma.useState({ handler });
	latest.handler = handler;
	Plasma.useEffect(() => {
		const connection = onEvent(signal, ((...args: A) => latest.handler(...args)) as never);
		return () => connection.Disconnect();
	});
}

/** Caches a costly value, and computes it again after some seconds, or as soon as a dependency changes. */
export function useRecent<T extends defined>(seconds: number, compute: () => T, ...dependencies: defined[]): T {
	const [recent] = Plasma.useState<{ value?: T; at: number; dependencies: defined[] }>({
		at: -math.huge,
		dependencies,
	});
	if (os.clock() - recent.at >= seconds || dependencies.some((each, index) => each !== recent.dependencies[index])) {
		recent.value = compute();
		recent.at = os.clock();
		recent.dependencies = dependencies;
	}
	return recent.value!;
}
