import { AnyComponent, AnyEntity, World } from "@rbxts/matter";
import { ControlPart } from "../../../components/controls";
import { ComponentOf } from "../../../components/define";
import { StageName } from "../../schedule";

/** The entities that show a widget's value: the components of each, by a key. `false` and `undefined` are left out. */
export type WidgetParts = Readonly<Record<string, ReadonlyArray<AnyComponent | false> | false | undefined>>;

/** What `render` knows besides the value. */
export interface WidgetContext {
	readonly world: World;
	/** The entity that carries the widget's component. */
	readonly entity: AnyEntity;
	/** Its Element. */
	readonly instance: GuiObject;
	/** True for the first value, which should show without an animation. */
	readonly isFirst: boolean;
	/** The nearest GuiObject of that name inside the Element, at most `depth` levels down, if there is one. */
	readonly find: (name: string, depth?: number) => GuiObject | undefined;
	/** The GuiObject that a part stands for. One that is missing is refused, with `field` in the message. */
	readonly resolve: (field: string, part: ControlPart) => GuiObject;
}

/** What is wrong with a widget's value, as in `{ field: "stars", complaint: "is 9; expected at most 5" }`. */
export interface WidgetProblem {
	readonly field: string;
	readonly complaint: string;
}

/** Says how a component shows on an Element, and how the player changes it. None of its functions may yield. */
export interface Widget<T extends object> {
	/** Finds a mistake in a value, which is then refused. */
	readonly check?: (data: T) => WidgetProblem | undefined;
	/** Fields to change in each new value before it is shown, such as defaults. They are written to the component. */
	readonly complete?: (data: T, previous: T | undefined) => Partial<T>;
	/** Runs for each new value. The Ui spawns, updates and despawns the entities. To refuse the value, throw. */
	readonly render: (data: T, context: WidgetContext) => WidgetParts;
	/** Another component of the entity, such as one that says it is open. A change to it runs `render` again. */
	readonly state?: ComponentOf<object>;
	/** Systems by stage, as for `ui.addSystem`. They run only while an entity has the widget. */
	readonly systems?: { readonly [Stage in StageName]?: (world: World) => void };
}
