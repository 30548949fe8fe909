import { AnyEntity } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { blockMovement } from "../../../bindings/input/movement";
import { Hook } from "../../../components/actions";
import { AnimTrack } from "../../../components/animation";
import {
	ButtonBehaviour,
	PopupButton,
	PopupControls,
	PopupKind,
	PopupOptions,
	PopupResult,
} from "../../../components/popups";
import { createEvent } from "../../../core/event";
import { Themes } from "../../elements/themes";
import { Keys } from "../../input/keys";
import { Pointers } from "../../input/pointers";
import { DestroyWatcher } from "../../runtime/destroy-watcher";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { Sounds } from "../../sound/sounds";
import { Strings } from "../../text/strings";
import { TextResolver } from "../../text/text-resolver";
import { ActionCursors } from "../shared/action-rules";
import { ActionRunner } from "../shared/action-runner";
import { ModalScreen, ModalScreens } from "../shared/modal-screens";
import { PanelFitter } from "../shared/panel-fitter";
import { TypedLabel } from "../shared/typed-label";
import { BodyContext, partOf, PopupBody } from "./body";
import { ButtonRow } from "./button-row";
import { Chest } from "./chest";
import { Prompt } from "./prompt";
import { Rating } from "./rating";
import { buttonsOf, kindOf } from "./rules";
import { createShop } from "./shop";
import { BOUNCE, cardTree, MARGIN, SCRIM, textColorsOf } from "./skin/card";

const BODIES: Readonly<Record<PopupKind, (context: BodyContext) => PopupBody>> = {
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
	readonly screen: ModalScreen;
	result?: PopupResult;
	handle?: PopupControls;

	private readonly runtime: Runtime;
	private readonly kind: PopupBody;
	private readonly names: ReadonlyArray<string>;
	private readonly fit: PanelFitter;
	private readonly zoom: UIScale;
	private readonly caption?: TypedLabel;
	private readonly cursors = new ActionCursors();
	private readonly trove = new Trove();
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
		this.buttons = buttonsOf(options).map((button) =>
			options.buttons
				? button
				: { ...button, text: runtime.use(Strings).buttonText(button.id!, button.text as string) },
		);

		// All text is read first, since it is what can be refused.
		const resolver = new TextResolver(runtime, subject, options.variables);
		const richTexts = this.buttons.map((button) => resolver.rich(button.text) ?? "");
		this.names = this.buttons.map((button) => button.id ?? resolver.plain(button.text) ?? "");
		this.kind = BODIES[kindOf(options)]({ runtime, options, resolver, textColors: textColorsOf(options) });
		resolver.plain(content);
		const tree = cardTree(options, {
			title: resolver.rich(options.title),
			subtitle: resolver.rich(options.subtitle),
			illustration: this.kind.illustration,
			control: this.kind.control,
			hasButtons: !this.buttons.isEmpty(),
			hasCloseButton: this.closeButton() !== undefined,
		});

		const gui = runtime.use(Themes).build(subject, tree) as ScreenGui;
		const card = partOf<GuiObject>(gui, "Card");
		this.zoom = card.FindFirstChildOfClass("UIScale")!;
		this.fit = new PanelFitter(runtime, gui, card, MARGIN);
		this.screen = runtime.use(ModalScreens).open(gui, true);
		this.shade();
		this.listen(card, new ButtonRow(runtime, card, this.buttons, richTexts));
		if (content !== undefined) {
			this.caption = new TypedLabel(runtime, partOf(card, "Content"));
			this.caption.write(resolver, content, { interval: 0 });
		}
		if (sound !== undefined) runtime.use(Sounds).play(sound);
		if (options.bounce !== false) runtime.use(Entities).spawn(subject, AnimTrack({ target: card, clip: BOUNCE }));
	}

	isClosed(): boolean {
		return this.result !== undefined;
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
		this.trove.clean();
		this.kind.stop?.();
		this.caption?.clear();
		this.fit.destroy();
		this.runtime.use(ModalScreens).close(this.screen);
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
		const [scrim] = this.runtime.use(ModalScreens).decorate(SCRIM, this.screen.order - 1);
		this.trove.add(() => this.runtime.use(Entities).despawn(scrim));
	}

	private listen(card: GuiObject, row: ButtonRow): void {
		const { runtime, trove } = this;
		const onActivate = (button: GuiObject, handler: () => void) =>
			trove.add(runtime.use(Pointers).watch(button, { onActivate: handler }));
		row.instances.forEach((button, index) => onActivate(button, () => this.press(index + 1)));

		const cross = card.FindFirstChild("Close") as GuiButton | undefined;
		if (cross) onActivate(cross, () => this.goBack());
		trove.add(runtime.use(Keys).listen(card, [Enum.KeyCode.ButtonB], () => this.goBack()));
		trove.add(blockMovement());

		const onDestroyed = () => this.close({ reason: "despawned", confirmed: false });
		runtime.use(DestroyWatcher).watch(card, onDestroyed);
		trove.add(() => runtime.use(DestroyWatcher).unwatch(card, onDestroyed));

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
		runtime.use(ModalScreens).setFocus(this.screen, control ?? row.instances[0] ?? cross);
	}
}
