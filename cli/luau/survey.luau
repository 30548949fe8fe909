-- For cli/mcp/survey.mjs: runs the game for a moment, and counts the colours, fonts, corners and images of its UI.

local GuiPath = require("./gui-path")

type Args = { folder: string?, path: string? }
type Counts = { [string]: number }

local headless = _G.headless
local args: Args = headless.args
local screens: { { [string]: any } } = {}
local counts: { [string]: Counts } =
	{ backgrounds = {}, textColors = {}, fonts = {}, textSizes = {}, corners = {}, images = {} }

local function count(kind: string, value: string)
	counts[kind][value] = (counts[kind][value] or 0) + 1
end

local function countLooks(instance: any)
	if instance:IsA("UICorner") then
		local radius = instance.CornerRadius
		count("corners", if radius.Scale > 0 then "round" else tostring(radius.Offset))
	elseif instance:IsA("GuiObject") and instance.BackgroundTransparency < 1 then
		count("backgrounds", `#{instance.BackgroundColor3:ToHex()}`)
	end
	if (instance:IsA("TextLabel") or instance:IsA("TextButton") or instance:IsA("TextBox")) and instance.Text ~= "" then
		count("textColors", `#{instance.TextColor3:ToHex()}`)
		count("fonts", instance.FontFace.Family)
		count("textSizes", if instance.TextScaled then "scaled" else tostring(instance.TextSize))
	elseif (instance:IsA("ImageLabel") or instance:IsA("ImageButton")) and instance.Image ~= "" then
		count("images", instance.Image)
	end
end

local function survey(parent: any, path: string)
	for _, child in parent:GetChildren() do
		if child:IsA("GuiBase2d") then
			local descendants, names = child:GetDescendants(), {}
			for _, each in child:GetChildren() do
				table.insert(names, each.Name)
			end
			table.insert(screens, {
				path = `{path}.{child.Name}`,
				className = child.ClassName,
				instances = #descendants + 1,
				holds = table.concat(names, ", ", 1, math.min(#names, 20)),
			})
			countLooks(child)
			for _, descendant in descendants do
				countLooks(descendant)
			end
		elseif child:IsA("Folder") then
			survey(child, `{path}.{child.Name}`)
		end
	end
end

task.wait(1)
local playerGui = GuiPath.find("PlayerGui")
local isFound, refusal = pcall(GuiPath.find, args.path or "PlayerGui")
local hasFolder, folder = pcall(GuiPath.find, args.folder or "PlayerGui")
survey(playerGui, "StarterGui")
for _, screen in screens do
	-- What a script made has no file that could be updated.
	if not game:GetService("StarterGui"):FindFirstChild(string.split(screen.path, ".")[2]) then
		screen.path, screen.madeByScript = string.gsub(screen.path, "^StarterGui", "PlayerGui"), true
	end
end
if hasFolder and folder ~= playerGui and not folder:IsDescendantOf(playerGui) then
	survey(folder, args.folder :: string)
end
headless.finish(if isFound then { screens = screens, counts = counts } else { refusal = refusal })
