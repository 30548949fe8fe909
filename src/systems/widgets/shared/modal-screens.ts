import { AnyEntity } from "@rbxts/matter";
import { ARROW_KEYS, lastDevice } from "../../../bindings/input/queue";
import { focusedTextBox } from "../../../bindings/input/targets";
import { isShown } from "../../../bindings/instances";
import { Element } from "../../../components/element";
import { DespawnAfter } from "../../../components/views";
import { Tree } from "../../../core/tree";
import { Elements } from "../../elements/elements";
import { Keys } from "../../input/keys";
import { ModalScopes } from "../../input/modals";
import { Selection } from "../../input/selection";
import { PropertyStore } from "../../properties/property-store";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";

/** Below the Ui's own screen, so that notifications and subtitles show over a talk. */
const TALK_ORDER = 90;
const MODAL_ORDER = 1_000;

const KEEPS_SELECTION = {
	SelectionGroup: true,
	SelectionBehaviorUp: Enum.SelectionBehavior.Stop,
	SelectionBehaviorDown: Enum.SelectionBehavior.Stop,
	SelectionBehaviorLeft: Enum.SelectionBehavior.Stop,
	SelectionBehaviorRight: Enum.SelectionBehavior.Stop,
};

/** The ScreenGui of a talk or a popup. The display order just below its own is for its bars or its scrim. */
export interface ModalScreen {
	readonly gui: ScreenGui;
	readonly entity: AnyEntity;
	readonly order: number;
	/** What the gamepad and the arrow keys start on. */
	focus?: GuiObject;
	unbindArrows?: () => void;
	/** What was selected before it opened. */
	returnTo?: GuiObject;
	readonly closeScope?: () => void;
}

/** Stacks talks and popups in the order in which they open, and gives the selection to the topmost. */
export class ModalScreens {
	private readonly stack: ModalScreen[] = [];

	private readonly entities: Entities;
	private readonly syncQueue: SyncQueue;
	private readonly selection: Selection;
	private readonly properties: PropertyStore;

	constructor(private readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.syncQueue = runtime.use(SyncQueue);
		this.selection = runtime.use(Selection);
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
			returnTo: this.selection.get(),
			closeScope: isModal ? this.runtime.use(ModalScopes).open(gui) : undefined,
		};
		this.stack.push(screen);
		this.properties.setAll("overlay", gui, { DisplayOrder: screen.order, ...(isModal && KEEPS_SELECTION) });
		this.syncQueue.show(gui);
		if (screen.returnTo) this.selection.set(undefined);
		return screen;
	}

	/** Destroys its ScreenGui, and gives the selection back. */
	close(screen: ModalScreen): void {
		this.release(screen);
		this.remove(screen);
	}

	/** Takes it off the stack and gives the selection back. Its ScreenGui stays until `remove`. */
	release(screen: ModalScreen): void {
		const index = this.stack.indexOf(screen);
		this.stack.remove(index);
		screen.closeScope?.();
		screen.unbindArrows?.();

		const { returnTo } = screen;
		const above = this.stack[index] as ModalScreen | undefined;
		const selected = this.selection.get();
		if (above) above.returnTo = returnTo;
		else if (!selected || !selected.Parent || selected.IsDescendantOf(screen.gui))
			this.selection.set(returnTo && isShown(returnTo) ? returnTo : undefined);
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
		screen.focus = focus;
		screen.unbindArrows?.();
		screen.unbindArrows =
			focus && this.runtime.use(Keys).listen(screen.gui, ARROW_KEYS, () => this.selection.set(focus));
		if (!this.isTop(screen)) return;
		const isInside = this.selection.get()?.IsDescendantOf(screen.gui) === true;
		if (focus && (screen.returnTo || lastDevice() === "gamepad")) this.selection.set(focus);
		else if (isInside) this.selection.set(undefined);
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
		if (!top) return;
		if (this.stack.size() > 1) this.releaseCoveredTextBox(top);

		// The engine's selection group holds against the D-pad, but not against the Select button or a script.
		const selected = this.selection.get();
		const hasStrayed = selected !== undefined && top.closeScope !== undefined && !selected.IsDescendantOf(top.gui);
		const needsFocus = !selected && top.focus?.Parent !== undefined && lastDevice() === "gamepad";
		if (hasStrayed || needsFocus) this.selection.set(top.focus);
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
