import { AnyEntity } from "@rbxts/matter";
import { Ui } from "@rbxts/matter-ui";
import { make } from "../support/harness";

export const ON_PURPOSE = "thrown on purpose";

const MAX_INSTANCES = 24;
const MAX_HANDLES = 30;
const CLASSES = ["Frame", "Frame", "TextLabel", "TextButton", "ScrollingFrame"] as const;

/** A handle, as the calls that can be made on it. */
export type Calls = Array<() => unknown>;

/** The random choices of a soak, and what it has made so far. Some of that is destroyed or finished, on purpose. */
export class Monkey {
	readonly tables = [
		{ x: 0, size: new UDim2(), frame: CFrame.identity },
		{ x: 5, size: new UDim2(), frame: CFrame.identity },
	];
	private instances: GuiObject[] = [];
	private handles: Calls[] = [];
	private readonly everMade: Instance[] = [];

	constructor(
		readonly ui: Ui,
		readonly screen: ScreenGui,
		readonly random: Random,
		/** What a callback does, besides throwing and yielding. */
		private readonly act: (monkey: Monkey) => void,
	) {}

	chance(share = 0.5): boolean {
		return this.random.NextNumber() < share;
	}

	number(min: number, max: number): number {
		return this.random.NextNumber(min, max);
	}

	integer(min: number, max: number): number {
		return this.random.NextInteger(min, max);
	}

	pick<const T extends defined>(choices: ReadonlyArray<T>): T {
		return choices[this.integer(0, choices.size() - 1)];
	}

	maybe<T>(value: T, share = 0.3): T | undefined {
		return this.chance(share) ? value : undefined;
	}

	point(): UDim2 {
		return UDim2.fromOffset(this.integer(-20, 340), this.integer(-20, 300));
	}

	create(): GuiObject {
		const instance = make(this.pick(CLASSES), this.screen, {
			Position: this.point(),
			Size: this.point(),
			Rotation: this.maybe(this.number(0, 360)),
		});
		make("Frame", instance, { Name: "Icon", Size: UDim2.fromOffset(12, 12) });
		this.everMade.push(instance);
		this.instances.push(instance);
		if (this.instances.size() > MAX_INSTANCES) this.instances.shift()!.Destroy();
		return instance;
	}

	instance(): GuiObject {
		return this.instances.isEmpty() || this.chance(0.08) ? this.create() : this.pick(this.instances);
	}

	label(): TextLabel {
		return (this.instances.find((each) => each.IsA("TextLabel") && this.chance()) ?? this.instance()) as TextLabel;
	}

	/** Any entity: the game's, a service's, or one that is gone. */
	entity(): AnyEntity {
		const entities = new Array<AnyEntity>();
		for (const [entity] of this.ui.world) entities.push(entity);
		return entities.isEmpty() || this.chance(0.03) ? (1 as AnyEntity) : this.pick(entities.sort());
	}

	/** Anything on the screen, the widgets' own Instances included. */
	anyInstance(): Instance {
		const shown = this.screen.Parent!.GetDescendants().filter((each) => each !== this.screen);
		return shown.isEmpty() ? this.create() : this.pick(shown);
	}

	keep(calls: Calls): void {
		this.handles.push(calls);
		if (this.handles.size() > MAX_HANDLES) this.handles.shift();
	}

	callHandle(): void {
		if (!this.handles.isEmpty()) this.pick(this.pick(this.handles))();
	}

	/** User code at its worst. */
	callback(): () => void {
		return () => {
			if (this.chance(0.2)) error(ON_PURPOSE);
			if (this.chance(0.2)) task.wait();
			if (this.chance(0.6)) this.act(this);
		};
	}

	destroyAll(): void {
		for (const instance of this.everMade) instance.Destroy();
		this.screen.ClearAllChildren();
		this.everMade.clear();
		this.instances = [];
		this.handles = [];
	}
}
