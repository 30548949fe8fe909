-- Scripts, and the moves of their ancestors, which start and stop them.

local Enum = require("../datatypes/enum")
local Lifetime = require("../lifetime")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")

Reflection.define("Instance", {
	moved = function(node: Types.Node)
		if node.state.holdsScripts then
			Lifetime.review(node)
		end
	end,
})

Reflection.define("BaseScript", {
	defaults = { Disabled = false, RunContext = Enum.RunContext.Legacy },
	created = function(node: Types.Node)
		node.state.holdsScripts = true
	end,
	changed = function(node: Types.Node, property: string)
		if property == "Disabled" or property == "RunContext" then
			Lifetime.review(node)
		end
		if property == "Disabled" then
			Node.announce(node, "Enabled")
		end
	end,
	getters = {
		Enabled = function(node: Types.Node): boolean
			return not Node.get(node, "Disabled")
		end,
	},
	setters = {
		Enabled = function(node: Types.Node, enabled: boolean)
			Node.set(node, "Disabled", not enabled)
		end,
	},
})

Reflection.define("LuaSourceContainer", { defaults = { Source = "" } })

return {}
