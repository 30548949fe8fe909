// Members that Roblox documents, and that @rbxts/types leaves out.

interface PluginGui {
	Title: string;
}

interface PluginToolbarButton {
	ClickableWhenViewportHidden: boolean;
}

interface Selection {
	readonly SelectionChanged: RBXScriptSignal;
}
