import { AnyEntity } from "@rbxts/matter";
import { focusedTextBox } from "../../../bindings/input/targets";
import { Element } from "../../../components/element";
import { DespawnAfter } from "../../../components/views";
import { Tree } from "../../../core/tree";
import { Elements } from "../../elements/elements";
import { FocusScopes, OpenScope } from "../../input/focus-scopes";
import { ModalScopes } from "../../input/modals";
import { PropertyStore } from "../../properties/property-store";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";

/** Below the Ui's own screen, so that notifications and subtitles show over a talk. */
const TALK_ORDER = 90;
const MODAL_ORDER = 1_000;

/** The ScreenGui of a talk or a popup. The display order just below its own is for its bars or its scrim. */
export interface ModalScreen {
	readonly gui: ScreenGui;
	readonly entity: AnyEntity;
	readonly order: number;
	readonly focusScope: OpenScope;
	readonly closeScope?: () => void;
}

/** Stacks talks and popups in the order in which they open. Each is a focus scope. */
export class ModalScreens {
	private readonly stack: ModalScreen[] = [];

	private readonly entities: Entities;
	private readonly syncQueue: SyncQueue;
	private readonly focusScopes: FocusScopes;
	private readonly properties: PropertyStore;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.syncQueue = runtime.use(SyncQueue);
		this.focusScopes = runtime.use(FocusScopes);
		this.properties = runtime.use(PropertyStore);
	}

	/** Shows a ScreenGui that was built for it. One that opens over a modal one is modal too. */
	open(gui: ScreenGui, wantsModal: boolean): ModalScreen {
		const top = this.top();
		const isModal = wantsModal || top !== undefined;
		const screen: ModalScreen = {
			gui,
			entity: this.entities.spawn("overlay", Element({ instance: gui })),
			order: isModal ? math.max(MODAL_ORDER, (top?.order ?? 0) + 2) : TALK_ORDER,
			closeScope: isModal ? this.runtime.use(ModalScopes).open(gui) : undefined,
			focusScope: this.focusScopes.open(gui, isModal),
		};
		this.stack.push(screen);
		this.properties.set(gui, "DisplayOrder", screen.order);
		this.syncQueue.show(gui);
		return screen;
	}

	/** Destroys its ScreenGui, and gives the selection back. */
	close(screen: ModalScreen): void {
		this.release(screen);
		this.remove(screen);
	}

	/** Takes it off the stack and gives the selection back. Its ScreenGui stays until `remove`. */
	release(screen: ModalScreen): void {
		this.stack.remove(this.stack.indexOf(screen));
		screen.closeScope?.();
		this.focusScopes.close(screen.focusScope);
	}

	remove(screen: ModalScreen): void {
		this.entities.despawn(screen.entity);
		this.syncQueue.destroy(screen.gui);
	}

	isTop(screen: ModalScreen): boolean {
		return screen === this.top();
	}

	/** Says what the gamepad and the arrow keys start on, or that there is nothing to select. */
	setFocus(screen: ModalScreen, focus: GuiObject | undefined): void {
		this.focusScopes.setFocus(screen.focusScope, focus && (() => focus));
	}

	/** Builds a ScreenGui that takes no input. Returns its entity and itself. */
	decorate(tree: Tree, order = (this.top()?.order ?? MODAL_ORDER) + 1): LuaTuple<[AnyEntity, Instance]> {
		const entity = this.entities.spawn("overlay", Element({ tree }));
		const gui = this.runtime.use(Elements).find(entity) as ScreenGui;
		this.properties.set(gui, "DisplayOrder", order);
		return $tuple(entity, gui);
	}

	despawnAfter(entity: AnyEntity, seconds: number): void {
		if (this.entities.owns(entity)) this.entities.insert("overlay", entity, DespawnAfter({ seconds }));
	}

	update(): void {
		const top = this.top();
		if (top && this.stack.size() > 1) this.releaseCoveredTextBox(top);
	}

	private releaseCoveredTextBox(top: ModalScreen): void {
		const box = focusedTextBox();
		if (box && this.stack.some((screen) => screen !== top && screen.gui.IsAncestorOf(box)))
			this.syncQueue.atSync(() => box.ReleaseFocus());
	}

	private top(): ModalScreen | undefined {
		return this.stack[this.stack.size() - 1];
	}
}
