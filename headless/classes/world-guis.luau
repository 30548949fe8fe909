-- BillboardGui and SurfaceGui, and the Attachments and the Terrain that they hang on.

local roblox = require("@lune/roblox")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")
local WorldGuis = require("../world/guis")

type Node = Types.Node

Reflection.define("SurfaceGui", { ancestryChanged = WorldGuis.track })

Reflection.define("BillboardGui", {
	ancestryChanged = WorldGuis.track,
	getters = { CurrentDistance = WorldGuis.distance },
})

local function frameOfParent(attachment: Node): any
	local parent = attachment.parent
	return if parent and parent.class.isA.BasePart then Node.get(parent, "CFrame") else roblox.CFrame.identity
end

local function setPosition(attachment: Node, position: any)
	Node.set(attachment, "CFrame", Node.get(attachment, "CFrame").Rotation + position)
end

Reflection.define("Attachment", {
	getters = {
		Position = function(node)
			return Node.get(node, "CFrame").Position
		end,
		WorldCFrame = function(node)
			return frameOfParent(node) * Node.get(node, "CFrame")
		end,
		WorldPosition = function(node)
			return frameOfParent(node) * Node.get(node, "CFrame").Position
		end,
	},
	setters = {
		Position = setPosition,
		WorldCFrame = function(node, frame)
			Node.set(node, "CFrame", frameOfParent(node):Inverse() * frame)
		end,
		WorldPosition = function(node, position)
			setPosition(node, frameOfParent(node):Inverse() * position)
		end,
	},
})

Reflection.define("Workspace", {
	created = function(node)
		-- By this a client's copy is matched with its server's.
		Hierarchy.add(node, "Terrain").state.placeIndex = "Terrain"
	end,
})

-- A place's own Terrain takes over from the one that every Workspace starts with.
Reflection.define("Terrain", {
	moved = function(node)
		local workspace = node.parent
		if workspace and workspace.class.isA.Workspace then
			local old = workspace.values.Terrain
			workspace.values.Terrain = node.instance
			if old and old ~= node.instance then
				Hierarchy.destroy(Node.of(old))
			end
		end
	end,
})

return {}
