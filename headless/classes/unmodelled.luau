-- The members of the GUI classes that bear on geometry or input and are not modelled. Each throws when it is used.

local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")

type Node = Types.Node

local MEMBERS: { [string]: string } = {
	GuiObject = "DragBegin DragStopped",
	GuiService = "AddSelectionParent AddSelectionTuple RemoveSelectionGroup",
	LayerCollector = "GetLayoutNodeTree",
	ScrollingFrame = "GetScrollVelocity ResetScrollVelocity",
	TextBox = "ReturnPressedFromOnScreenKeyboard",
	UIDragDetector = "AddConstraintFunction DragContinue DragEnd DragStart GetReferencePosition "
		.. "GetReferenceRotation SetDragStyleFunction",
	UIGridStyleLayout = "SetCustomSortFunction",
	UIPageLayout = "PageEnter PageLeave",
}

-- These may hold their defaults, at which they do nothing.
local PROPERTIES: { [string]: string } = {
	BillboardGui = "DistanceLowerLimit DistanceStep DistanceUpperLimit",
	Camera = "DiagonalFieldOfView FieldOfViewMode MaxAxisFieldOfView",
	GuiObject = "Draggable",
	StarterGui = "ResetPlayerGuiOnSpawn",
	StyleLink = "StyleSheet",
}

local function refuse(node: Node, member: string)
	error(`{node.class.name}.{member} is not modelled by the headless engine`, 0)
end

for className, members in MEMBERS do
	local getters = {}
	for member in string.gmatch(members, "%S+") do
		getters[member] = function(node: Node)
			refuse(node, member)
		end
	end
	Reflection.define(className, { getters = getters })
end

for className, properties in PROPERTIES do
	local setters = {}
	for property in string.gmatch(properties, "%S+") do
		setters[property] = function(node: Node, value: any)
			if value ~= Node.get(node, property) then
				refuse(node, property)
			end
		end
	end
	Reflection.define(className, { setters = setters })
end

Reflection.define("BillboardGui", { defaults = { DistanceStep = 0 } })
Reflection.define("StarterGui", { defaults = { ResetPlayerGuiOnSpawn = true } })

return {}
