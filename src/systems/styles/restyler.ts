import { onEvent, onPropertyChanged } from "../../bindings/events";
import { isUi } from "../../bindings/ui-classes";
import { GLYPHS_TAG } from "../../core/glyph-tag";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { AppliedSheet } from "./applied-sheet";
import { Cascade, SheetAbove } from "./cascade";
import { depend, Dependency } from "./dependencies";
import { States } from "./states";
import { AppliedStyle, StyleWriter } from "./style-writer";

/** An Instance under a sheet. */
interface StyledInstance {
	readonly moved: RBXScriptConnection;
	renamed?: RBXScriptConnection;
	/** The largest `reach` of the sheets above it. */
	reach: number;
	dependencies: ReadonlySet<Dependency>;
	applied?: AppliedStyle;
}

const NO_DEPENDENCIES = new ReadonlySet<Dependency>();

/** Knows which Instances may look different now, and styles just those again. */
export class Restyler {
	/** The sheets on each root, the latest first. */
	readonly sheetsByRoot = new Map<Instance, AppliedSheet[]>();
	/** The properties of each Instance that no sheet may set. */
	readonly exemptions = new Map<Instance, Array<ReadonlyArray<string>>>();

	private readonly members = new Map<Instance, StyledInstance>();
	private readonly states: States;
	private readonly writer: StyleWriter;
	private stale = new Set<Instance>();
	/** Instances that sync is about to parent. They are styled as if it had, so that they never show unstyled. */
	private arrivals: Instance[] = [];
	private isUpdating = false;
	private readonly syncQueue: SyncQueue;

	constructor(private readonly runtime: Runtime) {
		this.states = new States(runtime, (dependency) => this.touchUsers(dependency));
		this.writer = new StyleWriter(runtime);
		this.syncQueue = runtime.use(SyncQueue);
		this.syncQueue.listeners.add((instance, parent) => {
			if (parent && !this.sheetsByRoot.isEmpty() && (!instance.Parent || !this.members.has(instance)))
				this.arrivals.push(instance);
		});
	}

	/** Has a sheet's root restyled, with all that is in it or that sync is about to put there. */
	touchAll(root: Instance): void {
		this.stale.add(root);
		for (const child of root.GetChildren()) this.touchAll(child);
		for (const child of this.syncQueue.arrivalsAt(root))
			if (!child.Parent && !this.stale.has(child)) this.touchAll(child);
	}

	/** Marks an Instance to be restyled, and its descendants down to `reach` levels. */
	touch(instance: Instance, reach = 0): void {
		this.stale.add(instance);
		if (reach > 0) for (const child of instance.GetChildren()) this.touch(child, reach - 1);
	}

	touchUsers({ users }: Dependency): void {
		for (const instance of users) this.stale.add(instance);
	}

	update(): void {
		// A transition starts a track, which asks for styles to be applied first.
		if (this.isUpdating) return;
		if (!this.arrivals.isEmpty()) {
			for (const instance of this.arrivals) this.touchAll(instance);
			this.arrivals = [];
		}
		const { stale } = this;
		if (stale.isEmpty()) return;

		this.stale = new Set();
		this.isUpdating = true;
		for (const instance of stale) this.runtime.attempt("A style", this.restyle, instance);
		this.isUpdating = false;
	}

	/** Removes every style at once. */
	clear(): void {
		for (const [instance] of [...this.members]) this.untrack(instance);
		this.stale = new Set();
	}

	private lineageOf(instance: Instance): Instance[] {
		const lineage: Instance[] = [];
		// Two new trees may name each other as their parents.
		for (
			let each: Instance | undefined = instance;
			each && !lineage.includes(each);
			each = each.Parent ?? this.syncQueue.parentOf(each)
		)
			lineage.push(each);
		return lineage;
	}

	/** Returns the nearest sheet first. */
	private sheetsAbove(lineage: Instance[]): SheetAbove[] {
		const sheets: SheetAbove[] = [];
		for (const distance of $range(0, lineage.size() - 1)) {
			if (lineage[distance].HasTag(GLYPHS_TAG)) return [];
			const onRoot = distance > 0 ? this.sheetsByRoot.get(lineage[distance]) : undefined;
			if (onRoot) for (const appliedSheet of onRoot) sheets.push({ appliedSheet, distance });
		}
		return sheets;
	}

	private readonly restyle = (instance: Instance): void => {
		if (!isUi(instance) && !instance.IsA("Folder")) return;
		const lineage = this.lineageOf(instance);
		const sheets = this.sheetsAbove(lineage);
		if (sheets.isEmpty()) return this.untrack(instance);

		const member = this.track(instance, sheets);
		const cascade = new Cascade(lineage, sheets, this.states);
		const { dependencies } = cascade;
		const winners = cascade.winners();
		for (const exempt of this.exemptions.get(instance) ?? [])
			for (const property of exempt) winners.delete(property);
		member.applied = this.writer.write(instance, member.applied, winners, cascade);
		depend(instance, member.dependencies, dependencies);
		member.dependencies = dependencies;
	};

	private track(instance: Instance, sheets: SheetAbove[]): StyledInstance {
		const member = this.members.get(instance) ?? {
			moved: onEvent(instance.AncestryChanged, () => this.touch(instance)),
			reach: 0,
			dependencies: NO_DEPENDENCIES,
		};
		this.members.set(instance, member);
		member.reach = sheets.reduce((most, { appliedSheet }) => math.max(most, appliedSheet.index.reach), 0);
		if (sheets.some(({ appliedSheet }) => appliedSheet.index.usesNames))
			member.renamed ??= onPropertyChanged(instance, "Name", () => this.touch(instance, member.reach));
		return member;
	}

	private untrack(instance: Instance): void {
		const member = this.members.get(instance);
		if (!member) return;
		this.members.delete(instance);
		member.moved.Disconnect();
		member.renamed?.Disconnect();
		depend(instance, member.dependencies, NO_DEPENDENCIES);
		if (member.applied) this.writer.remove(member.applied);
	}
}
