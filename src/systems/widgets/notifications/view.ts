import { isDestroyed } from "../../../bindings/instances";
import { AnimTrack } from "../../../components/animation";
import { Pointers } from "../../input/pointers";
import { PropertyStore } from "../../properties/property-store";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";
import { repeatMark } from "../shared/card-skin";
import { Card, CardStack } from "../shared/card-stack";
import { ContentRun, NotificationContent, withText } from "./content";
import { Preset } from "./presets";
import { notificationTree, PULSE } from "./skin";

export interface NotificationViewListener {
	hovered(view: NotificationView, isHovered: boolean): void;
	/** `action` is the index of a button, if the click was on one. */
	clicked(view: NotificationView, action?: number): void;
}

interface ViewParts {
	readonly preset: Preset;
	readonly shape: string;
	readonly root: GuiObject;
	readonly outline: Instance;
	/** What each run's value is written to. */
	readonly runs: ReadonlyArray<Instance>;
	readonly buttons: ReadonlyArray<TextButton>;
}

/** The Instances of one notification, in a card. They are built again only when the kinds of its parts change. */
export class NotificationView {
	readonly card: Card;
	isHovered = false;
	private parts?: ViewParts;

	constructor(
		private readonly runtime: Runtime,
		private readonly stack: CardStack,
		private readonly listener: NotificationViewListener,
	) {
		this.card = stack.open();
	}

	draw(preset: Preset, content: NotificationContent, count: number): void {
		const runs = count > 1 ? withText(content.runs, repeatMark(count)) : content.runs;
		const shape = `${runs.map(({ kind }) => kind).join("")}${content.buttons.size()}`;
		if (this.parts?.preset !== preset || this.parts.shape !== shape)
			this.parts = this.build(preset, shape, runs, content.buttons.size());

		const [parts, properties] = [this.parts, this.runtime.use(PropertyStore)];
		runs.forEach((run, index) => {
			const instance = parts.runs[index];
			if (run.kind === "Bar") properties.set(instance as Frame, "Size", UDim2.fromScale(run.value, 1));
			else if (run.kind === "Image") properties.set(instance as ImageLabel, "Image", run.value);
			else properties.set(instance as TextLabel, "Text", run.value);
		});
		content.buttons.forEach((text, index) => properties.set(parts.buttons[index], "Text", text));
	}

	pulse(): void {
		const target = this.parts!.outline;
		if (isDestroyed(target)) return;
		this.runtime.use(Entities).spawn("pulse", AnimTrack({ target, clip: PULSE, restart: true, reset: true }));
	}

	private build(preset: Preset, shape: string, runs: ReadonlyArray<ContentRun>, buttonCount: number): ViewParts {
		const { runtime, listener } = this;
		const kinds = runs.map(({ kind }) => kind);
		const root = this.stack.setContent(this.card, notificationTree(preset, kinds, buttonCount)) as GuiObject;
		const find = (name: string) => root.FindFirstChild(name, true)!;

		// The watches end when the Instances are destroyed.
		const pointers = runtime.use(Pointers);
		const setHovered = (isHovered: boolean) => listener.hovered(this, (this.isHovered = isHovered));
		const isCurrent = () => this.parts?.root === root;
		pointers.watch(root, {
			onHover: (isHovered) => isCurrent() && setHovered(isHovered),
			onActivate: () => listener.clicked(this),
		});
		const buttons: TextButton[] = [];
		for (const index of $range(0, buttonCount - 1)) {
			buttons.push(find(`Action${index + 1}`) as TextButton);
			pointers.watch(buttons[index], { onActivate: () => isCurrent() && listener.clicked(this, index) });
		}

		if (this.isHovered) setHovered(false);

		const targets = kinds.map((kind, index) => {
			const part = find(`${kind}${index + 1}`);
			return kind === "Bar" ? part.FindFirstChild("Fill")! : part;
		});
		return { preset, shape, root, outline: find("Outline"), runs: targets, buttons };
	}
}
