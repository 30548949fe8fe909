import { Tree } from "../../core/tree";

/** Holds the built-in widgets. It outlives the character, and keeps clear of the top bar and of notches. */
export const SCREEN: Tree = {
	className: "ScreenGui",
	name: "MatterUi",
	properties: {
		ResetOnSpawn: false,
		ScreenInsets: Enum.ScreenInsets.CoreUISafeInsets,
		ZIndexBehavior: Enum.ZIndexBehavior.Sibling,
		DisplayOrder: 100,
	},
};
