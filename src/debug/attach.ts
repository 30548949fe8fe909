import { Debugger } from "@rbxts/matter";
import Plasma from "@rbxts/plasma";
import { Ui } from "../api/ui";
import { findLocalPlayer } from "../bindings/client";
import * as is from "../core/rules";
import { refuse, validate } from "../core/validate";
import { GuestHost } from "./guest-host";
import { debuggerOf, MatterDebugger } from "./matter-internals";
import { DebuggerOptions } from "./options";
import { OwnHost } from "./own-host";
import { Session, WindowName, windowsRule } from "./session";
import { UiDebugger } from "./ui-debugger";

const DEFAULT_WINDOWS: WindowName[] = ["matter", "elements", "why"];
const DEFAULT_BUDGET = 0.002;

const uiRule = is.satisfying("a Ui from createUi", (value) => typeIs(value, "table") && value instanceof Ui);
const optionsRule = is.shape({
	authorize: is.callback,
	debugger: is.satisfying("a Matter Debugger", (value) => getmetatable(value as object) === (Debugger as unknown)),
	key: is.anyOf("an Enum.KeyCode, or false", is.itemOf(Enum.KeyCode), is.oneOf(false)),
	windows: windowsRule,
	open: is.boolean,
	budget: is.positive,
});

/** Holds a Ui's debugger, so that there is only one and it is destroyed with the Ui. */
class AttachedDebugger {
	current?: UiDebugger;

	constructor(runtime: Ui["runtime"]) {
		runtime.trove.add(() => this.current?.destroy());
	}
}

/** `attachDebugger`, once the debugger has been loaded. */
export function attach<State extends unknown[]>(ui: Ui, options: DebuggerOptions<State>): UiDebugger {
	validate("attachDebugger: ui", ui, uiRule);
	validate("attachDebugger: options", options, optionsRule);
	ui.runtime.assertAlive("attachDebugger");
	if (!findLocalPlayer()) refuse("attachDebugger: there is no local player; call it from a client's script.");

	const attachment = ui.runtime.use(AttachedDebugger);
	if (attachment.current?.destroyed === false) refuse("attachDebugger: this Ui has a debugger; destroy that first.");

	const games = (options.debugger as MatterDebugger | undefined) ?? debuggerOf(ui.driver.loop);
	if (games && games.plasma !== Plasma) {
		refuse("attachDebugger: the game's debugger has another copy of Plasma; install only one @rbxts/plasma.");
	}

	const session = new Session(ui, options.windows ?? DEFAULT_WINDOWS, options.budget ?? DEFAULT_BUDGET);
	const host = games ? new GuestHost(games) : new OwnHost(session);
	const authorize = options.authorize ?? ((player: Player) => games?.authorize?.(player));
	attachment.current = new UiDebugger(session, host, authorize, options.key ?? Enum.KeyCode.F4);
	if (options.open) attachment.current.show();
	return attachment.current;
}
