-- Between the screen and the world: a camera's points and rays, and the parts that rays hit.

local roblox = require("@lune/roblox")
local Camera = require("../world/camera")
local Opaque = require("../opaque")
local Reflection = require("../reflection")
local Space = require("../world/space")
local Types = require("../types")

type Node = Types.Node

local RAYCAST_RESULT = Opaque.record("RaycastResult", {})

local function viewportPointToRay(camera: Node, x: number, y: number, depth: number?): any
	local view = Camera.view(camera)
	local heading = Camera.heading(view, x, y)
	local origin = view.frame.position + heading * (depth or 0)
	return roblox.Ray.new(Space.toVector3(origin), Space.toVector3(vector.normalize(heading)))
end

-- `top` is the viewport's height above the point from which the result counts.
local function project(camera: Node, point: any, top: number): (any, boolean)
	local view = Camera.view(camera)
	local x, y, depth = Camera.project(view, Space.vector(point))
	local isOnScreen = depth > 0 and x >= 0 and x <= view.width and y >= 0 and y <= view.height
	return roblox.Vector3.new(x, y - top, depth), isOnScreen
end

Reflection.define("Camera", {
	methods = {
		ViewportPointToRay = viewportPointToRay,
		ScreenPointToRay = function(node, x, y, depth)
			return viewportPointToRay(node, x, y + node.realm.screen.topBar, depth)
		end,
		WorldToViewportPoint = function(node, point)
			return project(node, point, 0)
		end,
		WorldToScreenPoint = function(node, point)
			return project(node, point, node.realm.screen.topBar)
		end,
	},
})

Reflection.define("WorldRoot", {
	methods = {
		Raycast = function(node, origin, direction, params)
			assert(params == nil, "RaycastParams are not modelled by the headless engine")
			local nearest, share = nil, math.huge
			for _, part in Space.parts(node) do
				local entry = Space.entryInto(part, Space.vector(origin), Space.vector(direction))
				if entry and entry < share then
					nearest, share = part, entry
				end
			end
			return nearest
				and Opaque.new(RAYCAST_RESULT, {
					Instance = nearest.instance,
					Position = origin + direction * share,
					Distance = direction.Magnitude * share,
				})
		end,
	},
})

return {}
