-- UIListLayout, with wrapping and flex.

local Arrangement = require("./arrangement")
local Node = require("../node")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node
type Axis = Arrangement.Axis
type Line = { children: { Node }, length: number, thickness: number }
-- Sizes a child to a length along the list and a thickness across it, where they are given.
type Resize = (child: Node, length: number?, thickness: number?) -> any

local TOLERANCE = 0.01

local function flexRatio(layout: Node, child: Node, main: Axis, growing: boolean): number
	local item = Units.modifier(child, "UIFlexItem")
	local mode = if item then Node.get(item, "FlexMode").Name else Node.get(layout, main.flex).Name
	if item and mode == "Custom" then
		return Node.get(item, if growing then "GrowRatio" else "ShrinkRatio")
	end
	return if mode == "Fill" or mode == (if growing then "Grow" else "Shrink") then 1 else 0
end

-- Shares a line's spare or missing room among its flexible children, and notes the lengths that they get.
local function flex(layout: Node, line: Line, main: Axis, room: number, resize: Resize, lengths: { [Node]: number })
	local free, flexible = room - line.length, {}
	for _, child in line.children do
		local base = (child.box :: any)[main.size]
		local weight = flexRatio(layout, child, main, free > 0) * (if free > 0 then 1 else base)
		if weight > 0 then
			table.insert(flexible, { child = child, base = base, weight = weight })
		end
	end
	-- A child that a constraint stops keeps that length, and the others share what is left.
	while #flexible > 0 do
		local total, unstopped, left = 0, {}, free
		for _, item in flexible do
			total += item.weight
		end
		for _, item in flexible do
			local wanted = item.base + free * item.weight / total
			lengths[item.child] = math.max(0, wanted)
			local length = resize(item.child, lengths[item.child])[main.size]
			if math.abs(length - wanted) > TOLERANCE then
				left -= length - item.base
			else
				table.insert(unstopped, item)
			end
		end
		free = if #unstopped == #flexible then 0 else left
		flexible = if #unstopped == #flexible then {} else unstopped
	end
	line.length = room - free
end

-- The room before the first of `count` things on an axis, and the extra room between them.
local function spacing(layout: Node, axis: Axis, free: number, count: number): (number, number)
	local mode = if free > 0 then Node.get(layout, axis.flex).Name else "None"
	if mode == "SpaceBetween" then
		return 0, free / math.max(count - 1, 1)
	elseif mode == "SpaceAround" then
		return free / count / 2, free / count
	elseif mode == "SpaceEvenly" then
		return free / (count + 1), free / (count + 1)
	end
	return free * Arrangement.alignment(layout, axis), 0
end

local function lineAlignment(layout: Node, child: Node, cross: Axis): string
	local item = Units.modifier(child, "UIFlexItem")
	local name = if item then Node.get(item, "ItemLineAlignment").Name else "Automatic"
	if name == "Automatic" then
		name = Node.get(layout, "ItemLineAlignment").Name
	end
	if name ~= "Automatic" then
		return name
	end
	return if Node.get(layout, cross.flex).Name == "Fill" then "Stretch" else Node.get(layout, cross.alignment).Name
end

local function breakLines(shown: { Node }, main: Axis, room: number, gap: number, resize: Resize): { Line }
	local lines: { Line } = {}
	for _, child in shown do
		local length = resize(child)[main.size]
		if #lines == 0 or lines[#lines].length + gap + length > room + TOLERANCE then
			table.insert(lines, { children = {}, length = -gap, thickness = 0 })
		end
		local line = lines[#lines]
		table.insert(line.children, child)
		line.length += gap + length
	end
	return lines
end

return function(layout: Node, shown: { Node }, area: any, scale: number, measure: Arrangement.Measure): (number, number)
	if #shown == 0 then
		return 0, 0
	end
	local main, cross = Arrangement.axes(layout)
	local function resize(child: Node, length: number?, thickness: number?): any
		return measure(child, Arrangement.toXY(main, length, thickness))
	end
	local room = area[main.size]
	local gap = Units.length(layout, "Padding", room, scale)
	local lines = breakLines(shown, main, if Node.get(layout, "Wraps") then room else math.huge, gap, resize)

	local longest, thickness, lengths = 0, -gap, {}
	for _, line in lines do
		flex(layout, line, main, room, resize, lengths)
		for _, child in line.children do
			line.thickness = math.max(line.thickness, (child.box :: any)[cross.size])
		end
		longest, thickness = math.max(longest, line.length), thickness + gap + line.thickness
	end
	if Node.get(layout, cross.flex).Name == "Fill" and thickness < area[cross.size] then
		for _, line in lines do
			line.thickness += (area[cross.size] - thickness) / #lines
		end
		thickness = area[cross.size]
	end

	local across, betweenLines = spacing(layout, cross, area[cross.size] - thickness, #lines)
	for _, line in lines do
		local along, between = spacing(layout, main, room - line.length, #line.children)
		for _, child in line.children do
			local box: any, alignment = child.box, lineAlignment(layout, child, cross)
			if alignment == "Stretch" then
				resize(child, lengths[child], line.thickness)
			end
			local inLine = (line.thickness - box[cross.size]) * (Arrangement.SHARES[alignment] or 0)
			box[main.at], box[cross.at] = area[main.at] + along, area[cross.at] + across + inLine
			along += box[main.size] + gap + between
		end
		across += line.thickness + gap + betweenLines
	end
	return Arrangement.toXY(main, longest, math.max(thickness, 0))
end
