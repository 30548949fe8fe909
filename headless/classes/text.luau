-- Text objects and TextService.

local Enum = require("../datatypes/enum")
local Font = require("../datatypes/font")
local Fonts = require("../text/fonts")
local Label = require("../text/label")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Reflection = require("../reflection")
local RichText = require("../text/rich-text")
local Types = require("../types")
local typeset = require("../text/typeset")
local Vector2 = require("../datatypes/vector2")

local MAX_TEXT_LENGTH = 200_000

local function clamped(property: string, min: number, max: number): (Types.Node, number) -> ()
	return function(node, value)
		Node.set(node, property, math.clamp(value, min, max))
	end
end

-- The older properties that are views of newer ones, by the newer one's name.
local VIEWS: { [string]: string } = { FontFace = "Font", TextSize = "FontSize", TextWrapped = "TextWrap" }

local fontItems: { [string]: any } = {}

local function fontItemOf(face: any): any
	if not next(fontItems) then
		for _, item in Enum.Font:GetEnumItems() do
			if item ~= Enum.Font.Unknown then
				fontItems[tostring(Font.fromEnum(item))] = item
			end
		end
	end
	return fontItems[tostring(face)] or Enum.Font.Unknown
end

local function sizeOf(fontSize: any): number
	return tonumber(string.match(fontSize.Name, "%d+")) :: number
end

-- The smallest item that is no smaller, or else the largest.
local function fontSizeOf(size: number): any
	local nearest = Enum.FontSize.Size96
	for _, item in Enum.FontSize:GetEnumItems() do
		if sizeOf(item) >= size and sizeOf(item) < sizeOf(nearest) then
			nearest = item
		end
	end
	return nearest
end

local textObject: Types.Behaviour = {
	changed = function(node, property)
		Label.forget(node, property)
		if VIEWS[property] then
			Node.announce(node, VIEWS[property])
		end
	end,
	getters = {
		Font = function(node)
			return fontItemOf(Node.get(node, "FontFace"))
		end,
		FontSize = function(node)
			return fontSizeOf(Node.get(node, "TextSize"))
		end,
		TextWrap = function(node)
			return Node.get(node, "TextWrapped")
		end,
		ContentText = function(node)
			return RichText.content(Label.spans(node))
		end,
		LocalizedText = function(node)
			return Node.get(node, "Text")
		end,
		TextBounds = function(node)
			local box = Layout.boxOf(node)
			local block = Label.fit(node, box)
			return Vector2.new(block.width * box.scale, block.height * box.scale)
		end,
		TextFits = function(node)
			return Label.fit(node, Layout.boxOf(node)).fits
		end,
	},
	setters = {
		TextSize = clamped("TextSize", 1, 100),
		LineHeight = clamped("LineHeight", 1, 3),
		Text = function(node, text)
			if #text >= MAX_TEXT_LENGTH then
				error(`Provided string length ({#text}) is greater than or equal to max length ({MAX_TEXT_LENGTH})`, 0)
			end
			Node.set(node, "Text", text)
		end,
		Font = function(node, font)
			Node.set(node, "FontFace", Font.fromEnum(font))
		end,
		FontSize = function(node, fontSize)
			Node.set(node, "TextSize", sizeOf(fontSize))
		end,
		TextWrap = function(node, wraps)
			Node.set(node, "TextWrapped", wraps)
		end,
		TextScaled = function(node, scaled)
			Node.set(node, "TextScaled", scaled)
			if scaled then
				Node.set(node, "TextWrapped", true)
			end
		end,
	},
}

for _, className in { "TextLabel", "TextButton", "TextBox" } do
	Reflection.define(className, textObject)
end

Reflection.define("GetTextBoundsParams", {
	defaults = { Text = "", Size = 20, Width = 0, RichText = false, Font = Font.fromEnum(Enum.Font.SourceSans) },
})

local function measure(service: Types.Node, text: string, rich: boolean, font: any, size: number, width: number): any
	local realm = service.realm
	local block = typeset(realm.engine.job.fonts, RichText.spans(text, rich), {
		font = font,
		height = Fonts.lineHeight(Fonts.familyOf(font.Family), math.min(size, 100)),
		enlargement = Label.enlargement(realm),
		width = if width > 0 then width else math.huge,
	})
	return Vector2.new(block.width, block.height)
end

-- The first use of a font waits for it to load, which can fail.
local function loadFont(service: Types.Node, font: any)
	local state, name = service.state, tostring(font)
	if not state.loaded[name] then
		service.realm.engine.scheduler:wait()
	end
	if state.failures > 0 then
		state.failures -= 1
		error(`Font family {font.Family} failed to load`, 0)
	end
	state.loaded[name] = true
end

Reflection.define("TextService", {
	created = function(node)
		node.state.loaded, node.state.failures = {}, 0
	end,
	methods = {
		GetTextSize = function(node, text, size, font, frame)
			return measure(node, text, false, Font.fromEnum(font), (math.modf(size)), frame.X)
		end,
		GetTextBoundsAsync = function(node, params)
			local text, rich, font, size, width = params.Text, params.RichText, params.Font, params.Size, params.Width
			loadFont(node, font)
			return measure(node, text, rich, font, size, width)
		end,
		GetTextSizeOffsetAsync = function(node, _size, font)
			loadFont(node, font)
			node.realm.engine.scheduler:wait()
			return Label.enlargement(node.realm)
		end,
	},
})

return {}
