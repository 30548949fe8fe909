import { AnyEntity } from "@rbxts/matter";
import { onPreferenceChanged, preferredTransparency } from "../../bindings/client";
import { Members } from "../../bindings/instances";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { darkTheme, Theme } from "../../core/theme";
import { isThemed, Themed, Tree } from "../../core/tree";
import { listKeys, refuse, Rule, validate } from "../../core/validate";
import { PropertyStore } from "../properties/property-store";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { spawnNodeEntities } from "./node-components";
import { assignAll, buildTree, ThemeUse, valueFor } from "./tree-builder";

function createThemeRule(): Rule {
	const fields: Record<string, Rule> = {};
	for (const [key, value] of pairs(darkTheme))
		fields[key] = typeIs(value, "number") ? is.fraction : is.ofType(typeOf(value));
	return is.shape(fields);
}

const themeRule = createThemeRule();

/** The Ui's theme, and the properties that follow it. */
export class Themes {
	theme: Theme = darkTheme;
	readonly changed = createEvent<[theme: Theme]>();

	/** By Instance and property. */
	private readonly tokens = new Map<Instance, Map<string, Themed<unknown>>>();
	private readonly changeHandlers: Array<() => void> = [];
	private readonly properties: PropertyStore;
	private readonly destroyWatcher: DestroyWatcher;
	private transparency = preferredTransparency();

	constructor(private readonly runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		runtime.trove.add(onPreferenceChanged("PreferredTransparency", () => this.change(this.theme)));
	}

	/** Builds a tree, unparented, whose themed values follow the theme. `entity` takes its root's components. */
	build(subject: string, tree: Tree | string, entity?: AnyEntity): Instance {
		const { root, themeUses, componentNodes } = buildTree(subject, tree, (token) => this.resolve(token));
		if (!componentNodes.isEmpty()) {
			const [spawned, problem] = pcall(spawnNodeEntities, this.runtime, root, componentNodes, entity);
			if (!spawned) {
				root.Destroy();
				error(problem, 0);
			}
		}
		for (const use of themeUses) this.remember(use);
		return root;
	}

	/** Writes properties at once. Those that are themed follow the theme from now on, and the others no longer do. */
	assign(subject: string, instance: Instance, properties: Members): void {
		assignAll(subject, instance, properties, (token) => this.resolve(token));
		for (const [property, token] of pairs(properties)) {
			if (isThemed(token)) this.remember({ instance, property, token });
			else this.tokens.get(instance)?.delete(property);
		}
	}

	/** Ties a property to the theme, in place of any token that it had. */
	tie(instance: Instance, property: string, token: Themed<unknown>): void {
		const value = valueFor(`theme: ${property}`, instance, property, this.resolve(token));
		this.properties.setOwn(this.properties.slot("theme", instance, property), value, "the theme");
		this.remember({ instance, property, token });
	}

	tokenOf(instance: Instance, property: string): Themed<unknown> | undefined {
		return this.tokens.get(instance)?.get(property);
	}

	/** Hears at once that the theme, or the player's preferred transparency, has changed. */
	onChange(handler: () => void): void {
		this.changeHandlers.push(handler);
	}

	set(subject: string, changes: Partial<Theme>): void {
		validate(`${subject}: theme`, changes, themeRule);
		this.change(table.freeze({ ...this.theme, ...changes }));
		this.runtime.emit(this.changed, this.theme);
	}

	resolve<T>({ themeKey }: Themed<T>): T {
		const value = this.theme[themeKey as keyof Theme] as unknown;
		if (value === undefined) refuse(`themed: the theme has no "${themeKey}"; it has ${listKeys(this.theme)}.`);
		return (typeIs(value, "number") ? value * this.transparency : value) as T;
	}

	private change(theme: Theme): void {
		const [previous, previousTransparency] = [this.theme, this.transparency];
		this.theme = theme;
		this.transparency = preferredTransparency();

		for (const [instance, tokens] of this.tokens) {
			for (const [property, token] of tokens) {
				const key = token.themeKey as keyof Theme;
				const rescaled = typeIs(theme[key], "number") && this.transparency !== previousTransparency;
				// An Instance that was destroyed since the last frame is refused, and needs nothing.
				if (rescaled || theme[key] !== previous[key]) pcall(() => this.tie(instance, property, token));
			}
		}
		for (const handler of this.changeHandlers) handler();
	}

	private remember({ instance, property, token }: ThemeUse): void {
		const tokens = this.tokens.get(instance) ?? new Map<string, Themed<unknown>>();
		this.tokens.set(instance, tokens.set(property, token));
		this.destroyWatcher.watch(instance, this.forget);
	}

	private readonly forget = (instance: Instance): void => {
		this.tokens.delete(instance);
	};
}
