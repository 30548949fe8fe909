-- The engine's rich text. Markup with any fault in it shows literally.

local RichText = {}

export type Style = { [string]: any }
export type Span = { text: string, style: Style }

local PLAIN: Style = table.freeze({})
local ESCAPES = { lt = "<", gt = ">", quot = '"', apos = "'", amp = "&" }
local WEIGHTS = {
	thin = 100,
	extralight = 200,
	light = 300,
	regular = 400,
	medium = 500,
	semibold = 600,
	bold = 700,
	extrabold = 800,
	heavy = 900,
}

local function color(text: string): string?
	local red, green, blue = string.match(text, "^rgb%(%s*(%d+)%s*,%s*(%d+)%s*,%s*(%d+)%s*%)$")
	if red then
		return string.format("#%02x%02x%02x", tonumber(red) or 0, tonumber(green) or 0, tonumber(blue) or 0)
	end
	return string.match(text, "^#%x%x%x%x%x%x$")
end

local function weight(text: string): number?
	return WEIGHTS[string.lower(text)] or tonumber(string.match(text, "^[1-9]00$"))
end

type Tag = { sets: Style?, attributes: { [string]: { any } }? }

local TAGS: { [string]: Tag } = {
	b = { sets = { weight = 700 } },
	i = { sets = { italic = true } },
	u = { sets = { underline = true } },
	s = { sets = { strike = true } },
	uc = { sets = { upper = true } },
	uppercase = { sets = { upper = true } },
	sc = { sets = { smallCaps = true } },
	smallcaps = { sets = { smallCaps = true } },
	font = {
		attributes = {
			color = { "color", color },
			size = { "size", tonumber },
			face = { "face", tostring },
			family = { "face", tostring },
			weight = { "weight", weight },
			transparency = { "transparency", tonumber },
		},
	},
	stroke = {
		sets = { stroke = "#000000", strokeWidth = 1 },
		attributes = {
			color = { "stroke", color },
			thickness = { "strokeWidth", tonumber },
			th = { "strokeWidth", tonumber },
			transparency = { "strokeTransparency", tonumber },
			tr = { "strokeTransparency", tonumber },
			joins = { "strokeJoins", tostring },
			sizing = { "strokeSizing", tostring },
		},
	},
	mark = {
		sets = { mark = "#ffff00" },
		attributes = { color = { "mark", color }, transparency = { "markTransparency", tonumber } },
	},
}

local function applyTag(outer: Style, name: string, source: string): Style?
	local tag = TAGS[name]
	if not tag then
		return nil
	end
	local style = table.clone(outer)
	for key, value in tag.sets or PLAIN do
		style[key] = value
	end
	-- It gives nothing for an attribute that it cannot read, which then stays in the source.
	local function read(attribute: string, _quote: string, text: string): any
		local reader = tag.attributes and tag.attributes[attribute]
		local value = reader and reader[2](text)
		if not reader or not value then
			return nil
		end
		style[reader[1]] = value
		return ""
	end
	local unread = string.gsub(source, "%s+(%a+)%s*=%s*([\"'])(.-)%2", read :: any)
	return if string.find(unread, "%S") then nil else style
end

local function parse(text: string): { Span }?
	local spans, open, position = {}, { { name = "", style = PLAIN } }, 1
	while position <= #text do
		local top = open[#open]
		local run = string.match(text, "^[^<]+", position)
		local markup = run
			or string.match(text, "^<!%-%-.-%-%->", position)
			or string.match(text, "^<[^<>]*>", position)
		if not markup then
			return nil
		end
		position += #markup

		if run then
			table.insert(spans, { text = (string.gsub(run, "&(%a+);", ESCAPES)), style = top.style })
		elseif string.find(markup, "^<br%s*/>$") then
			table.insert(spans, { text = "\n", style = top.style })
		elseif #open > 1 and string.match(markup, "^</(%a+)%s*>$") == top.name then
			table.remove(open)
		elseif not string.find(markup, "^<!%-%-.*%-%->$") then
			local name, attributes = string.match(markup, "^<(%a+)(.*)>$")
			local style = name and applyTag(top.style, name, attributes :: string)
			if not style then
				return nil
			end
			table.insert(open, { name = name :: string, style = style })
		end
	end
	return if #open == 1 then spans else nil
end

function RichText.spans(text: string, rich: boolean): { Span }
	return rich and parse(text) or { { text = text, style = PLAIN } }
end

function RichText.content(spans: { Span }): string
	local pieces = {}
	for index, span in spans do
		pieces[index] = span.text
	end
	return table.concat(pieces)
end

return RichText
