import { AnyEntity } from "@rbxts/matter";
import { Trove } from "@rbxts/trove";
import { ENTER_KEYS, isGamepadKey } from "../../../bindings/input/devices";
import { isDestroyed } from "../../../bindings/instances";
import { AnimTrack } from "../../../components/animation";
import { DialogueLine, DialogueReply, TalkOptions } from "../../../components/dialogues";
import { Theme } from "../../../core/theme";
import { Keys } from "../../input/keys";
import { ModalScopes } from "../../input/modals";
import { Pointers } from "../../input/pointers";
import { PropertyStore } from "../../properties/property-store";
import { Themes } from "../../properties/themes";
import { DestroyWatcher } from "../../runtime/destroy-watcher";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { TextResolver } from "../../text/text-resolver";
import { TypingListener } from "../../text/typing";
import { ModalScreen, ModalScreens } from "../shared/modal-screens";
import { PanelFitter } from "../shared/panel-fitter";
import { TypedLabel } from "../shared/typed-label";
import { LineStyler } from "./line-styler";
import { PanelMotion } from "./panel-motion";
import { ReplyMenu } from "./reply-menu";
import { SkinParts } from "./skin-parts";
import { CONTINUE_PULSE } from "./skins/motion";
import { MARGIN } from "./skins/pieces";

const DEFAULT_INTERVAL = 0.03;

const REPLY_KEYS = [Enum.KeyCode.One, Enum.KeyCode.Two, Enum.KeyCode.Three, Enum.KeyCode.Four];
const HEIGHTS = { top: 0, center: 0.5, bottom: 1 };

/**
 * Adds the default of a device that the list leaves out, so that it can finish the talk. An empty list asks for none.
 */
function advanceKeysOf({ advanceKeys }: TalkOptions): ReadonlyArray<Enum.KeyCode> {
	if (advanceKeys?.isEmpty()) return advanceKeys;
	const given = advanceKeys ?? [];
	return [
		...given,
		...(given.every(isGamepadKey) ? ENTER_KEYS : []),
		...(given.some(isGamepadKey) ? [] : [Enum.KeyCode.ButtonA]),
	];
}

/** The events of a talk's view. */
export interface ViewListener {
	/** The player pressed a reply, counted from 1, or else whatever advances. */
	readonly onPress: (reply?: number) => void;
	/** A slot that it cannot do without was destroyed. */
	readonly onBroken: () => void;
}

/** A talk on the screen: its skin, and the player's input to it. */
export class TalkView {
	readonly screen: ModalScreen;
	readonly caption: TypedLabel;

	private readonly look: LineStyler;
	private readonly menu: ReplyMenu;
	private readonly fit: PanelFitter;
	private readonly trove = new Trove();
	private readonly properties: PropertyStore;
	private line?: DialogueLine;
	private theme: Theme;
	private continueTrack?: AnyEntity;
	private readonly enterTrack?: AnyEntity;

	constructor(
		private readonly runtime: Runtime,
		private readonly skinParts: SkinParts,
		private readonly options: TalkOptions,
		listener: ViewListener,
	) {
		const { gui, panel, speaker, text, portrait } = skinParts;
		this.properties = runtime.use(PropertyStore);
		this.theme = runtime.use(Themes).theme;
		this.look = new LineStyler(runtime, skinParts);
		this.caption = new TypedLabel(runtime, text);
		this.menu = new ReplyMenu(runtime, skinParts, options.replyKeys ?? REPLY_KEYS, listener.onPress);
		this.fit = new PanelFitter(runtime, gui, panel, MARGIN);

		// A skin of the game's may hold sample text.
		[speaker.Text, text.Text] = ["", ""];
		if (portrait) portrait.Visible = false;
		if (typeIs(options.position, "UDim2")) panel.Position = options.position;
		else if (options.position) this.place(HEIGHTS[options.position]);
		this.screen = runtime.use(ModalScreens).open(gui, false);
		this.showContinue(false);
		this.listen(options, listener);
		this.enterTrack = runtime.use(PanelMotion).enter(panel, options);
	}

