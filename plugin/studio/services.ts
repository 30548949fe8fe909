// @rbxts/services has only the services that a game can use.

export const ChangeHistoryService = game.GetService("ChangeHistoryService");
export const CoreGui = game.GetService("CoreGui");
export const ScriptEditorService = game.GetService("ScriptEditorService");
export const Selection = game.GetService("Selection");
