-- What the replay needs to draw one element, apart from where it is.

local serde = require("@lune/serde")
local Canvas = require("./layout/canvas")
local DrawOrder = require("./draw-order")
local Label = require("./text/label")
local Node = require("./node")
local Types = require("./types")
local Units = require("./layout/units")

type Node = Types.Node
type Record = { [string]: any }

local Look = {}

local ALIGNMENTS = { Left = 0, Top = 0, Center = 0.5, Right = 1, Bottom = 1 }

local CORNERS = { "TopLeftRadius", "TopRightRadius", "BottomRightRadius", "BottomLeftRadius" }
-- The share of a border that lies inside its element.
local BORDER_MODES = { Outline = 0, Middle = 0.5, Inset = 1 }

local hexes: { [any]: string } = setmetatable({}, { __mode = "k" }) :: any

function Look.round(value: number): number
	return math.round(value * 100) / 100
end

function Look.hex(color: any): string
	if not hexes[color] then
		local function byte(channel: number): number
			return math.round(math.clamp(channel, 0, 1) * 255)
		end
		hexes[color] = string.format("#%02x%02x%02x", byte(color.R), byte(color.G), byte(color.B))
	end
	return hexes[color]
end

local function opacity(transparency: number): number
	return Look.round(1 - math.clamp(transparency, 0, 1))
end

local function paint(node: Node, color: string, transparency: string): Record?
	local alpha = opacity(Node.get(node, transparency))
	return if alpha > 0 then { color = Look.hex(Node.get(node, color)), alpha = alpha } else nil
end

local function gradientOf(node: Node): Record?
	local gradient = Units.modifier(node, "UIGradient")
	if not gradient or not Node.get(gradient, "Enabled") then
		return nil
	end
	local colors, alphas = {}, {}
	for index, keypoint in Node.get(gradient, "Color").Keypoints do
		colors[index] = { keypoint.Time, Look.hex(keypoint.Value) }
	end
	for index, keypoint in Node.get(gradient, "Transparency").Keypoints do
		alphas[index] = { keypoint.Time, opacity(keypoint.Value) }
	end
	local offset = { Units.read(gradient, "Offset") }
	return { colors = colors, alphas = alphas, offset = offset, rotation = Node.get(gradient, "Rotation") }
end

local function runsOf(node: Node, box: Types.Box): { Record }
	local block, area, scale = Label.fit(node, box), box.content, box.scale
	local visible = Node.get(node, "MaxVisibleGraphemes")
	local top = area.y + (area.height - block.height * scale) * ALIGNMENTS[Node.get(node, "TextYAlignment").Name]
	local alignment, runs = ALIGNMENTS[Node.get(node, "TextXAlignment").Name], {}
	for _, line in block.lines do
		local x, run, style = area.x + (area.width - line.width * scale) * alignment, nil, nil
		for _, glyph in line.glyphs do
			if visible >= 0 and glyph.index > visible then
				return runs
			end
			if glyph.style ~= style then
				style, run = glyph.style, table.clone(glyph.style)
				run.text, run.face, run.width, run.size = "", glyph.face.name, 0, Look.round(glyph.size * scale)
				run.x, run.y = Look.round(x), Look.round(top + line.top * scale)
				run.lineHeight = Look.round(line.height * scale)
				table.insert(runs, run)
			end
			run.text ..= glyph.text
			x += glyph.advance * scale
			run.width = Look.round(x - run.x)
		end
	end
	return runs
end

local function addText(look: Record, node: Node, box: Types.Box)
	if Node.get(node, "Text") ~= "" then
		look.ink, look.runs = paint(node, "TextColor3", "TextTransparency"), runsOf(node, box)
		look.textStroke = paint(node, "TextStrokeColor3", "TextStrokeTransparency")
	elseif node.class.isA.TextBox and Node.get(node, "PlaceholderText") ~= "" then
		local stand = table.clone(node)
		stand.values, stand.state = table.clone(node.values), {}
		stand.values.Text = Node.get(node, "PlaceholderText")
		look.ink, look.runs = paint(node, "PlaceholderColor3", "TextTransparency"), runsOf(stand, box)
	end
