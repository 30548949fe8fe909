-- Gives an element and its descendants their sizes, and their places within their parents.

local Arrangement = require("./arrangement")
local Canvas = require("./canvas")
local Constraints = require("./constraints")
local Label = require("../text/label")
local Node = require("../node")
local pad = require("./padding")
local Types = require("../types")
local Units = require("./units")

type Node = Types.Node
type Box = Types.Box
type Area = Arrangement.Area

local ARRANGEMENTS: { [string]: Arrangement.Arrange } = {
	UIListLayout = require("./list"),
	UIGridLayout = require("./grid"),
	UITableLayout = require("./table"),
	UIPageLayout = require("./pages"),
}

local Measure = {}

function Measure.boxOf(node: Node): Box
	node.box = node.box
		or {
			x = 0,
			y = 0,
			width = 0,
			height = 0,
			scale = 1,
			ownRotation = 0,
			left = 0,
			top = 0,
			rotation = 0,
			content = { x = 0, y = 0, width = 0, height = 0 },
		}
	return node.box :: Box
end

-- How far a child that no layout places needs its parent to reach.
local function reachOf(child: Node, box: Box, area: Area): (number, number)
	local shareX, _, shareY = Units.read(child, "Position")
	local right, bottom = box.x - area.x + box.width, box.y - area.y + box.height
	-- One that is placed by scale moves as the parent grows, so the parent takes its whole size at once.
	return if shareX == 0 then right else math.max(right, box.width),
		if shareY == 0 then bottom else math.max(bottom, box.height)
end

local function applyLayout(layout: Node, container: Node, area: Area, scale: number, room: number): (number, number)
	local function measure(child: Node, width: number?, height: number?): Box
		return Measure.element(child, area, scale, room, width, height)
	end
	local shown = Arrangement.ordered(layout, container.children)
	local width, height = ARRANGEMENTS[layout.class.name](layout, shown, area, scale, measure)
	for _, child in shown do
		local box = Measure.boxOf(child)
		box.ownRotation, box.placedBy = 0, layout
	end
	layout.state.contentWidth, layout.state.contentHeight = width, height
	return width, height
end

-- A hidden child keeps the place that the layout gave it last, and in a grid its cell's size too.
local function measureHidden(child: Node, layout: Node?, area: Area, scale: number, room: number)
	local box = Measure.boxOf(child)
	if not layout or box.placedBy ~= layout then
		Measure.element(child, area, scale, room)
		return
	end
	local x, y, cell = box.x, box.y, layout.state.cell
	Measure.element(child, area, scale, room, cell and cell.width, cell and cell.height)
	box.x, box.y, box.ownRotation = x, y, 0
end

-- Lays out the children of an element or a Folder, and returns the size that they take.
local function arrange(container: Node, area: Area, scale: number, room: number): (number, number)
	local layout = Units.modifier(container, "UIGridStyleLayout")
	local width, height = 0, 0
	if layout then
		width, height = applyLayout(layout, container, area, scale, room)
	end
	for _, child in container.children do
		local right, bottom = 0, 0
		if child.class.isA.Folder then
			right, bottom = arrange(child, area, scale, room)
		elseif child.class.isA.GuiObject and not Node.get(child, "Visible") then
			measureHidden(child, layout, area, scale, room)
		elseif child.class.isA.GuiObject and not layout then
			right, bottom = reachOf(child, Measure.element(child, area, scale, room), area)
		end
		width, height = math.max(width, right), math.max(height, bottom)
	end
	return width, height
end

local function growth(node: Node, property: string): (boolean, boolean)
	local axes = Node.get(node, property).Name
	return axes == "X" or axes == "XY", axes == "Y" or axes == "XY"
end

-- The far edges of everything visible inside a container, from its corner.
local function farEdges(container: Node): (number, number)
	local right, bottom = 0, 0
	for _, child in container.children do
		local box, x, y = child.box, 0, 0
		if child.class.isA.Folder then
			x, y = farEdges(child)
		elseif box and child.class.isA.GuiObject and Node.get(child, "Visible") then
			if not child.class.isA.ScrollingFrame then
				-- From now on, a change among its children makes the canvas stale.
				child.state.isOnAutomaticCanvas = true
				x, y = farEdges(child)
			end
			x, y = box.x + math.max(x, box.width), box.y + math.max(y, box.height)
		end
		right, bottom = math.max(right, x), math.max(bottom, y)
	end
	return right, bottom
end

-- Lays out a ScrollingFrame's children on a canvas, and returns the size of canvas that would hold them.
local function arrangeOn(node: Node, box: Box, x: number, width: number, height: number): (number, number)
	local area = pad(node, width, height, box.scale)
	area.x += x
	box.content = area
	local takenWidth, takenHeight = arrange(node, area, box.scale, area.width)
	if Node.get(node, "AutomaticCanvasSize").Name ~= "None" and not Units.modifier(node, "UIGridStyleLayout") then
		local right, bottom = farEdges(node)
		takenWidth, takenHeight = right - area.x, bottom - area.y
	end
	return takenWidth + width - area.width, takenHeight + height - area.height
