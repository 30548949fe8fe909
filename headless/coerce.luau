-- What a property stores when it is given a value, or the engine's error.

local Enum = require("./datatypes/enum")
local Opaque = require("./opaque")
local Types = require("./types")

local scratch = buffer.create(4)

local function toFloat32(value: number): number
	buffer.writef32(scratch, 0, value)
	return buffer.readf32(scratch, 0)
end

local function truncate(value: number): number
	return (math.modf(value))
end

local NUMBERS: { [string]: (number) -> number } = {
	Float32 = toFloat32,
	Float64 = function(value)
		return value
	end,
	Int32 = function(value)
		return if math.abs(value) < 2 ^ 31 then truncate(value) else -2 ^ 31
	end,
	Int64 = truncate,
}

local function toEnumItem(enumName: string, value: any, kind: string): any
	local enum = Enum[enumName]
	if kind == "EnumItem" then
		return if value.EnumType == enum then value else nil
	end
	return if kind == "string" then enum:FromName(value) elseif kind == "number" then enum:FromValue(value) else nil
end

return function(property: Types.Property, value: any): any
	local datatype, kind = property.datatype, Opaque.typeof(value)
	if kind == datatype then
		return value
	elseif kind == "number" and NUMBERS[datatype] then
		return NUMBERS[datatype](value)
	elseif (datatype == "String" or datatype == "ContentId") and (kind == "string" or kind == "number") then
		return tostring(value)
	elseif datatype == "Bool" and kind == "boolean" or datatype == "Ref" and (kind == "Instance" or kind == "nil") then
		return value
	elseif datatype == "Bool" and kind == "nil" then
		-- Of the engine's loose readings of a boolean, this is the one that libraries rely on.
		return false
	end
	local item = string.sub(datatype, 1, 5) == "Enum." and toEnumItem(string.sub(datatype, 6), value, kind)
	return item or error(`Unable to assign property {property.name}. {datatype} expected, got {kind}`, 4)
end
