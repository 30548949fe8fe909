-- UIGridLayout.

local Arrangement = require("./arrangement")
local Constraints = require("./constraints")
local Node = require("../node")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node

return function(layout: Node, shown: { Node }, area: any, scale: number, measure: Arrangement.Measure): (number, number)
	local main, cross = Arrangement.axes(layout)
	local cell: any, gap: any, count: any, total: any = {}, {}, {}, {}
	local width, height = Units.extent(layout, "CellSize", area.width, area.height, scale)
	-- A constraint inside the layout shapes every cell.
	cell.width, cell.height = Constraints.apply(layout, width, height, scale, area.width, area.height)
	gap.width, gap.height = Units.extent(layout, "CellPadding", area.width, area.height, scale)

	local limit = Node.get(layout, "FillDirectionMaxCells")
	local room = (area[main.size] + gap[main.size] + 0.01) // (cell[main.size] + gap[main.size])
	local perLine = math.max(1, math.min(room, #shown, if limit > 0 then limit else math.huge))
	count[main.size], count[cross.size] = math.min(perLine, #shown), math.ceil(#shown / perLine)
	for size, cells in count do
		total[size] = math.max(0, cells * (cell[size] + gap[size]) - gap[size])
	end
	layout.state.cell, layout.state.count = cell, count

	local corner = Node.get(layout, "StartCorner").Name
	local isMirrored: any = { width = string.find(corner, "Right"), height = string.find(corner, "Bottom") }
	for index, child in shown do
		local box: any = measure(child, cell.width, cell.height)
		for axis, place in { [main] = (index - 1) % perLine, [cross] = (index - 1) // perLine } do
			local size = axis.size
			local before = (if isMirrored[size] then count[size] - 1 - place else place) * (cell[size] + gap[size])
			box[axis.at] = Arrangement.start(layout, area, axis, total[size]) + before + (cell[size] - box[size]) / 2
		end
	end
	return total.width, total.height
end
