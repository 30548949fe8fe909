-- The globals that only plugins use.

local Enum = require("../datatypes/enum")
local Opaque = require("../opaque")
local Security = require("../security")
local Types = require("../types")

local WIDGET_INFO = Opaque.record("DockWidgetPluginGuiInfo", {})

local function newWidgetInfo(dockState: any, isEnabled: boolean?, overridesRestore: boolean?): any
	assert(dockState == nil or dockState.EnumType == Enum.InitialDockState, "Argument 1 is not an InitialDockState")
	local state = { InitialEnabled = isEnabled == true, InitialEnabledShouldOverrideRestore = overridesRestore == true }
	return Opaque.new(WIDGET_INFO, state)
end

return function(studioSettings: Types.Node): { [string]: any }
	return {
		DockWidgetPluginGuiInfo = table.freeze({ new = newWidgetInfo }),
		settings = function(): any
			Security.requirePlugin("call", "settings")
			return table.freeze({ Studio = studioSettings.instance })
		end,
	}
end
