import { onPropertyChanged } from "../../bindings/events";
import { Markup } from "../../core/text/markup";
import { richTextOf, withoutTags } from "../../core/text/rich-text";
import { PropertyStore } from "../properties/property-store";
import { DestroyWatcher } from "../runtime/destroy-watcher";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { MarkupReader } from "./markup-reader";
import { TypingSurface } from "./typing";

const ALL_GRAPHEMES = -1;

/** What typing has changed on a label, and must change back. */
interface LabelChanges {
	readonly richText: string;
	readonly textChanged: RBXScriptConnection;
	readonly enabledRichText: boolean;
	disabledAutoLocalize: boolean;
}

/** Types on labels, and restores their `RichText` and `AutoLocalize` once the typed text no longer needs them. */
export class LabelSurfaces {
	private readonly changed = new Map<Instance, LabelChanges>();
	private readonly properties: PropertyStore;
	private readonly destroyWatcher: DestroyWatcher;

	constructor(private readonly runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		this.destroyWatcher = runtime.use(DestroyWatcher);
		runtime.use(Entities).onReset(() => {
			for (const [label] of table.clone(this.changed)) this.restore(label);
		});
	}

	/** Gives a label the whole text, hidden. The engine lays it out once, so nothing reflows as it appears. */
	open(label: TextLabel, markup: Markup): TypingSurface {
		const { properties } = this;
		const richText = richTextOf(markup);
		this.restore(label);
		const changes = this.change(label, richText);
		properties.set(label, "Text", richText);
		properties.set(label, "MaxVisibleGraphemes", 0);

		return {
			reveal(count) {
				properties.set(label, "MaxVisibleGraphemes", count === markup.graphemes.size() ? ALL_GRAPHEMES : count);
			},
			close: () => this.close(label, changes),
		};
	}

	private close(label: TextLabel, changes: LabelChanges | undefined): void {
		if (!changes || this.changed.get(label) !== changes) return;
		// Text with tags needs RichText for as long as it shows.
		const needsRichText = changes.enabledRichText && changes.richText.find("<", 1, true)[0] !== undefined;
		if (needsRichText) this.restoreAutoLocalize(label, changes);
		else this.restore(label);
	}

	private change(label: TextLabel, richText: string): LabelChanges | undefined {
		const { properties } = this;
		const enabledRichText = !properties.get(label, "RichText");
		// The engine would translate what the game's translator has already.
		const disabledAutoLocalize =
			this.runtime.use(MarkupReader).translator !== undefined && properties.get(label, "AutoLocalize");
		if (!enabledRichText && !disabledAutoLocalize) return undefined;

		if (enabledRichText) properties.set(label, "RichText", true);
		if (disabledAutoLocalize) properties.set(label, "AutoLocalize", false);
		const textChanged = onPropertyChanged(label, "Text", () => {
			if (properties.get(label, "Text") !== richText) this.restore(label);
		});
		const changes = { richText, textChanged, enabledRichText, disabledAutoLocalize };
		this.changed.set(label, changes);
		this.destroyWatcher.watch(label, this.restore);
		return changes;
	}

	private restoreAutoLocalize(label: TextLabel, changes: LabelChanges): void {
		if (changes.disabledAutoLocalize) this.properties.set(label, "AutoLocalize", true);
		changes.disabledAutoLocalize = false;
	}

	private readonly restore = (instance: Instance): void => {
		const { properties } = this;
		const [label, changes] = [instance as TextLabel, this.changed.get(instance)];
		if (!changes) return;
		this.changed.delete(label);
		changes.textChanged.Disconnect();
		this.destroyWatcher.unwatch(label, this.restore);

		this.restoreAutoLocalize(label, changes);
		if (!changes.enabledRichText) return;
		properties.set(label, "RichText", false);
		if (properties.get(label, "Text") === changes.richText)
			properties.set(label, "Text", withoutTags(changes.richText));
	};
}
