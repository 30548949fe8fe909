-- Uses the plugin in the headless engine's Studio, for the replay that the docs' pictures come from.

local studio = _G.headless.openStudio()
local input = studio.headless

local POP = [[return {
	fps = 30,
	markers = { { time = 0.4, name = "Chime" } },
	tracks = {
		Rotation = { keys = { { time = 0, value = -14, easing = { 0.3, 1.4, 0.6, 1 } }, { time = 0.6, value = 0 } } },
		["Scale/Scale"] = { keys = { { time = 0, value = 0.4, easing = "backOut" }, { time = 0.4, value = 1 } } },
		["Claim/BackgroundColor3"] = { keys = { { time = 0.2, value = "#434b61" }, { time = 0.8, value = "#ffb547" } } },
	},
}]]

local function add(className: string, parent: Instance, properties: { [string]: any }): any
	local instance = studio.create(className)
	for name, value in properties do
		instance[name] = value
	end
	instance.Parent = parent
	return instance
end

local function box(className: string, parent: Instance, name: string, y: number, size: Vector2, hex: string): any
	local instance = add(className, parent, {
		Name = name,
		AnchorPoint = Vector2.new(0.5, 0.5),
		Position = UDim2.fromScale(0.5, y),
		Size = UDim2.fromOffset(size.X, size.Y),
		BackgroundColor3 = Color3.fromHex(hex),
	})
	add("UICorner", instance, { Name = "Corner" })
	return instance
end

local function write(label: any, text: string, size: number, hex: string)
	label.Text, label.TextSize, label.TextColor3 = text, size, Color3.fromHex(hex)
	label.Font = Enum.Font.SourceSansBold
end

-- One of the widget's controls, by its name or its text.
local function find(caption: string): any
	for _, each in studio.widgets()[1]:GetDescendants() do
		if each.Name == caption or each:IsA("TextButton") and each.Text == caption then
			return each
		end
	end
	error(`The widget has no "{caption}"`)
end

local function click(target: any)
	input.glide(target, 0.25)
	input.click()
	task.wait(0.15)
end

local screen = add("ScreenGui", studio.game:GetService("StarterGui"), { Name = "Hud" })
local card = box("Frame", screen, "Reward", 0.5, Vector2.new(320, 180), "171a23")
add("UIScale", card, { Name = "Scale" })
write(box("TextLabel", card, "Title", 0.3, Vector2.new(280, 48), "171a23"), "Daily reward", 36, "f4f5f9")
write(box("TextButton", card, "Claim", 0.72, Vector2.new(160, 40), "ffb547"), "Claim", 24, "1c1405")
local clips = add("Folder", studio.game:GetService("ReplicatedStorage"), { Name = "MatterUiClips" })
input.setSource(add("ModuleScript", clips, { Name = "Pop" }), POP)

_G.headless.scene("Clips")
input.setScreen({ width = 1280, height = 720, topBar = 0, bottom = 440 })
studio.loadPlugin()
task.wait(0.1)
studio.clickToolbar("Matter UI")
studio.select({ card })
task.wait(0.2)
for _, caption in { "Open", "Pop", "Curve", "Key:Rotation" } do
	click(find(caption))
end
input.pressKey(Enum.KeyCode.Space)
task.wait(1.6)
click(find("Ruler").AbsolutePosition + Vector2.new(find("Ruler").AbsoluteSize.X * 0.4, 10))
task.wait(1)

_G.headless.scene("Styles")
studio.setTheme("Light")
click(find("Styles and audit"))
click(find("SheetText"))
input.typeText("TextLabel {\n  TextColor3: #434b61;\n}")
task.wait(0.7)
click(find("Title: contrast"))
task.wait(1)
