import { ReplicatedStorage } from "@rbxts/services";
import * as TestEZ from "@rbxts/testez";
import { NEEDS_HEADLESS } from "./support/harness";

// TestEZ's own declarations leave out the trees of plans and results.
interface Node {
	phrase: string;
	type: string;
	children: Node[];
	planNode: Node;
	status: string;
	errors: string[];
	loadError?: string;
}

const { TestBootstrap, TestPlanner, TestRunner } = TestEZ as unknown as {
	TestBootstrap: { getModules(root: Instance): defined[] };
	TestPlanner: { createPlan: (modules: defined[]) => Node };
	TestRunner: { runPlan: (plan: Node) => Node };
};

const NOISE = ["testez", "Tests%.main", "RunTests", "headless/"];

/** Keeps the specs whose full name contains the filter, and the hooks around them. */
function prune(node: Node, name: string, filter: string): boolean {
	if (node.type === "It") return name.lower().find(filter, 1, true)[0] !== undefined;
	const isHook = (child: Node) => child.type !== "It" && child.type !== "Describe";
	node.children = node.children.filter((child) => isHook(child) || prune(child, `${name} ${child.phrase}`, filter));
	return !node.children.every(isHook) || node.loadError !== undefined;
}

/** Runs our specs and Matter's own, in the headless engine or in Studio. */
export function main(): void {
	const headless = _G.headless;
	const matter = ReplicatedStorage.FindFirstChild("matter", true)!;
	const plan = TestPlanner.createPlan([
		...TestBootstrap.getModules(script.Parent!),
		...(headless?.args.skipMatter ? [] : TestBootstrap.getModules(matter)),
	]);
	prune(plan, "", (headless?.args.filter ?? "").lower());

	const totals = { passed: 0, failed: 0, skipped: 0 };
	function count(result: Node, name: string): void {
		for (const child of result.children) count(child, `${name} > ${child.planNode.phrase}`);
		if (result.errors.some((message) => message.find(NEEDS_HEADLESS, 1, true)[0] !== undefined)) {
			totals.skipped++;
		} else if (!result.errors.isEmpty() && result.planNode) {
			totals.failed++;
			const frames = result.errors.join("\n").split("\n");
			const message = frames.shift()!;
			const ours = frames.filter(
				(line) => line !== "" && NOISE.every((part) => line.find(part)[0] === undefined),
			);
			print(`FAILED ${name.sub(4)}\n\t${[message, ...ours].join("\n\t")}`);
		} else if (result.planNode?.type === "It") {
			totals[result.status === "Success" ? "passed" : "skipped"]++;
		}
	}
	for (const result of TestRunner.runPlan(plan).children) count(result, ` > ${result.planNode.phrase}`);

	print(`Passed: ${totals.passed}. Failed: ${totals.failed}. Skipped: ${totals.skipped}.`);
	headless?.finish(totals);
}