end

local function fillCanvas(node: Node, box: Box, parent: Area): (number, number)
	local width, height = Units.extent(node, "CanvasSize", parent.width, parent.height, box.scale)
	local base = Canvas.fit(node, box, width, height)
	local neededWidth, neededHeight = arrangeOn(node, box, base.x, base.width, base.height)
	local growsX, growsY = growth(node, "AutomaticCanvasSize")
	local function grow(): Types.Canvas
		local grownWidth = if growsX then math.max(width, neededWidth) else width
		return Canvas.fit(node, box, grownWidth, if growsY then math.max(height, neededHeight) else height)
	end
	local canvas = if growsX or growsY then grow() else base

	-- The children are placed again if a bar's inset has taken room, or if a layout aligns them on the grown canvas.
	local layout = Units.modifier(node, "UIGridStyleLayout")
	local followsX = not growsX or layout ~= nil and Arrangement.alignment(layout, Arrangement.X) > 0
	local followsY = not growsY or layout ~= nil and Arrangement.alignment(layout, Arrangement.Y) > 0
	local newWidth = if followsX then canvas.width else base.width
	local newHeight = if followsY then canvas.height else base.height
	if newWidth ~= base.width or newHeight ~= base.height then
		neededWidth, neededHeight = arrangeOn(node, box, canvas.x, newWidth, newHeight)
		canvas = grow()
	end
	box.canvas = canvas
	return neededWidth, neededHeight
end

-- Lays out what is inside a box, and returns the size that would hold it all. Text wraps at `room` at the latest.
function Measure.contents(node: Node, box: Box, parent: Area, room: number): (number, number)
	if node.class.isA.ScrollingFrame then
		return fillCanvas(node, box, parent)
	end
	local area = pad(node, box.width, box.height, box.scale)
	local paddingX, paddingY = box.width - area.width, box.height - area.height
	box.content = area

	local width, height = arrange(node, area, box.scale, room - paddingX)
	if node.class.properties.TextBounds and Node.get(node, "AutomaticSize").Name ~= "None" then
		local block = Label.natural(node, (room - paddingX) / math.max(box.scale, 1e-6))
		width, height = math.max(width, block.width * box.scale), math.max(height, block.height * box.scale)
	end
	return width + paddingX, height + paddingY
end

function Measure.element(
	node: Node,
	area: Area,
	parentScale: number,
	room: number,
	forcedWidth: number?,
	forcedHeight: number?
): Box
	local box, uiScale = Measure.boxOf(node), Units.modifier(node, "UIScale")
	local ownScale = if uiScale then Node.get(uiScale, "Scale") else 1
	box.scale, box.ownRotation = parentScale * ownScale, Node.get(node, "Rotation")

	local relative = Node.get(node, "SizeConstraint").Name
	local width, height = Units.extent(
		node,
		"Size",
		if relative == "RelativeYY" then area.height else area.width,
		if relative == "RelativeXX" then area.width else area.height,
		parentScale
	)
	width, height = (forcedWidth or width) * ownScale, (forcedHeight or height) * ownScale
	local parentWidth, parentHeight = area.width * ownScale, area.height * ownScale
	box.width, box.height = Constraints.apply(node, width, height, box.scale, parentWidth, parentHeight)

	local growsX, growsY = growth(node, "AutomaticSize")
	growsX, growsY = growsX and not forcedWidth, growsY and not forcedHeight
	room = if growsX then math.max(box.width, (Constraints.limit(node, room * ownScale, 0, box.scale))) else box.width
	-- Twice, since a new width can change the height that is needed.
	local neededWidth, neededHeight = Measure.contents(node, box, area, room)
	for _ = 1, if growsX or growsY then 2 else 0 do
		local grownWidth, grownHeight = Constraints.apply(
			node,
			if growsX then math.max(width, neededWidth) else width,
			if growsY then math.max(height, neededHeight) else height,
			box.scale,
			parentWidth,
			parentHeight
		)
		if math.abs(grownWidth - box.width) + math.abs(grownHeight - box.height) < 1e-6 then
			break
		end
		local widened = grownWidth ~= box.width
		box.width, box.height = grownWidth, grownHeight
		neededHeight = select(2, Measure.contents(node, box, area, math.max(room, box.width)))
		if not widened then
			break
		end
	end

	local x, y = Units.extent(node, "Position", area.width, area.height, parentScale)
	local anchorX, anchorY = Units.read(node, "AnchorPoint")
	box.x, box.y = area.x + x - anchorX * box.width, area.y + y - anchorY * box.height
	return box
end

return Measure
