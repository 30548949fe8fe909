-- What a player is given from StarterGui and StarterPlayer, on joining and at each spawn.

local Hierarchy = require("./hierarchy")
local Node = require("./node")
local Types = require("./types")

type Node = Types.Node

local Starter = {}

local function copyInto(parent: Node, original: Node)
	local copy = original.instance:Clone()
	if copy then
		Hierarchy.move(Node.of(copy), parent)
	end
end

local function copyStarterScripts(parent: Node, className: string)
	for _, container in Hierarchy.service(parent.realm, "StarterPlayer").children do
		if container.class.name == className then
			for _, original in container.children do
				copyInto(parent, original)
			end
		end
	end
end

local function resetsOnSpawn(node: Node): boolean
	return not node.class.isA.LayerCollector or Node.get(node, "ResetOnSpawn")
end

function Starter.fillPlayer(player: Node)
	copyStarterScripts(Hierarchy.add(player, "PlayerScripts"), "StarterPlayerScripts")
	local playerGui = Hierarchy.add(player, "PlayerGui")
	for _, original in Hierarchy.service(player.realm, "StarterGui").children do
		copyInto(playerGui, original)
	end
end

function Starter.fillCharacter(character: Node)
	copyStarterScripts(character, "StarterCharacterScripts")
end

function Starter.resetPlayerGui(client: Types.Realm)
	local playerGui = Node.child(client.player :: Node, "PlayerGui") :: Node
	for _, child in table.clone(playerGui.children) do
		if resetsOnSpawn(child) then
			Hierarchy.destroy(child)
		end
	end
	for _, original in Hierarchy.service(client, "StarterGui").children do
		if resetsOnSpawn(original) then
			copyInto(playerGui, original)
		end
	end
end

return Starter
