-- Controls that open an empty place in Studio's edit mode, with the job's plugin, and act there as the developer.

local fs = require("@lune/fs")
local createGlobals = require("../globals")
local createStudioGlobals = require("../studio/globals")
local Hierarchy = require("../hierarchy")
local History = require("../studio/history")
local Node = require("../node")
local Place = require("../place")
local Realm = require("../realm")
local Snapshot = require("../studio/snapshot")
local Threads = require("../threads")
local Types = require("../types")

type Controls = { [string]: any }

local DOCK_HEIGHT = 380
local EMPTY_PLACE: Place.Template = { className = "DataModel", values = {}, children = {} }

local pluginModel: Place.Template? = nil

local function instantiate(realm: Types.Realm, template: Place.Template): Types.Node
	local node = Node.new(realm, template.className)
	node.values = table.clone(template.values)
	for _, child in template.children do
		Hierarchy.move(instantiate(realm, child), node)
	end
	return node
end

-- Gives a realm what plugins find in Studio. Returns Studio's settings.
local function hostPlugins(realm: Types.Realm): Types.Node
	local studio = Node.new(realm, "Studio")
	studio.state.theme = Node.new(realm, "StudioTheme")
	studio.state.theme.values.Name = "Dark"
	local globals = table.clone(realm.game.state.globals or createGlobals(realm))
	for name, value in createStudioGlobals(studio) do
		globals[name] = value
	end
	realm.game.state.globals = globals
	return studio
end

local function startPlugin(realm: Types.Realm): Controls
	assert(pluginModel, "This run was given no plugin")
	return realm.globals.headless.startPlugin(instantiate(realm, pluginModel :: Place.Template).instance)
end

-- As Studio does, it goes on with the built-in suggestions if a callback fails. That is also an error of the run.
local function autocomplete(realm: Types.Realm, items: { any }): { any }
	local entries, response = {}, { items = table.clone(items) }
	for _, entry in Hierarchy.service(realm, "ScriptEditorService").state.callbacks do
		table.insert(entries, entry)
	end
	table.sort(entries, function(a: any, b: any): boolean
		return a.priority < b.priority
	end)
	for _, entry in entries do
		local thread = coroutine.create(entry.callback)
		Threads.setOwner(thread, entry.owner)
		local request = { position = { line = 1, character = 1 }, textDocument = {} }
		local succeeded, result = Threads.resume(thread, request, response)
		if not succeeded or coroutine.status(thread) ~= "dead" or type(result) ~= "table" or not result.items then
			realm.engine.monitor:report("errors", `An autocomplete callback failed or yielded: {result}`)
			return items
		end
		response = result
	end
	return response.items
end

local function openStudio(engine: Types.Engine, controlsOf: (Types.Realm) -> Controls): Controls
	local realm = Realm.new(engine, nil, EMPTY_PLACE)
	local state, workspace = realm.game.state, Hierarchy.service(realm, "Workspace")
	realm.isServer, state.isEditing = false, true
	realm.screen.topBar, realm.screen.bottom = 0, DOCK_HEIGHT
	workspace.values.CurrentCamera = Hierarchy.add(workspace, "Camera").instance
	realm.globals.headless = controlsOf(realm)
	History.reset(realm)
	engine.recordedRealm = realm

	local studio, own = hostPlugins(realm), realm.globals.headless
	local running: Controls? = nil
	local controls: Controls = { game = realm.game.instance, headless = own }

	function controls.create(className: string): any
		return state.globals.Instance.new(className)
	end

	function controls.loadPlugin()
		assert(not running, "The plugin is loaded already")
		running = startPlugin(realm)
	end

	function controls.unloadPlugin()
		local plugin = running or error("The plugin is not loaded", 2)
		running = nil
		plugin.unload()
		Hierarchy.service(realm, "PluginGuiService").instance:ClearAllChildren()
	end

	local function toolbarButton(text: string): Types.Node
		local plugin = running or error("The plugin is not loaded", 3)
		for _, node in Hierarchy.descendants(Node.of(plugin.plugin)) do
			if node.class.name == "PluginToolbarButton" and node.values.Name == text then
				return node
			end
		end
		error(`There is no toolbar button "{text}"`, 3)
	end

	function controls.clickToolbar(text: string)
		Node.fire(toolbarButton(text), "Click")
	end

	function controls.isToolbarActive(text: string): boolean
		return toolbarButton(text).state.isActive == true
	end

	function controls.widgets(): { any }
		return Hierarchy.service(realm, "PluginGuiService").instance:GetChildren()
	end

	function controls.coreGui(): any
		return Hierarchy.service(realm, "CoreGui").instance
	end

	function controls.select(instances: { any })
		own.asPlugin(function()
			Hierarchy.service(realm, "Selection").instance:Set(instances)
		end)
	end

	function controls.selection(): { any }
		return table.clone(Hierarchy.service(realm, "Selection").state.selected or {})
	end

	function controls.edit(name: string, body: () -> ())
		local recording = History.begin(realm, name)
		own.asPlugin(body)
		History.finish(realm, recording, "Commit")
	end

	function controls.undo()
		History.move(realm, -1)
	end

	function controls.redo()
		History.move(realm, 1)
	end

	function controls.undoSteps(): { string }
		return History.names(realm)
	end

	function controls.savePlace(): string
		return Snapshot.describe(Snapshot.take(realm))
	end

	function controls.typeInScript(script: any, source: string)
		Node.of(script).state.editorSource = source
	end

	function controls.autocomplete(items: { any }): { any }
		return autocomplete(realm, items)
	end

	function controls.setTheme(name: string)
		studio.state.theme.values.Name = name
		Node.fire(studio, "ThemeChanged")
	end

	function controls.playtest(): Controls
		assert(not state.playtest, "A playtest is running already")
		local client = Realm.new(engine, "Player1", Snapshot.take(realm) :: any)
		state.playtest = client
		client.globals.headless = controlsOf(client)
		hostPlugins(client)
		if running then
			startPlugin(client)
		end
		return table.freeze({
			game = client.game.instance,
			run = function(source: string)
				Realm.run(client, "Script", source)
			end,
		})
	end

	function controls.stopPlaytest()
		if state.playtest then
			Realm.close(state.playtest)
			state.playtest = nil
		end
	end

	function controls.close()
		controls.stopPlaytest()
		if running then
			controls.unloadPlugin()
		end
		engine.recordedRealm = nil
		Realm.close(realm)
	end

	return table.freeze(controls)
end

return function(client: Types.Realm, controlsOf: (Types.Realm) -> Controls): Controls
	local engine = client.engine
	-- Reading a file yields to Lune, which only the main thread can do, and that thread makes the first client's
	-- controls.
	if engine.job.plugin and not pluginModel then
		pluginModel = Place.readModel(fs.readFile(engine.job.plugin))
	end
	return {
		hasPlugin = engine.job.plugin ~= nil,
		openStudio = function(): Controls
			return openStudio(engine, controlsOf)
		end,
	}
end
