-- UITableLayout. Its siblings are the rows, or the columns, and their children are the cells.

local Arrangement = require("./arrangement")
local Node = require("../node")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node

local FILLS = { width = "FillEmptySpaceColumns", height = "FillEmptySpaceRows" }

-- Stretches the rows or the columns in proportion if they fill the area. Returns where each starts, and their extent.
local function spread(sizes: { number }, gap: number, room: number?): ({ number }, number)
	local sum, starts, pen = 0, {}, 0
	for _, size in sizes do
		sum += size
	end
	for index, size in sizes do
		if room then
			local share = if sum > 0 then size / sum else 1 / #sizes
			sizes[index] = share * math.max(0, room - gap * (#sizes - 1))
		end
		starts[index] = pen
		pen += sizes[index] + gap
	end
	return starts, math.max(0, pen - gap)
end

return function(layout: Node, rows: { Node }, area: any, scale: number, measure: Arrangement.Measure): (number, number)
	-- `down` goes from one sibling to the next, and `along` from one cell to the next.
	local down, along = Arrangement.axes(layout)
	if Node.get(layout, "MajorAxis").Name == "ColumnMajor" then
		down, along = Arrangement.X, Arrangement.Y
	end
	local gap: any = {}
	gap.width, gap.height = Units.extent(layout, "Padding", area.width, area.height, scale)

	local cells, lengths, thicknesses = {}, {}, table.create(#rows, 0)
	for index, row in rows do
		cells[index] = Arrangement.ordered(layout, row.children)
		for column, cell in cells[index] do
			local box: any = measure(cell)
			lengths[column] = math.max(lengths[column] or 0, box[along.size])
			thicknesses[index] = math.max(thicknesses[index], box[down.size])
		end
	end
	local function spreadOn(axis: Arrangement.Axis, sizes: { number }): ({ number }, number)
		return spread(sizes, gap[axis.size], if Node.get(layout, FILLS[axis.size]) then area[axis.size] else nil)
	end
	local cellStarts, length = spreadOn(along, lengths)
	local rowStarts, thickness = spreadOn(down, thicknesses)

	for index, row in rows do
		local box: any = measure(row, Arrangement.toXY(along, length, thicknesses[index]))
		box[along.at] = Arrangement.start(layout, area, along, length)
		box[down.at] = Arrangement.start(layout, area, down, thickness) + rowStarts[index]
		for column, cell in cells[index] do
			local cellBox: any = measure(cell, Arrangement.toXY(along, lengths[column], thicknesses[index]))
			cellBox[along.at], cellBox[down.at], cellBox.ownRotation = cellStarts[column], 0, 0
		end
	end
	return Arrangement.toXY(along, length, thickness)
end
