import { AnyEntity } from "@rbxts/matter";
import { writableTypeOf } from "../../bindings/ui-classes";
import { AnimTrack } from "../../components/animation";
import { Animatable } from "../../core/animation/keys";
import { maskOf } from "../../core/animation/layer";
import { isSequence } from "../../core/animation/sequences";
import { allFinite, axesOf, valueOfAxes } from "../../core/animation/value-types";
import { TRANSITION, Transition } from "../../core/style/transition";
import { describe } from "../../core/validate";
import { currentSample } from "../animation/channel";
import { Tracks } from "../animation/tracks";
import { Blender } from "../properties/blender";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Winner } from "./cascade";
import { Dependency } from "./dependencies";

/** The slots to which sheets give a base, on one Instance, and the tracks of their latest transitions. */
export interface AppliedStyle {
	slots: Set<Slot>;
	transitions?: Map<Slot, AnyEntity>;
}

/** Under every track of the game's, since a transition stands for the base. */
const TRANSITION_PRIORITY = -1e9;

function canBlend(slot: Slot, value: unknown): boolean {
	return slot.valueType.axisCount > 0 ? allFinite(axesOf(slot.valueType, value)) : isSequence(value);
}

/** Gives properties the bases that the cascade chose, and plays the transitions to them. */
export class StyleWriter {
	private readonly properties: PropertyStore;
	private readonly blender: Blender;
	private readonly entities: Entities;

	constructor(private readonly runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		this.blender = runtime.use(Blender);
		this.entities = runtime.use(Entities);
	}

	/** Returns the Instance's new coat. A first one appears at once. The live values used go into `dependencies`. */
	paint(
		instance: Instance,
		applied: AppliedStyle | undefined,
		winners: Map<string, Winner>,
		dependencies: Set<Dependency>,
	): AppliedStyle {
		const valuesOf = ({ scope, setting }: Winner) => {
			const live = scope.live.get(setting);
			if (live) dependencies.add(live);
			return live?.values ?? setting.values!;
		};
		const timing = applied && winners.get(TRANSITION);
		const transition = timing && (valuesOf(timing).get(TRANSITION) as Transition);
		const fresh: AppliedStyle = { slots: new Set(), transitions: applied?.transitions };

		for (const [property, winner] of winners) {
			const typeName = property === TRANSITION ? undefined : writableTypeOf(instance, property);
			if (typeName === undefined) continue;
			const value = valuesOf(winner).get(typeName);
			if (value === undefined) {
				this.reportMisfit(instance, winner, typeName);
				continue;
			}
			const slot = this.properties.slot("styles", instance, property);
			fresh.slots.add(slot);
			if (slot.styled !== value) this.rebase(fresh, slot, value, winner.setting.ruleName, transition);
			else if (slot.origin === slot.styleOrigin && slot.origin !== winner.setting.ruleName)
				this.properties.style(slot, value, winner.setting.ruleName);
		}
		if (applied)
			for (const slot of applied.slots)
				if (!fresh.slots.has(slot)) this.rebase(fresh, slot, undefined, undefined, transition);
		return fresh;
	}

	/** Takes a coat off at once. */
	strip(applied: AppliedStyle): void {
		for (const slot of applied.slots) this.properties.style(slot, undefined);
		if (applied.transitions) for (const [, entity] of applied.transitions) this.entities.despawn(entity);
	}

	/** The base changes at once. A track that leaves nothing behind covers the jump. */
	private rebase(
		applied: AppliedStyle,
		slot: Slot,
		value: unknown,
		ruleName?: string,
		transition?: Transition,
	): void {
		const from = this.interrupt(applied, slot);
		this.properties.style(slot, value, ruleName);
		if (!transition || transition.duration === 0 || transition.properties?.includes(slot.key) === false) return;
		if (!slot.object || from === slot.base || !canBlend(slot, from) || !canBlend(slot, slot.base)) return;

		const keys = [
			{ time: 0, value: from as Animatable, easing: transition.easing ?? "quadOut" },
			{ time: transition.duration, value: slot.base as Animatable },
		];
		const clip = { tracks: { [slot.key]: { keys } } };
		const track = AnimTrack({ target: slot.object, clip, priority: TRANSITION_PRIORITY, reset: true });
		(applied.transitions ??= new Map()).set(slot, this.entities.spawn("styles", track));
	}

	/** Ends a property's transition. Returns where that had got to, or else the base. */
	private interrupt(applied: AppliedStyle, slot: Slot): unknown {
		this.blender.notice(slot);
		const entity = applied.transitions?.get(slot);
		const playback = entity === undefined ? undefined : this.runtime.use(Tracks).find(entity);
		applied.transitions?.delete(slot);
		if (!playback) return slot.base;

		const { valueType } = slot;
		const pose = currentSample(slot, 0, maskOf(0, valueType.axisCount), this.blender.now, playback.channels);
		this.entities.despawn(entity!);
		return pose.value ?? valueOfAxes(valueType, pose.axes);
	}

	private reportMisfit(instance: Instance, { scope, setting }: Winner, typeName: string): void {
		if (scope.reported.has(setting)) return;
		scope.reported.add(setting);
		this.runtime.report(
			`The style at ${setting.place()} was set aside for ${describe(instance)}, whose ${setting.property} is a ${typeName}.`,
		);
	}
}
