-- Tags and CollectionService, whose signals speak only of Instances in the DataModel.

local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")

type Node = Types.Node

local function announce(node: Node, tag: string, present: boolean)
	local service = Hierarchy.service(node.realm, "CollectionService")
	local members = service.state[tag] or {}
	service.state[tag] = members
	members[node] = present or nil
	Node.fire(service, `{if present then "Added" else "Removed"}:{tag}`, node.instance)
end

local function getTags(node: Node): { string }
	return table.clone(node.state.tags or {})
end

local function hasTag(node: Node, tag: string): boolean
	return table.find(node.state.tags or {}, tag) ~= nil
end

local function setTag(node: Node, tag: string, present: boolean)
	assert(type(tag) == "string", "Argument 1 missing or nil")
	if hasTag(node, tag) == present then
		return
	end
	node.state.tags = node.state.tags or {}
	if present then
		table.insert(node.state.tags, tag)
	else
		table.remove(node.state.tags, table.find(node.state.tags, tag))
	end
	if Hierarchy.contains(node.realm.game, node) then
		announce(node, tag, present)
	end
end

local onInstance = {
	GetTags = getTags,
	HasTag = hasTag,
	AddTag = function(node: Node, tag: string)
		setTag(node, tag, true)
	end,
	RemoveTag = function(node: Node, tag: string)
		setTag(node, tag, false)
	end,
}

Reflection.define("Instance", {
	methods = onInstance,
	moved = function(node, oldParent)
		local game = node.realm.game
		local present = Hierarchy.contains(game, node)
		if present == Hierarchy.contains(game, oldParent) then
			return
		end
		for _, member in Hierarchy.descendants(node, { node }) do
			if member.state.tags then
				for _, tag in getTags(member) do
					announce(member, tag, present)
				end
			end
		end
	end,
})

local function signalGetter(method: string, change: string): (Node, string) -> any
	return function(service, tag)
		assert(tag ~= nil, "Argument 1 missing or nil")
		assert(tag ~= "", `Empty tag string provided to {method}`)
		return Node.signal(service, `{change}:{tag}`).event
	end
end

local onService: { [string]: (Node, ...any) -> ...any } = {
	GetTagged = function(service, tag)
		local instances = {}
		for node in service.state[tag] or {} do
			table.insert(instances, node.instance)
		end
		return instances
	end,
	GetInstanceAddedSignal = signalGetter("GetInstanceAddedSignal", "Added"),
	GetInstanceRemovedSignal = signalGetter("GetInstanceRemovedSignal", "Removed"),
}
for name, method in onInstance do
	onService[name] = function(_, instance, ...)
		return method(Node.of(instance), ...)
	end
end

Reflection.define("CollectionService", { methods = onService })

return {}
