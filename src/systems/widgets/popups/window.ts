import { AnyEntity } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { isDestroyed } from "../../../bindings/instances";
import { Hook } from "../../../components/actions";
import { AnimTrack } from "../../../components/animation";
import { ButtonBehaviour, PopupButton, PopupControls, PopupOptions, PopupResult } from "../../../components/popups";
import { isSame, isSameData } from "../../../core/equality";
import { createEvent } from "../../../core/event";
import { findNode, MountedNode } from "../../elements/tree-builder";
import { Trees } from "../../elements/trees";
import { Pointers } from "../../input/pointers";
import { PressGuard } from "../../input/press-guard";
import { PointerListener } from "../../input/subscriptions";
import { DestroyWatcher } from "../../runtime/destroy-watcher";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { Sounds } from "../../sound/sounds";
import { ActionCursors } from "../shared/action-cursors";
import { ActionRunner } from "../shared/action-runner";
import { ModalScreen, ModalScreens } from "../shared/modal-screens";
import { PanelFitter } from "../shared/panel-fitter";
import { TypedLabel } from "../shared/typed-label";
import { WidgetMotion } from "../shared/widget-motion";
import { partOf, PopupBody } from "./body";
import { bindPopupKeys } from "./keys";
import { buttonsOf, kindOf } from "./rules";
import { BOUNCE, MARGIN, SCRIM } from "./skin/card";
import { TermsWatcher } from "./terms";
import { closeButtonOf, PopupView, primaryOf } from "./view";

/** The fields that a body is made from. A change to one of these, or to the kind, opens a new popup. */
const BODY_FIELDS = ["stars", "rewards", "chestColor"] as const;

const DISMISSED: PopupResult = table.freeze({ reason: "dismissed", confirmed: false });

/** What a popup needs of the feature that holds it. */
export interface WindowHost {
	readonly runtime: Runtime;
	handleOf(window: PopupWindow): PopupControls;
	retire(window: PopupWindow): void;
}

/** One popup, from when it opens until it has its result. */
export class PopupWindow {
	readonly pressed = createEvent<[result: PopupResult]>();
	readonly closed = createEvent<[result: PopupResult]>();
	readonly screen: ModalScreen;
	buttons: ReadonlyArray<PopupButton> = [];
	result?: PopupResult;
	handle?: PopupControls;
	/** True if it closed because the game destroyed its Instances. */
	wasDestroyed = false;

	private readonly runtime: Runtime;
	private readonly body: PopupBody;
	private readonly root: MountedNode;
	private readonly card: GuiObject;
	private readonly zoom: UIScale;
	private readonly cursors = new ActionCursors();
	private readonly terms = new TermsWatcher();
	private readonly trove = new Trove();
	/** The buttons that the pointer is watched on. */
	private readonly watched = new Set<Instance>();
	private view: PopupView;
	private fitter: PanelFitter;
	private content?: { readonly label: TypedLabel; readonly instance: Instance };
	private isReady = true;

	constructor(
		private readonly host: WindowHost,
		readonly entity: AnyEntity,
		public options: PopupOptions,
		private readonly subject: string,
	) {
		const { runtime } = host;
		this.runtime = runtime;
		// All text is read first, since it is what can be refused.
		this.view = new PopupView(runtime, subject, options);
		this.body = this.view.body;
		this.root = runtime.use(Trees).mount(subject, this.view.tree(this.isReady));

		const gui = this.root.instance as ScreenGui;
		this.card = partOf<GuiObject>(gui, "Card");
		this.zoom = this.card.FindFirstChildOfClass("UIScale")!;
		this.fitter = new PanelFitter(runtime, gui, this.card, MARGIN);
		this.screen = runtime.use(ModalScreens).open(gui, true);
		runtime.use(Trees).spawnEntities(this.root);
		this.shade();
		this.bindView();
		this.listen();

		if (options.sound !== undefined) runtime.use(Sounds).play(options.sound);
		if (options.bounce !== false)
			runtime.use(WidgetMotion).play(subject, AnimTrack({ target: this.card, clip: BOUNCE }));
	}

	isClosed(): boolean {
		return this.result !== undefined;
	}

	/** Shows a new value of its component in place, with what the player has typed. Returns false if it cannot. */
	setOptions(options: PopupOptions, subject: string): boolean {
		const { runtime, options: previous } = this;
		if (
			kindOf(options) !== kindOf(previous) ||
			BODY_FIELDS.some((field) => !isSame(options[field], previous[field]))
		)
			return false;
		if (!isSameData(options, previous) && !isDestroyed(this.card)) {
			const view = new PopupView(runtime, subject, options);
			runtime.use(Trees).update(subject, this.root, view.tree(this.isReady));
			this.terms.compare(this.view.terms(), view.terms(), runtime.clock.realNow);
			this.view = view;
			this.body.setOptions?.(options);
			// Sections may have come or gone, which the fitter finds only once sync has parented them.
			runtime.use(SyncQueue).atSync(() => this.refit());
		}
		this.options = options;
		this.bindView();
		return true;
	}

	update(): void {
		this.fitter.update(this.zoom.Scale);
		this.content?.label.update();
		this.body.update?.();
	}

