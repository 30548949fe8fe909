import { onPreferenceChanged, preferredTransparency } from "../../bindings/client";
import { createEvent } from "../../core/event";
import * as is from "../../core/rules";
import { darkTheme, Theme } from "../../core/theme";
import { Themed } from "../../core/tree";
import { listKeys, refuse, Rule, validate } from "../../core/validate";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Runtime } from "../runtime/runtime";
import { Blender } from "./blender";
import { PropertyStore } from "./property-store";
import { Slot } from "./slot";
import { convertValue, ThemeResolver } from "./values";

function createThemeRule(): Rule {
	const fields: Record<string, Rule> = {};
	for (const [key, value] of pairs(darkTheme))
		fields[key] = typeIs(value, "number") ? is.fraction : is.ofType(typeOf(value));
	return is.shape(fields);
}

const themeRule = createThemeRule();

/** The Ui's theme, and the properties that follow it. */
export class Themes implements ThemeResolver {
	theme: Theme = darkTheme;
	readonly changed = createEvent<[theme: Theme]>();

	/** The tokens that trees gave, by Instance and property. */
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

	/** Ties a property to the theme, in place of any token that it had. */
	tie(instance: Instance, property: string, token: Themed<unknown>): void {
		const slot = this.properties.slot("theme", instance, property);
		this.properties.setOwn(slot, this.valueFor(slot, token), "the theme");
		this.follow(instance, property, token);
	}

	/** Notes the token that a property's own value came from, or without one, that it no longer follows the theme. */
	follow(instance: Instance, property: string, token: Themed<unknown> | undefined): void {
		const tokens = this.tokens.get(instance);
		if (!token) tokens?.delete(property);
		else if (tokens) tokens.set(property, token);
		else {
			this.tokens.set(instance, new Map([[property, token]]));
			this.destroyWatcher.watch(instance, this.forget);
		}
	}

	/** Has a copy of an Instance follow the theme as the original does. */
	followAs(copy: Instance, original: Instance): void {
		const tokens = this.tokens.get(original);
		if (tokens) for (const [property, token] of tokens) this.follow(copy, property, token);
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

		const hasChanged = ({ themeKey }: Themed<unknown>) => {
			const key = themeKey as keyof Theme;
			return (
				theme[key] !== previous[key] ||
				(typeIs(theme[key], "number") && this.transparency !== previousTransparency)
			);
		};

		for (const [instance, tokens] of this.tokens) {
			// An Instance that was destroyed since the last frame is refused, and needs nothing.
			for (const [property, token] of tokens)
				if (hasChanged(token)) pcall(() => this.tie(instance, property, token));
		}
		for (const [, slots] of this.properties.instances) {
			for (const [, slot] of slots) {
				const { token } = slot.sources();
				if (token && hasChanged(token)) this.giveAgain(slot, token);
			}
		}
		for (const handler of this.changeHandlers) handler();
	}

	/** Updates a themed value from `Properties` or `ui.set`. It stays under a style or a write that came after it. */
	private giveAgain(slot: Slot, token: Themed<unknown>): void {
		this.runtime.use(Blender).notice(slot);
		const sources = slot.sources();
		if (sources.given === undefined) return;
		if (sources.given === sources.unanimated) this.properties.give(slot, this.valueFor(slot, token), token);
		else sources.given = this.valueFor(slot, token);
	}

	private valueFor({ key, valueType }: Slot, token: Themed<unknown>): unknown {
		return convertValue(`theme: ${key}`, key, valueType, token, this);
	}

	private readonly forget = (instance: Instance): void => {
		this.tokens.delete(instance);
	};
}
