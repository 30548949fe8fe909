import { ReplicatedStorage } from "@rbxts/services";
import { refuse } from "../src/core/validate";
import { button } from "../src/debug/widgets/controls";
import { Refusal } from "../src/debug/widgets/fields";
import { useRecent } from "../src/debug/widgets/hooks";
import { Question, questionBar } from "../src/debug/widgets/question";
import { asUndoStep } from "./studio/history";

const RUNTIME_NAME = "MatterUi";

function isSameTree(a: Instance, b: Instance | undefined): boolean {
	if (b?.ClassName !== a.ClassName || a.GetChildren().size() !== b.GetChildren().size()) return false;
	if (a.IsA("ModuleScript") && a.Source !== (b as ModuleScript).Source) return false;
	return a.GetChildren().every((child) => isSameTree(child, b.FindFirstChild(child.Name)));
}

/** The button that puts the plugin's own copy of the library into ReplicatedStorage. */
export class RuntimeInstaller {
	readonly refusal = new Refusal();
	question?: Question;

	constructor(private readonly runtime: Instance) {}

	button(): void {
		const installed = ReplicatedStorage.FindFirstChild(RUNTIME_NAME);
		const isCurrent = useRecent(5, () => isSameTree(this.runtime, installed), installed ?? false);
		const caption = isCurrent ? "Runtime is up to date" : installed ? "Update runtime" : "Insert runtime";
		button(caption, () => this.refusal.attempt(() => this.request(installed)), {
			name: "Runtime",
			disabled: isCurrent,
		});
	}

	messages(): void {
		questionBar(this);
		this.refusal.draw();
	}

	private request(installed: Instance | undefined): void {
		if (!installed) return this.install();
		if (!installed.IsA("ModuleScript")) {
			refuse(`ReplicatedStorage has a ${installed.ClassName} named ${RUNTIME_NAME}; rename it first.`);
		}
		this.question = {
			text: `ReplicatedStorage.${RUNTIME_NAME} differs from the plugin's runtime. Replacing it drops any changes made in it.`,
			answers: [["Replace", () => this.install()]],
		};
	}

	private install(): void {
		asUndoStep("Install the Matter UI runtime", () => {
			const installed = ReplicatedStorage.FindFirstChild(RUNTIME_NAME);
			// Undo could not bring back an Instance that was destroyed.
			if (installed) installed.Parent = undefined;
			this.runtime.Clone().Parent = ReplicatedStorage;
		});
	}
}
