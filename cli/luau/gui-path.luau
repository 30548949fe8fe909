-- Finds a GUI of the running game by its path, and puts it on the screen alone.

local GuiPath = {}

local playerGui = game:GetService("Players").LocalPlayer.PlayerGui

local function child(path: string, parent: any, name: string): any
	local matches, names = {}, {}
	for _, each in parent:GetChildren() do
		table.insert(names, each.Name)
		if each.Name == name then
			table.insert(matches, each)
		end
	end
	if #matches > 1 then
		error(`{path}: {parent.Name} has {#matches} children named "{name}".`, 0)
	elseif #matches == 0 then
		local held = if #names > 0 then table.concat(names, ", ", 1, math.min(#names, 20)) else "nothing"
		error(`{path}: {parent.Name} has no child "{name}". It holds {held}.`, 0)
	end
	return matches[1]
end

-- A path into StarterGui means the player's copy, since that is the one on the screen.
function GuiPath.find(path: string): any
	local instance = game
	for index, name in string.split((string.gsub(path, "^game%.", "")), ".") do
		local isOnScreen = index == 1 and (name == "StarterGui" or name == "PlayerGui")
		instance = if isOnScreen then playerGui else child(path, instance, name)
	end
	return instance
end

-- The audit passes over what is hidden, so a closed menu would seem to have no faults. Returns what is shown.
function GuiPath.showAlone(path: string, notes: { string }): any
	local target = GuiPath.find(path)
	if target == playerGui then
		return target
	elseif not (target:IsA("GuiBase2d") or target:FindFirstChildWhichIsA("GuiBase2d", true)) then
		error(`{path} is a {target.ClassName}, and holds no GUI.`, 0)
	end

	if not target:IsDescendantOf(playerGui) then
		target = target:Clone()
		local hasScreen = target:IsA("LayerCollector") or target:FindFirstChildWhichIsA("LayerCollector", true)
		target.Parent = if hasScreen then playerGui else Instance.new("ScreenGui", playerGui)
	end
	for _, instance in playerGui:GetDescendants() do
		local switch = if instance:IsA("LayerCollector")
			then "Enabled"
			elseif instance:IsA("GuiObject") then "Visible"
			else nil
		if instance == target or instance:IsAncestorOf(target) then
			if switch and not instance[switch] then
				instance[switch] = true
				table.insert(notes, `{instance.Name} starts hidden, and is shown here.`)
			end
		elseif switch == "Enabled" and not instance:IsDescendantOf(target) then
			instance.Enabled = false
		end
	end
	return target
end

return GuiPath
