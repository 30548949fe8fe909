-- A camera's projection. Viewport points count from the top of the screen, above the top bar.

local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Space = require("./space")
local Types = require("../types")

type Node = Types.Node

-- `focalLength` is the pixels that a stud covers at a depth of one stud.
export type View = { frame: Space.Frame, width: number, height: number, focalLength: number }

local Camera = {}

function Camera.view(camera: Node): View
	local screen = camera.realm.screen
	local height = screen.height - screen.bottom
	return {
		frame = Space.frame(Node.get(camera, "CFrame")),
		width = screen.width - screen.left - screen.right,
		height = height,
		focalLength = height / 2 / math.tan(math.rad(Node.get(camera, "FieldOfView")) / 2),
	}
end

-- A server has none.
function Camera.current(realm: Types.Realm): View?
	local camera = Hierarchy.service(realm, "Workspace").values.CurrentCamera
	return if camera then Camera.view(Node.of(camera)) else nil
end

-- A world point's viewport point, and its depth, which is negative behind the camera.
function Camera.project(view: View, point: vector): (number, number, number)
	local seen = Space.into(view.frame, point - view.frame.position)
	local pixelsPerStud = view.focalLength / -seen.z
	return view.width / 2 + seen.x * pixelsPerStud, view.height / 2 - seen.y * pixelsPerStud, -seen.z
end

-- The direction through a viewport point, as long as it takes to reach a depth of one stud.
function Camera.heading(view: View, x: number, y: number): vector
	local seen = vector.create(x - view.width / 2, view.height / 2 - y, -view.focalLength)
	return Space.outOf(view.frame, seen / view.focalLength)
end

return Camera
