interface Headless {
	/** Whether the run was given a plugin's model file, which `loadPlugin` needs. */
	readonly hasPlugin: boolean;
	/** Opens an empty place in edit mode, with no player. Until it is closed, the replay shows it. */
	readonly openStudio: () => HeadlessStudio;
}

/** Studio with one place open. Widgets fill a dock below the viewport, whose height is the screen's bottom inset. */
interface HeadlessStudio {
	readonly game: DataModel;
	/** The controls of this window's screen and input. */
	readonly headless: Headless;
	/** `Instance.new`, for this place. */
	readonly create: <C extends keyof CreatableInstances>(className: C) => CreatableInstances[C];
	readonly loadPlugin: () => void;
	/** Fires `Unloading`, waits a frame, and removes the plugin with its widgets. Its settings stay. */
	readonly unloadPlugin: () => void;
	readonly clickToolbar: (text: string) => void;
	readonly isToolbarActive: (text: string) => boolean;
	readonly widgets: () => LayerCollector[];
	readonly coreGui: () => Instance;

	/** Selects in the Explorer. */
	readonly select: (instances: Instance[]) => void;
	readonly selection: () => Instance[];
	/** Runs `body`, which may yield, as one step of the undo history, as Studio's own tools do. */
	readonly edit: (name: string, body: () => void) => void;
	readonly undo: () => void;
	readonly redo: () => void;
	/** The names of the steps that can be undone, oldest first. */
	readonly undoSteps: () => string[];
	/** What saving would write now, as text that is equal for equal places. A plugin is told nothing of it. */
	readonly savePlace: () => string;
	readonly setTheme: (name: "Dark" | "Light") => void;

	/** Changes what the script editor shows. The script's Source does not have it yet. */
	readonly typeInScript: (script: LuaSourceContainer, source: string) => void;
	/** Passes suggestions through the registered callbacks. One that throws or yields is an error of the run. */
	readonly autocomplete: (items: HeadlessCompletion[]) => HeadlessCompletion[];

	/** Starts a client from the place as it is now, and the plugin inside it. A plugin is told nothing beforehand. */
	readonly playtest: () => Pick<HeadlessRealm, "game" | "run">;
	readonly stopPlaytest: () => void;
	/** Unloads the plugin, and closes the place. */
	readonly close: () => void;
}

interface HeadlessCompletion {
	readonly label: string;
	readonly documentation?: { readonly value: string };
	readonly tags?: ReadonlyArray<Enum.CompletionItemTag>;
	readonly learnMoreLink?: string;
	readonly codeSample?: string;
}
