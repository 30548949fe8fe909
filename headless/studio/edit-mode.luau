-- Where input goes in Studio's edit mode.

local Devices = require("../input/devices")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Types = require("../types")

type Node = Types.Node

local EditMode = {}

function EditMode.is(realm: Types.Realm): boolean
	return realm.game.state.isEditing == true
end

-- A click gives the focus to the widget under it, or takes it away.
local function moveFocus(realm: Types.Realm)
	local state, hovered = realm.game.state, Devices.of(realm).hovered[1]
	local gui = hovered and hovered.instance:FindFirstAncestorWhichIsA("PluginGui")
	local old, new = state.focusedWidget, gui and Node.of(gui)
	state.focusedWidget = new
	if old and old ~= new then
		Node.fire(old, "WindowFocusReleased")
	end
	if new and old ~= new then
		Node.fire(new, "WindowFocused")
	end
end

-- Returns whether a widget has the input, in which case UserInputService hears nothing of it.
-- Keys go to the objects under the mouse, in the widget that has the focus.
function EditMode.takeInput(input: Node): boolean
	local realm, values = input.realm, input.values
	if not EditMode.is(realm) then
		return false
	elseif values.UserInputState.Name == "Begin" and string.find(values.UserInputType.Name, "^MouseButton") then
		moveFocus(realm)
	end
	local widget, hovered = realm.game.state.focusedWidget, Devices.of(realm).hovered
	if values.UserInputType.Name ~= "Keyboard" then
		return #hovered > 0
	end
	for _, node in hovered do
		if widget and Hierarchy.contains(widget, node) then
			Node.fire(node, Devices.eventOf(input), input.instance)
		end
	end
	return widget ~= nil
end

return EditMode
