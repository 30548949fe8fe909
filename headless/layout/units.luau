-- Properties as plain numbers. Reading Lune's datatypes is slow, so each is unpacked once.

local Node = require("../node")
local Opaque = require("../opaque")
local Types = require("../types")

type Node = Types.Node

local Units = {}

local UNPACK: { [string]: (any) -> { number } } = {
	UDim = function(value)
		return { value.Scale, value.Offset }
	end,
	UDim2 = function(value)
		local x, y = value.X, value.Y
		return { x.Scale, x.Offset, y.Scale, y.Offset }
	end,
	Vector2 = function(value)
		return { value.X, value.Y }
	end,
}

local unpacked: { [any]: { number } } = setmetatable({}, { __mode = "k" }) :: any

function Units.read(node: Node, property: string): ...number
	local value = Node.get(node, property)
	unpacked[value] = unpacked[value] or UNPACK[Opaque.typeof(value)](value)
	return table.unpack(unpacked[value])
end

-- A UDim in pixels.
function Units.length(node: Node, property: string, whole: number, scale: number): number
	local share, offset = Units.read(node, property)
	return share * whole + offset * scale
end

-- A UDim2 in pixels.
function Units.extent(node: Node, property: string, width: number, height: number, scale: number): (number, number)
	local xShare, xOffset, yShare, yOffset = Units.read(node, property)
	return xShare * width + xOffset * scale, yShare * height + yOffset * scale
end

function Units.modifier(node: Node, className: string): Node?
	return node.state.modifiers and node.state.modifiers[className]
end

return Units
