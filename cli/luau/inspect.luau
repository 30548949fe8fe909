-- For cli/inspect.mjs: shows a tree or a GUI of the game on each screen and in each theme, and audits it if asked.

local GuiPath = require("./gui-path")
local MatterUi = require("./package")()

type Screen = { width: number, height: number }
type Args = { hex: string?, path: string, screens: { Screen }, themes: { string }?, seconds: number, audit: boolean? }

-- Time for text and layouts to follow a change that this script made.
local SETTLE_SECONDS = 0.1

local headless = _G.headless
local args: Args = headless.args
local findings: { { [string]: any } } = {}
local errors: { string } = {}
local notes: { string } = {}

local function buildTree(hex: string): (any, { any })
	local source = string.gsub(hex, "..", function(byte: string): string
		return string.char(tonumber(byte, 16) :: number)
	end)
	local ui = MatterUi.createUi()
	ui.reported:Connect(function(message: string)
		table.insert(errors, message)
	end)
	local root = ui.tree:create(source, GuiPath.find("PlayerGui"))
	if not root:IsA("LayerCollector") then
		root.Parent = ui:screen()
	end
	return root, { ui }
end

local function awaitGame(): (any, { any })
	task.wait(args.seconds)
	local uis = _G.matterUiCommandUis
	if uis and #uis == 0 then
		error("A theme was asked for, but the place's scripts made no Ui that could take one.", 0)
	end
	return GuiPath.showAlone(args.path, notes), uis or {}
end

local function pathOf(instance: any, root: any): string
	return if instance == root then args.path or root.Name else `{pathOf(instance.Parent, root)}.{instance.Name}`
end

local function show(root: any, uis: { any }, screen: Screen, theme: string?, seconds: number)
	local size = `{screen.width}×{screen.height}`
	headless.setScreen(screen)
	headless.scene(if theme then `{size}, {theme}` else size)
	for _, ui in uis do
		-- The game may have destroyed a Ui, which then refuses.
		if theme then
			pcall(ui.setTheme, ui, MatterUi[`{theme}Theme`])
		end
	end
	task.wait(seconds)

	for _, finding in if args.audit then MatterUi.audit(root) else {} :: { any } do
		local entry = table.clone(finding)
		entry.instance, entry.path, entry.screen, entry.theme = nil, pathOf(finding.instance, root), size, theme
		table.insert(findings, entry)
	end
end

local function inspect()
	local root, uis
	if args.hex then
		root, uis = buildTree(args.hex)
	else
		root, uis = awaitGame()
	end
	-- A game has had its time already.
	local seconds = if args.hex then args.seconds else SETTLE_SECONDS
	local themes: { string } = args.themes or {}
	for _, screen in args.screens do
		for index = 1, math.max(#themes, 1) do
			show(root, uis, screen, themes[index], seconds)
			seconds = args.seconds
		end
	end
end

local succeeded, refusal = pcall(inspect :: () -> any)
table.move(headless.problems.errors, 1, #headless.problems.errors, #errors + 1, errors)
headless.finish(if succeeded then { findings = findings, errors = errors, notes = notes } else { refusal = refusal })
