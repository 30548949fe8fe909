interface Headless {
	readonly getSource: (script: LuaSourceContainer) => string;
	/**
	 * Edits a script as Studio's editor or Rojo does: `Changed` fires, and what is running or required stays as it is.
	 */
	readonly setSource: (script: LuaSourceContainer, source: string) => void;
	/** Runs `body`, which may yield, with a plugin's security. The threads and connections that it makes keep it. */
	readonly asPlugin: <T>(body: () => T) => T;
	/** Moves `root` into a new Plugin, and starts its Scripts with a plugin's security and the `plugin` global. */
	readonly startPlugin: (root: Instance) => HeadlessPlugin;
}

interface HeadlessPlugin {
	readonly plugin: Instance;
	/** Fires `Unloading`, waits a frame, and destroys the plugin, which stops its scripts. */
	readonly unload: () => void;
}