	showLine(line: DialogueLine, resolver: TextResolver, listener: TypingListener): void {
		this.line = line;
		this.look.apply(line, resolver.rich(line.speaker) ?? "");
		const { interval = DEFAULT_INTERVAL, punctuationPause, typingSound: sound } = line;
		this.caption.scrollToStart();
		this.caption.write(resolver, line.text, { interval, punctuationPause, sound }, listener);
		// Nothing is typed while the clock is suspended, so a line that starts then shows whole.
		if (this.runtime.clock.suspended) this.caption.skip();
	}

	showReplies(replies: ReadonlyArray<DialogueReply>, resolver: TextResolver): void {
		const first = this.menu.show(replies.map((reply) => resolver.rich(reply.text)!));
		this.runtime.use(ModalScreens).setFocus(this.screen, first);
	}

	/** Shows or hides the sign that a press moves on. */
	showContinue(isWaiting: boolean): void {
		const entities = this.runtime.use(Entities);
		const { continuer } = this.skinParts;
		if (this.continueTrack !== undefined) entities.despawn(this.continueTrack);
		this.continueTrack = undefined;
		if (!continuer?.Parent) return;

		// A button stays, since it also completes the line.
		this.properties.set(
			continuer,
			"Visible",
			isWaiting || (continuer.IsA("GuiButton") && !this.screen.focusScope.findFocus),
		);
		if (isWaiting && !continuer.IsA("GuiButton"))
			this.continueTrack = entities.spawn(
				"talk",
				AnimTrack({ target: continuer, clip: CONTINUE_PULSE, loop: true, reset: true }),
			);
	}

	/** Whether a popup is in front of it. */
	isCovered(): boolean {
		return !this.runtime.use(ModalScopes).allows(this.skinParts.gui);
	}

	isBroken(): boolean {
		return this.essentials().some(isDestroyed);
	}

	update(): void {
		const { theme } = this.runtime.use(Themes);
		if (theme !== this.theme && this.line) this.look.paint(this.line);
		this.theme = theme;
		this.fit.update();
		this.caption.update();
	}

	/** Stops taking input at once. With `playsExit`, the GUI stays for as long as the exit clip plays. */
	destroy(playsExit: boolean): void {
		const { runtime, skinParts } = this;
		this.trove.clean();
		this.showContinue(false);
		this.menu.show([]);
		this.caption.stop();
		this.fit.destroy();
		if (this.enterTrack !== undefined) runtime.use(Entities).despawn(this.enterTrack);
		runtime.use(ModalScreens).release(this.screen);

		const remove = () => {
			this.caption.clear();
			runtime.use(ModalScreens).remove(this.screen);
		};
		if (playsExit) runtime.use(PanelMotion).exit(skinParts.panel, this.options, remove);
		else remove();
	}

	private essentials(): Instance[] {
		const { gui, box, speaker, text, replies } = this.skinParts;
		return [gui, box, speaker, text, replies];
	}

	private place(height: number): void {
		const { panel, box } = this.skinParts;
		panel.AnchorPoint = new Vector2(panel.AnchorPoint.X, height);
		panel.Position = new UDim2(panel.Position.X, new UDim(height, MARGIN * (1 - 2 * height)));
		// Replies go on the side that has room.
		if (panel !== box && height < 1) box.LayoutOrder = -1;
	}

	private listen(options: TalkOptions, { onPress, onBroken }: ViewListener): void {
		const { box, continuer } = this.skinParts;
		const [keys, pointers, destroyWatcher] = [
			this.runtime.use(Keys),
			this.runtime.use(Pointers),
			this.runtime.use(DestroyWatcher),
		];

		const advance = () => onPress();
		this.trove.add(keys.listen(box, advanceKeysOf(options), advance));
		this.trove.add(pointers.watchControl(box, { onActivate: advance }));
		// Inside the box it shares the box's press guard, so reappearing for each line does not slow a fast reader.
		if (continuer)
			this.trove.add(
				pointers[box.IsAncestorOf(continuer) ? "watch" : "watchControl"](continuer, { onActivate: advance }),
			);
		for (const slot of this.essentials()) {
			destroyWatcher.watch(slot, onBroken);
			this.trove.add(() => destroyWatcher.unwatch(slot, onBroken));
		}
	}
}
