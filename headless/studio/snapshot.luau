-- The part of a DataModel that Studio saves, copies into a playtest, and keeps in its undo history.

local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")

type Node = Types.Node

-- It is also a place's Template, from which a client can be made.
export type Snapshot = {
	node: Node,
	className: string,
	values: { [string]: any },
	attributes: { [string]: any }?,
	tags: { string }?,
	children: { Snapshot },
}

local SAVED_SERVICES =
	{ "Workspace", "ReplicatedFirst", "ReplicatedStorage", "ServerScriptService", "ServerStorage", "StarterGui" }

local Snapshot = {}

local function take(node: Node, children: { Node }): Snapshot
	local snapshot: Snapshot = {
		node = node,
		className = node.class.name,
		values = table.clone(node.values),
		attributes = node.state.attributes and table.clone(node.state.attributes),
		tags = node.state.tags and table.clone(node.state.tags),
		children = {},
	}
	for _, child in children do
		if child.values.Archivable ~= false then
			table.insert(snapshot.children, take(child, child.children))
		end
	end
	return snapshot
end

function Snapshot.take(realm: Types.Realm): Snapshot
	local services = {}
	for index, name in SAVED_SERVICES do
		services[index] = Hierarchy.service(realm, name)
	end
	return take(realm.game, services)
end

local function defaultOf(node: Node, name: string): any
	local default = node.class.defaults[name]
	if default ~= nil then
		return default
	end
	local isKnown, value = pcall(Reflection.default, node.class, node.class.properties[name])
	return if isKnown then value else nil
end

local function describe(snapshot: Snapshot, path: string, lines: { string })
	local own = {}
	for name, value in snapshot.values do
		if name ~= "Name" and (name == "ClassName" or value ~= defaultOf(snapshot.node, name)) then
			table.insert(own, `{path}.{name} = {value}`)
		end
	end
	for name, value in snapshot.attributes or {} :: { [string]: any } do
		table.insert(own, `{path}@{name} = {value}`)
	end
	for _, tag in snapshot.tags or {} :: { string } do
		table.insert(own, `{path}#{tag}`)
	end
	table.sort(own)
	table.move(own, 1, #own, #lines + 1, lines)
	for _, child in snapshot.children do
		describe(child, `{path}/{child.values.Name}`, lines)
	end
end

-- A line for each value that is not its default. Equal places have equal text.
function Snapshot.describe(snapshot: Snapshot): string
	local lines = {}
	describe(snapshot, "game", lines)
	return table.concat(lines, "\n")
end

local function restore(snapshot: Snapshot)
	local node, wanted = snapshot.node, {}
	for name in table.clone(node.values) do
		local value = snapshot.values[name]
		Node.set(node, name, if value == nil then defaultOf(node, name) else value)
	end
	for _, child in snapshot.children do
		wanted[child.node] = true
		-- As in Studio, what was destroyed cannot come back.
		if not child.node.destroyed then
			restore(child)
			Hierarchy.move(child.node, node)
		end
	end
	for _, child in table.clone(node.children) do
		if not wanted[child] and child.values.Archivable ~= false then
			Hierarchy.move(child, nil)
		end
	end
end

-- Brings back the properties and the parents that a snapshot has.
function Snapshot.restore(snapshot: Snapshot)
	for _, service in snapshot.children do
		restore(service)
	end
end

return Snapshot
