import { AnyEntity } from "@rbxts/matter";
import { Popup, PopupOptions, PopupResult } from "../../components/popups";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { Popups } from "../../systems/widgets/popups/popups";
import { popupRule } from "../../systems/widgets/popups/rules";
import { PopupWindow } from "../../systems/widgets/popups/window";
import { PopupHandle } from "./popup-handle";

/** `ui.popups`. Popups are modal, and each opens above the last. */
export class PopupService {
	/** Any popup has closed. */
	readonly closed: Event<[entity: AnyEntity, result: PopupResult]>;

	private readonly entities: Entities;
	private readonly popups: Popups;

	/** @internal */
	constructor(runtime: Runtime) {
		this.entities = runtime.use(Entities);
		this.popups = runtime.use(Popups);
		this.closed = this.popups.closed;
		this.popups.createHandle = (window) => new PopupHandle(this.popups, window);
	}

	/** Opens a popup. */
	show(options: PopupOptions): PopupHandle {
		validate("popups.show: options", options, popupRule);
		return this.popupOf(this.entities.spawn("popups.show", Popup({ ...options })))!;
	}

	/** The popups that are open, from the bottom up. */
	list(): PopupHandle[] {
		return [...this.popups.stack]
			.filter((window) => this.popups.isLive(window))
			.map((window) => this.handleOf(window));
	}

	/** The handle of an entity's `Popup`, for its result. */
	popupOf(entity: AnyEntity): PopupHandle | undefined {
		validate("popups.popupOf: entity", entity, is.entity);
		return this.popups.findHandle(entity) as PopupHandle | undefined;
	}

	/** Closes every popup, from the top down. */
	closeAll(): void {
		const open = this.list();
		while (!open.isEmpty()) open.pop()!.close();
	}

	private handleOf(window: PopupWindow): PopupHandle {
		return this.popups.handleOf(window) as PopupHandle;
	}
}
