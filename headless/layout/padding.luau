-- The area that an element leaves to its children and its text: inside its border, its Style and its UIPadding.

local Arrangement = require("./arrangement")
local Node = require("../node")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node

local BORDER_SHARES: { [string]: number } = { Outline = 0, Middle = 0.5, Inset = 1 }

-- How far each Style moves the contents in, and the shorter side below which that shrinks in proportion.
local STYLES: { [string]: { number } } = {
	ChatBlue = { 17, 60 },
	ChatGreen = { 17, 60 },
	ChatRed = { 17, 60 },
	RobloxSquare = { 8, 21 },
	RobloxRound = { 8, 21 },
	DropShadow = { 8, 21 },
	RobloxButtonDefault = { 12, 36 },
	RobloxButton = { 12, 36 },
	RobloxRoundButton = { 12, 26 },
	RobloxRoundDefaultButton = { 12, 26 },
	RobloxRoundDropdownButton = { 12, 26 },
}

-- Neither property moves anything at its default, so only stored values are looked at.
local function edgeInset(node: Node, shorterSide: number, scale: number): number
	local mode, style = node.values.BorderMode, node.values.Style and STYLES[node.values.Style.Name]
	local border = if mode then BORDER_SHARES[mode.Name] * Node.get(node, "BorderSizePixel") * scale else 0
	return border + (if style then style[1] * math.min(scale, math.max(shorterSide, 0) / style[2]) else 0)
end

return function(node: Node, width: number, height: number, scale: number): Arrangement.Area
	local edge, padding = edgeInset(node, math.min(width, height), scale), Units.modifier(node, "UIPadding")
	width, height = width - 2 * edge, height - 2 * edge
	if not padding then
		return { x = edge, y = edge, width = width, height = height }
	end
	local x, y = Units.length(padding, "PaddingLeft", width, scale), Units.length(padding, "PaddingTop", height, scale)
	return {
		x = edge + x,
		y = edge + y,
		width = width - x - Units.length(padding, "PaddingRight", width, scale),
		height = height - y - Units.length(padding, "PaddingBottom", height, scale),
	}
end
