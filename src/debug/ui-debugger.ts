import { AnyEntity } from "@rbxts/matter";
import Plasma from "@rbxts/plasma";
import { findLocalPlayer, isStudio, onceBeforeRender } from "../bindings/client";
import { onEvent } from "../bindings/events";
import { rawInput } from "../bindings/input/raw";
import { Clip, ClipDefinition } from "../core/animation/clip";
import { guardClass } from "../core/guard-class";
import { messageOf, refuse, validate, warnUser } from "../core/validate";
import { clipRule } from "../systems/animation/timeline";
import { Elements } from "../systems/elements/elements";
import { desktop } from "./desktop";
import { Host } from "./host";
import { MatterDebugger } from "./matter-internals";
import { Session, WindowName, windowsRule } from "./session";

/** A Ui's debugger, from `attachDebugger`. */
export class UiDebugger {
	/** @internal */
	destroyed = false;
	private readonly keyConnection?: RBXScriptConnection;
	/** True once the player is authorized. Each opening asks again. */
	private admitted = false;
	/** Identifies the latest call of `authorize`, so that the answer to an older one is ignored. */
	private request?: object;
	private wasOpenLastFrame = false;

	/** @internal */
	constructor(
		private readonly session: Session,
		private readonly host: Host,
		private readonly authorize: (player: Player) => unknown,
		key: Enum.KeyCode | false,
	) {
		host.draw = (matter) => this.draw(matter);
		if (!key) return;
		this.keyConnection = onEvent(rawInput().InputBegan, (input, isTaken) => {
			if (input.KeyCode === key && !isTaken) this.onKey();
		});
	}

	/** Opens it: in Studio at once, and elsewhere when `authorize` has accepted the player. */
	show(): void {
		this.assertAlive("debugger.show");
		this.admit(() => this.host.show());
	}

	/** Closes it. The clip editor's preview ends, and time runs as it did before. */
	hide(): void {
		if (this.destroyed) return;
		this.revoke();
		this.host.hide();
	}

	/** Opens it if it is closed, and closes it if it is open. */
	toggle(): void {
		if (this.isOpen()) this.hide();
		else this.show();
	}

	/** Whether our windows are on the screen. */
	isOpen(): boolean {
		return this.admitted && this.host.isOpen();
	}

	/** Opens these windows, and closes the others. */
	setWindows(windows: ReadonlyArray<WindowName>): void {
		validate("debugger.setWindows: windows", windows, windowsRule);
		this.session.windows = new Set(windows);
	}

	/**
	 * Selects an Instance or an entity's Element, and makes it the clip's root. With nothing, it clears the selection.
	 */
	select(target?: Instance | AnyEntity): void {
		this.assertAlive("debugger.select");
		const { session } = this;
		session.selected =
			target === undefined ? undefined : session.runtime.use(Elements).instanceOf("debugger.select", target);
		session.root.set(session.selected);
	}

	/** The selected Instance, if any. */
	getSelected(): Instance | undefined {
		return this.session.selected;
	}

	/** Puts a clip in the editor, and opens the editor's window. Undo brings back the clip that was there. */
	setClip(clip: Clip | ClipDefinition): void {
		validate("debugger.setClip: clip", clip, clipRule);
		this.session.editor.load(clip instanceof Clip ? clip : new Clip("debugger.setClip", clip));
		this.session.windows.add("editor");
	}

	/** The clip that is in the editor. */
	getClip(): Clip {
		return this.session.editor.clip();
	}

	/** Closes our windows, and stops listening for the key. A debugger of the game's stays as it is. */
	destroy(): void {
		if (this.destroyed) return;
		this.destroyed = true;
		this.revoke();
		this.keyConnection?.Disconnect();
		this.host.destroy();
	}

	private assertAlive(subject: string): void {
		if (this.destroyed) refuse(`${subject}: this debugger is destroyed; call attachDebugger again.`);
	}

	/** The game may toggle its debugger by the same key, so this goes by what was on screen in the last frame. */
	private onKey(): void {
		const closes = this.wasOpenLastFrame;
		onceBeforeRender(() => {
			if (closes) this.hide();
			else if (!this.destroyed) this.show();
		});
	}

	private admit(onAccepted?: () => void): void {
		const request = {};
		this.request = request;
		const accept = () => {
			this.admitted = true;
			onAccepted?.();
		};
		if (isStudio()) return accept();

		task.spawn(() => {
			const [answered, answer] = pcall(this.authorize, findLocalPlayer()!);
			if (!answered) warnUser(`The debugger stays closed, since authorize failed: ${messageOf(answer)}`);
			else if (answer === true && this.request === request) accept();
		});
	}

	/** The next opening must ask `authorize` again, and an answer that is still to come is ignored. */
	private revoke(): void {
		this.request = undefined;
		this.admitted = false;
	}

	private draw(matter: MatterDebugger): void {
		Plasma.useEffect(() => {
			// The game may have opened its debugger by itself.
			if (!this.admitted && !this.host.ownsPanels) this.admit();
			return () => this.onClosed();
		});
		this.wasOpenLastFrame = true;
		if (this.admitted) desktop(this.session, matter, this.host.ownsPanels, () => this.hide());
	}

	private onClosed(): void {
		if (this.destroyed || this.host.isOpen()) return;
		this.revoke();
		onceBeforeRender(() => (this.wasOpenLastFrame = false));
	}
}

guardClass(UiDebugger, "debugger");
