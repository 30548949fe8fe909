-- ReflectionService's list of classes. What it says of their permits and of their display in Studio is left out.

local roblox = require("@lune/roblox")
local Reflection = require("../reflection")
local Types = require("../types")

type Filter = { IsA: string? }

-- By the name of each class.
local superclasses: { [string]: string? } = {}
local subclasses: { [string]: { string } } = {}
local names: { string } = {}

local function readDatabase()
	local database = roblox.getReflectionDatabase()
	names = database:GetClassNames()
	table.sort(names)
	for _, name in names do
		local superclass: string? = database:GetClass(name).Superclass
		superclasses[name] = superclass
		if superclass then
			subclasses[superclass] = subclasses[superclass] or {}
			table.insert(subclasses[superclass], name)
		end
	end
end

local function classNames(): { string }
	if #names == 0 then
		readDatabase()
	end
	return names
end

local function isA(name: string, ancestor: string): boolean
	local superclass = superclasses[name]
	return name == ancestor or (superclass ~= nil and isA(superclass, ancestor))
end

local function describe(name: string, filter: Filter?): { [string]: any }?
	if filter and filter.IsA and not isA(name, filter.IsA) then
		return nil
	end
	return { Name = name, Superclass = superclasses[name], Subclasses = table.clone(subclasses[name] or {}) }
end

Reflection.define("ReflectionService", {
	methods = {
		GetClass = function(_: Types.Node, name: string, filter: Filter?): any
			return if table.find(classNames(), name) then describe(name, filter) else nil
		end,
		GetClasses = function(_: Types.Node, filter: Filter?): { any }
			local classes = {}
			for _, name in classNames() do
				local class = describe(name, filter)
				if class then
					table.insert(classes, class)
				end
			end
			return classes
		end,
	},
})

return {}
