import { AnyEntity } from "@rbxts/matter";
import { Ui } from "../api/ui";
import { Built } from "../components/element";
import { listKeys } from "../core/validate";
import { Springs } from "../systems/animation/springs";
import { Typewriters } from "../systems/text/typewriters";
import { Talks } from "../systems/widgets/dialogues/talks";
import { Popups } from "../systems/widgets/popups/popups";
import { kindOf } from "../systems/widgets/popups/rules";
import { Sliders } from "../systems/widgets/sliders/sliders";
import { Subtitles } from "../systems/widgets/subtitles/subtitles";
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

/**
 * The part of a widget's entity that is worth outlining. Under a ScreenGui, which fills the screen, that is its panel.
 */
export function widgetOf({ world }: Ui, entity: AnyEntity): Instance | undefined {
	const root = world.contains(entity) ? world.get(entity, Built)?.instance : undefined;
	return root?.IsA("LayerCollector") ? (root.FindFirstChildWhichIsA("GuiObject") ?? root) : root;
}

function popups(ui: Ui): WidgetSummary[] {
	return ui.runtime.use(Popups).stack.map(({ entity, options, buttons }) => ({
		kind: "Popup",
		text: `#${entity} ${kindOf(options)}, ${buttons.size()} button(s)${typeIs(options.title, "string") ? `: ${options.title}` : ""}`,
		instance: widgetOf(ui, entity),
	}));
}

function subtitles(ui: Ui): WidgetSummary[] {
	return inEntityOrder(ui.runtime.use(Subtitles).observer.states).map(({ entity, said, lines }) => ({
		kind: "Subtitle",
		text: `#${entity} line ${said} of ${lines.size()}`,
		instance: widgetOf(ui, entity),
	}));
}

function springs({ runtime }: Ui): WidgetSummary[] {
	return inEntityOrder(runtime.use(Springs).observer.states).map(({ target, layers }) => ({
		kind: "Spring",
		text: `${nameOf(target)}: ${listKeys(layers)}`,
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

function talks(ui: Ui): WidgetSummary[] {
	const open = ui.runtime.use(Talks).list();
	return open.map(({ entity, nodeName, lineIndex, phase }) => ({
		kind: "Dialogue",
		text: `#${entity} ${nodeName}, line ${lineIndex + 1}, ${phase}`,
		instance: widgetOf(ui, entity),
	}));
}

function notifications(ui: Ui): WidgetSummary[] {
	return ui.notifications.list().map(({ entity, state, remaining, count, text }) => {
		const timer = remaining === math.huge ? "endless" : `${"%.1f".format(remaining)} s`;
		return {
			kind: "Notification",
			text: `${state}, ${timer}${count > 1 ? `, ×${count}` : ""}: ${text}`,
			instance: widgetOf(ui, entity),
		};
	});
}

function sliders({ runtime }: Ui): WidgetSummary[] {
	return inEntityOrder(runtime.use(Sliders).observer.states).map(({ entity, root, model }) => ({
		kind: "Slider",
		text: `#${entity} ${root.Name}: ${model.values.map((value) => brief(value)).join(" to ")}`,
		instance: root,
	}));
}

/** A line for each talk, popup, notification, subtitle, typewriter, slider and spring. */
export function describeStates(ui: Ui): WidgetSummary[] {
	return [
		...talks(ui),
		...popups(ui),
		...notifications(ui),
		...subtitles(ui),
		...typewriters(ui),
		...sliders(ui),
		...springs(ui),
	];
}
