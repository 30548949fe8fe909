-- Measures and wraps text.

local Fonts = require("./fonts")
local graphemes = require("./graphemes")
local Job = require("../job")
local RichText = require("./rich-text")

local MAX_MEASURED_BYTES = 16 * 1024

export type Glyph = {
	text: string,
	style: RichText.Style,
	face: Fonts.Face,
	-- The height of a line of it.
	size: number,
	advance: number,
	-- Its place among the graphemes that MaxVisibleGraphemes counts.
	index: number,
}
export type Line = { glyphs: { Glyph }, width: number, height: number, top: number }
-- `fits` is false if wrapping had to split a word.
export type Block = { lines: { Line }, width: number, height: number, fits: boolean }
-- `height` is a line's height in pixels, unless markup sets a size.
export type Settings = { font: any, height: number, enlargement: number, width: number, lineHeight: number? }

-- From here on, as in Chinese and Japanese, a line may break between any two characters.
local FIRST_IDEOGRAPH = 0x2E80

local function shape(fonts: Job.Fonts, spans: { RichText.Span }, settings: Settings): { Glyph }
	local glyphs, bytes, font = {}, 0, settings.font
	for _, span in spans do
		local style = span.style
		local family = Fonts.familyOf(style.face or font.Family)
		local face =
			Fonts.face(fonts, family, style.weight or font.Weight.Value, style.italic or font.Style.Name == "Italic")
		local size = (if style.size then Fonts.lineHeight(family, style.size) else settings.height)
			+ settings.enlargement
		local source = if style.upper or style.smallCaps then string.upper(span.text) else span.text
		if not utf8.len(source) then
			source = string.gsub(source, `[{string.char(128)}-{string.char(255)}]`, utf8.char(0xFFFD))
		end
		for first, last in graphemes(source) do
			local text = string.sub(source, first, last)
			bytes += #text
			if bytes > MAX_MEASURED_BYTES then
				return glyphs
			end
			local advance = Fonts.advance(face, text, size)
			table.insert(
				glyphs,
				{ text = text, style = style, face = face, size = size, advance = advance, index = #glyphs + 1 }
			)
		end
	end
	return glyphs
end

-- The last glyph of the line that starts at `first`, the first of the next line, and whether that splits a word.
local function findBreak(glyphs: { Glyph }, first: number, width: number): (number, number?, boolean)
	local pen, last, following = 0, nil, nil
	for index = first, #glyphs do
		local glyph = glyphs[index]
		if glyph.text == "\n" or glyph.text == "\r\n" then
			return index - 1, index + 1, false
		elseif glyph.text == " " or glyph.text == "\t" then
			last, following = index - 1, index + 1
		elseif index > first then
			if following ~= index and #glyph.text > 2 and utf8.codepoint(glyph.text) >= FIRST_IDEOGRAPH then
				last, following = index - 1, index
			end
			if pen + glyph.advance > width + 0.01 then
				return last or index - 1, following or index, last == nil
			end
		end
		pen += glyph.advance
	end
	return #glyphs, nil, false
end

return function(fonts: Job.Fonts, spans: { RichText.Span }, settings: Settings): Block
	local glyphs = shape(fonts, spans, settings)
	local block: Block = { lines = {}, width = 0, height = 0, fits = true }
	local first: number?, top = 1, 0
	while first do
		local last, following, splitsWord = findBreak(glyphs, first, settings.width)
		block.fits = block.fits and not splitsWord
		local line = { glyphs = table.move(glyphs, first, last, 1, {}), width = 0, height = 0, top = top }
		for _, glyph in line.glyphs do
			line.width += glyph.advance
			line.height = math.max(line.height, glyph.size)
		end
		if last < first then
			line.height = settings.height + settings.enlargement
		end
		table.insert(block.lines, line)
		block.width, block.height = math.max(block.width, line.width), top + line.height
		first, top = following, top + line.height * (settings.lineHeight or 1)
	end
	return block
end
