-- Controls over the local player's character. A place starts without one.

local Enum = require("../datatypes/enum")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Starter = require("../starter")
local Types = require("../types")

return function(client: Types.Realm): { [string]: any }
	local player = client.player :: Types.Node
	local controls, hasSpawned = {}, false

	function controls.removeCharacter()
		local character = player.values.Character
		if character then
			Node.fire(player, "CharacterRemoving", character)
			Node.set(player, "Character", nil)
			Hierarchy.destroy(Node.of(character))
		end
	end

	function controls.spawnCharacter(): any
		controls.removeCharacter()
		-- PlayerGui got its first copy of StarterGui when the player joined.
		if hasSpawned then
			Starter.resetPlayerGui(client)
		end
		hasSpawned = true

		local character = Node.new(client, "Model")
		character.values.Name = player.values.Name
		character.values.PrimaryPart = Hierarchy.add(character, "Part", "HumanoidRootPart").instance
		local humanoid = Hierarchy.add(character, "Humanoid")
		Starter.fillCharacter(character)

		-- The event comes before the character is in the Workspace.
		Node.set(player, "Character", character.instance)
		Node.fire(player, "CharacterAdded", character.instance)
		local workspace = Hierarchy.service(client, "Workspace")
		Hierarchy.move(character, workspace)

		local camera = Node.of(workspace.values.CurrentCamera)
		Node.set(camera, "CameraSubject", humanoid.instance)
		Node.set(camera, "CameraType", Enum.CameraType.Custom)
		return humanoid.instance
	end

	return controls
end
