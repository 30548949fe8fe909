import { AnyEntity } from "@rbxts/matter";
import { Invalid } from "../../components/element";
import { Published } from "./published";
import { Runtime } from "./runtime";

/** A message without the rejected value, so that one mistake made with ever new values is still one mistake. */
function mistakeOf(message: string): string {
	return message.gsub(" is .-; ", " ")[0].gsub("%d+", "")[0];
}

/** Publishes `Invalid` on an entity whose component was refused, and warns once about each mistake. */
export class Refusals {
	/** The latest message, by entity and by the component's name. */
	readonly byEntity = new Map<AnyEntity, Map<string, string>>();

	constructor(
		private readonly runtime: Runtime,
		private readonly published: Published,
	) {}

	add(entity: AnyEntity, component: string, message: string): void {
		const messages = this.byEntity.get(entity) ?? new Map<string, string>();
		const last = messages.get(component);
		if (last === message) return;

		this.byEntity.set(entity, messages.set(component, message));
		this.published.insert(entity, Invalid({ component, message }));
		if (last === undefined || mistakeOf(last) !== mistakeOf(message))
			this.runtime.report(`Entity ${entity} was set aside: ${message}`);
	}

	/** Says that a component was accepted or removed. `Invalid` then goes, or names the entity's next mistake. */
	resolve(entity: AnyEntity, component: string): void {
		const messages = this.byEntity.get(entity);
		if (!messages?.delete(component)) return;

		for (const [other, message] of messages)
			return this.published.insert(entity, Invalid({ component: other, message }));
		this.byEntity.delete(entity);
		this.published.forget(entity, Invalid);
		if (this.runtime.world.contains(entity)) this.runtime.world.remove(entity, Invalid);
	}
}
