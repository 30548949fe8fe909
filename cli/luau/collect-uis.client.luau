-- Runs before the game's scripts, and collects the Uis that they create, so that a theme can be set on them.

local headless = _G.headless
if not (headless.args.path and headless.args.themes) then
	return
end

local uis: { any } = {}
_G.matterUiCommandUis = uis

for _, module in game:GetDescendants() do
	local isLibrary = module:IsA("ModuleScript") and module:FindFirstChild("api") and module.api:FindFirstChild("ui")
	if isLibrary and not module:IsDescendantOf(script.Parent) then
		local library = headless.import(module)
		local createUi = library.createUi
		function library.createUi(...: any): any
			local ui = createUi(...)
			table.insert(uis, ui)
			return ui
		end
	end
end
