-- What the UI layouts share. Each places its siblings and returns the size that they take.

local Node = require("../node")
local Types = require("../types")

type Node = Types.Node

export type Area = { x: number, y: number, width: number, height: number }
-- Sizes an element in the layout's area, to the given width or height if any, and returns its box.
export type Measure = (child: Node, width: number?, height: number?) -> Types.Box
export type Arrange = (layout: Node, shown: { Node }, area: Area, scale: number, measure: Measure) -> (number, number)
-- The names of the fields and properties that belong to one axis.
export type Axis = { at: string, size: string, alignment: string, flex: string }

local X: Axis = { at = "x", size = "width", alignment = "HorizontalAlignment", flex = "HorizontalFlex" }
local Y: Axis = { at = "y", size = "height", alignment = "VerticalAlignment", flex = "VerticalFlex" }

local Arrangement = { X = X, Y = Y }

-- The share of the spare room that comes before something with this alignment.
Arrangement.SHARES =
	{ Left = 0, Top = 0, Start = 0, Center = 0.5, Right = 1, Bottom = 1, End = 1 } :: { [string]: number }

function Arrangement.alignment(layout: Node, axis: Axis): number
	return Arrangement.SHARES[Node.get(layout, axis.alignment).Name]
end

-- Where something of this length starts, once it is aligned in the area.
function Arrangement.start(layout: Node, area: any, axis: Axis, length: number): number
	return area[axis.at] + (area[axis.size] - length) * Arrangement.alignment(layout, axis)
end

-- The axis that the layout fills along, and the one across it.
function Arrangement.axes(layout: Node): (Axis, Axis)
	if Node.get(layout, "FillDirection").Name == "Horizontal" then
		return X, Y
	end
	return Y, X
end

-- Turns a pair of values along and across `main` into a width and a height.
function Arrangement.toXY<T>(main: Axis, along: T, across: T): (T, T)
	if main == X then
		return along, across
	end
	return across, along
end

-- The visible GuiObjects among `children`, in the layout's order.
function Arrangement.ordered(layout: Node, children: { Node }): { Node }
	local key = if Node.get(layout, "SortOrder").Name == "Name" then "Name" else "LayoutOrder"
	local shown = {}
	for _, child in children do
		if child.class.isA.GuiObject and Node.get(child, "Visible") then
			table.insert(shown, child)
		end
	end
	return Node.sortBy(shown, key)
end

return Arrangement
