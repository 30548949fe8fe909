-- Scripts, and the changes that start and stop them.

local Enum = require("../datatypes/enum")
local Lifetime = require("../lifetime")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")

Reflection.define("BaseScript", {
	defaults = { Disabled = false, RunContext = Enum.RunContext.Legacy },
	ancestryChanged = function(node: Types.Node, isAnnounced: boolean)
		if not isAnnounced then
			Lifetime.review(node)
		end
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
