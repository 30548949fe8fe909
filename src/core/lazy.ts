/**
 * Puts off loading a module until it is first used, as in `lazy(() => import("./reader"))`.
 * The package is whole by then, so the import is done before it returns, and the caller does not yield.
 */
export function lazy<T extends object>(load: () => Promise<T>): () => T {
	let loaded: T | undefined;
	return () => (loaded ??= load().expect());
}
