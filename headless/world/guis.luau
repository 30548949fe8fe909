-- Where the canvas of a BillboardGui or a SurfaceGui is in the world, and its size in pixels.

local Camera = require("./camera")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Space = require("./space")
local Types = require("../types")
local Units = require("../layout/units")

type Node = Types.Node

-- The canvas's top left corner, and the steps in the world that one pixel takes across it and down it.
export type Plane = { gui: Node, adornee: Node, corner: vector, across: vector, down: vector }

local WorldGuis = {}

local X, Y, Z = vector.create(1, 0, 0), vector.create(0, 1, 0), vector.create(0, 0, 1)

-- For each face of a part: its normal, and the directions across and down a canvas on it.
local FACES: { [string]: { vector } } = {
	Front = { -Z, -X, -Y },
	Back = { Z, X, -Y },
	Right = { X, -Z, -Y },
	Left = { -X, Z, -Y },
	Top = { Y, -Z, X },
	Bottom = { -Y, -Z, -X },
}

function WorldGuis.is(node: Node): boolean
	return node.class.isA.BillboardGui == true or node.class.isA.SurfaceGui == true
end

local function adorneeOf(gui: Node): Node?
	local named = Node.get(gui, "Adornee")
	local target = if named then Node.of(named) else gui.parent
	if not target or target.class.isA.BasePart then
		return target
	end
	local isBillboard, isA = gui.class.isA.BillboardGui, target.class.isA
	return if isBillboard and (isA.Attachment or isA.Model and not isA.WorldRoot) then target else nil
end

-- The centre and the size of the box around an adornee, along the axes of `frame` or else of the world.
local function boundsOf(adornee: Node, frame: Space.Frame?): (vector, vector)
	if adornee.class.isA.Attachment then
		return Space.vector(adornee.instance.WorldPosition), vector.zero
	end
	local parts: { Node } = if adornee.class.isA.BasePart then { adornee } else Space.parts(adornee)
	local axes = frame or { position = vector.zero, right = X, up = Y, back = Z }
	local low, high = vector.one * math.huge, vector.one * -math.huge
	for _, part in parts do
		local own, half = Space.frame(Node.get(part, "CFrame")), Space.vector(Node.get(part, "Size")) / 2
		local reach = vector.abs(Space.into(axes, own.right * half.x))
			+ vector.abs(Space.into(axes, own.up * half.y))
			+ vector.abs(Space.into(axes, own.back * half.z))
		local centre = Space.into(axes, own.position)
		low, high = vector.min(low, centre - reach), vector.max(high, centre + reach)
	end
	if #parts == 0 then
		return vector.zero, vector.zero
	end
	return Space.outOf(axes, (low + high) / 2), high - low
end

local function anchorOf(billboard: Node, adornee: Node, view: Camera.View): vector
	local function offset(suffix: string, size: vector): vector
		return Space.vector(Node.get(billboard, `StudsOffset{suffix}`))
			+ Space.vector(Node.get(billboard, `ExtentsOffset{suffix}`)) * size / 2
	end
	local centre, size = boundsOf(adornee)
	local _, seenSize = boundsOf(adornee, view.frame)
	return centre + offset("WorldSpace", size) + Space.outOf(view.frame, offset("", seenSize))
end

-- Where a billboard hangs, and how the camera sees that point. Nothing without an adornee or a camera.
local function sight(billboard: Node): (vector?, Camera.View?)
	local adornee, view = adorneeOf(billboard), Camera.current(billboard.realm)
	return if adornee and view then anchorOf(billboard, adornee, view) else nil, view
end

function WorldGuis.distance(billboard: Node): number
	local anchor, view = sight(billboard)
	return if anchor and view then vector.magnitude(anchor - view.frame.position) else 0
end

-- The canvas in pixels. A billboard's scale is in studs, so its canvas grows as the camera nears.
function WorldGuis.size(gui: Node): (number, number)
	if gui.class.isA.BillboardGui then
		local studsX, width, studsY, height = Units.read(gui, "Size")
		if studsX == 0 and studsY == 0 then
			return width, height
		end
		local anchor, view = sight(gui)
		local depth = if anchor and view then select(3, Camera.project(view, anchor)) else 0
		local pixelsPerStud = if view and depth > 0 then view.focalLength / depth else 0
		return math.round(studsX * pixelsPerStud + width), math.round(studsY * pixelsPerStud + height)
	end
	local part = adorneeOf(gui)
	if not part or Node.get(gui, "SizingMode").Name == "FixedSize" then
		local width, height = Units.read(gui, "CanvasSize")
		return width, height
	end
	local face = FACES[Node.get(gui, "Face").Name]
	local pixels = Space.vector(Node.get(part, "Size")) * Node.get(gui, "PixelsPerStud")
	return math.abs(vector.dot(pixels, face[2])), math.abs(vector.dot(pixels, face[3]))
