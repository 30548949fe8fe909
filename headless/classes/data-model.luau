-- The DataModel, Workspace and RunService.

local Hierarchy = require("../hierarchy")
local Reflection = require("../reflection")
local Threads = require("../threads")
local Vector2 = require("../datatypes/vector2")

-- Any date will do, as long as it is as large as a real one.
local SERVER_EPOCH = 1_800_000_000

Reflection.define("DataModel", {
	events = { "Loaded" },
	created = function(node)
		node.state.services = {}
	end,
	methods = {
		GetService = function(node, className)
			return Hierarchy.service(node.realm, className).instance
		end,
		FindService = function(node, className)
			local service = node.state.services[className]
			return service and service.instance
		end,
		IsLoaded = function(_)
			return true
		end,
	},
})

Reflection.define("Workspace", {
	methods = {
		GetServerTimeNow = function(node)
			return SERVER_EPOCH + node.realm.engine.scheduler.time
		end,
	},
})

Reflection.define("Camera", {
	getters = {
		ViewportSize = function(node)
			local screen = node.realm.screen
			return Vector2.new(screen.width - screen.left - screen.right, screen.height - screen.bottom)
		end,
	},
})

Reflection.define("RunService", {
	events = { "PreRender", "RenderStepped", "PreAnimation", "PreSimulation", "Stepped", "PostSimulation", "Heartbeat" },
	created = function(node)
		node.state.renderSteps = {}
	end,
	methods = {
		IsClient = function(node)
			return not node.realm.isServer
		end,
		IsServer = function(node)
			return node.realm.isServer
		end,
		IsStudio = function(node)
			return node.realm.engine.isStudio
		end,
		IsRunning = function(_)
			return true
		end,
		BindToRenderStep = function(node, name, priority, step)
			assert(not node.realm.isServer, "BindToRenderStep can only be used on the client")
			local steps, index = node.state.renderSteps, 1
			while steps[index] and steps[index].priority <= priority do
				index += 1
			end
			table.insert(steps, index, { name = name, priority = priority, step = step, owner = Threads.owner() })
		end,
		UnbindFromRenderStep = function(node, name)
			local steps = node.state.renderSteps
			for index = #steps, 1, -1 do
				if steps[index].name == name then
					table.remove(steps, index)
				end
			end
		end,
	},
})

return {}
