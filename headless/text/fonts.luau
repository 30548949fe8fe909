-- Which open font measures each of the engine's families, and how wide its characters are.

local Enum = require("../datatypes/enum")
local Font = require("../datatypes/font")
local Job = require("../job")

-- One weight and style of a font. `em` and the advances are shares of a line's height.
export type Face = { name: string, em: number, advances: { [string]: number? } }

local Fonts = {}

-- The engine itself draws Arial as Arimo and Gotham as Montserrat. The last three are only alike.
local FONTS: { [string]: string } = {
	Arial = "arimo",
	Arimo = "arimo",
	Bangers = "bangers",
	FredokaOne = "fredoka-one",
	GothamSSm = "montserrat",
	Inconsolata = "inconsolata",
	LegacyArial = "arimo",
	LuckiestGuy = "luckiest-guy",
	Montserrat = "montserrat",
	Nunito = "nunito",
	Oswald = "oswald",
	PressStart2P = "press-start-2p",
	Roboto = "roboto",
	RobotoMono = "roboto-mono",
	SourceSansPro = "source-sans-pro",
	BuilderExtended = "montserrat",
	BuilderMono = "roboto-mono",
	ComicNeueAngular = "comic-neue",
}
-- It is of middling width, and has every weight.
local FALLBACK = "roboto"
local LEGACY_SCALE = 1.5
-- An advance is rounded up unless its fraction is below this. It is fitted to the widths recorded in Studio.
local ROUNDED_DOWN = 0.2
local DIGITS_PER_ADVANCE = 3

-- The name of a family that is given as an asset's address or, as in rich text, by a name of its own or an Enum.Font's.
function Fonts.familyOf(written: string): string
	local item = written ~= "Unknown" and Enum.Font:FromName(written)
	local address = if item then Font.fromEnum(item).Family else written
	return string.match(address, "families/(%w+)%.json$") or (string.gsub(address, " ", ""))
end

-- The height of a line at a TextSize.
function Fonts.lineHeight(family: string, size: number): number
	return if family == "LegacyArial" then math.floor(size * LEGACY_SCALE) else size
end

-- As in CSS, a weight over 500 looks for a heavier face first, and any other for a lighter one.
local function nearestFace(font: Job.Font, weight: number, style: string): string
	local nearest, lowest = "", math.huge
	for face in font.faces do
		local heavier = tonumber(string.sub(face, 1, 3)) :: number - weight
		local isWrongWay = heavier ~= 0 and (heavier > 0) ~= (weight > 500)
		local cost = math.abs(heavier)
			+ (if isWrongWay then 1e3 else 0)
			+ (if string.sub(face, 5) == style then 0 else 1e4)
		if cost < lowest then
			nearest, lowest = face, cost
		end
	end
	return nearest
end

local function unpackFace(name: string, font: Job.Font, face: string): Face
	local advances, digits, at = {}, font.faces[face], 1
	for character in string.gmatch(font.characters, utf8.charpattern) do
		local units = tonumber(string.sub(digits, at, at + DIGITS_PER_ADVANCE - 1), 36)
		advances[character] = units and units / font.line
		at += DIGITS_PER_ADVANCE
	end
	return { name = `{name} {face}`, em = font.em / font.line, advances = advances }
end

local faces: { [string]: Face } = {}

function Fonts.face(fonts: Job.Fonts, family: string, weight: number, isItalic: boolean): Face
	local name, style = FONTS[family] or FALLBACK, if isItalic then "italic" else "normal"
	local key = `{name} {weight} {style}`
	faces[key] = faces[key] or unpackFace(name, fonts[name], nearestFace(fonts[name], weight, style))
	return faces[key]
end

-- A grapheme's advance in a line of this height, in whole pixels.
function Fonts.advance(face: Face, text: string, height: number): number
	local code = utf8.codepoint(text)
	if code < 32 then
		return if text == "\t" then Fonts.advance(face, " ", height) else 0
	end
	-- What the font lacks comes from a fallback: emoji fill the line's height, and CJK an em.
	local fallback = if code >= 0x1F000 then 1 elseif code >= 0x2190 then face.em else face.em / 2
	return math.ceil((face.advances[text] or face.advances[utf8.char(code)] or fallback) * height - ROUNDED_DOWN)
end

return Fonts
