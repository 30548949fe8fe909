import { AnyEntity } from "@rbxts/matter";
import { blockMovement } from "../../../bindings/input/movement";
import { AnimTrack } from "../../../components/animation";
import { createEvent } from "../../../core/event";
import { ActionCursors, Hook } from "../shared/action-rules";
import { buttonsOf, kindOf } from "./rules";
import {
	ButtonBehaviour,
	PopupButton,
	PopupControls,
	PopupKind,
	PopupOptions,
	PopupResult,
} from "./types";
import { BOUNCE, cardTree, inksOf, MARGIN, SCRIM } from "./skin/card";
import { Themes } from "../../elements/themes";
import { ActionRunner } from "../shared/action-runner";
import { Caption } from "../shared/typed-label";
import { Fit } from "../shared/panel-fitter";
import { Overlay, Overlays } from "../shared/modal-screens";
import { Wording } from "../../text/text-resolver";
import { Keys } from "../../input/keys";
import { Pointers } from "../../input/pointers";
import { Entities } from "../../runtime/entities";
import { Lifetimes } from "../../runtime/destroy-watcher";
import { Runtime } from "../../runtime/runtime";
import { Sounds } from "../../sound/sounds";
import { ButtonRow } from "./button-row";
import { Chest } from "./chest";
import { Kind, KindContext, partOf } from "./body";
import { Prompt } from "./prompt";
import { Rating } from "./rating";
import { createShop } from "./shop";

const KINDS: Readonly<Record<PopupKind, (context: KindContext) => Kind>> = {
	alert: () => ({}),
	confirm: () => ({}),
	shop: createShop,
	prompt: (context) => new Prompt(context),
	rating: (context) => new Rating(context),
	chest: (context) => new Chest(context),
};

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
	readonly buttons: ReadonlyArray<PopupButton>;
	readonly overlay: Overlay;
	result?: PopupResult;
	handle?: PopupControls;

	private readonly runtime: Runtime;
	private readonly kind: Kind;
	private readonly names: ReadonlyArray<string>;
	private readonly fit: Fit;
	private readonly zoom: UIScale;
	private readonly caption?: Caption;
	private readonly cursors = new ActionCursors();
	private readonly releases: Array<() => void> = [];
	private isReady = true;

	constructor(
		private readonly host: WindowHost,
		readonly entity: AnyEntity,
		readonly options: PopupOptions,
		subject: string,
	) {
		const { runtime } = host;
		const { content, sound } = options;
		this.runtime = runtime;
		this.buttons = buttonsOf(options);

		// All text is read first, since it is what can be refused.
		const wording = new Wording(runtime, subject, options.variables);
		const richTexts = this.buttons.map((button) => wording.rich(button.text) ?? "");
		this.names = this.buttons.map((button) => button.id ?? wording.plain(button.text) ?? "");
		this.kind = KINDS[kindOf(options)]({ runtime, options, wording, inks: inksOf(options) });
		wording.plain(content);
		const tree = cardTree(options, {
			title: wording.rich(options.title),
			subtitle: wording.rich(options.subtitle),
			exhibit: this.kind.exhibit,
			control: this.kind.control,
			hasButtons: !this.buttons.isEmpty(),
			hasCloseButton: this.closeButton() !== undefined,
		});

		const gui = runtime.use(Themes).build(subject, tree) as ScreenGui;
		const card = partOf<GuiObject>(gui, "Card");
		this.zoom = card.FindFirstChildOfClass("UIScale")!;
		this.fit = new Fit(runtime, gui, card, MARGIN);
		this.overlay = runtime.use(Overlays).open(gui, true);
		this.shade();
		this.listen(card, new ButtonRow(runtime, card, this.buttons, richTexts));
		if (content !== undefined) {
			this.caption = new Caption(runtime, partOf(card, "Content"));
			this.caption.write(wording, content, { interval: 0 });
		}
		if (sound !== undefined) runtime.use(Sounds).play(sound);
		if (options.bounce !== false) runtime.use(Entities).spawn(subject, AnimTrack({ target: card, clip: BOUNCE }));
	}

	update(): void {
		this.fit.update(this.zoom.Scale);
		this.caption?.update();
		this.kind.update?.();
	}

	/** `index` counts from 1. */
	press(index: number): void {
		const button = this.buttons[index - 1] as PopupButton | undefined;
		if (!button || this.result) return;

		const confirmed = !button.cancel;
		if (confirmed && (!this.isReady || this.kind.takesPress?.())) return;
		const answer = confirmed ? this.kind.answer?.() : undefined;
		const result: PopupResult = { ...answer, reason: "button", confirmed, index, button: this.names[index - 1] };
		this.runtime.emit(this.pressed, table.freeze(result));
		this.act(button, result);
	}

	close(result: PopupResult): void {
		if (this.result) return;
		this.result = result;
		this.host.retire(this);
		for (const release of this.releases) release();
		this.kind.stop?.();
		this.caption?.clear();
		this.fit.destroy();
		this.runtime.use(Overlays).close(this.overlay);
		this.run("onClose", this.options.onClose, result);
		this.runtime.emit(this.closed, result);
	}

	private closeButton(): ButtonBehaviour | undefined {
		const { closeButton = this.buttons.isEmpty() } = this.options;
		return typeIs(closeButton, "table") ? closeButton : closeButton ? {} : undefined;
	}

	/** What the gamepad's B does: the cross, or else the button that cancels. An alert needs neither. */
	private goBack(): void {
		const [cross, cancel] = [this.closeButton(), this.buttons.findIndex((button) => button.cancel === true)];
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
		const [scrim] = this.runtime.use(Overlays).decorate(SCRIM, this.overlay.order - 1);
		this.releases.push(() => this.runtime.use(Entities).despawn(scrim));
	}

	private listen(card: GuiObject, row: ButtonRow): void {
		const { runtime, releases } = this;
		const onActivate = (button: GuiObject, handler: () => void) =>
			releases.push(runtime.use(Pointers).watch(button, { onActivate: handler }));
		row.instances.forEach((button, index) => onActivate(button, () => this.press(index + 1)));

		const cross = card.FindFirstChild("Close") as GuiButton | undefined;
		if (cross) onActivate(cross, () => this.goBack());
		releases.push(runtime.use(Keys).listen(card, [Enum.KeyCode.ButtonB], () => this.goBack()));
		releases.push(blockMovement());

		const onDestroyed = () => this.close({ reason: "despawned", confirmed: false });
		runtime.use(Lifetimes).watch(card, onDestroyed);
		releases.push(() => runtime.use(Lifetimes).unwatch(card, onDestroyed));

		const control = this.kind.start?.({
			card,
			onActivate,
			confirm: () => this.press(row.primary + 1),
			setReady: (isReady) => {
				this.isReady = isReady;
				row.showReady(isReady);
			},
		});
		// The first button, which by default cancels: a player who is tapping A through a talk must not buy by accident.
		runtime.use(Overlays).setFocus(this.overlay, control ?? row.instances[0] ?? cross);
	}
}
