import { Players, RunService } from "@rbxts/services";
import { check, Probe } from "./probe";

function copyOf<T extends Instance>(fixture: string): T {
	return script.Parent!.WaitForChild("fixtures").WaitForChild(fixture).Clone() as T;
}

/** Calls `visit` from a new script, which it then destroys. */
function fromDyingScript(visit: () => void): void {
	const [visitor, shared] = [copyOf<LocalScript>("visitor"), copyOf<ModuleScript>("shared")];
	let hasVisited = false;
	(require(shared) as { visit: () => void }).visit = () => {
		visit();
		hasVisited = true;
	};
	shared.Name = "Shared";
	shared.Parent = visitor;
	visitor.Parent = Players.LocalPlayer.WaitForChild("PlayerScripts");
	task.wait(0.2);
	visitor.Destroy();
	check(hasVisited, "A LocalScript that was cloned into PlayerScripts did not run.");
}

/** A thread that runs each function that it is resumed with. */
function createWorker(): thread {
	const worker = coroutine.create(() => {
		for (;;) {
			const [job] = coroutine.yield() as LuaTuple<[() => void]>;
			job();
		}
	});
	coroutine.resume(worker);
	return worker;
}

/** Whether the handler that `connect` is given still runs once `connect` has returned. */
function goesOn(connect: (start: () => void) => void): boolean {
	let calls = 0;
	let connection: RBXScriptConnection | undefined;
	connect(() => (connection = RunService.Heartbeat.Connect(() => calls++)));
	const before = calls;
	task.wait(0.2);
	connection?.Disconnect();
	return calls > before;
}

export const SCRIPT_PROBES: Probe[] = [
	{
		name: "A module's connection",
		run: () => check(!goesOn(fromDyingScript), "It outlived the script that called the module."),
	},
	{
		name: "A thread's script",
		run: () => {
			const worker = createWorker();
			const survives = goesOn((start) => fromDyingScript(() => coroutine.resume(worker, start)));
			check(survives, "The connection ended with the script that had only resumed the thread.");
		},
	},
	{
		name: "A pooled thread",
		run: () => {
			let worker!: thread;
			fromDyingScript(() => (worker = createWorker()));
			let steps = 0;
			task.spawn(worker, () => {
				steps++;
				task.wait();
				steps++;
			});
			task.wait(0.2);
			check(steps === 2, steps === 0 ? "It did not run." : "It ran, and never woke from a wait.");
		},
	},
	{
		name: "First require",
		run: () => {
			const module = copyOf<ModuleScript>("shared");
			const thread = task.spawn(() => require(module));
			check(coroutine.status(thread) === "dead", "It yielded.");
		},
	},
	{
		name: "Defer from PreRender",
		run: () => {
			let hasRun = false;
			RunService.PreRender.Once(() => task.defer(() => (hasRun = true)));
			RunService.PreRender.Wait();
			RunService.PreAnimation.Wait();
			check(hasRun, "It had not run by PreAnimation.");
		},
	},
];
