import { selectedObject, selectObject } from "../../bindings/input/targets";
import { isDestroyed } from "../../bindings/instances";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";

/** GuiService.SelectedObject, which features change at sync. */
export class Selection {
	/** What was selected before this frame's input, which may have moved the selection. */
	beforeInput?: GuiObject;
	private request?: { readonly object?: GuiObject };
	private readonly syncQueue: SyncQueue;

	constructor(runtime: Runtime) {
		this.syncQueue = runtime.use(SyncQueue);
	}

	/** What is selected, or is about to be. */
	get(): GuiObject | undefined {
		return this.request ? this.request.object : selectedObject();
	}

	/** Selects an object, or nothing, at sync. An object that is not yet in PlayerGui is selected once it is. */
	set(object: GuiObject | undefined): void {
		this.request = { object };
		this.syncQueue.atSync(this.apply);
	}

	/** Call it once a frame's input has been heard. */
	remember(): void {
		this.beforeInput = selectedObject();
	}

	/** Tries a waiting selection again, and lets go of an object that has been removed. */
	update(): void {
		if (this.beforeInput && !this.beforeInput.Parent) this.beforeInput = undefined;
		if (this.request) this.syncQueue.atSync(this.apply);
	}

	/** Carries out the waiting request at once. It must run in sync. */
	readonly apply = (): void => {
		const { request } = this;
		if (!request) return;

		this.request = undefined;
		if (!selectObject(request.object) && !isDestroyed(request.object!)) this.request ??= request;
		this.remember();
	};
}
