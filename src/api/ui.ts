import { AnyEntity, Component, Loop, World } from "@rbxts/matter";
import { AnyLoop } from "../bindings/matter/loop";
import { isWatched } from "../bindings/matter/world-watcher";
import { checkCreators, watchCreator } from "../bindings/watchdog";
import { ComponentOf } from "../components/define";
import { Event } from "../core/event";
import * as is from "../core/rules";
import { Theme } from "../core/theme";
import { ValuesFor } from "../core/tree";
import { refuse, validate } from "../core/validate";
import { BaseValues } from "../systems/elements/base-values";
import { Counters } from "../systems/elements/counters";
import { Despawning } from "../systems/elements/despawning";
import { Elements } from "../systems/elements/elements";
import { Presences } from "../systems/elements/presence";
import { dispatchEvents, syncInstances } from "../systems/frame";
import { FrameRunner } from "../systems/frame-runner";
import { Layouts } from "../systems/layout/layouts";
import { Besides } from "../systems/placement/besides";
import { Followers } from "../systems/placement/followers";
import { Themes } from "../systems/properties/themes";
import { Entities } from "../systems/runtime/entities";
import { Runtime } from "../systems/runtime/runtime";
import { SyncQueue } from "../systems/runtime/sync-queue";
import { StageName, STAGES } from "../systems/schedule";
import { ElementTags } from "../systems/styles/element-tags";
import { Widget } from "../systems/widgets/custom/widget";
import { AnimationService } from "./animation/animation-service";
import { CollisionService } from "./collision/collision-service";
import { addWidget } from "./controls/add-widget";
import { ControlService } from "./controls/control-service";
import { DialogueService } from "./dialogues/dialogue-service";
import { Driver } from "./driver";
import { LibraryService } from "./library/library-service";
import { NotificationService } from "./notifications/notification-service";
import { PointerService } from "./pointer/pointer-service";
import { PopupService } from "./popups/popup-service";
import { Profiler } from "./profiler/profiler";
import { SliderService } from "./sliders/slider-service";
import { StringService } from "./strings/string-service";
import { StyleService } from "./styles/style-service";
import { SubtitleService } from "./subtitles/subtitle-service";
import { TextService } from "./text/text-service";
import { TypewriterService } from "./text/typewriter-service";
import { TreeService } from "./trees/tree-service";
import { ListService } from "./views/list-service";

/** Where a Ui runs. With no options it has its own World and Loop, on PreRender. */
export interface UiOptions<State extends unknown[] = unknown[]> {
	/** The game's World. */
	readonly world?: World;
	/** The game's Loop, which needs `world` too. The Ui's systems run after the game's own. */
	readonly loop?: Loop<State>;
	/** The name of the Loop's event to run on. "default" by default. */
	readonly event?: string;
	/** Frames happen only by `ui.step`, for plugins, stories and tests. */
	readonly manual?: boolean;
}

const optionsRule = is.shape({
	world: is.satisfying("a Matter World", (value) => getmetatable(value as object) === (World as unknown)),
	loop: is.satisfying("a Matter Loop", (value) => getmetatable(value as object) === (Loop as unknown)),
	event: is.text,
	manual: is.boolean,
});

const CREATOR_ENDED =
	"The script that called createUi has ended, so its Ui was destroyed. " +
	"Call createUi from a script that outlives a respawn, such as one in StarterPlayerScripts.";

/** A UI runtime: its world, its frame, and a service for each feature. */
export class Ui {
	/** Where its entities live. */
	readonly world: World;
	/** Says that an entity, an easing or an effect was set aside, and why. The message is also a warning. */
	readonly reported: Event<[message: string]>;
	/** Clips, tweens, springs and sequences. */
	readonly animation: AnimationService;
	/** Hover, press and activation, from any device. */
	readonly pointer: PointerService;
	/** Sliders, on the default skin or on the game's own Instances. */
	readonly sliders: SliderService;
	/** Toggles, tabs, dropdowns, text fields, progress bars and tooltips. */
	readonly controls: ControlService;
	/** Hitters, colliders and one-off queries. */
	readonly collision: CollisionService;
	/** Text blocks, laid out glyph by glyph. */
	readonly text: TextService;
	/** Reveals text on a label or a text block. */
	readonly typewriter: TypewriterService;
	/** Creates, updates and deletes Instances from data. */
	readonly tree: TreeService;
	/** Scrolls `List` components. */
	readonly lists: ListService;
	/** Style sheets. */
	readonly styles: StyleService;
	/** String tables, by language. */
	readonly strings: StringService;
	/** A stack of notifications. */
	readonly notifications: NotificationService;
	/** Subtitles, by speaker profile. */
	readonly subtitles: SubtitleService;
	/** Branching dialogues. */
	readonly dialogues: DialogueService;
	/** Modal popups. */
	readonly popups: PopupService;
	/** Named popups, dialogues and chests, loaded from JSON. */
	readonly library: LibraryService;
	/** What each stage of recent frames cost. */
	readonly profiler: Profiler;

	/** @internal */
	readonly runtime: Runtime;
	/** @internal */
	readonly driver: Driver;
	private readonly stopWatching: () => void;

	private readonly entities: Entities;

	private readonly baseValues: BaseValues;

