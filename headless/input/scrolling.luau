-- How a ScrollingFrame moves: by a script, the wheel, a finger, or its bar's thumb.

local Canvas = require("../layout/canvas")
local HitTest = require("./hit-test")
local Layout = require("../layout/refresh")
local Measure = require("../layout/measure")
local Node = require("../node")
local Types = require("../types")
local Units = require("../layout/units")
local Vector2 = require("../datatypes/vector2")
local World = require("./world")

type Node = Types.Node

-- A thumb that is held: where it was taken, in the frame's own pixels, and where the canvas was then.
export type Grip = { frame: Node, thumb: Canvas.Thumb, x: number, y: number, fromX: number, fromY: number }

local Scrolling = {}

local PIXELS_PER_NOTCH = 100
-- After t seconds, exp(-EASING_RATE * t) of a notch's way is left.
local EASING_RATE = 25
local ARRIVAL_PIXELS = 0.05

-- The frames that are, or are about to be, away from the start of their canvas.
local function scrolledFrames(realm: Types.Realm): { [Node]: boolean }
	local state = realm.game.state
	state.scrolled = state.scrolled or setmetatable({}, { __mode = "k" })
	return state.scrolled
end

function Scrolling.track(frame: Node)
	scrolledFrames(frame.realm)[frame] = true
end

local function canvasOf(frame: Node): Types.Canvas
	return Canvas.of(frame, Layout.boxOf(frame))
end

-- Returns whether the canvas has moved.
local function moveTo(frame: Node, wantedX: number, wantedY: number): boolean
	local x, y = Canvas.clamp(canvasOf(frame), wantedX, wantedY)
	local position, old = Vector2.new(x, y), Node.get(frame, "CanvasPosition")
	Node.set(frame, "CanvasPosition", position)
	return position ~= old
end

-- A frame that no GUI has laid out has no canvas to keep to yet.
local function hasCanvas(frame: Node): boolean
	return Layout.layerOf(frame) ~= nil and Layout.boxOf(frame).canvas ~= nil
end

function Scrolling.write(frame: Node, position: any)
	frame.state.wheelGoal = nil
	if hasCanvas(frame) then
		moveTo(frame, position.X, position.Y)
	else
		Node.set(frame, "CanvasPosition", position)
	end
end

-- The frames that can scroll for a pointer: the frontmost that it reaches, and those that hold that one.
function Scrolling.framesAmong(reached: { Node }): { Node }
	local frames = {}
	for _, node in reached do
		local ancestor: Node? = if node.class.isA.ScrollingFrame then node else nil
		while ancestor do
			if ancestor.class.isA.ScrollingFrame and Node.get(ancestor, "ScrollingEnabled") then
				table.insert(frames, ancestor)
			end
			ancestor = ancestor.parent
		end
		if #frames > 0 then
			break
		end
	end
	return frames
end

-- Gives the notches to the first frame that can still move that way. Returns whether there was one.
function Scrolling.wheel(frames: { Node }, notches: number): boolean
	for _, frame in frames do
		local canvas, distance = canvasOf(frame), -notches * PIXELS_PER_NOTCH
		local dx, dy =
			if canvas.scrollsX and not canvas.scrollsY then distance else 0, if canvas.scrollsY then distance else 0
		local x, y = Canvas.position(frame, Layout.boxOf(frame))
		local toX, toY = Canvas.clamp(canvas, x + dx, y + dy)
		if math.abs(toX - x) + math.abs(toY - y) > 1e-3 then
			local goal = frame.state.wheelGoal or { x, y }
			frame.state.wheelGoal = { Canvas.clamp(canvas, goal[1] + dx, goal[2] + dy) }
			Scrolling.track(frame)
			return true
		end
	end
	return false
end

-- Returns whether the canvas has moved.
function Scrolling.swipe(frame: Node, dx: number, dy: number): boolean
	local canvas, x, y = canvasOf(frame), Canvas.position(frame, Layout.boxOf(frame))
	frame.state.wheelGoal = nil
	return Node.get(frame, "ScrollingEnabled")
		and moveTo(frame, if canvas.scrollsX then x + dx else x, if canvas.scrollsY then y + dy else y)
end

-- The thumb at a point of the node's layer, if the node is a ScrollingFrame and has one there.
function Scrolling.gripAt(node: Node, layerX: number, layerY: number): Grip?
	if not node.class.isA.ScrollingFrame or not Node.get(node, "ScrollingEnabled") then
		return nil
	end
	local box = Measure.boxOf(node)
	local x, y = HitTest.within(box, layerX, layerY)
	for _, thumb in Canvas.thumbs(node, box) do
		if x >= thumb.x and x < thumb.x + thumb.width and y >= thumb.y and y < thumb.y + thumb.height then
			local fromX, fromY = Canvas.position(node, box)
			return { frame = node, thumb = thumb, x = x, y = y, fromX = fromX, fromY = fromY }
		end
	end
	return nil
end

function Scrolling.drag(grip: Grip, screenX: number, screenY: number)
	local frame, thumb, layer = grip.frame, grip.thumb, Layout.layerOf(grip.frame)
	if not layer or not Node.get(frame, "ScrollingEnabled") then
		return
	end
	local x, y = HitTest.within(Layout.boxOf(frame), World.toLayer(layer, screenX, screenY))
	local dx, dy = if thumb.isVertical then 0 else x - grip.x, if thumb.isVertical then y - grip.y else 0
	frame.state.wheelGoal = nil
	moveTo(frame, grip.fromX + dx * thumb.speed, grip.fromY + dy * thumb.speed)
end

-- Eases each wheel's scroll along, and pulls back a position that a shrunken canvas has left behind.
function Scrolling.step(realm: Types.Realm)
	local frames, remaining = scrolledFrames(realm), math.exp(-EASING_RATE * realm.engine.frameTime)
	for frame in table.clone(frames) do
		local goal, x, y = frame.state.wheelGoal, Units.read(frame, "CanvasPosition")
		if not goal and x == 0 and y == 0 or not hasCanvas(frame) then
			frames[frame], frame.state.wheelGoal = nil, nil
			continue
		elseif goal then
			local dx, dy = (x - goal[1]) * remaining, (y - goal[2]) * remaining
			if math.abs(dx) + math.abs(dy) < ARRIVAL_PIXELS then
				dx, dy, frame.state.wheelGoal = 0, 0, nil
			end
			x, y = goal[1] + dx, goal[2] + dy
		end
		moveTo(frame, x, y)
	end
end

return Scrolling
