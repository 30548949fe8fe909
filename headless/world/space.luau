-- Places in the 3D world, as Luau's own vectors, since arithmetic on Lune's datatypes is slow.

local roblox = require("@lune/roblox")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Types = require("../types")

type Node = Types.Node

-- A CFrame: its position and its axes.
export type Frame = { position: vector, right: vector, up: vector, back: vector }

local Space = {}

function Space.vector(value: any): vector
	return vector.create(value.X, value.Y, value.Z)
end

function Space.toVector3(value: vector): any
	return roblox.Vector3.new(value.x, value.y, value.z)
end

local frames: { [any]: Frame } = setmetatable({}, { __mode = "k" }) :: any

function Space.frame(cframe: any): Frame
	frames[cframe] = frames[cframe]
		or {
			position = Space.vector(cframe.Position),
			right = Space.vector(cframe.RightVector),
			up = Space.vector(cframe.UpVector),
			back = -Space.vector(cframe.LookVector),
		}
	return frames[cframe]
end

-- Turns a direction that is given along the frame's axes into one in the world.
function Space.outOf(frame: Frame, direction: vector): vector
	return frame.right * direction.x + frame.up * direction.y + frame.back * direction.z
end

-- The reverse of `outOf`.
function Space.into(frame: Frame, direction: vector): vector
	local dot = vector.dot
	return vector.create(dot(direction, frame.right), dot(direction, frame.up), dot(direction, frame.back))
end

-- The parts under a node. The Terrain has no shape here.
function Space.parts(root: Node): { Node }
	local parts = {}
	for _, node in Hierarchy.descendants(root) do
		if node.class.isA.BasePart and not node.class.isA.Terrain then
			table.insert(parts, node)
		end
	end
	return parts
end

-- The share of `direction` at which a ray enters a part, which is a box. One that starts inside does not hit it.
function Space.entryInto(part: Node, origin: vector, direction: vector): number?
	local frame, half = Space.frame(Node.get(part, "CFrame")), Space.vector(Node.get(part, "Size")) / 2
	local start, heading = Space.into(frame, origin - frame.position), Space.into(frame, direction)
	local low, high = (-half - start) / heading, (half - start) / heading
	local near, far = vector.min(low, high), vector.max(low, high)
	local enters = math.max(near.x, near.y, near.z)
	return if enters >= 0 and enters <= math.min(1, far.x, far.y, far.z) then enters else nil
end

return Space