	/** @internal */
	constructor(options: UiOptions) {
		this.world = options.world ?? new World();
		const runtime = new Runtime(this.world);
		this.stopWatching = watchCreator(() => {
			runtime.report(CREATOR_ENDED);
			this.destroy();
		});
		this.runtime = runtime;
		this.reported = runtime.reported;

		this.entities = runtime.use(Entities);

		this.baseValues = runtime.use(BaseValues);
		runtime.use(Presences);
		runtime.use(Layouts);
		runtime.use(Counters);
		runtime.use(Despawning);
		runtime.use(ElementTags);
		runtime.use(Besides);
		runtime.use(Followers);
		this.lists = new ListService(runtime);
		this.animation = new AnimationService(runtime);
		this.pointer = new PointerService(runtime);
		this.sliders = new SliderService(runtime);
		this.controls = new ControlService(runtime);
		this.collision = new CollisionService(runtime);
		this.text = new TextService(runtime);
		this.typewriter = new TypewriterService(runtime);
		this.tree = new TreeService(runtime);
		this.styles = new StyleService(runtime);
		this.strings = new StringService(runtime);
		this.notifications = new NotificationService(runtime);
		this.subtitles = new SubtitleService(runtime);
		this.dialogues = new DialogueService(runtime);
		this.popups = new PopupService(runtime);
		this.library = new LibraryService(runtime);
		this.profiler = new Profiler(runtime);

		this.driver = new Driver(runtime, options.loop as AnyLoop | undefined, options.event, options.manual === true);
	}

	/** Runs one frame of a Ui made with `manual: true`. */
	step(deltaTime: number): void {
		this.runtime.assertAlive("ui.step");
		if (!this.driver.manual) refuse("ui.step: this Ui steps itself; make it with createUi({ manual: true }).");
		validate("ui.step: deltaTime", deltaTime, is.nonNegative);
		this.driver.step(deltaTime);
	}

	/** The entity that has this Instance as its Element, if any. */
	entityOf(instance: Instance): AnyEntity | undefined {
		validate("ui.entityOf: instance", instance, is.instance);
		return this.runtime.destroyed ? undefined : this.runtime.use(Elements).entityOf(instance);
	}

	/** The Instance of an entity's Element, if any. A tree is built at once, and parented in the next frame. */
	instanceOf(entity: AnyEntity): Instance | undefined {
		validate("ui.instanceOf: entity", entity, is.entity);
		return this.runtime.use(Elements).find(entity);
	}

	/** Gives properties base values, which tracks blend over. They are written in the next frame. */
	set<T extends Instance>(instance: T, values: Partial<WritableInstanceProperties<T>>): void;
	set<T extends Instance>(instance: T, values: ValuesFor<T>): void;
	set(entity: AnyEntity, values: Readonly<Record<string, unknown>>): void;
	set(target: Instance | AnyEntity, values: object): void {
		this.entities.prepare("ui.set");
		if (!typeIs(values, "table")) validate("ui.set: values", values, is.ofType("table"));
		this.entities.applyStyles?.();
		this.baseValues.set("ui.set", target, values);
	}

	/**
	 * Runs a function of the world at the end of a stage in every frame, and returns a function that removes it.
	 * What it changes before "sync" shows in that same frame. It may use Matter's hooks, and must not yield.
	 */
	addSystem(stage: StageName, system: (world: World) => void): () => void {
		this.runtime.assertAlive("ui.addSystem");
		validate("ui.addSystem: stage", stage, is.oneOf(...STAGES));
		validate("ui.addSystem: system", system, is.callback);
		return this.runtime.use(FrameRunner).add(stage, system);
	}

	/** Has a component of the game's own make an Element a widget, in the way that the built-in controls do. */
	addWidget<T extends object>(component: (data: T) => Component<T>, widget: Widget<T>): void {
		addWidget(this.runtime, component as ComponentOf<T>, widget);
	}

	/** The ScreenGui that holds the built-in widgets, and trees without a parent. */
	screen(): ScreenGui {
		this.runtime.assertAlive("ui.screen");
		return this.runtime.use(SyncQueue).screen();
	}

	/** The colours and fonts of the built-in skins. */
	getTheme(): Theme {
		return this.runtime.use(Themes).theme;
	}

	/** Changes the theme, or some of it. Only the properties that use a changed value are written. */
	setTheme(theme: Partial<Theme>): void {
		this.runtime.assertAlive("ui.setTheme");
		this.runtime.use(Themes).set("ui.setTheme", theme);
	}

	/** Ends everything at once. Adopted Instances get their own values back, and built ones are destroyed. */
	destroy(): void {
		const { runtime } = this;
		if (runtime.destroyed) return;

		this.driver.destroy();
		runtime.use(Entities).release();
		runtime.destroyed = true;
		syncInstances(runtime);
		runtime.trove.clean();
		this.stopWatching();
		dispatchEvents(runtime);
	}
}

/** Makes a UI runtime, which ends with the calling script. Any number can run side by side, each on its own World. */
export function createUi<State extends unknown[]>(options: UiOptions<State> = {}): Ui {
	validate("createUi: options", options, optionsRule);
	const { world, loop, event, manual } = options;
	if (loop && !world) refuse("createUi: loop needs world too; pass the World that the Loop's systems use.");
	if (loop && manual) refuse("createUi: a Ui in the game's Loop cannot be manual; leave out one of the two.");
	if (!loop && event !== undefined) refuse("createUi: event names an event of the game's Loop; pass loop too.");
	// After a respawn, the World may still have the Ui of this script's last run.
	checkCreators();
	if (world && isWatched(world)) refuse("createUi: this World already has a Ui; share it, or destroy it first.");
	return new Ui(options as UiOptions);
}
