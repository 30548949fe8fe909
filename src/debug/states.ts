import { AnyEntity, World } from "@rbxts/matter";
import { Ui } from "../api/ui";
import { isInWorld } from "../bindings/world";
import { DropdownOpen, Editing, Tooltip, TooltipShown } from "../components/controls";
import { Dragging } from "../components/dragging";
import { Built } from "../components/element";
import { listKeys } from "../core/validate";
import { Springs } from "../systems/animation/springs";
import { Draggables } from "../systems/dragging/draggables";
import { FocusScopes } from "../systems/input/focus-scopes";
import { Followers } from "../systems/placement/followers";
import { Typewriters } from "../systems/text/typewriters";
import { Talks } from "../systems/widgets/dialogues/talks";
import { Popups } from "../systems/widgets/popups/popups";
import { kindOf } from "../systems/widgets/popups/rules";
import { Sliders } from "../systems/widgets/sliders/sliders";
import { Subtitles } from "../systems/widgets/subtitles/subtitles";
import { brief, briefValue, nameOf } from "./format";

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

function activityOf(world: World, control: AnyEntity): string {
	if (!world.contains(control)) return "";
	if (world.get(control, DropdownOpen)) return ", open";
	return world.get(control, Editing) ? ", editing" : "";
}

function controls({ controls, world }: Ui): WidgetSummary[] {
	const summaries: WidgetSummary[] = [];
	for (const [, { observer }] of controls.runners) {
		for (const { entity, instance, data } of inEntityOrder(observer.states)) {
			const note = data!.disabled === true ? ", disabled" : activityOf(world, entity);
			summaries.push({
				kind: observer.name,
				text: `#${entity} ${instance.Name}: ${briefValue(data!.value)}${note}`,
				instance,
			});
		}
	}
	return summaries.sort((a, b) => (a.kind === b.kind ? a.text < b.text : a.kind < b.kind));
}

function tooltips(ui: Ui): WidgetSummary[] {
	const summaries: WidgetSummary[] = [];
	for (const [entity, { text }] of ui.world.query(Tooltip, TooltipShown))
		summaries.push({ kind: "Tooltip", text: `#${entity} ${text}`, instance: ui.instanceOf(entity) });
	return summaries;
}

function drags({ runtime, world }: Ui): WidgetSummary[] {
	const { drag } = runtime.use(Draggables);
	if (!drag || !world.contains(drag.entity)) return [];
	const over = world.get(drag.entity, Dragging)?.over;
	return [
		{
			kind: "Dragging",
			text: `#${drag.entity} ${drag.element.Name}, over ${over === undefined ? "nothing" : `#${over}`}`,
			instance: drag.element,
		},
	];
}

function focusScopes({ runtime }: Ui): WidgetSummary[] {
	const scopes = runtime.use(FocusScopes);
	return scopes.stack.map((scope) => ({
		kind: "FocusScope",
		text: `${scope.root.Name}, ${scope === scopes.top() ? "in charge" : "waiting"}`,
		instance: scope.root,
	}));
}

function followers({ runtime }: Ui): WidgetSummary[] {
	return runtime.use(Followers).running.items.map(({ instance, data: { target }, point }) => {
		const name = typeIs(target, "Vector3")
			? "a point"
			: `${target.Name}${isInWorld(target) ? "" : ", which has gone,"}`;
		return {
			kind: "Follow",
			text: `${instance.Name}: ${name} at ${[point.X, point.Y, point.Z].map((axis) => brief(axis)).join(", ")}`,
			instance,
		};
	});
}

/** A line for each widget, control, drag, focus scope, follower and spring. */
export function describeStates(ui: Ui): WidgetSummary[] {
	return [
		...talks(ui),
		...popups(ui),
		...notifications(ui),
		...subtitles(ui),
		...typewriters(ui),
		...sliders(ui),
		...controls(ui),
		...tooltips(ui),
		...drags(ui),
		...focusScopes(ui),
		...followers(ui),
		...springs(ui),
	];
}
