-- Reads a place file into plain tables once, since each client and server copies it and Lune's Instances are slow.

local roblox = require("@lune/roblox")
local Reflection = require("./reflection")
local Types = require("./types")

export type Template = {
	className: string,
	values: { [string]: any },
	-- Unique among all files. `references` gives the id of the Instance that each of some properties refers to.
	id: string?,
	references: { [string]: string }?,
	attributes: { [string]: any }?,
	tags: { string }?,
	children: { Template },
}

local Place = {}

local function readValues(source: any, class: Types.Class): { [string]: any }
	local values: { [string]: any } = { Name = source.Name, ClassName = class.name }
	-- Modules and folders are most of a place, and have nothing else that a script would read.
	if class.isA.ModuleScript then
		values.Source = source.Source
	elseif class.isA.BaseScript then
		values.Source, values.Disabled = source.Source, source.Disabled
		values.RunContext = Reflection.fromLune(source.RunContext)
	elseif not class.isA.Folder then
		for name, property in class.properties do
			if property.writable and property.datatype ~= "Ref" then
				local found, value = pcall(function()
					-- A file keeps an asset in the newer of its two properties, as in ImageContent for Image.
					local newer = class.properties[`{name}Content`]
					return property.datatype == "ContentId" and newer and source[newer.name].Uri or source[name]
				end)
				if found and value ~= nil then
					values[name] = Reflection.fromLune(value)
				end
			end
		end
	end
	return values
end

local function readReferences(source: any, class: Types.Class): { [string]: string }?
	if class.isA.LuaSourceContainer or class.isA.Folder then
		return nil
	end
	local references = {}
	for name, property in class.properties do
		if property.writable and property.datatype == "Ref" and name ~= "Parent" then
			local found, target = pcall(function()
				return source[name]
			end)
			if found and typeof(target) == "Instance" then
				references[name] = (target :: any):GetDebugId()
			end
		end
	end
	return if next(references) then references else nil
end

local function readChildren(parent: any): { Template }
	local templates = {}
	for index, source in parent:GetChildren() do
		local class = Reflection.class(source.ClassName) or error(`The place holds an unknown {source.ClassName}`, 0)
		local attributes, tags = source:GetAttributes(), source:GetTags()
		for name, value in attributes do
			attributes[name] = Reflection.fromLune(value)
		end
		templates[index] = {
			className = class.name,
			values = readValues(source, class),
			id = source:GetDebugId(),
			references = readReferences(source, class),
			attributes = if next(attributes) then attributes else nil,
			tags = if #tags > 0 then tags else nil,
			children = readChildren(source),
		}
	end
	return templates
end

function Place.read(contents: string): Template
	return { className = "DataModel", values = {}, children = readChildren(roblox.deserializePlace(contents)) }
end

-- Adds what the services of another place hold.
function Place.merge(place: Template, other: Template)
	local services: { [string]: Template } = {}
	for _, service in place.children do
		services[service.className] = service
	end
	for _, added in other.children do
		local service = services[added.className]
		if service then
			table.move(added.children, 1, #added.children, #service.children + 1, service.children)
		else
			table.insert(place.children, added)
		end
	end
end

-- The one Instance at the top of a model file.
function Place.readModel(contents: string): Template
	local holder = roblox.Instance.new("Folder")
	roblox.deserializeModel(contents)[1].Parent = holder
	return readChildren(holder)[1]
end

return Place
