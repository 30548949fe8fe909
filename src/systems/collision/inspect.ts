import { Shape } from "../../core/geometry/shape";
import { Runtime } from "../runtime/runtime";
import { Bodies } from "./bodies";
import { Contact } from "./body";

/** A body as the debugger draws it. Its shape and contacts are live, and must not be changed. */
export interface BodyView {
	readonly role: "hitter" | "collider" | "solid";
	readonly shape: Readonly<Shape>;
	readonly isTouching: boolean;
	/** Only a hitter has these. Each holds the collider, a normal and a depth. */
	readonly contacts: ReadonlyArray<Readonly<Contact>>;
}

/** The colliders and then the hitters that can collide now. */
export function listBodies(runtime: Runtime): BodyView[] {
	const { colliders, hitters } = runtime.use(Bodies);
	const views: BodyView[] = [];
	for (const [, { isPresent, options, shape, hitters: touching }] of colliders.states) {
		const role = options.solid ? "solid" : "collider";
		if (isPresent) views.push({ role, shape, isTouching: !touching.isEmpty(), contacts: [] });
	}
	for (const [, { isPresent, shape, contacts }] of hitters.states) {
		if (isPresent) views.push({ role: "hitter", shape, isTouching: !contacts.isEmpty(), contacts });
	}
	return views;
}
