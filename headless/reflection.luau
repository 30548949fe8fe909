-- Classes, property types and defaults, from Lune's reflection database and our own behaviours.

local roblox = require("@lune/roblox")
local datatypes = require("./datatypes/all")
local Opaque = require("./opaque")
local Types = require("./types")

local database = roblox.getReflectionDatabase()

local HOOKS = { "created", "changed", "moved", "ancestryChanged" }

local Reflection = {}

local behaviours: { [string]: { Types.Behaviour } } = {}
local classes: { [string]: Types.Class } = {}
local specimens: { [string]: any } = {}

function Reflection.define(className: string, behaviour: Types.Behaviour)
	behaviours[className] = behaviours[className] or {}
	table.insert(behaviours[className], behaviour)
end

local function bindMethod(owner: string, name: string, method: (Types.Node, ...any) -> ...any): (...any) -> ...any
	return function(instance: any, ...: any): ...any
		if Opaque.typeof(instance) ~= "Instance" or not Opaque.state(instance).class.isA[owner] then
			error(`Expected ':' not '.' calling member function {name}`, 2)
		end
		return method(Opaque.state(instance), ...)
	end
end

local function inherit(class: Types.Class, owner: string, behaviour: Types.Behaviour)
	for _, event in (behaviour.events or {}) :: { string } do
		class.events[event] = true
	end
	for name, method in (behaviour.methods or {}) :: { [string]: any } do
		class.methods[name] = bindMethod(owner, name, method)
	end
	for _, group in { "getters", "setters", "defaults" } do
		for name, member in (behaviour :: any)[group] or {} do
			(class :: any)[group][name] = member
		end
	end
	for _, hook in HOOKS do
		if (behaviour :: any)[hook] then
			table.insert((class :: any)[hook], (behaviour :: any)[hook])
		end
	end
end

local function describe(name: string, entry: any): Types.Class
	local parent: any = entry.Superclass and Reflection.class(entry.Superclass) or {}
	local class: any = {
		name = name,
		creatable = not table.find(entry.Tags, "NotCreatable"),
		service = table.find(entry.Tags, "Service") ~= nil,
	}
	for _, group in { "isA", "properties", "defaults", "events", "methods", "getters", "setters", table.unpack(HOOKS) } do
		class[group] = table.clone(parent[group] or {})
	end
	class.isA[name] = true
	for propertyName, property in entry.Properties do
		local access = property.Scriptability
		if access == "ReadWrite" or access == "Read" then
			class.properties[propertyName] =
				{ name = propertyName, datatype = property.Datatype, writable = access == "ReadWrite" }
		end
	end
	for _, behaviour in (behaviours[name] or {}) :: { Types.Behaviour } do
		inherit(class, name, behaviour)
	end
	return class
end

function Reflection.class(name: string): Types.Class?
	local entry = not classes[name] and database:GetClass(name)
	if entry then
		classes[name] = describe(name, entry)
	end
	return classes[name]
end

-- Turns a value from one of Lune's Instances into ours.
function Reflection.fromLune(value: any): any
	local kind = typeof(value)
	if kind == "EnumItem" then
		local enumName = string.match(tostring(value), "^Enum%.(%w+)")
		return datatypes.Enum[enumName][value.Name]
	elseif kind == "Vector2" then
		return datatypes.Vector2.new(value.X, value.Y)
	elseif kind == "Rect" then
		return datatypes.Rect.new(value.Min.X, value.Min.Y, value.Max.X, value.Max.Y)
	elseif kind == "Font" then
		return datatypes.Font.new(value.Family, Reflection.fromLune(value.Weight), Reflection.fromLune(value.Style))
	end
	return value
end

local function lookUpDefault(class: Types.Class, property: Types.Property): any
	local name = property.name
	if property.datatype == "Ref" then
		-- One that scripts cannot write is the engine's to fill, so nil would be a guess.
		return if property.writable then nil else error(`{class.name}.{name} is not modelled by the headless engine`, 0)
	end
	-- The database's own table of defaults leaves out inherited enums; a new Instance has them.
	specimens[class.name] = specimens[class.name] or roblox.Instance.new(class.name)
	local found, value = pcall(function()
		return specimens[class.name][name]
	end)
	if property.datatype == "ContentId" and not (found and type(value) == "string") then
		value = ""
	elseif not found and class.isA.GuiObject and class.name ~= "Frame" then
		-- The database has no defaults for the newest elements; what they inherit is as on a Frame.
		return lookUpDefault(Reflection.class("Frame") :: Types.Class, property)
	elseif not found or value == nil then
		error(`{class.name}.{name} is not modelled by the headless engine`, 0)
	end
	return Reflection.fromLune(value)
end

local defaults: { [Types.Class]: { [string]: any } } = {}

function Reflection.default(class: Types.Class, property: Types.Property): any
	local known = defaults[class] or {}
	defaults[class] = known
	if known[property.name] == nil then
		known[property.name] = lookUpDefault(class, property)
	end
	return known[property.name]
end

return Reflection
