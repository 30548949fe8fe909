import { Tags } from "../../components/styles";
import { isSame } from "../../core/equality";
import * as is from "../../core/rules";
import { Elements } from "../elements/elements";
import { tagsRule } from "../elements/tree-rules";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";

/** Runs `Tags` components, and lends tags to Instances for other features. */
export class ElementTags {
	/** For each Instance, how many are asking for each tag that it did not have by itself. */
	private readonly lent = new Map<Instance, Map<string, number>>();

	constructor(private readonly runtime: Runtime) {
		runtime.use(Entities).observe(Tags, {
			rule: is.shape({ tags: is.required(tagsRule) }),
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, { tags }, subject) => {
				const instance = runtime.use(Elements).instanceOf(subject, entity);
				return { removers: tags.map((tag) => this.lend(instance, tag)) };
			},
			update: (_, data, previous) => isSame(data, previous),
			overlaps: true,
			stop: ({ removers }) => removers.forEach((remove) => remove()),
		});
	}

	/** Adds a tag at sync. Returns the function that removes it, unless the Instance had it already. */
	lend(instance: Instance, tag: string): () => void {
		const syncQueue = this.runtime.use(SyncQueue);
		syncQueue.atSync(() => this.count(instance, tag, 1));
		return () => syncQueue.atSync(() => this.count(instance, tag, -1));
	}

	private count(instance: Instance, tag: string, change: number): void {
		const counts = this.lent.get(instance) ?? new Map<string, number>();
		const before = counts.get(tag);
		if (before === undefined && (change < 0 || instance.HasTag(tag))) return;
		const count = (before ?? 0) + change;
		if (count > 0) {
			counts.set(tag, count);
			instance.AddTag(tag);
		} else {
			counts.delete(tag);
			instance.RemoveTag(tag);
		}
		if (counts.isEmpty()) this.lent.delete(instance);
		else this.lent.set(instance, counts);
	}
}
