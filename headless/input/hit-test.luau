-- Which GuiObjects are at a point, as the last frame drew them.

local DrawOrder = require("../draw-order")
local Layout = require("../layout/refresh")
local Measure = require("../layout/measure")
local Node = require("../node")
local Types = require("../types")

type Node = Types.Node
type Realm = Types.Realm

-- `isBehind` says that the last frame put its layout off, and `wasAsked` that a hit test has been made since.
type Frames = { drawn: number, isBehind: boolean, wasAsked: boolean }

local HitTest = {}

local function framesOf(realm: Realm): Frames
	local state = realm.game.state
	state.frames = state.frames or { drawn = 0, isBehind = false, wasAsked = false }
	return state.frames
end

-- Layout is put off in frames in which nobody seems to need it, since it is most of a frame's cost.
function HitTest.noteDrawn(realm: Realm, isNeeded: boolean?)
	local frames = framesOf(realm)
	if isNeeded or frames.wasAsked then
		Layout.refreshAll(realm)
	end
	frames.drawn += 1
	frames.isBehind, frames.wasAsked = next(realm.staleLayouts) ~= nil, false
end

function HitTest.noteMoved(node: Node)
	node.state.movedAfter = framesOf(node.realm).drawn
end

-- A point from the corner of a box, along its own axes.
function HitTest.within(box: Types.Box, x: number, y: number): (number, number)
	local cos, sin = math.cos(math.rad(box.rotation)), math.sin(math.rad(box.rotation))
	local dx, dy = x - box.left - box.width / 2, y - box.top - box.height / 2
	return dx * cos + dy * sin + box.width / 2, dy * cos - dx * sin + box.height / 2
end

-- A box of negative size lies before its corner.
local function spans(start: number, length: number, value: number): boolean
	return value >= start + math.min(length, 0) and value < start + math.max(length, 0)
end

local function isPastSafeArea(layer: Node, x: number, y: number): boolean
	local screen = layer.realm.screen
	local isInside = spans(0, screen.width - screen.left - screen.right, x)
		and y < screen.height - screen.topBar - screen.bottom
	return not isInside
		and layer.class.isA.ScreenGui == true
		and Node.get(layer, "ClipToDeviceSafeArea")
		and Node.get(layer, "ScreenInsets").Name ~= "None"
end

-- The GuiObjects at a point of one ScreenGui, BillboardGui or SurfaceGui, from front to back.
function HitTest.inLayer(layer: Node, x: number, y: number): { Node }
	local frames = framesOf(layer.realm)
	if frames.isBehind then
		frames.isBehind = false
		Layout.refresh(layer.realm)
	end
	frames.wasAsked = true
	if layer.state.movedAfter == frames.drawn or isPastSafeArea(layer, x, y) then
		return {}
	end
	local hits = DrawOrder.objects(layer, function(node)
		if node.state.movedAfter == frames.drawn then
			return false, false
		end
		local box = Measure.boxOf(node)
		local canvas, across, down = box.canvas, HitTest.within(box, x, y)
		local isInside = spans(0, box.width, across) and spans(0, box.height, down)
		local isInWindow = not canvas
			or spans(canvas.windowX, canvas.windowWidth, across) and spans(0, canvas.windowHeight, down)
		return isInside, isInside and isInWindow or not DrawOrder.clips(node, box)
	end)
	local frontFirst = {}
	for index = #hits, 1, -1 do
		table.insert(frontFirst, hits[index])
	end
	return frontFirst
end

-- The GuiObjects at a point of the screen, from front to back.
function HitTest.at(playerGui: Node, x: number, y: number): { Node }
	local screens, hits = DrawOrder.screens(playerGui), {}
	for index = #screens, 1, -1 do
		local inScreen = HitTest.inLayer(screens[index], x, y)
		table.move(inScreen, 1, #inScreen, #hits + 1, hits)
	end
	return hits
end

function HitTest.isInteractable(node: Node?): boolean
	while node do
		if node.class.isA.GuiObject and not Node.get(node, "Interactable") then
			return false
		end
		node = node.parent
	end
	return true
end

return HitTest
