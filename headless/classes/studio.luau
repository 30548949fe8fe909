-- The classes and services that plugins use, as Roblox documents them. controls/studio.luau does the user's part.

local roblox = require("@lune/roblox")
local serde = require("@lune/serde")
local EditMode = require("../studio/edit-mode")
local Hierarchy = require("../hierarchy")
local History = require("../studio/history")
local Node = require("../node")
local Opaque = require("../opaque")
local Reflection = require("../reflection")
local Security = require("../security")
local Threads = require("../threads")
local Types = require("../types")

type Node = Types.Node
type Methods = { [string]: (node: Node, ...any) -> ...any }

-- Roblox documents the names of the colours, but not their values. These are our own, dark and then light.
local THEME_COLORS: { [string]: { string } } = {
	MainBackground = { "2e2e2e", "ffffff" },
	MainText = { "cccccc", "000000" },
	SubText = { "aaaaaa", "555555" },
	InputFieldBackground = { "1f1f1f", "ffffff" },
	DialogMainButton = { "0074bd", "0074bd" },
	DialogMainButtonText = { "ffffff", "ffffff" },
	LinkText = { "3cb4ff", "0066cc" },
	WarningText = { "ff8e3c", "b35900" },
	ErrorText = { "ff6666", "cc0000" },
}

-- Defines members that need a plugin's security. `open` are events that any script may connect to.
local function definePluginClass(className: string, methods: Methods, events: { string }?, open: { string }?)
	local guarded: Methods, getters = {}, {}
	for name, method in methods do
		guarded[name] = function(node: Node, ...: any): ...any
			Security.requirePlugin("call", name)
			return method(node, ...)
		end
	end
	for _, name in events or {} :: { string } do
		getters[name] = function(node: Node): any
			Security.requirePlugin("access", name)
			return Node.signal(node, name).event
		end
	end
	Reflection.define(className, { methods = guarded, getters = getters, events = open })
end

local function settingsOf(node: Node): { [string]: string }
	local state = node.realm.game.state
	state.pluginSettings = state.pluginSettings or {}
	return state.pluginSettings
end

definePluginClass("Plugin", {
	CreateToolbar = function(node, name)
		return Hierarchy.add(node, "PluginToolbar", name).instance
	end,
	CreateDockWidgetPluginGuiAsync = function(node, id, info)
		assert(
			type(id) == "string" and Opaque.typeof(info) == "DockWidgetPluginGuiInfo",
			"Unable to cast the arguments"
		)
		node.realm.engine.scheduler:wait()
		local widget = Hierarchy.add(Hierarchy.service(node.realm, "PluginGuiService"), "DockWidgetPluginGui")
		Node.set(widget, "Enabled", info.InitialEnabled)
		return widget.instance
	end,
	GetSetting = function(node, key)
		local json = settingsOf(node)[key]
		return json and serde.decode("json", json)
	end,
	SetSetting = function(node, key, value)
		local json = if value == nil then nil else serde.encode("json", value)
		-- Studio takes these without a word, and may then fail to read any of the plugin's settings.
		local isUnsafe = string.find(key, '[\\\n".]') or json and string.find(json, "\\", 1, true)
		assert(not isUnsafe, `The setting "{key}" has a character that can corrupt the settings file`)
		settingsOf(node)[key] = json
	end,
})

definePluginClass("PluginToolbar", {
	CreateButton = function(node, id, tooltip, icon, text)
		assert(
			type(id) == "string" and type(tooltip) == "string" and type(icon) == "string",
			"Unable to cast to string"
		)
		return Hierarchy.add(node, "PluginToolbarButton", text or id).instance
	end,
})

definePluginClass("PluginToolbarButton", {
	SetActive = function(node, isActive)
		node.state.isActive = isActive
	end,
}, { "Click" })

definePluginClass("PluginGui", {}, { "WindowFocused", "WindowFocusReleased" })
Reflection.define("PluginGui", { defaults = { Title = "", Enabled = true } })

definePluginClass("Selection", {
	Get = function(node)
		return table.clone(node.state.selected or {})
	end,
	Set = function(node, instances)
		local old = node.state.selected or {}
		local isSame = #old == #instances
		for index, instance in instances do
			isSame = Node.of(instance).instance == old[index] and isSame
		end
		node.state.selected = table.clone(instances)
		if not isSame then
			Node.fire(node, "SelectionChanged")
		end
	end,
}, nil, { "SelectionChanged" })

definePluginClass("ChangeHistoryService", {
	TryBeginRecording = function(node, name)
		local state = node.state
		if state.recording or not EditMode.is(node.realm) or node.realm.game.state.playtest then
			return nil
		end
		state.recordings = (state.recordings or 0) + 1
		state.recording = History.begin(node.realm, name)
		return tostring(state.recordings)
	end,
	FinishRecording = function(node, id, operation)
		local state = node.state
		local recording = state.recording or error("The plugin has no recording in progress", 0)
		assert(operation.Name == "Cancel" or id == tostring(state.recordings), "That is not the active recording")
		state.recording = nil
		History.finish(node.realm, recording, operation.Name)
	end,
}, { "OnRecordingStarted", "OnRecordingFinished", "OnUndo", "OnRedo" })

local function editorSource(script: Node): string
	return script.state.editorSource or Node.get(script, "Source")
end

definePluginClass("ScriptEditorService", {
	GetEditorSource = function(_, script)
		return editorSource(Node.of(script))
	end,
	UpdateSourceAsync = function(node, instance, update)
		local script = Node.of(instance)
		node.realm.engine.scheduler:wait()
		local source = update(editorSource(script))
		if source ~= nil then
			script.state.editorSource = nil
			Node.set(script, "Source", source)
		end
	end,
	RegisterAutocompleteCallback = function(node, name, priority, callback)
		assert(type(priority) == "number" and type(callback) == "function", "Unable to cast the arguments")
		assert(not node.state.callbacks[name], `A callback named "{name}" is registered already`)
		node.state.callbacks[name] = { priority = priority, callback = callback, owner = Threads.owner() }
	end,
	DeregisterAutocompleteCallback = function(node, name)
		assert(node.state.callbacks[name], `No callback named "{name}" is registered`)
		node.state.callbacks[name] = nil
	end,
})
Reflection.define("ScriptEditorService", {
	created = function(node: Node)
		node.state.callbacks = {}
	end,
})

definePluginClass("Studio", {}, { "ThemeChanged" })
Reflection.define("Studio", {
	getters = {
		Theme = function(node: Node): any
			Security.requirePlugin("read", "Theme")
			return node.state.theme.instance
		end,
	},
})

definePluginClass("StudioTheme", {
	GetColor = function(node, item)
		local hexes = THEME_COLORS[item.Name]
			or error(`The colour {item.Name} is not modelled by the headless engine`, 0)
		return roblox.Color3.fromHex(hexes[if node.values.Name == "Dark" then 1 else 2])
	end,
})

-- That of a place that has not been published.
Reflection.define("DataModel", { defaults = { PlaceId = 0 } })

definePluginClass("RunService", {
	IsEdit = function(node)
		return EditMode.is(node.realm)
	end,
})
Reflection.define("RunService", {
	methods = {
		IsRunning = function(node: Node): boolean
			return not EditMode.is(node.realm)
		end,
		-- In edit mode, the one DataModel is both the client and the server.
		IsServer = function(node: Node): boolean
			return node.realm.isServer or EditMode.is(node.realm)
		end,
	},
})

return {}
