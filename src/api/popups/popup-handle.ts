import { AnyEntity } from "@rbxts/matter";
import { PopupControls, PopupResult } from "../../components/popups";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { Popups } from "../../systems/widgets/popups/popups";
import { PopupWindow } from "../../systems/widgets/popups/window";
import { Handle } from "../handle";

/** A popup. Once it has closed, its calls do nothing. */
export class PopupHandle implements Handle, PopupControls {
	/** The entity that has its `Popup`. */
	readonly entity: AnyEntity;
	/** One of its buttons was pressed, whether or not that closes it. */
	readonly pressed: Event<[result: PopupResult]>;
	/** It has ended. It fires once. */
	readonly closed: Event<[result: PopupResult]>;
	/** Resolves when `closed` fires, and never rejects. */
	readonly result: Promise<PopupResult>;

	/** @internal */
	constructor(
		private readonly popups: Popups,
		private readonly window: PopupWindow,
	) {
		this.entity = window.entity;
		this.pressed = window.pressed;
		this.closed = window.closed;
		this.result = new Promise((resolve) => window.closed.Once(resolve));
	}

	/** Presses a button as the player would, counted from 1. */
	press(index: number): void {
		validate("popup.press: index", index, is.integer(1, this.window.buttons.size()));
		if (this.isOpen()) this.window.press(index);
	}

	/** Ends it with the reason "closed". */
	close(): void {
		if (this.isOpen()) this.window.close({ reason: "closed", confirmed: false });
	}

	/** True until it ends, also while another covers it. */
	isOpen(): boolean {
		return this.popups.isLive(this.window);
	}

	/** Its ScreenGui, which is destroyed when it ends. */
	getGui(): ScreenGui {
		return this.window.screen.gui;
	}

	/** The same as `close`. */
	destroy(): void {
		this.close();
	}
}
