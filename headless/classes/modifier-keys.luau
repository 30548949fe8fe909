-- Which modifier keys are held, as an InputObject tells it.

local Devices = require("../input/devices")
local Enum = require("../datatypes/enum")
local Reflection = require("../reflection")
local Types = require("../types")

Reflection.define("InputObject", {
	methods = {
		IsModifierKeyDown = function(node: Types.Node, modifier: any): boolean
			local keys = Devices.of(node.realm).keys
			local name = if modifier.Name == "Ctrl" then "Control" else modifier.Name
			return keys[Enum.KeyCode[`Left{name}`]] ~= nil or keys[Enum.KeyCode[`Right{name}`]] ~= nil
		end,
	},
})

return {}