	/** `index` counts from 1. */
	press(index: number): void {
		const button = this.buttons[index - 1] as PopupButton | undefined;
		if (!button || this.result) return;
		const confirmed = !button.cancel;
		if (confirmed && (!this.isReady || this.body.takesPress?.())) return;

		const answer = confirmed ? this.body.answer?.() : undefined;
		const result: PopupResult = {
			...answer,
			reason: "button",
			confirmed,
			index,
			button: this.view.buttonName(index - 1),
		};
		this.runtime.emit(this.pressed, table.freeze(result));
		this.act(button, result);
	}

	close(result: PopupResult): void {
		if (this.result) return;
		this.result = result;
		this.host.retire(this);
		this.trove.clean();
		this.body.stop?.();
		this.content?.label.clear();
		this.fitter.destroy();
		this.runtime.use(Trees).unmount(this.root);
		this.runtime.use(ModalScreens).close(this.screen);

		this.run("onClose", this.options.onClose, result);
		this.runtime.emit(this.closed, result);
	}

	/** A press by the player, who must have had time to see the current terms. */
	private pressIfSeen(index: number, seenUntil = this.runtime.use(PressGuard).seenUntil()): void {
		if (this.terms.changedAt <= seenUntil) this.press(index);
	}

	/** What Enter does. A covered prompt may still report the Enter that took its focus away. */
	private confirm(): void {
		if (!this.runtime.use(ModalScreens).isTop(this.screen)) return;
		const primary = primaryOf(this.buttons);
		if (primary !== -1) this.pressIfSeen(primary + 1);
		else if (kindOf(this.options) !== "prompt") this.goBack();
	}

	/** What Backspace and the gamepad's B do: the cross, or else the button that cancels. An alert needs neither. */
	private goBack(): void {
		const [cross, cancel] = [
			closeButtonOf(this.options),
			this.buttons.findIndex((button) => button.cancel === true),
		];
		if (cross) this.act(cross, DISMISSED);
		else if (cancel !== -1) this.press(cancel + 1);
		else if (kindOf(this.options) === "alert" && this.options.closeButton !== false) this.close(DISMISSED);
	}

	private act({ onClick, keepOpen }: ButtonBehaviour, result: PopupResult): void {
		const isKept = this.run("onClick", onClick, result);
		if (!isKept && !keepOpen) this.close(result);
	}

	/** Returns whether it was an action that keeps the popup open. */
	private run(name: string, hook: Hook<[PopupControls, PopupResult]> | undefined, result: PopupResult): boolean {
		const { runtime } = this;
		if (hook === undefined) return false;
		const handle = this.host.handleOf(this);
		if (typeIs(hook, "function")) {
			runtime.call(() => runtime.attempt(`A popup's ${name}`, hook, handle, result));
			return false;
		}
		const action = this.cursors.take(hook);
		runtime.use(ActionRunner).take(action, handle);
		return action.keepOpen === true;
	}

	private shade(): void {
		const [scrim] = this.runtime.use(ModalScreens).decorate(SCRIM, this.screen.order - 1);
		this.trove.add(() => this.runtime.use(Entities).despawn(scrim));
	}

	private refit(): void {
		if (this.result) return;
		this.fitter.destroy();
		this.fitter = new PanelFitter(this.runtime, this.screen.gui, this.card, MARGIN);
	}

	private find(name: string): GuiObject | undefined {
		return findNode(this.root, name)?.instance as GuiObject | undefined;
	}

	private onActivate(button: GuiObject | undefined, onActivate: PointerListener["onActivate"]): void {
		if (!button || this.watched.has(button)) return;
		this.watched.add(button);
		this.trove.add(this.runtime.use(Pointers).watchControl(button, { onActivate }));
	}

	/** Listens to the buttons that are new, and writes the content if that has changed. */
	private bindView(): void {
		const { options, view } = this;
		// A list of actions remembers how far it has got, so the buttons stay unless they have changed.
		const buttons = buttonsOf(options);
		if (!isSame(buttons, this.buttons)) this.buttons = buttons;
		buttons.forEach((_, index) =>
			this.onActivate(this.find(`Button${index + 1}`), (_, seenUntil) => this.pressIfSeen(index + 1, seenUntil)),
		);
		this.onActivate(this.find("Close"), () => this.goBack());

		const instance = this.find("Content");
		if (instance !== this.content?.instance) {
			this.content?.label.clear();
			this.content = instance && { instance, label: new TypedLabel(this.runtime, instance as TextLabel) };
		}
		this.content?.label.show(view.resolver, options.content!, view.content!);
	}

	private listen(): void {
		const { runtime, trove, card } = this;
		const confirm = () => this.confirm();
		trove.add(
			bindPopupKeys(runtime, this.screen, card, kindOf(this.options), { confirm, goBack: () => this.goBack() }),
		);

		const onDestroyed = () => {
			this.wasDestroyed = true;
			this.close({ reason: "despawned", confirmed: false });
		};
		runtime.use(DestroyWatcher).watch(card, onDestroyed);
		trove.add(() => runtime.use(DestroyWatcher).unwatch(card, onDestroyed));

		const control = this.body.start?.({
			card,
			onActivate: (button, handler) => this.onActivate(button, handler),
			confirm,
			setReady: (isReady) => {
				this.isReady = isReady;
				runtime.use(Trees).update(this.subject, this.root, this.view.tree(isReady));
			},
		});
		// The first button, which by default cancels: a player who is tapping A through a talk must not buy by
		// accident.
		runtime.use(ModalScreens).setFocus(this.screen, control ?? this.find("Button1") ?? this.find("Close"));
	}
}
