interface Headless {
	/**
	 * Loads a module of the place, as in "ReplicatedStorage/TS/shop", or a roblox-ts package, as in "@rbxts/matter".
	 */
	readonly import: (module: string | ModuleScript) => unknown;
	/** The server that `--server` started, and that the player has joined. */
	readonly getServer: () => HeadlessServer;
}