end

local function billboardPlane(gui: Node, adornee: Node, view: Camera.View): (vector, vector, vector)
	local anchor, width, height = anchorOf(gui, adornee, view), WorldGuis.size(gui)
	local studsPerPixel = select(3, Camera.project(view, anchor)) / view.focalLength
	local across, down = view.frame.right * studsPerPixel, -view.frame.up * studsPerPixel
	local shiftX, shiftY = Units.read(gui, "SizeOffset")
	return anchor + across * width * (shiftX - 0.5) - down * height * (shiftY + 0.5), across, down
end

local function surfacePlane(gui: Node, part: Node): (vector, vector, vector)
	local frame, size = Space.frame(Node.get(part, "CFrame")), Space.vector(Node.get(part, "Size"))
	local normal, across, down = table.unpack(FACES[Node.get(gui, "Face").Name])
	local width, height = WorldGuis.size(gui)
	return frame.position + Space.outOf(frame, (normal - across - down) * size / 2),
		Space.outOf(frame, across * size) / width,
		Space.outOf(frame, down * size) / height
end

-- Nothing for a GUI that the player cannot see: one that is off, too far, turned away, or on nothing in the world.
function WorldGuis.plane(gui: Node, view: Camera.View): Plane?
	local realm, adornee, isBillboard = gui.realm, adorneeOf(gui), gui.class.isA.BillboardGui
	local workspace, player = Hierarchy.service(realm, "Workspace"), realm.player
	if
		not (adornee and player and Node.get(gui, "Enabled") and Hierarchy.contains(workspace, adornee))
		or not (Hierarchy.contains(workspace, gui) or Hierarchy.contains(player, gui))
		or isBillboard and Node.get(gui, "PlayerToHideFrom") == player.instance
	then
		return nil
	end
	local corner, across, down
	if isBillboard then
		corner, across, down = billboardPlane(gui, adornee, view)
	else
		corner, across, down = surfacePlane(gui, adornee)
	end
	local width, height = WorldGuis.size(gui)
	local centre, limit = corner + (across * width + down * height) / 2, Node.get(gui, "MaxDistance")
	local toCentre, depth = centre - view.frame.position, select(3, Camera.project(view, centre))
	local isFacing = if isBillboard then depth > 0 else vector.dot(vector.cross(across, down), toCentre) > 0
	if not isFacing or width * height == 0 or limit > 0 and vector.magnitude(toCentre) > limit then
		return nil
	end
	return { gui = gui, adornee = adornee, corner = corner, across = across, down = down }
end

-- Notes a GUI that has come or gone, so that they need not be searched for in every frame.
function WorldGuis.track(gui: Node)
	local guis = WorldGuis.all(gui.realm)
	local index, isPresent = table.find(guis, gui), Hierarchy.contains(gui.realm.game, gui)
	if isPresent and not index then
		table.insert(guis, gui)
	elseif index and not isPresent then
		table.remove(guis, index)
	end
end

-- Those in the DataModel, in the order in which they came.
function WorldGuis.all(realm: Types.Realm): { Node }
	local state = realm.game.state
	state.worldGuis = state.worldGuis or {}
	return state.worldGuis
end

-- Those that the player can see.
function WorldGuis.planes(realm: Types.Realm, view: Camera.View): { Plane }
	local planes = {}
	for _, gui in WorldGuis.all(realm) do
		local plane = WorldGuis.plane(gui, view)
		if plane then
			table.insert(planes, plane)
		end
	end
	return planes
end

-- Where the line through a viewport point meets the plane: a point of the canvas, and its depth.
function WorldGuis.meet(plane: Plane, view: Camera.View, x: number, y: number): (number, number, number)
	local heading, normal = Camera.heading(view, x, y), vector.cross(plane.across, plane.down)
	local toCorner = plane.corner - view.frame.position
	local depth = vector.dot(toCorner, normal) / vector.dot(heading, normal)
	local within = heading * depth - toCorner
	return vector.dot(within, plane.across) / vector.dot(plane.across, plane.across),
		vector.dot(within, plane.down) / vector.dot(plane.down, plane.down),
		depth
end

return WorldGuis
