import { Players, RunService } from "@rbxts/services";

// Roblox ends a script's threads and connections with the script, and a respawn ends the scripts of most ScreenGuis.
// So while there is a Ui, a small script of our own runs in PlayerScripts. Our connections belong to it, whoever
// caused them, and it notices when the script that made a Ui has ended. All Uis share it, so this is no Ui's own state.

/** The script that called `createUi`. */
interface Creator {
	readonly thread: thread;
	/** A thread of that script, which serves until ours has started, and where ours cannot run. */
	readonly worker: thread;
	readonly heartbeat: RBXScriptConnection;
	readonly onEnded: () => void;
	silentFrames: number;
}

/** The engine is not known to clear `Connected` for an ended script, but it does stop calling its handlers. */
const MAX_SILENT_FRAMES = 10;

const creators: Creator[] = [];
let watchdog: { readonly instance: Instance; worker?: thread } | undefined;

/** The call that a worker is resumed for. As arguments of `resume`, these would stay alive on the worker's stack. */
const job: {
	body?: (first: unknown, second: unknown) => unknown;
	first?: unknown;
	second?: unknown;
	result?: unknown;
} = {};

function runJob(): boolean {
	const [succeeded, result] = pcall(job.body!, job.first, job.second);
	job.result = result;
	return succeeded;
}

function work(): void {
	coroutine.yield();
	for (;;) coroutine.yield(runJob());
}

/** A thread belongs to the script that made it, whoever resumes it later. */
function createWorker(): thread {
	const worker = coroutine.create(work);
	coroutine.resume(worker);
	return worker;
}

/**
 * Calls `body`, which must not yield, so that the connections and threads that it makes outlive the caller's script.
 */
export function callOutsideCaller<A, B, R>(body: (first: A, second: B) => R, first?: A, second?: B): R {
	const newest = creators[creators.size() - 1] as Creator | undefined;
	// The only Ui ends with its creator in any case, so that one's calls need no detour.
	const isOnlyCreator = creators.size() === 1 && newest!.thread === coroutine.running();
	const worker = isOnlyCreator ? undefined : (watchdog?.worker ?? newest?.worker);
	if (!worker || coroutine.status(worker) !== "suspended") return body(first!, second!);

	[job.body, job.first, job.second] = [body as typeof job.body, first, second];
	const [, succeeded] = coroutine.resume(worker) as LuaTuple<[boolean, boolean]>;
	const result = job.result as R;
	table.clear(job as unknown[]);
	return succeeded ? result : error(result, 0);
}

/** Calls `onEnded` for each watched script that has ended. The watchdog does this in every frame. */
export function checkCreators(): void {
	for (const index of $range(creators.size() - 1, 0, -1)) {
		const creator = creators[index] as Creator | undefined;
		if (!creator || (creator.heartbeat.Connected && creator.silentFrames < MAX_SILENT_FRAMES)) continue;
		// The watchdog stays, since the clean-up runs in its threads.
		forget(creator);
		task.spawn(creator.onEnded);
	}
}

function startWatchdog(): void {
	const home = (Players.LocalPlayer as Player | undefined)?.FindFirstChildOfClass("PlayerScripts");
	// A plugin's scripts all end together, and a LocalScript would lack its security.
	if (!home || script.FindFirstAncestorOfClass("Plugin" as keyof Instances)) return;

	const started: typeof watchdog = { instance: script.Parent!.FindFirstChild("watchdog-script")!.Clone() };
	const handoff = require(started.instance.FindFirstChild("handoff") as ModuleScript) as { run: () => void };
	handoff.run = () => {
		started.worker = createWorker();
		for (;;) {
			for (const creator of creators) creator.silentFrames++;
			checkCreators();
			task.wait();
		}
	};
	started.instance.Name = "MatterUiWatchdog";
	started.instance.Parent = home;
	watchdog = started;
}

/** Returns whether it was still being watched. */
function forget(creator: Creator): boolean {
	const index = creators.indexOf(creator);
	if (index !== -1) creators.remove(index);
	creator.heartbeat.Disconnect();
	return index !== -1;
}

/** Calls `onEnded` soon after the calling script has ended, unless the returned function is called first. */
export function watchCreator(onEnded: () => void): () => void {
	const creator: Creator = {
		thread: coroutine.running(),
		worker: createWorker(),
		heartbeat: RunService.Heartbeat.Connect(() => {
			creator.silentFrames = 0;
		}),
		onEnded,
		silentFrames: 0,
	};
	creators.push(creator);
	if (!watchdog) startWatchdog();
	return () => {
		if (!forget(creator) || !creators.isEmpty()) return;
		watchdog?.instance.Destroy();
		watchdog = undefined;
	};
}
