-- The text of a TextLabel, TextButton or TextBox, as it lies in its box.

local Fonts = require("./fonts")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local RichText = require("./rich-text")
local truncate = require("./truncate")
local Types = require("../types")
local typeset = require("./typeset")

type Node = Types.Node

-- The engine does not document these; they stand for "some pixels more at each step".
local ENLARGEMENTS = { Medium = 0, Large = 4, Larger = 10, Largest = 14 }
local SHAPING = { Text = true, RichText = true, FontFace = true, LineHeight = true }
local MAX_SCALED_HEIGHT = 100
local TOLERANCE = 0.01

local Label = {}

function Label.enlargement(realm: Types.Realm): number
	return ENLARGEMENTS[Node.get(Hierarchy.service(realm, "GuiService"), "PreferredTextSize").Name]
end

function Label.forget(node: Node, property: string)
	if SHAPING[property] then
		node.state.spans, node.state.blocks = nil, nil
	end
end

function Label.spans(node: Node): { RichText.Span }
	node.state.spans = node.state.spans or RichText.spans(Node.get(node, "Text"), Node.get(node, "RichText"))
	return node.state.spans
end

local function blockAt(node: Node, height: number, enlargement: number, width: number): typeset.Block
	local state, key = node.state, `{height} {enlargement} {width}`
	if not state.blocks or state.blockCount > 16 then
		state.blocks, state.blockCount = {}, 0
	end
	if not state.blocks[key] then
		state.blockCount += 1
		state.blocks[key] = typeset(node.realm.engine.job.fonts, Label.spans(node), {
			font = Node.get(node, "FontFace"),
			height = height,
			enlargement = enlargement,
			width = width,
			lineHeight = Node.get(node, "LineHeight"),
		})
	end
	return state.blocks[key]
end

local function lineHeightAt(node: Node, size: number): number
	return Fonts.lineHeight(Fonts.familyOf(Node.get(node, "FontFace").Family), size)
end

-- The least and the greatest height of a line.
local function heightBounds(node: Node): (number, number)
	local constraint = node.state.modifiers and node.state.modifiers.UITextSizeConstraint
	if constraint then
		return lineHeightAt(node, Node.get(constraint, "MinTextSize")),
			lineHeightAt(node, Node.get(constraint, "MaxTextSize"))
	end
	return 1, math.huge
end

-- All of the text at its own size, wrapped to `width` if the label wraps. In unscaled pixels.
function Label.natural(node: Node, width: number): typeset.Block
	local height, min, max = lineHeightAt(node, Node.get(node, "TextSize")), heightBounds(node)
	local enlargement = math.max(min, math.min(height + Label.enlargement(node.realm), max)) - height
	return blockAt(node, height, enlargement, if Node.get(node, "TextWrapped") then width else math.huge)
end

-- The text at the greatest whole height of line at which it fits and no word is split.
local function scaled(node: Node, width: number, height: number): typeset.Block
	local low, high = heightBounds(node)
	high = math.min(high, MAX_SCALED_HEIGHT)
	while low < high do
		local middle = (low + high + 1) // 2
		local block = blockAt(node, middle, 0, width)
		if block.fits and block.width <= width and block.height <= height then
			low = middle
		else
			high = middle - 1
		end
	end
	return blockAt(node, low, 0, width)
end

-- The lines that are drawn. Wrapped text loses those that overflow, and unwrapped text fits whatever its height.
function Label.fit(node: Node, box: Types.Box): typeset.Block
	local scale, isScaled = math.max(box.scale, 1e-6), Node.get(node, "TextScaled")
	local width, height = box.content.width / scale + TOLERANCE, box.content.height / scale + TOLERANCE
	local block = if isScaled then scaled(node, width, height) else Label.natural(node, width - TOLERANCE)
	local limit = if isScaled or Node.get(node, "TextWrapped") then height else math.huge
	if block.width <= width and block.height <= limit then
		return block
	end

	local truncation = Node.get(node, "TextTruncate").Name
	local shown: typeset.Block = { lines = {}, width = 0, height = 0, fits = false }
	for index, whole in block.lines do
		local following, line = block.lines[index + 1], whole
		local isLast = following ~= nil and following.top + following.height > limit
		if truncation ~= "None" and (isLast or line.width > width) then
			line = truncate(line, width, truncation == "SplitWord")
		end
		table.insert(shown.lines, line)
		shown.width, shown.height = math.max(shown.width, line.width), line.top + line.height
		if isLast then
			break
		end
	end
	return shown
end

return Label
