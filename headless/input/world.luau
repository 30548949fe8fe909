-- Between points of the screen and points of a BillboardGui or a SurfaceGui.

local Camera = require("../world/camera")
local Hierarchy = require("../hierarchy")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Space = require("../world/space")
local Types = require("../types")
local WorldGuis = require("../world/guis")

type Node = Types.Node

export type Point = { layer: Node, x: number, y: number, depth: number }

local World = {}

-- Keeps a surface's own part, which the ray meets at the same depth, from hiding it.
local CLEARANCE = 0.999

local function planeOf(layer: Node): (WorldGuis.Plane?, Camera.View?)
	local view = if WorldGuis.is(layer) then Camera.current(layer.realm) else nil
	return view and WorldGuis.plane(layer, view), view
end

-- A point of the screen as a point of a layer. For a ScreenGui, or a GUI that is out of sight, it stays as it is.
function World.toLayer(layer: Node, x: number, y: number): (number, number)
	local plane, view = planeOf(layer)
	if plane and view then
		x, y = WorldGuis.meet(plane, view, x, y + layer.realm.screen.topBar)
	end
	return x, y
end

-- The reverse of `toLayer`, which refuses a GUI that is out of sight.
function World.toScreen(layer: Node, x: number, y: number): (number, number)
	local plane, view = planeOf(layer)
	if plane and view then
		local viewportX, viewportY = Camera.project(view, plane.corner + plane.across * x + plane.down * y)
		return viewportX, viewportY - layer.realm.screen.topBar
	end
	assert(
		layer.class.isA.ScreenGui or layer.class.isA.PluginGui,
		`{Node.fullName(layer)} is out of the player's sight, so nothing can point at it`
	)
	return x, y
end

-- A BillboardGui takes input only in PlayerGui, as the engine documents.
local function takesInput(gui: Node): boolean
	local isPlaced = gui.class.isA.SurfaceGui or Hierarchy.contains(gui.realm.player :: Node, gui)
	return isPlaced and Node.get(gui, "Active")
end

local function isBehindPart(realm: Types.Realm, origin: vector, direction: vector): boolean
	for _, part in Space.parts(Hierarchy.service(realm, "Workspace")) do
		if Node.get(part, "Transparency") < 1 and Space.entryInto(part, origin, direction) then
			return true
		end
	end
	return false
end

-- Where a point of the screen falls on each GUI in the world that takes input there, from front to back.
function World.pointsAt(realm: Types.Realm, screenX: number, screenY: number): { Point }
	local view, points = Camera.current(realm), {}
	if not view then
		return points
	end
	local viewportY = screenY + realm.screen.topBar
	for _, plane in WorldGuis.planes(realm, view) do
		local gui, x, y, depth = plane.gui, WorldGuis.meet(plane, view, screenX, viewportY)
		local box, isOnTop = Layout.boxOf(gui), Node.get(gui, "AlwaysOnTop")
		local isInside = x >= 0 and x < box.width and y >= 0 and y < box.height
		if depth > 0 and takesInput(gui) and (isInside or not Node.get(gui, "ClipsDescendants")) then
			local direction = Camera.heading(view, screenX, viewportY) * depth * CLEARANCE
			if isOnTop or not isBehindPart(realm, view.frame.position, direction) then
				-- ZOffset settles a tie between surfaces on one face.
				depth *= 1 - (if gui.class.isA.SurfaceGui then Node.get(gui, "ZOffset") * 1e-5 else 0)
				-- The reciprocal keeps the order among those on top, and puts them before the rest.
				table.insert(points, { layer = gui, x = x, y = y, depth = if isOnTop then -1 / depth else depth })
			end
		end
	end
	table.sort(points, function(a: Point, b: Point)
		return a.depth < b.depth
	end)
	return points
end

return World
