-- `Vector2`. Lune's lacks the lower-case axes, which the engine has and Matter's specs use.

local Opaque = require("../opaque")

local Vector2: { [string]: any } = {}

local scratch = buffer.create(8)
local metamethods: { [string]: any } = { __type = "Vector2" }
local methods: { [string]: any } = {}

local MEMBERS = {
	__index = function(fields: any, key: any): any
		local magnitude = math.sqrt(fields.X ^ 2 + fields.Y ^ 2)
		if key == "Magnitude" or key == "magnitude" then
			return magnitude
		elseif key == "Unit" or key == "unit" then
			return Vector2.new(fields.X / magnitude, fields.Y / magnitude)
		end
		return methods[key] or error(`{key} is not a valid member of Vector2`, 2)
	end,
}

function Vector2.new(givenX: number?, givenY: number?): any
	buffer.writef32(scratch, 0, givenX or 0)
	buffer.writef32(scratch, 4, givenY or 0)
	local x, y = buffer.readf32(scratch, 0), buffer.readf32(scratch, 4)

	local vector = newproxy(true)
	local meta = getmetatable(vector)
	for name, member in metamethods do
		meta[name] = member
	end
	meta.state = setmetatable({ X = x, Y = y, x = x, y = y }, MEMBERS)
	meta.__index = meta.state
	return vector
end

local function axes(value: any, allowNumber: boolean): (number, number)
	if allowNumber and type(value) == "number" then
		return value, value
	elseif Opaque.typeof(value) ~= "Vector2" then
		error(`invalid argument (Vector2 expected, got {Opaque.typeof(value)})`, 3)
	end
	return value.X, value.Y
end

local function byAxis(combine: (number, number) -> number, allowNumber: boolean): (any, any) -> any
	return function(a, b)
		local ax, ay = axes(a, allowNumber)
		local bx, by = axes(b, allowNumber)
		return Vector2.new(combine(ax, bx), combine(ay, by))
	end
end

metamethods.__add = byAxis(function(a, b)
	return a + b
end, false)
metamethods.__sub = byAxis(function(a, b)
	return a - b
end, false)
metamethods.__mul = byAxis(function(a, b)
	return a * b
end, true)
metamethods.__div = byAxis(function(a, b)
	return a / b
end, true)
metamethods.__idiv = byAxis(function(a, b)
	return a // b
end, true)
metamethods.__unm = function(a: any): any
	return a * -1
end
metamethods.__eq = function(a: any, b: any): boolean
	return a.X == b.X and a.Y == b.Y
end
metamethods.__tostring = function(a: any): string
	return string.format("%.9g, %.9g", a.X, a.Y)
end

methods.Min, methods.Max = byAxis(math.min, false), byAxis(math.max, false)
methods.Dot = function(a: any, b: any): number
	return a.X * b.X + a.Y * b.Y
end
methods.Cross = function(a: any, b: any): number
	return a.X * b.Y - a.Y * b.X
end
methods.Lerp = function(a: any, b: any, alpha: number): any
	return a + (b - a) * alpha
end

local ROUNDINGS: { [string]: (number) -> number } =
	{ Abs = math.abs, Ceil = math.ceil, Floor = math.floor, Sign = math.sign }

for name, round in ROUNDINGS do
	methods[name] = function(vector: any): any
		return Vector2.new(round(vector.X), round(vector.Y))
	end
end

Vector2.zero, Vector2.one = Vector2.new(0, 0), Vector2.new(1, 1)
Vector2.xAxis, Vector2.yAxis = Vector2.new(1, 0), Vector2.new(0, 1)

return table.freeze(Vector2)
