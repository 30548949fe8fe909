-- The switches of the core GUI, and the room that it leaves in the top bar.

local Enum = require("../datatypes/enum")
local Rect = require("../datatypes/rect")
local Reflection = require("../reflection")
local TopBar = require("../top-bar")
local Types = require("../types")

local function partsOf(node: Types.Node, method: string, coreGuiType: any): { any }
	assert(not node.realm.isServer, `StarterGui:{method} must be called from a local script.`)
	assert(coreGuiType.EnumType == Enum.CoreGuiType, `StarterGui:{method} takes an Enum.CoreGuiType`)
	if coreGuiType ~= Enum.CoreGuiType.All then
		return { coreGuiType }
	end
	local parts = Enum.CoreGuiType:GetEnumItems()
	table.remove(parts, table.find(parts, coreGuiType))
	return parts
end

Reflection.define("StarterGui", {
	created = function(node)
		node.state.disabled = {}
	end,
	methods = {
		GetCoreGuiEnabled = function(node, coreGuiType)
			for _, part in partsOf(node, "GetCoreGuiEnabled", coreGuiType) do
				if node.state.disabled[part] then
					return false
				end
			end
			return true
		end,
		SetCoreGuiEnabled = function(node, coreGuiType, enabled)
			for _, part in partsOf(node, "SetCoreGuiEnabled", coreGuiType) do
				node.state.disabled[part] = not enabled
			end
		end,
	},
})

Reflection.define("GuiService", {
	getters = {
		TopbarInset = function(node: Types.Node): any
			local screen = node.realm.screen
			return Rect.new(TopBar.BUTTONS_RIGHT, 0, screen.width - screen.left - screen.right, screen.topBar)
		end,
	},
})

return {}
