import { AnyEntity } from "@rbxts/matter";
import { writableTypeOf } from "../../bindings/ui-classes";
import { AnimTrack } from "../../components/animation";
import { Animatable } from "../../core/animation/keys";
import { drives, maskOf } from "../../core/animation/layer";
import { isSequence } from "../../core/animation/sequences";
import { allFinite, axesOf, valueOfAxes, withAxes } from "../../core/animation/value-types";
import { Transition, TRANSITION } from "../../core/style/transition";
import { describe } from "../../core/validate";
import { currentSample } from "../animation/channel";
import { Tracks } from "../animation/tracks";
import { Blender } from "../properties/blender";
import { AxisRange } from "../properties/paths";
import { PropertyStore } from "../properties/property-store";
import { Slot } from "../properties/slot";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { Cascade, Winner } from "./cascade";
import { ValuesByType } from "./declarations";
import { propertyPathOf } from "./style-path";

/** How sheets have styled one property. */
interface StyledProperty {
	/** The axes that they set. */
	readonly mask: number;
	/** The children in the winning declaration's path. */
	readonly children: ReadonlyArray<string>;
}

/** A declaration's value, and the axes of the property that it is for. */
interface StyledAxes {
	readonly range: AxisRange;
	readonly value: unknown;
}

/** The properties of one Instance that sheets have styled, and the tracks of their latest transitions. */
export interface AppliedStyle {
	slots: Map<Slot, StyledProperty>;
	transitions?: Map<Slot, AnyEntity>;
}

/** Below every track of the game's, since a transition takes the place of the base. */
const TRANSITION_PRIORITY = -1e9;

function canBlend(slot: Slot, value: unknown): boolean {
	return slot.valueType.axisCount > 0 ? allFinite(axesOf(slot.valueType, value)) : isSequence(value);
}

/** A value from the context or the theme is added to the cascade's dependencies. */
function currentValues({ appliedSheet, declaration }: Winner, cascade: Cascade): ValuesByType {
	const live = appliedSheet.live.get(declaration);
	if (live) cascade.dependencies.add(live);
	return live?.values ?? declaration.values!;
}

