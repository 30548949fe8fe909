import { AnyEntity } from "@rbxts/matter";
import { Ui } from "../api/ui";
import { Springs } from "../systems/animation/springs";
import { Typewriters } from "../systems/text/typewriters";
import { Talks } from "../systems/widgets/dialogues/talks";
import { Sliders } from "../systems/widgets/sliders/sliders";
import { brief, nameOf } from "./format";

/** What one widget is doing. */
export interface WidgetSummary {
	readonly kind: string;
	readonly text: string;
	/** What a click on it selects. */
	readonly instance?: Instance;
}

function inEntityOrder<T extends defined>(states: ReadonlyMap<AnyEntity, T>): T[] {
	return [...states].sort(([a], [b]) => a < b).map(([, state]) => state);
}

function springs({ runtime }: Ui): WidgetSummary[] {
	return inEntityOrder(runtime.use(Springs).observer.states).map(({ target, springLayers }) => ({
		kind: "Spring",
		text: `${nameOf(target)}: ${springLayers.map(({ path }) => path).join(", ")}`,
		instance: typeIs(target, "Instance") ? target : undefined,
	}));
}

function typewriters({ runtime }: Ui): WidgetSummary[] {
	return inEntityOrder(runtime.use(Typewriters).observer.states).map(({ instance, shown, markup, data }) => ({
		kind: "Typewriter",
		text: `${instance.Name}: ${shown} of ${markup.graphemes.size()}${data.paused ? ", paused" : ""}`,
		instance,
	}));
}

function talks({ runtime }: Ui): WidgetSummary[] {
	const open = runtime.use(Talks).list();
	return open.map(({ entity, nodeName, lineIndex, phase }) => ({
		kind: "Dialogue",
		text: `#${entity} ${nodeName}, line ${lineIndex + 1}, ${phase}`,
	}));
}

function notifications(ui: Ui): WidgetSummary[] {
	return ui.notifications.list().map(({ state, remaining, count, text }) => {
		const timer = remaining === math.huge ? "endless" : `${"%.1f".format(remaining)} s`;
		return { kind: "Notification", text: `${state}, ${timer}${count > 1 ? `, ×${count}` : ""}: ${text}` };
	});
}

function sliders({ runtime }: Ui): WidgetSummary[] {
	return inEntityOrder(runtime.use(Sliders).observer.states).map(({ entity, root, model }) => ({
		kind: "Slider",
		text: `#${entity} ${root.Name}: ${model.values.map((value) => brief(value)).join(" to ")}`,
		instance: root,
	}));
}

/** A line for each talk, notification, typewriter, slider and spring. */
export function describeStates(ui: Ui): WidgetSummary[] {
	return [...talks(ui), ...notifications(ui), ...typewriters(ui), ...sliders(ui), ...springs(ui)];
}
