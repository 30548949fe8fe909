-- Controls that do what a developer does in Studio: edit scripts, and run plugins.

local Hierarchy = require("../hierarchy")
local Lifetime = require("../lifetime")
local Node = require("../node")
local Threads = require("../threads")
local Types = require("../types")

local function scriptOf(instance: any): Types.Node
	local node = Node.of(instance)
	if not node.class.isA.LuaSourceContainer then
		error(`{Node.fullName(node)} is a {node.class.name}; expected a Script, LocalScript or ModuleScript`, 3)
	end
	return node
end

return function(client: Types.Realm): { [string]: any }
	local controls = {}

	function controls.getSource(instance: any): string
		return Node.get(scriptOf(instance), "Source")
	end

	function controls.setSource(instance: any, source: string)
		assert(type(source) == "string", "setSource takes a script and a string")
		Node.set(scriptOf(instance), "Source", source)
	end

	function controls.asPlugin(body: () -> any): any
		local thread, owner = coroutine.running(), Threads.owner()
		Threads.setOwner(thread, { isStopped = false, isPlugin = true })
		local succeeded, result = pcall(body)
		Threads.setOwner(thread, owner)
		return if succeeded then result else error(result, 0)
	end

	function controls.startPlugin(root: any): { [string]: any }
		local contents, plugin = Node.of(root), Node.new(client, "Plugin")
		plugin.values.Name = contents.values.Name
		Hierarchy.move(contents, plugin)
		Lifetime.startWaiting(client)

		local function unload()
			Node.fire(plugin, "Unloading")
			-- Deferred handlers must run before their script stops.
			client.engine.scheduler:wait()
			Hierarchy.destroy(plugin)
		end
		return table.freeze({ plugin = plugin.instance, unload = unload })
	end

	return controls
end
