-- What a remote does to its arguments, and how many bytes they take.

local Opaque = require("../opaque")

local Wire = {}

type Translate = (value: any) -> any

local function copy(value: any, translate: Translate, open: { [any]: boolean }): any
	if type(value) ~= "table" then
		return translate(value)
	elseif open[value] then
		error("tables cannot be cyclic", 0)
	end

	open[value] = true
	local copied: { [any]: any } = {}
	if rawget(value, 1) ~= nil then
		-- A list ends at its first hole, and loses its named keys.
		for index, item in ipairs(value) do
			copied[index] = copy(item, translate, open)
		end
	else
		for key, item in next, value do
			copied[tostring(key)] = copy(item, translate, open)
		end
	end
	open[value] = nil
	return copied
end

local function copyAll(arguments: { [any]: any }, translate: Translate): { [any]: any }
	local copied = { n = arguments.n }
	for index = 1, arguments.n do
		copied[index] = copy(arguments[index], translate, {})
	end
	return copied
end

-- Copies packed arguments. `translate` gives the receiver's Instance for the sender's, or nil if it sees none.
function Wire.copy(arguments: { [any]: any }, translate: Translate): { [any]: any }
	return copyAll(arguments, function(value: any): any
		local kind = Opaque.typeof(value)
		if kind == "Instance" then
			return translate(value)
		elseif kind == "buffer" then
			return buffer.fromstring(buffer.tostring(value))
		end
		return if kind == "function" or kind == "thread" or kind == "userdata" then nil else value
	end)
end

-- A bindable copies tables in the same way, and passes everything else but threads as it is.
function Wire.copyWithinRealm(arguments: { [any]: any }): { [any]: any }
	return copyAll(arguments, function(value: any): any
		return if type(value) == "thread" then nil else value
	end)
end

local SIZES = { ["nil"] = 1, boolean = 2, number = 9, Instance = 5, EnumItem = 5, Vector2 = 9, UDim2 = 17, CFrame = 21 }
-- Three floats and a tag, as a Vector3 or a Color3 takes.
local USUAL_SIZE = 13

local function lengthSize(length: number): number
	return if length < 128 then 1 elseif length < 16_384 then 2 else 3
end

local function sizeOf(value: any): number
	local kind = Opaque.typeof(value)
	if kind == "string" or kind == "buffer" then
		local length = if kind == "string" then #value else buffer.len(value)
		return 1 + lengthSize(length) + length
	elseif kind ~= "table" then
		return SIZES[kind] or USUAL_SIZE
	end
	local size = 2
	for key, item in value do
		size += sizeOf(item) + (if type(key) == "string" then lengthSize(#key) + #key else 0)
	end
	return size
end

-- Roblox does not document its encoding. These are the sizes that developers report, without compression.
function Wire.size(arguments: { [any]: any }): number
	local size = 0
	for index = 1, arguments.n do
		size += sizeOf(arguments[index])
	end
	return size
end

return Wire
