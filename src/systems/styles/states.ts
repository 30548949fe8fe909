import { onPropertyChanged } from "../../bindings/events";
import { PseudoClass } from "../../core/style/rule";
import { Pointers } from "../input/pointers";
import { Runtime } from "../runtime/runtime";
import { Dependency } from "./dependencies";

interface PointerState extends Dependency {
	hover: boolean;
	pressed: boolean;
}

/** Follows `:hover`, `:pressed` and `:disabled`, but only on the elements whose style depends on one. */
export class States {
	private readonly pointers = new Map<GuiObject, PointerState>();
	private readonly interactables = new Map<GuiObject, Dependency>();

	constructor(
		private readonly runtime: Runtime,
		private readonly onChange: (dependency: Dependency) => void,
	) {}

	/** Whether an element is in a state. What the answer depends on is added to `dependencies`. */
	holds(element: GuiObject, state: PseudoClass, dependencies: Set<Dependency>): boolean {
		if (state !== "disabled") {
			const pointer = this.pointers.get(element) ?? this.watchPointer(element);
			dependencies.add(pointer);
			return pointer[state];
		}
		for (let holder: Instance | undefined = element; holder; holder = holder.Parent) {
			if (!holder.IsA("GuiObject")) continue;
			dependencies.add(this.interactables.get(holder) ?? this.watchInteractable(holder));
			if (!holder.Interactable) return true;
		}
		return false;
	}

	private watchPointer(element: GuiObject): PointerState {
		const change = (state: "hover" | "pressed") => (holds: boolean) => {
			this.pointers.get(element)![state] = holds;
			this.onChange(this.pointers.get(element)!);
		};
		const unwatch = this.runtime
			.use(Pointers)
			.watch(element, { onHover: change("hover"), onPress: change("pressed") });
		const release = () => {
			unwatch();
			this.pointers.delete(element);
		};
		const pointer = { users: new Set<Instance>(), release, hover: false, pressed: false };
		this.pointers.set(element, pointer);
		return pointer;
	}

	private watchInteractable(element: GuiObject): Dependency {
		const dependency: Dependency = {
			users: new Set(),
			release: () => {
				connection.Disconnect();
				this.interactables.delete(element);
			},
		};
		const connection = onPropertyChanged(element, "Interactable", () => this.onChange(dependency));
		this.interactables.set(element, dependency);
		return dependency;
	}
}
