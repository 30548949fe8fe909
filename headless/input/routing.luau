-- Who hears a pointer at a point. Each ScreenGui, and then each GUI in the world, is asked from front to back.

local Devices = require("./devices")
local DrawOrder = require("../draw-order")
local HitTest = require("./hit-test")
local Node = require("../node")
local Scrolling = require("./scrolling")
local Types = require("../types")
local World = require("./world")

type Node = Types.Node

export type Route = {
	-- What the pointer hovers, what a wheel or a swipe reaches, and what a press reaches. All are front first.
	hovered: { Node },
	reached: { Node },
	pressed: { Node },
	-- The button or TextBox that a press goes to, or else the scroll bar's thumb.
	target: Node?,
	grip: Scrolling.Grip?,
	-- Whether the GUI keeps a press, or any other input, from the game.
	takesPress: boolean,
	takesMotion: boolean,
}

local Routing = {}

local function isControl(node: Node): boolean
	return node.class.isA.GuiButton == true or node.class.isA.TextBox == true
end

-- Adds a layer's objects to the route. Returns whether one of them keeps all input from what is behind it.
local function addLayer(route: Route, layer: Node, x: number, y: number): boolean
	-- An Active object shields the layers behind its own, but not the objects of its own.
	local isPressStopped, isMotionStopped = route.takesPress, route.takesMotion
	for _, node in HitTest.inLayer(layer, x, y) do
		if not HitTest.isInteractable(node) then
			continue
		end
		local sink = Node.get(node, "InputSink").Name
		table.insert(route.hovered, node)
		if not isMotionStopped then
			table.insert(route.reached, node)
		end
		if not isPressStopped then
			table.insert(route.pressed, node)
			route.grip = if route.target then nil else Scrolling.gripAt(node, x, y)
			route.target = route.target or (if isControl(node) then node else nil)
			isPressStopped = sink ~= "None" or node.class.isA.TextBox == true or route.grip ~= nil
		end
		route.takesMotion = route.takesMotion or sink == "All" or isControl(node) or Node.get(node, "Active")
		route.takesPress = route.takesPress or route.takesMotion or isPressStopped
		if sink == "All" then
			return true
		end
	end
	return false
end

function Routing.at(realm: Types.Realm, x: number, y: number): Route
	local isCoreGui = Devices.isOverCoreGui(realm, x, y)
	local route: Route = {
		hovered = {},
		reached = {},
		pressed = {},
		takesPress = isCoreGui,
		takesMotion = isCoreGui,
	}
	local screens = if isCoreGui then {} else DrawOrder.screens(DrawOrder.playerGui(realm))
	for index = #screens, 1, -1 do
		if addLayer(route, screens[index], x, y) then
			return route
		end
	end
	if route.takesMotion then
		return route
	end
	for _, point in World.pointsAt(realm, x, y) do
		addLayer(route, point.layer, point.x, point.y)
		if route.takesMotion then
			break
		end
	end
	return route
end

return Routing
