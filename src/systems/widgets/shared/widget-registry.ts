import { AnyEntity } from "@rbxts/matter";
import { ComponentObserver } from "../../runtime/component-observer";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";

/** A widget that stands for one entity's component from when it opens until it closes. */
export interface RegisteredWidget<Controls> {
	readonly entity: AnyEntity;
	handle?: Controls;
	isClosed(): boolean;
}

/** What the features of talks and of popups share: each open widget has an entity, and at most one handle. */
export abstract class WidgetRegistry<Data extends object, Open extends RegisteredWidget<Controls>, Controls> {
	abstract readonly observer: ComponentObserver<Data, Open>;
	/** The service sets this, because handles belong to the layer above. */
	createHandle!: (widget: Open) => Controls;
	protected readonly entities: Entities;

	constructor(readonly runtime: Runtime) {
		this.entities = runtime.use(Entities);
	}

	handleOf(widget: Open): Controls {
		return (widget.handle ??= this.createHandle(widget));
	}

	/** The handle of an entity's widget, even if its component was inserted since the last frame. */
	findHandle(entity: AnyEntity): Controls | undefined {
		const widget = this.entities.catchUp(this.observer, entity);
		return widget && this.handleOf(widget);
	}

	/** Reads any change that the game has made to the widget's entity, and returns whether it is still open. */
	isLive(widget: Open): boolean {
		if (!widget.isClosed()) this.entities.catchUp(this.observer, widget.entity);
		return !widget.isClosed();
	}

	/** Removes a closed widget's component, unless the entity has a newer one. */
	protected finish(widget: Open): void {
		if (this.observer.states.get(widget.entity) === widget) this.entities.finish(this.observer, widget.entity);
	}
}
