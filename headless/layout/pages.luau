-- UIPageLayout. Each page has a slot the size of the area, and `state.view` says which slot is in view.

local Arrangement = require("./arrangement")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node

return function(layout: Node, pages: { Node }, area: any, scale: number, measure: Arrangement.Measure): (number, number)
	local main, cross = Arrangement.axes(layout)
	local gap = Units.length(layout, "Padding", area[main.size], scale)
	local step = area[main.size] + gap
	for index, page in pages do
		local box: any = measure(page)
		box[main.at] = Arrangement.start(layout, area, main, box[main.size]) + (index - 1 - layout.state.view) * step
		box[cross.at] = Arrangement.start(layout, area, cross, box[cross.size])
	end
	return Arrangement.toXY(main, math.max(0, #pages * step - gap), area[cross.size])
end
