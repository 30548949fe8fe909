import { AnyEntity } from "@rbxts/matter";
import { defaultGuiParent, findByPath } from "../../bindings/instance-paths";
import { ChildIndex, createInstance, Members } from "../../bindings/instances";
import { isUi, isUiClass, isViewportCamera } from "../../bindings/ui-classes";
import { writeJson } from "../../core/data/write-json";
import * as is from "../../core/rules";
import { MAX_TREE_SIZE, Tree, TreeClass, TreeOf, TreeProperties } from "../../core/tree";
import { describe, refuse, validate } from "../../core/validate";
import { Elements } from "../../systems/elements/elements";
import { exportTree } from "../../systems/elements/tree-export";
import { fromJson, tagsRule, TreeCursor } from "../../systems/elements/tree-rules";
import { assignPaths, assignProperties, pathsOf, pathValue } from "../../systems/elements/tree-values";
import { Trees } from "../../systems/elements/trees";
import { Themes } from "../../systems/properties/themes";
import { Entities } from "../../systems/runtime/entities";
import { Runtime } from "../../systems/runtime/runtime";
import { SyncQueue } from "../../systems/runtime/sync-queue";

/** An Instance, an entity with an Element, or a path such as "StarterGui.Hud" or "game.StarterGui.Hud". */
export type TreeTarget = Instance | AnyEntity | string;

/** What `ui.tree.update` changes. Children are removed before others are added. */
export interface TreeChanges<Properties = Readonly<Record<string, unknown>>> {
	readonly properties?: Properties;
	readonly addChildren?: ReadonlyArray<Tree>;
	/** Children, or their names. */
	readonly removeChildren?: ReadonlyArray<string | Instance>;
	readonly addTags?: ReadonlyArray<string>;
	readonly removeTags?: ReadonlyArray<string>;
}

const targetRule = is.anyOf("an Instance, an entity or a path", is.instance, is.entity, is.text);
const changesRule = is.shape({
	properties: is.mapOf(is.anything),
	addChildren: is.listOf(is.ofType("table", "a tree"), MAX_TREE_SIZE),
	removeChildren: is.listOf(is.anyOf("a child or its name", is.text, is.instance)),
	addTags: tagsRule,
	removeTags: tagsRule,
});

/** A Folder counts if it is in a GUI or holds nothing else, so that a path in data cannot delete a game's code. */
function assertUi(subject: string, instance: Instance): Instance {
	const isUiFolder = () =>
		instance.FindFirstAncestorWhichIsA("GuiBase2d") !== undefined ||
		instance.GetDescendants().every((each) => isUiClass(each.ClassName));
	if (isViewportCamera(instance)) return instance;
	if (isUi(instance) ? isUiClass(instance.ClassName) : instance.ClassName === "Folder" && isUiFolder())
		return instance;
	refuse(`${subject} is ${describe(instance)}, which is not part of a UI.`);
}

/** `ui.tree`. Its calls act at once, as the game's own writes would, and what they make is the game's. */
export class TreeService {
	/** @internal */
	constructor(private readonly runtime: Runtime) {}

	/** Builds a tree, or JSON text of one. By default a GUI goes to PlayerGui, and anything else to `ui.screen()`. */
	create<C extends TreeClass>(tree: TreeOf<C>, parent?: TreeTarget): CreatableInstances[C];
	create(tree: Tree | string, parent?: TreeTarget): Instance;
	create(source: Tree | string, parent?: TreeTarget): Instance {
		const subject = "tree.create: tree";
		this.runtime.use(Entities).prepare("tree.create");
		const tree = fromJson(subject, source);
		validate(`${subject}.parent`, tree.parent, is.optional(is.text));
		let holder: Instance | undefined;
		if (parent !== undefined) holder = this.find("tree.create: parent", parent);
		else if (tree.parent !== undefined) holder = this.find(`${subject}.parent`, tree.parent);

		const root = this.runtime.use(Trees).build(subject, { ...tree, parent: undefined }, holder);
		root.Parent =
			holder ?? (root.IsA("LayerCollector") ? defaultGuiParent() : this.runtime.use(SyncQueue).screen());
		return root;
	}

