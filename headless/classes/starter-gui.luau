-- The switches of the core GUI, and the room that it leaves in the top bar.

local Enum = require("../datatypes/enum")
local Rect = require("../datatypes/rect")
local Reflection = require("../reflection")
local TopBar = require("../top-bar")
local Types = require("../types")

-- What `SetCore` can turn on and off, as it starts.
local SWITCHES = {
	BadgesNotificationsActive = true,
	ChatActive = false,
	DevConsoleVisible = false,
	PointsNotificationsActive = true,
}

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

local function requireSwitch(node: Types.Node, method: string, name: string)
	if node.state.switches[name] == nil then
		error(`StarterGui:{method}("{name}") is not modelled by the headless engine`, 0)
	end
end

Reflection.define("StarterGui", {
	created = function(node)
		node.state.disabled = {}
		node.state.switches = table.clone(SWITCHES)
	end,
	methods = {
		GetCore = function(node, name)
			requireSwitch(node, "GetCore", name)
			return node.state.switches[name]
		end,
		SetCore = function(node, name, isOn)
			requireSwitch(node, "SetCore", name)
			assert(type(isOn) == "boolean", `StarterGui:SetCore("{name}") takes a boolean`)
			node.state.switches[name] = isOn
		end,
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
	methods = {
		-- The client is never a console.
		IsTenFootInterface = function(_: Types.Node): boolean
			return false
		end,
	},
})

-- The gamepad's virtual cursor is not modelled, so it is always off.
Reflection.define("GamepadService", { defaults = { GamepadCursorEnabled = false } })

return {}
