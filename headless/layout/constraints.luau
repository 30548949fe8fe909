-- UISizeConstraint and UIAspectRatioConstraint, which apply in that order.

local Node = require("../node")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node

local Constraints = {}

function Constraints.limit(node: Node, width: number, height: number, scale: number): (number, number)
	local limits = Units.modifier(node, "UISizeConstraint")
	if not limits then
		return width, height
	end
	local minWidth, minHeight = Units.read(limits, "MinSize")
	local maxWidth, maxHeight = Units.read(limits, "MaxSize")
	if minWidth > maxWidth or minHeight > maxHeight then
		return width, height
	end
	-- An endless limit times a scale of zero is not a number.
	local factor = math.max(scale, 1e-9)
	return math.clamp(width, minWidth * factor, maxWidth * factor),
		math.clamp(height, minHeight * factor, maxHeight * factor)
end

function Constraints.apply(
	node: Node,
	width: number,
	height: number,
	scale: number,
	parentWidth: number,
	parentHeight: number
): (number, number)
	width, height = Constraints.limit(node, width, height, scale)
	local aspect = Units.modifier(node, "UIAspectRatioConstraint")
	if not aspect then
		return width, height
	end
	local ratio = Node.get(aspect, "AspectRatio")
	if Node.get(aspect, "AspectType").Name == "FitWithinMaxSize" then
		width = math.min(width, height * ratio)
	else
		local wanted = if Node.get(aspect, "DominantAxis").Name == "Height" then height * ratio else width
		width = math.min(wanted, parentWidth, parentHeight * ratio)
	end
	return width, width / ratio
end

return Constraints