/** A property eases by its Instance's transition, or else by that of the ancestor whose path styled it. */
function transitionOf(
	property: string,
	children: ReadonlyArray<string>,
	winners: Map<string, Winner>,
	cascade: Cascade,
): Transition | undefined {
	const own = winners.get(TRANSITION);
	const winner = own ?? (children.isEmpty() ? undefined : cascade.winners(children.size()).get(TRANSITION));
	const transition = winner && (currentValues(winner, cascade).get(TRANSITION) as Transition);
	const path = own ? property : propertyPathOf({ children, property, members: [] });
	return transition?.properties?.includes(path) === false ? undefined : transition;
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

	/**
	 * Gives an Instance its winning values, and returns what it now has. Its first style appears without a transition.
	 */
	write(
		instance: Instance,
		applied: AppliedStyle | undefined,
		winners: Map<string, Winner>,
		cascade: Cascade,
	): AppliedStyle {
		const fresh: AppliedStyle = { slots: new Map(), transitions: applied?.transitions };
		const transitionFor = (slot: Slot, { children }: StyledProperty) =>
			applied && transitionOf(slot.key, children, winners, cascade);

		for (const [property, winner] of winners) {
			const typeName = property === TRANSITION ? undefined : writableTypeOf(instance, property);
			const parts = typeName === undefined ? [] : this.partsOf(instance, winner, typeName, cascade);
			if (parts.isEmpty()) continue;

			const slot = this.properties.slot("styles", instance, property);
			const { children, ruleName } = winner.declaration;
			const styled = { children, mask: parts.reduce((mask, { range }) => mask | range.mask, 0) };
			fresh.slots.set(slot, styled);
			const value = this.combine(slot, parts, styled.mask, applied?.slots.get(slot)?.mask ?? 0);
			if (slot.styled !== value) this.rebase(fresh, slot, value, ruleName, transitionFor(slot, styled));
			else if (slot.origin === slot.styleOrigin && slot.origin !== ruleName)
				this.properties.style(slot, value, ruleName);
		}
		if (applied)
			for (const [slot, styled] of applied.slots)
				if (!fresh.slots.has(slot)) this.rebase(fresh, slot, undefined, undefined, transitionFor(slot, styled));
		return fresh;
	}

	/** Removes a style at once, without a transition. */
	remove(applied: AppliedStyle): void {
		for (const [slot] of applied.slots) this.properties.style(slot, undefined);
		if (applied.transitions) for (const [, entity] of applied.transitions) this.entities.despawn(entity);
	}

	/** The values that make up a property, from the winner down to the first that sets all of it. */
	private partsOf(instance: Instance, top: Winner, typeName: string, cascade: Cascade): StyledAxes[] {
		const parts: StyledAxes[] = [];
		for (let winner: Winner | undefined = top; winner; winner = winner.beaten) {
			const value = currentValues(winner, cascade).get(typeName);
			if (value === undefined) this.reportMismatch(instance, winner, typeName);
			else parts.push({ range: winner.declaration.ranges.get(typeName)!, value });
		}
		return parts;
	}

	/**
	 * The whole value. An axis that no declaration sets keeps its base, or gets its own value back if one did before.
	 */
	private combine(slot: Slot, parts: ReadonlyArray<StyledAxes>, mask: number, oldMask: number): unknown {
		const { valueType } = slot;
		const over = (start: unknown) => {
			let whole = start;
			for (const index of $range(parts.size() - 1, 0, -1)) {
				const { range, value } = parts[index];
				whole =
					range.valueType.name === valueType.name
						? value
						: withAxes(valueType, whole, range.firstAxis, value);
			}
			return whole;
		};
		if (mask === maskOf(0, valueType.axisCount)) return over(slot.base);
		// If the styled axes are as they were, the style has not changed, whatever the game has done to the others.
		if (mask === oldMask && slot.styled !== undefined && over(slot.styled) === slot.styled) return slot.styled;

		this.blender.notice(slot);
		const { given, own } = slot.sources();
		const unstyled = axesOf(valueType, given ?? own);
		const axes = slot.axes().map((axis, index) => (drives(oldMask, index) ? unstyled[index] : axis));
		return over(valueOfAxes(valueType, axes));
	}

	/** The base changes at once. A transition is a track over it, which eases from the old value and leaves nothing. */
	private rebase(
		applied: AppliedStyle,
		slot: Slot,
		value: unknown,
		ruleName?: string,
		transition?: Transition,
	): void {
		const from = this.interrupt(applied, slot);
		this.properties.style(slot, value, ruleName);
		if (!transition || transition.duration === 0) return;
		if (!slot.object || from === slot.base || !canBlend(slot, from) || !canBlend(slot, slot.base)) return;

		const keys = [
			{ time: 0, value: from as Animatable, easing: transition.easing ?? "quadOut" },
			{ time: transition.duration, value: slot.base as Animatable },
		];
		const clip = { tracks: { [slot.key]: { keys } } };
		const track = AnimTrack({ target: slot.object, clip, priority: TRANSITION_PRIORITY, reset: true });
		(applied.transitions ??= new Map()).set(slot, this.entities.spawn("styles", track));
	}

	/** Ends a property's transition, and returns the value that it had reached. Without one, it returns the base. */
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

	private reportMismatch(instance: Instance, { appliedSheet, declaration }: Winner, typeName: string): void {
		if (appliedSheet.reported.has(declaration)) return;
		appliedSheet.reported.add(declaration);
		this.runtime.report(
			`The style at ${declaration.place()} was set aside for ${describe(instance)}, whose ${declaration.property} is a ${typeName}.`,
		);
	}
}
