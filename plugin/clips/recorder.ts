import { Trove } from "@rbxts/trove";
import { Members, readProperty } from "../../src/bindings/instances";
import { Animatable, animatableRule } from "../../src/core/animation/keys";
import { messageOf, refuse } from "../../src/core/validate";
import { snap } from "../../src/debug/editor/model/draft";
import { pathPrefix } from "../../src/debug/editor/paths";
import { EditorContext } from "../../src/debug/editor/editor-context";
import { GuiSnapshot } from "../studio/gui-snapshot";
import { asPartOfLastStep } from "../studio/history";
import { ChangeHistoryService } from "../studio/services";
import { PropertyChange, recordChange } from "./record-change";

/** These are not part of a look, or are old names that change together with another property. */
const NOT_RECORDED = new ReadonlySet(["Name", "Archivable", "Font", "FontSize", "TextWrap", "IgnoreGuiInset"]);

type ValuesByInstance = Map<Instance, Map<string, Animatable>>;

function setIn(values: ValuesByInstance, instance: Instance, property: string, value: Animatable): void {
	values.set(instance, (values.get(instance) ?? new Map<string, Animatable>()).set(property, value));
}

/** Record mode: a property that the user changes under the clip's root becomes a key, and gets its own value back. */
export class Recorder {
	private snapshot?: GuiSnapshot;
	/** The changes since the last frame. */
	private changed: ValuesByInstance = new Map();
	/** The recorded values that the place still holds, since Studio is in the middle of a drag. */
	private displaced: ValuesByInstance = new Map();
	private isStudioBusy = false;
	private hasHistoryMoved = false;
	private readonly trove = new Trove();

	constructor(private readonly context: EditorContext) {
		const { OnRecordingStarted, OnRecordingFinished, OnUndo, OnRedo } = ChangeHistoryService;
		this.trove.add(OnRecordingStarted.Connect(() => (this.isStudioBusy = true)));
		this.trove.add(OnRecordingFinished.Connect(() => (this.isStudioBusy = false)));
		for (const signal of [OnUndo, OnRedo]) this.trove.add(signal.Connect(() => (this.hasHistoryMoved = true)));
	}

	isRecording(): boolean {
		return this.snapshot !== undefined;
	}

	/** Whether the place holds recorded values for the moment. */
	isDisplacing(): boolean {
		return !this.displaced.isEmpty();
	}

	start(root: Instance): void {
		this.snapshot?.destroy();
		this.snapshot = new GuiSnapshot(root, (instance, property) => this.notice(instance, property));
		this.hasHistoryMoved = false;
	}

	stop(): void {
		if (!this.snapshot) return;
		this.recordChanges();
		this.restore();
		this.snapshot.destroy();
		this.snapshot = undefined;
	}

	/** Call it in each frame. Recording ends when the clip gets another root. */
	update(root: Instance | undefined): void {
		const { snapshot } = this;
		if (!snapshot) return;
		if (root !== snapshot.original) return this.stop();
		this.recordChanges();
		if (!this.isStudioBusy) this.restore();
		if (snapshot.isStale && !this.isDisplacing()) this.start(root);
	}

	destroy(): void {
		this.stop();
		this.trove.clean();
	}

	private ownValue(instance: Instance, property: string): Animatable {
		return (this.snapshot!.copies.get(instance) as unknown as Members)[property] as Animatable;
	}

	/** Returns whether it is a change to record. */
	private notice(instance: Instance, property: string): boolean {
		const [exists, value] = readProperty(instance, property);
		const isAlias = NOT_RECORDED.has(property) || (property === "Transparency" && instance.IsA("GuiObject"));
		if (!exists || isAlias || animatableRule(value) || !this.snapshot?.copies.has(instance)) return false;
		setIn(this.changed, instance, property, value as Animatable);
		return true;
	}

	private recordChanges(): void {
		const { changed, snapshot } = this;
		this.changed = new Map();
		// What Undo or Redo changes is the place's own state.
		if (this.hasHistoryMoved) {
			snapshot!.isStale = true;
			return;
		}
		for (const [instance, values] of changed) {
			for (const [property, value] of values) {
				const own = this.ownValue(instance, property);
				const previous = this.displaced.get(instance)?.get(property) ?? own;
				if (value !== previous) this.record({ instance, property, own, previous, value });
			}
		}
	}

	private record(change: PropertyChange): void {
		const { context } = this;
		const { instance, property, value } = change;
		const root = this.snapshot!.original;
		if (instance !== root && !instance.IsDescendantOf(root)) return;

		const path = pathPrefix(root, instance) + property;
		context.preview.setPlaying(false);
		const time = snap(context.editor.draft(), context.editor.playhead);
		context.refusal.attempt(() => {
			const [isKeyed, problem] = pcall(() => {
				context.baseAt(path);
				// The many changes of a drag are one step to undo.
				context.editor.apply(
					(draft) => recordChange(draft, root, change, time),
					`${instance.GetFullName()} ${time}`,
				);
			});
			if (isKeyed) return setIn(this.displaced, instance, property, value);
			this.snapshot!.isStale = true;
			refuse(`The change stays in the place, since it cannot be recorded. ${messageOf(problem)}`);
		});
	}

	/** Joined to the user's own step, this leaves nothing in the history for Undo or Redo to bring back. */
	private restore(): void {
		if (!this.isDisplacing()) return;
		const { displaced } = this;
		this.displaced = new Map();
		asPartOfLastStep("Record a key", () => {
			for (const [instance, values] of displaced) {
				for (const [property] of values)
					(instance as unknown as Members)[property] = this.ownValue(instance, property);
			}
		});
	}
}
