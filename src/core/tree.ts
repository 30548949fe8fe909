/** A value that follows the Ui's theme. Make one with `themed`. */
export interface Themed<T> {
	readonly themeKey: string;
	/** Never set: it ties the token to the type of its value. */
	readonly _value?: T;
}

type Axes<Name extends string> = ReadonlyArray<number> | { readonly [K in Name]?: number };
type WrittenColor = `#${string}` | Axes<"r" | "g" | "b">;
type Stops<T> = T | ReadonlyArray<T | { readonly time: number; readonly value: T }>;

/** The ways in which JSON writes a value of a type. */
export type Written<T> = T extends EnumItem
	? T["Name"]
	: T extends UDim2
		? Axes<"xScale" | "xOffset" | "yScale" | "yOffset">
		: T extends UDim
			? Axes<"scale" | "offset">
			: T extends Vector2 | Vector3
				? Axes<"x" | "y" | "z">
				: T extends CFrame
					? | ReadonlyArray<number>
						| { readonly [K in "position" | "lookAt" | "orientation"]?: Vector3 | Axes<"x" | "y" | "z"> }
					: T extends Rect
						? Axes<"minX" | "minY" | "maxX" | "maxY">
						: T extends Color3
							? WrittenColor
							: T extends ColorSequence
								? Stops<Color3 | WrittenColor> | Themed<Color3>
								: T extends NumberSequence
									? Stops<number>
									: T extends Font
										? | string
											| {
													readonly family: string;
													readonly weight?: string;
													readonly style?: string;
											  }
										: never;

/**
 * The classes that a tree can hold: GUI objects, layouts, constraints, modifiers, Folders, and a ViewportFrame's
 * Camera.
 */
export type TreeClass = ExtractKeys<CreatableInstances, GuiBase2d | UIBase> | "Folder" | "Camera";

/** The properties that a tree can give an Instance of a class. */
export type TreeProperties<T extends Instance> = {
	readonly [K in Exclude<WritablePropertyNames<T>, "Parent">]?: T[K] | Themed<T[K]> | Written<T[K]>;
};

type AxisNames<T> = T extends UDim2
	? `${"X" | "Y"}.${"Scale" | "Offset"}`
	: T extends UDim
		? "Scale" | "Offset"
		: T extends Vector2
			? "X" | "Y"
			: T extends Color3
				? "R" | "G" | "B"
				: never;

/** Numbers for single axes of an Instance's properties, as in `{ "Size.X.Offset": 40 }`. */
export type AxisValues<T extends Instance> = {
	readonly [K in WritablePropertyNames<T> & string as `${K}.${AxisNames<T[K]>}`]?: number;
};

/**
 * The values that base values and the goals of tweens and springs can give an Instance of a class. Write
 * `{ ... } satisfies ValuesFor<Frame>` to have them checked. The compiler cannot follow a path such as `Icon/Rotation`.
 */
export type ValuesFor<T extends Instance> = TreeProperties<T> &
	AxisValues<T> & { readonly [path: `${string}/${string}`]: unknown };

/** A tree whose root is of one class. */
export interface TreeOf<C extends TreeClass> {
	readonly className: C;
	/**
	 * Tells this node from its siblings as the tree changes. With one on its root, an Element's tree is updated in
	 * place.
	 */
	readonly key?: string | number;
	readonly name?: string;
	/** For the root of `ui.tree.create` only: the path of its parent. */
	readonly parent?: string;
	readonly properties?: TreeProperties<CreatableInstances[C]> & AxisValues<CreatableInstances[C]>;
	/** CollectionService tags: traits for style sheets, and switches for the audit. */
	readonly tags?: ReadonlyArray<string>;
	/** For this Instance's entity: Matter components, or as in JSON, their fields by the component's name. */
	readonly components?: ReadonlyArray<object> | Readonly<Record<string, object>>;
	/** `false` is skipped, so that a child can be written as `isShown && child`. */
	readonly children?: ReadonlyArray<Tree | false>;
}

/** Instances, described as data. A property that the class lacks is a compile error. */
export type Tree = { [C in TreeClass]: TreeOf<C> }[TreeClass];

export const MAX_TREE_DEPTH = 64;
export const MAX_TREE_SIZE = 10_000;

export function isThemed(value: unknown): value is Themed<unknown> {
	return typeIs(value, "table") && typeIs((value as Themed<unknown>).themeKey, "string");
}
