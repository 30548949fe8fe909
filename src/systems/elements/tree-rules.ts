import { isUiClass } from "../../bindings/ui-classes";
import { parseJson } from "../../core/data/parse-json";
import { presize } from "../../core/presize";
import * as is from "../../core/rules";
import { MAX_TREE_DEPTH, MAX_TREE_SIZE, Tree } from "../../core/tree";
import { describe, refuse, validate } from "../../core/validate";

export const tagsRule = is.listOf(is.satisfying("a name", (tag) => typeIs(tag, "string") && tag !== ""));
export const keyRule = is.anyOf("a string or a finite number", is.text, is.finite);

const nodeRule = is.shape({
	className: is.required(
		is.satisfying(
			"a GUI class, a layout, a constraint, a modifier, Folder or Camera",
			(className) => typeIs(className, "string") && (isUiClass(className) || className === "Camera"),
		),
	),
	key: keyRule,
	name: is.text,
	parent: () => ({ path: "", complaint: "is given; only the root of ui.tree.create can name its parent" }),
	properties: is.mapOf(is.anything),
	tags: tagsRule,
	components: is.ofType("table", "a list of components, or their fields by name"),
	children: is.listOf(is.anything, MAX_TREE_SIZE),
});

/** JavaScript writes NaN and infinity as null, which among properties and goals would pass for a 0 or a default. */
const VALUE_FIELDS = ["properties", "to"];
const dataRule = is.ofType("table", "a table, or JSON text of one");

/** Data as it is, or read from JSON text. */
export function fromJson<T extends object>(subject: string, data: T | string): T {
	const value = typeIs(data, "string") ? parseJson(subject, data, VALUE_FIELDS) : data;
	validate(subject, value, dataRule);
	return value as T;
}

/** Follows a walk through a tree, so that a refusal can name the node. The path's text is made only then. */
export class TreeCursor {
	/** The index of each node in its parent's children, from the root down. */
	readonly trail: number[] = [];
	private size = 0;

	constructor(private readonly subject: string) {}

	path(): string {
		return this.subject + this.trail.map((index) => `.children[${index}]`).join("");
	}

	/** Refuses a node of the wrong shape, and a tree past a limit. */
	checkNode(node: Tree): void {
		if (this.trail.size() >= MAX_TREE_DEPTH) refuse(`${this.subject} is more than ${MAX_TREE_DEPTH} levels deep.`);
		if (++this.size > MAX_TREE_SIZE) refuse(`${this.subject} has more than ${MAX_TREE_SIZE} Instances.`);
		if (nodeRule(node)) validate(this.path(), node, nodeRule);
	}

	/** Refuses two children with one key. */
	checkKeys(children: ReadonlyArray<Tree | false>): void {
		let indexByKey: Map<unknown, number> | undefined;
		for (const index of $range(0, children.size() - 1)) {
			const child = children[index];
			const key = typeIs(child, "table") ? (child as Tree).key : undefined;
			if (key === undefined || key !== key) continue;
			const first = (indexByKey ??= new Map()).get(key);
			if (first !== undefined)
				refuse(
					`${this.path()}.children[${index}].key is ${describe(key)}, as is that of children[${first}]; give each child its own key.`,
				);
			indexByKey.set(key, index);
		}
	}

	/** Checks a node and all below it. */
	checkTree(node: Tree): void {
		this.checkNode(node);
		const { children } = node;
		if (!children) return;
		this.checkKeys(children);
		for (const index of $range(0, children.size() - 1)) {
			const child = children[index];
			if (child === false) continue;
			this.trail.push(index);
			this.checkTree(child);
			this.trail.pop();
		}
	}
}

presize(TreeCursor, 3);
