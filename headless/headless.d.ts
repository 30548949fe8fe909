/** What a script finds in `_G.headless` when it runs in the headless engine. In Studio there is nothing. */
interface Headless {
	/** What the command line passed to the place. */
	readonly args: { readonly filter?: string; readonly soak?: boolean; readonly skipMatter?: boolean };
	/** Every error and warning so far, from any thread, except those that `capture` took. */
	readonly problems: HeadlessProblems;
	/** Ends the run after this frame, and hands `result` to the command. */
	readonly finish: (result?: object) => void;
	/** Starts a chapter of the replay. */
	readonly scene: (name: string) => void;
	readonly setFrameTime: (seconds: number) => void;
	readonly setStudio: (isStudio: boolean) => void;
	readonly defersSignals: () => boolean;
	/** Runs `body`, which may yield, and returns the errors and warnings of all threads meanwhile. */
	readonly capture: (body: () => void) => HeadlessProblems;
	/** Property writes and Instances made so far, and the Instances and connections that are alive. */
	readonly counts: () => { writes: number; created: number; instances: number; connections: number };
	/** The size of the Luau heap, after a full collection if asked, which the real engine does not allow. */
	readonly heapBytes: (collect: boolean) => number;
	/** Tells of each write and of the Matter system that made it, until the returned function is called. */
	readonly watchWrites: (watcher: (instance: Instance, property: string, system?: string) => void) => () => void;
	readonly hasProfileLabel: (label: string) => boolean;

	readonly setScreen: (screen: HeadlessScreen) => void;
	readonly setPreferences: (
		preferences: Partial<Pick<GuiService, "ReducedMotionEnabled" | "PreferredTextSize" | "PreferredTransparency">>,
	) => void;
	/** What a respawn does to PlayerGui. */
	readonly resetPlayerGui: () => void;
	/** Makes the next async text measurements throw. */
	readonly failFontLoads: (count: number) => void;
}

interface HeadlessProblems {
	readonly errors: ReadonlyArray<string>;
	readonly warnings: ReadonlyArray<string>;
}

/** The screen, its top bar (58 by default) and the device's own insets, in pixels. */
interface HeadlessScreen {
	width: number;
	height: number;
	topBar?: number;
	left?: number;
	right?: number;
	bottom?: number;
}

interface _G {
	headless?: Headless;
}