	/** Changes an Instance's properties, children and tags. If any change is refused, none is made. */
	update<T extends Instance>(target: T, changes: TreeChanges<TreeProperties<T>> | string): void;
	update(target: AnyEntity | string, changes: TreeChanges | string): void;
	update(target: TreeTarget, source: TreeChanges | string): void {
		const subject = "tree.update: changes";
		const themes = this.runtime.use(Themes);
		const children = new ChildIndex();
		const instance = this.findUi("tree.update", target);
		const changes = fromJson(subject, source);
		validate(subject, changes, changesRule);

		const properties = (changes.properties ?? {}) as Members;
		const removed = (changes.removeChildren ?? []).map((child, index) =>
			this.childOf(`${subject}.removeChildren[${index}]`, instance, child, children),
		);
		const added = this.dryRun(subject, instance, properties, changes.addChildren ?? []);

		const cursor = new TreeCursor(subject);
		for (const [property] of pairs(properties)) themes.follow(instance, property, undefined);
		if (assignProperties(cursor, instance, instance.ClassName, properties, themes))
			assignPaths(cursor, instance, properties, themes);
		for (const tag of changes.removeTags ?? []) instance.RemoveTag(tag);
		for (const tag of changes.addTags ?? []) instance.AddTag(tag);
		for (const child of removed) child.Destroy();
		for (const child of added) child.Parent = instance;
	}

	/** Destroys an Instance of the UI, and all that it holds. */
	delete(target: TreeTarget): void {
		this.findUi("tree.delete", target).Destroy();
	}

	/** The JSON text that `create` builds the same Instances from. Scripts, references and components are left out. */
	toJson(target: TreeTarget): string {
		const themes = this.runtime.use(Themes);
		const root = this.findUi("tree.toJson", target);
		return writeJson(exportTree("tree.toJson", root, (instance, property) => themes.tokenOf(instance, property)));
	}

	/** Tries the properties on a stand-in and builds the children, unparented, so that nothing is half applied. */
	private dryRun(subject: string, instance: Instance, properties: Members, trees: ReadonlyArray<Tree>): Instance[] {
		const themes = this.runtime.use(Themes);
		const standIn = createInstance(instance.ClassName as "Frame");
		const children: Instance[] = [];
		const [succeeded, problem] = pcall(() => {
			const cursor = new TreeCursor(subject);
			assignProperties(cursor, standIn, instance.ClassName, properties, themes);
			for (const path of pathsOf(properties)) pathValue(cursor, instance, path, properties[path], themes);
			trees.forEach((tree, index) =>
				children.push(this.runtime.use(Trees).build(`${subject}.addChildren[${index}]`, tree, instance)),
			);
		});
		standIn.Destroy();
		if (succeeded) return children;

		for (const child of children) child.Destroy();
		error(problem, 0);
	}

	private childOf(subject: string, parent: Instance, child: string | Instance, children: ChildIndex): Instance {
		if (typeIs(child, "string")) return assertUi(subject, children.unique(subject, parent, child));
		if (child.Parent !== parent)
			refuse(`${subject} is ${describe(child)}, which is not a child of ${parent.Name}.`);
		return assertUi(subject, child);
	}

	private findUi(call: string, target: TreeTarget): Instance {
		this.runtime.use(Entities).prepare(call);
		return assertUi(`${call}: target`, this.find(`${call}: target`, target));
	}

	private find(subject: string, target: TreeTarget): Instance {
		validate(subject, target, targetRule);
		if (typeIs(target, "string")) return findByPath(subject, target);
		return this.runtime.use(Elements).instanceOf(subject, target);
	}
}
