import { AnyEntity } from "@rbxts/matter";
import { isDestroyed } from "../../../bindings/instances";
import { AnimTrack } from "../../../components/animation";
import { DialogueLine, DialogueReply, TalkOptions } from "./types";
import { MARGIN } from "./skins/pieces";
import { BECKON, RISE } from "./skins/motion";
import { Theme } from "../../../core/theme";
import { Structure } from "../../runtime/sync-queue";
import { Themes } from "../../elements/themes";
import { Caption } from "../shared/typed-label";
import { Fit } from "../shared/panel-fitter";
import { Overlay, Overlays } from "../shared/modal-screens";
import { Wording } from "../../text/text-resolver";
import { Keys } from "../../input/keys";
import { Pointers } from "../../input/pointers";
import { PropertyStore } from "../../properties/property-store";
import { Entities } from "../../runtime/entities";
import { Lifetimes } from "../../runtime/destroy-watcher";
import { Runtime } from "../../runtime/runtime";
import { TypingListener } from "../../text/typing";
import { LineLook } from "./line-styler";
import { ReplyMenu } from "./reply-menu";
import { Slots } from "./skin-parts";

const DEFAULT_INTERVAL = 0.03;
const ADVANCE_KEYS = [Enum.KeyCode.Return, Enum.KeyCode.ButtonA];
const REPLY_KEYS = [Enum.KeyCode.One, Enum.KeyCode.Two, Enum.KeyCode.Three, Enum.KeyCode.Four];
const HEIGHTS = { top: 0, center: 0.5, bottom: 1 };

/** What a talk hears from its view. */
export interface ViewListener {
	/** The player pressed a reply, counted from 1, or else whatever advances. */
	readonly onPress: (reply?: number) => void;
	/** A slot that it cannot do without was destroyed. */
	readonly onBroken: () => void;
}

/** A talk on the screen: its skin, and the player's input to it. */
export class TalkView {
	readonly overlay: Overlay;
	readonly caption: Caption;

	private readonly look: LineLook;
	private readonly menu: ReplyMenu;
	private readonly fit: Fit;
	private readonly releases: Array<() => void> = [];
	private readonly properties: PropertyStore;
	private line?: DialogueLine;
	private theme: Theme;
	private beckoning?: AnyEntity;

	constructor(
		private readonly runtime: Runtime,
		private readonly slots: Slots,
		options: TalkOptions,
		listener: ViewListener,
	) {
		const { gui, panel, speaker, text, portrait } = slots;
		this.properties = runtime.use(PropertyStore);
		this.theme = runtime.use(Themes).theme;
		this.look = new LineLook(runtime, slots);
		this.caption = new Caption(runtime, text);
		this.menu = new ReplyMenu(runtime, slots, options.replyKeys ?? REPLY_KEYS, listener.onPress);
		this.fit = new Fit(runtime, gui, panel, MARGIN);

		// A skin of the game's may hold sample text.
		[speaker.Text, text.Text] = ["", ""];
		if (portrait) portrait.Visible = false;
		if (options.position) this.place(HEIGHTS[options.position]);
		this.overlay = runtime.use(Overlays).open(gui, false);
		this.beckon(false);
		this.listen(options, listener);
		runtime.use(Entities).spawn("talk", AnimTrack({ target: panel, clip: RISE }));
	}

	showLine(line: DialogueLine, wording: Wording, listener: TypingListener): void {
		this.line = line;
		this.look.apply(line, wording.rich(line.speaker) ?? "");
		const pace = { interval: line.interval ?? DEFAULT_INTERVAL, sound: line.typingSound };
		this.caption.write(wording, line.text, pace, listener);
	}

	showReplies(replies: ReadonlyArray<DialogueReply>, wording: Wording): void {
		const first = this.menu.show(replies.map((reply) => wording.rich(reply.text)!));
		this.runtime.use(Overlays).setFocus(this.overlay, first);
	}

	/** Shows or hides the sign that a press moves on. */
	beckon(isWaiting: boolean): void {
		const entities = this.runtime.use(Entities);
		const { continuer } = this.slots;
		if (this.beckoning !== undefined) entities.despawn(this.beckoning);
		this.beckoning = undefined;
		if (!continuer?.Parent) return;

		// A button stays, since it also completes the line.
		this.properties.set(continuer, "Visible", isWaiting || (continuer.IsA("GuiButton") && !this.overlay.focus));
		if (isWaiting && !continuer.IsA("GuiButton"))
			this.beckoning = entities.spawn(
				"talk",
				AnimTrack({ target: continuer, clip: BECKON, loop: true, reset: true }),
			);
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

	destroy(): void {
		for (const release of this.releases) release();
		this.beckon(false);
		this.menu.show([]);
		this.caption.clear();
		this.fit.destroy();
		this.runtime.use(Overlays).close(this.overlay);
		this.runtime.use(Structure).destroy(this.slots.template);
	}

	private essentials(): Instance[] {
		const { gui, box, speaker, text, replies } = this.slots;
		return [gui, box, speaker, text, replies];
	}

	private place(height: number): void {
		const { panel, box } = this.slots;
		panel.AnchorPoint = new Vector2(panel.AnchorPoint.X, height);
		panel.Position = new UDim2(panel.Position.X, new UDim(height, MARGIN * (1 - 2 * height)));
		// Replies go on the side that has room.
		if (panel !== box && height < 1) box.LayoutOrder = -1;
	}

	private listen(options: TalkOptions, { onPress, onBroken }: ViewListener): void {
		const { box, replies, continuer } = this.slots;
		const [keys, pointers, lifetimes] = [
			this.runtime.use(Keys),
			this.runtime.use(Pointers),
			this.runtime.use(Lifetimes),
		];
		const replyKeys: ReadonlyArray<Enum.KeyCode> = options.replyKeys ?? REPLY_KEYS;
		const advance = () => onPress();

		this.releases.push(
			keys.listen(box, options.advanceKeys ?? ADVANCE_KEYS, advance),
			keys.listen(replies, replyKeys, (key) => onPress(replyKeys.indexOf(key) + 1)),
			pointers.watch(box, { onActivate: advance }),
		);
		if (continuer) this.releases.push(pointers.watch(continuer, { onActivate: advance }));
		for (const slot of this.essentials()) {
			lifetimes.watch(slot, onBroken);
			this.releases.push(() => lifetimes.unwatch(slot, onBroken));
		}
	}
}
