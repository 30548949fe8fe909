import { AnyEntity, Debugger, World } from "@rbxts/matter";
import Plasma from "@rbxts/plasma";
import { createInstance } from "../bindings/instances";
import { AnyLoop } from "../bindings/matter/loop";
import { replicatedStorage } from "../bindings/remotes";
import { warnUser } from "../core/validate";

// This file uses the members of Matter 0.8's debugger that its type declarations leave out.

export interface MatterDebugger extends Debugger<unknown[]> {
	readonly plasma: unknown;
	/** Draws Matter's panels. It is called in each frame while the debugger is open, inside Plasma's frame. */
	update: (matter: MatterDebugger) => void;
	loop?: DebuggedLoop;
	debugWorld?: World;
	/** The entity that Matter's inspector shows. */
	debugEntity?: AnyEntity;
	_eventOrder: string[];
	readonly _queries: defined[];
}

interface DebuggedLoop {
	_debugger?: MatterDebugger;
	readonly _orderedSystemsByEvent: ReadonlyMap<string, unknown>;
	profiling?: object;
	trackErrors: boolean;
}

const SERVER_REMOTE = "MatterDebuggerRemote";
const SERVER_GUI = "MatterDebugger";

/**
 * True once Matter has been given a dummy remote. It keeps that for all its debuggers, so none can reach the server.
 */
let hasStandIn = false;

/** The debugger that the game has set up on a Loop, if any. */
export function debuggerOf(loop: AnyLoop): MatterDebugger | undefined {
	return (loop as unknown as DebuggedLoop)._debugger;
}

/** The names of an entity's components, in order. */
export function componentNames(world: World, entity: AnyEntity): string[] {
	const components = (world as unknown as { _getEntity(entity: AnyEntity): Map<defined, unknown> })._getEntity(
		entity,
	);
	return [...components].map(([component]) => tostring(component)).sort();
}

/** Matter waits for ever for a remote that only the server's debugger makes, so without one it gets a stand-in. */
function constructWithoutWaiting(): MatterDebugger {
	const standIn = replicatedStorage().FindFirstChild(SERVER_REMOTE) ? undefined : createInstance("RemoteEvent");
	if (standIn) [standIn.Name, standIn.Parent, hasStandIn] = [SERVER_REMOTE, replicatedStorage(), true];
	const matter = new Debugger(Plasma) as MatterDebugger;
	standIn?.Destroy();
	return matter;
}

/**
 * A debugger for a Loop. It does without `autoInitialize`, whose middleware would run in each frame, could never be
 * removed, and would have no effect on a Loop that has begun.
 */
export function createDebugger(loop: AnyLoop, world: World): MatterDebugger {
	const matter = constructWithoutWaiting();
	matter.loop = loop as unknown as DebuggedLoop;
	matter.loop.trackErrors = true;
	matter.debugWorld = world;

	// Without a server's debugger, switching to the server view would wait for ever too, in the middle of Plasma's
	// frame.
	const switches = matter as unknown as {
		switchToServerView: (matter: MatterDebugger) => void;
		serverGui?: Instance;
	};
	const { switchToServerView } = switches;
	switches.switchToServerView = () => {
		const isThere = !hasStandIn && (switches.serverGui ?? replicatedStorage().FindFirstChild(SERVER_GUI));
		if (isThere) switchToServerView(matter);
		else warnUser("The server has no Matter debugger, or made it after this one first opened.");
	};
	return matter;
}

/** Does for an open debugger from `createDebugger` what its middleware would. Call it inside Plasma's frame. */
export function updateDebugger(matter: MatterDebugger, drawsPanels: boolean): void {
	const loop = matter.loop!;
	// Another Ui's debugger on the same Loop turns this off when it closes.
	loop.profiling ??= {};
	matter._eventOrder = [...loop._orderedSystemsByEvent].map(([event]) => event).sort();
	if (drawsPanels) matter.update(matter);
	else matter._queries.clear();
}