end

local function addImage(look: Record, node: Node)
	local image = if Node.get(node, "Image") ~= "" then paint(node, "ImageColor3", "ImageTransparency") else nil
	if image then
		local x, y = Units.read(node, "ImageRectOffset")
		image.id, image.rect = Node.get(node, "Image"), { x, y, Units.read(node, "ImageRectSize") }
		image.fit = Node.get(node, "ScaleType").Name == "Fit"
		image.pixelated = Node.get(node, "ResampleMode").Name == "Pixelated"
		look.image = image
	end
end

local function addOutlines(look: Record, node: Node, box: Types.Box)
	local corner, stroke = Units.modifier(node, "UICorner"), Units.modifier(node, "UIStroke")
	if corner then
		local side = math.min(box.width, box.height)
		look.radii = {}
		for index, name in CORNERS do
			look.radii[index] = Look.round(math.max(0, math.min(Units.length(corner, name, side, box.scale), side / 2)))
		end
	elseif look.fill and Node.get(node, "BorderSizePixel") > 0 then
		look.border = paint(node, "BorderColor3", "BackgroundTransparency")
		look.border.width = Node.get(node, "BorderSizePixel")
		look.border.inside = BORDER_MODES[Node.get(node, "BorderMode").Name]
	end
	local outline = stroke and Node.get(stroke, "Enabled") and paint(stroke, "Color", "Transparency")
	if stroke and outline then
		outline.width, outline.gradient = Look.round(Node.get(stroke, "Thickness") * box.scale), gradientOf(stroke)
		local onText = node.class.properties.TextBounds and Node.get(stroke, "ApplyStrokeMode").Name == "Contextual"
		look[if onText then "textStroke" else "border"] = outline
	end
end

local function addScrollBars(look: Record, node: Node, box: Types.Box, canvas: Types.Canvas)
	look.window = { canvas.windowX, 0, canvas.windowWidth, canvas.windowHeight }
	look.thumbPaint, look.thumbs = paint(node, "ScrollBarImageColor3", "ScrollBarImageTransparency"), {}
	for index, thumb in Canvas.thumbs(node, box) do
		look.thumbs[index] =
			{ Look.round(thumb.x), Look.round(thumb.y), Look.round(thumb.width), Look.round(thumb.height) }
	end
end

local function describe(node: Node, box: Types.Box): Record
	local isA = node.class.isA
	local look: Record =
		{ fill = paint(node, "BackgroundColor3", "BackgroundTransparency"), gradient = gradientOf(node) }
	if node.class.properties.TextBounds then
		addText(look, node, box)
	elseif isA.ImageLabel or isA.ImageButton then
		addImage(look, node)
	elseif isA.CanvasGroup then
		look.groupAlpha = opacity(Node.get(node, "GroupTransparency"))
	elseif box.canvas then
		addScrollBars(look, node, box, box.canvas)
	end
	addOutlines(look, node, box)
	look.clips, look.z = DrawOrder.clips(node, box), Node.get(node, "ZIndex")
	return look
end

-- A modifier's change shows on its parent, and that of a stroke's gradient on the parent of that.
function Look.forget(node: Node?)
	while node do
		node.state.look = nil
		node = if node.class.isA.UIComponent then node.parent else nil
	end
end

-- As JSON. Most elements look the same from frame to frame, so it is kept until something changes.
function Look.encode(node: Node, box: Types.Box): string
	local area, look = box.content, node.state.look
	local shape = `{box.width} {box.height} {box.scale} {box.rotation == 0} {Label.enlargement(node.realm)}`
		.. ` {area.x} {area.y} {area.width} {area.height}`
		.. (if box.canvas then ` {box.canvas.width} {box.canvas.height}` else "")
	if not look or look.shape ~= shape then
		look = { shape = shape, json = serde.encode("json", describe(node, box)) }
		node.state.look = look
	end
	return look.json
end

return Look
