-- TextTruncate: a line whose end is replaced with three dots, so that it is no wider than its label.

local Fonts = require("./fonts")
local typeset = require("./typeset")

local DOTS = 3

-- The number of glyphs to keep, of the first `count`, if the line may end only after a whole word.
local function wholeWords(glyphs: { typeset.Glyph }, count: number): number
	for index = count, 1, -1 do
		local following = glyphs[index + 1]
		if glyphs[index].text ~= " " and (not following or following.text == " ") then
			return index
		end
	end
	return count
end

return function(line: typeset.Line, width: number, splitsWords: boolean): typeset.Line
	local glyphs = line.glyphs
	if #glyphs == 0 then
		return line
	end
	local dot = table.clone(glyphs[#glyphs])
	dot.text, dot.advance = ".", Fonts.advance(dot.face, ".", dot.size)

	local count, pen = 0, DOTS * dot.advance
	while glyphs[count + 1] and pen + glyphs[count + 1].advance <= width do
		count += 1
		pen += glyphs[count].advance
	end
	count = if splitsWords then count else wholeWords(glyphs, count)
	dot.index = glyphs[math.min(count + 1, #glyphs)].index

	local cut = { glyphs = table.move(glyphs, 1, count, 1, {}), width = 0, height = line.height, top = line.top }
	for _ = 1, DOTS do
		table.insert(cut.glyphs, dot)
	end
	for _, glyph in cut.glyphs do
		cut.width += glyph.advance
	end
	return cut
end
