-- What a game in plain Luau writes, and the mistakes that the types must catch.

local MatterUi = require(game.ReplicatedStorage.MatterUi)

local ui: MatterUi.Ui = MatterUi.createUi()
local panel = ui.tree:create({
	className = "Frame",
	properties = { Size = UDim2.fromOffset(200, 80), BackgroundColor3 = MatterUi.themed("surface") },
	children = {
		{ className = "UICorner", properties = { CornerRadius = UDim.new(0, 8) } },
		{ className = "TextLabel", name = "Title", properties = { Text = "Shop", TextXAlignment = "Left" } },
	},
})

local function row(name: string): MatterUi.Tree
	return { key = name, className = "TextButton", components = { MatterUi.Interactive({}), MatterUi.Collider({}) } }
end
local list = ui.world:spawn(
	MatterUi.Element({ parent = panel, tree = { key = "list", className = "Frame", children = { row("a"), false } } }),
	MatterUi.Layout({ kind = "column", gap = 8 }):patch({ gap = 4 })
)

local pop = MatterUi.defineClip({
	tracks = { Rotation = { keys = { { time = 0, value = 0, easing = "backOut" }, { time = 0.5, value = 24 } } } },
})
local track = ui.animation:play(list, pop, { loop = true, priority = 2 })
track.markerReached:Connect(function(name)
	print(string.upper(name), track:getTime() + 1)
end)
ui.animation:to(panel, { Rotation = 90 }, { duration = 0.3, easing = "quadOut" })
ui.animation:sequence({ { target = panel, to = { Rotation = 0 } }, { wait = 1 }, { call = function() end } })
ui.tree:update(panel, {
	addChildren = {
		{ className = "UIScale", properties = { Scale = 2 } },
		{ className = "UIStroke", properties = { Color = "#ffffff", LineJoinMode = "Miter" } },
	},
})
ui.dialogues:start({
	start = "hello",
	nodes = {
		hello = { lines = { "Hi, {name}." }, replies = { { text = "Bye" }, { text = "Again", next = "hello" } } },
	},
}, { variables = { name = "Ada" } })
ui:set(panel, { Visible = false })
ui:setTheme({ accent = Color3.new(1, 0, 0) })
ui.notifications:show({ content = ":wave: Hello" })
ui.sliders:create({ parent = panel, min = 0, max = 10 }).changed:Connect(function(value)
	print(value * 2)
end)
for _, finding in MatterUi.audit(panel) do
	print(finding.rule, finding.measured > 1)
end

local handles: { MatterUi.Handle } = { track, ui.animation:spring(panel, { Rotation = 5 }) }
for _, handle in handles do
	handle:destroy()
end

MatterUi.createUI() -- mistake
ui.animation.to(panel, { Rotation = 90 }) -- mistake
ui.animation:to(panel, { Rotation = 90 }, { duration = "slow" }) -- mistake
ui.animation:to(panel, { Rotation = 90 }, { easing = "quadout" }) -- mistake
ui:setTheme({ accent = UDim2.new() }) -- mistake
ui:step() -- mistake
track:setSpeed("fast") -- mistake
print(ui.runtime) -- mistake
MatterUi.themed("acent") -- mistake
MatterUi.Layout({ kind = "colum" }) -- mistake
MatterUi.Element({ tree = { className = "Frame", children = { { className = "Lable" } } } }) -- mistake
MatterUi.Element({ tree = { className = "Frame", properties = { Visible = "no" } } }) -- mistake
