-- A ScrollingFrame's canvas, its window and its bars.

local Node = require("../node")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node
type Box = Types.Box

-- A rectangle from the frame's corner, and how far the canvas moves for each pixel that it is dragged.
export type Thumb = { x: number, y: number, width: number, height: number, isVertical: boolean, speed: number }

local Canvas = {}

local TOLERANCE = 1e-3

local function inset(node: Node, property: string, isShown: boolean, thickness: number): number
	local mode = Node.get(node, property).Name
	return if mode == "Always" or mode == "ScrollBar" and isShown then thickness else 0
end

-- Works out the bars and the window for a canvas that wants this size.
function Canvas.fit(node: Node, box: Box, width: number, height: number): Types.Canvas
	local thickness = Node.get(node, "ScrollBarThickness") * box.scale
	local barRoom = if thickness > 0 then thickness + Node.get(node, "BorderSizePixel") * box.scale else 0
	local direction = Node.get(node, "ScrollingDirection").Name
	local windowWidth, windowHeight, scrollsX, scrollsY = box.width, box.height, false, false
	-- Twice, since the room that one bar takes can bring on the other.
	for _ = 1, 2 do
		scrollsX = direction ~= "Y" and width > windowWidth + TOLERANCE
		scrollsY = direction ~= "X" and height > windowHeight + TOLERANCE
		windowWidth = box.width - (if scrollsY then barRoom else 0)
		windowHeight = box.height - (if scrollsX then barRoom else 0)
	end

	local isBarLeft = Node.get(node, "VerticalScrollBarPosition").Name == "Left"
	local insetX = inset(node, "VerticalScrollBarInset", scrollsY, thickness)
	return {
		x = if isBarLeft then insetX else 0,
		width = math.max(width, box.width - insetX),
		height = math.max(height, box.height - inset(node, "HorizontalScrollBarInset", scrollsX, thickness)),
		windowX = if isBarLeft then box.width - windowWidth else 0,
		windowWidth = windowWidth,
		windowHeight = windowHeight,
		scrollsX = scrollsX,
		scrollsY = scrollsY,
		thickness = thickness,
	}
end

-- A frame that was never laid out, as in a disabled ScreenGui, has an empty canvas.
function Canvas.of(node: Node, box: Box): Types.Canvas
	return box.canvas or Canvas.fit(node, box, 0, 0)
end

-- The nearest position that keeps the window on the canvas.
function Canvas.clamp(canvas: Types.Canvas, x: number, y: number): (number, number)
	return math.max(0, math.min(x, canvas.width - canvas.windowWidth)),
		math.max(0, math.min(y, canvas.height - canvas.windowHeight))
end

function Canvas.position(node: Node, box: Box): (number, number)
	return Canvas.clamp(Canvas.of(node, box), Units.read(node, "CanvasPosition"))
end

local function thumbSpan(position: number, window: number, length: number, thickness: number): (number, number)
	local size = math.min(window, math.max(window * window / length, 2 * thickness))
	return (window - size) * position / (length - window), size
end

function Canvas.thumbs(node: Node, box: Box): { Thumb }
	local canvas, thumbs = Canvas.of(node, box), {}
	local thickness, x, y = canvas.thickness, Canvas.position(node, box)
	if canvas.scrollsY and thickness > 0 then
		local top, height = thumbSpan(y, canvas.windowHeight, canvas.height, thickness)
		table.insert(thumbs, {
			x = if canvas.windowX > 0 then 0 else box.width - thickness,
			y = top,
			width = thickness,
			height = height,
			isVertical = true,
			speed = canvas.height / canvas.windowHeight,
		})
	end
	if canvas.scrollsX and thickness > 0 then
		local left, width = thumbSpan(x, canvas.windowWidth, canvas.width, thickness)
		table.insert(thumbs, {
			x = canvas.windowX + left,
			y = box.height - thickness,
			width = width,
			height = thickness,
			isVertical = false,
			speed = canvas.width / canvas.windowWidth,
		})
	end
	return thumbs
end

return Canvas
