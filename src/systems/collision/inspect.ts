import { AnyEntity } from "@rbxts/matter";
import { Shape } from "../../core/geometry/shape";
import { Runtime } from "../runtime/runtime";
import { Bodies } from "./bodies";
import { Body, Contact } from "./body";

/** A body as the debugger draws it. Its shape and contacts are live, and must not be changed. */
export interface BodyView {
	readonly entity: AnyEntity;
	readonly instance: GuiObject;
	readonly role: "hitter" | "collider" | "solid";
	readonly group: string;
	readonly shape: Readonly<Shape>;
	readonly isTouching: boolean;
	/** Only a hitter has these. Each holds the collider, a normal and a depth. */
	readonly contacts: ReadonlyArray<Readonly<Contact>>;
}

function viewOf(body: Body, role: BodyView["role"], isTouching: boolean, contacts: Contact[] = []): BodyView {
	const { entity, instance, group, shape } = body;
	return { entity, instance, role, group: group.name, shape, isTouching, contacts };
}

/** The colliders and then the hitters that can collide now. */
export function listBodies(runtime: Runtime): BodyView[] {
	const { colliders, hitters } = runtime.use(Bodies);
	const views: BodyView[] = [];
	for (const [, body] of colliders.states) {
		if (body.isPresent)
			views.push(viewOf(body, body.options.solid ? "solid" : "collider", !body.hitters.isEmpty()));
	}
	for (const [, body] of hitters.states) {
		if (body.isPresent) views.push(viewOf(body, "hitter", !body.contacts.isEmpty(), body.contacts));
	}
	return views;
}
