-- Parenting, destruction and services.

local Node = require("./node")
local Reflection = require("./reflection")
local Security = require("./security")
local Types = require("./types")

type Node = Types.Node

local Hierarchy = {}

function Hierarchy.descendants(node: Node, into: { Node }?): { Node }
	local list = into or {}
	for _, child in node.children do
		table.insert(list, child)
		Hierarchy.descendants(child, list)
	end
	return list
end

function Hierarchy.contains(ancestor: Node, node: Node?): boolean
	while node and node ~= ancestor do
		node = node.parent
	end
	return node ~= nil
end

-- Tells `from` and its ancestors of `node` and each of its descendants, except those that also hold `other`.
local function fireUpward(event: string, from: Node?, other: Node?, node: Node)
	local listeners, ancestor = nil, from
	while ancestor do
		if ancestor.signals[event] and not Hierarchy.contains(ancestor, other) then
			listeners = listeners or {}
			table.insert(listeners, ancestor)
		end
		ancestor = ancestor.parent
	end
	if listeners then
		for _, member in Hierarchy.descendants(node, { node }) do
			for _, listener in listeners do
				Node.fire(listener, event, member.instance)
			end
		end
	end
end

-- Those who care that `node` has moved, each after its own descendants.
local function ancestryListeners(node: Node, into: { Node }): { Node }
	for _, child in node.children do
		ancestryListeners(child, into)
	end
	if node.signals.AncestryChanged or node.class.ancestryChanged[1] then
		table.insert(into, node)
	end
	return into
end

local function announceAncestry(node: Node, parent: Node?)
	for _, member in ancestryListeners(node, {}) do
		for _, hook in member.class.ancestryChanged do
			hook(member, false)
		end
		Node.fire(member, "AncestryChanged", node.instance, parent and parent.instance)
		for _, hook in member.class.ancestryChanged do
			hook(member, true)
		end
	end
end

function Hierarchy.move(node: Node, parent: Node?)
	if node.parent == parent then
		return
	end
	fireUpward("DescendantRemoving", node.parent, parent, node)

	local old = node.parent
	if old then
		table.remove(old.children, table.find(old.children, node))
	end
	node.parent = parent
	if parent then
		table.insert(parent.children, node)
	end
	for _, moved in node.class.moved do
		moved(node, old)
	end

	if old then
		Node.fire(old, "ChildRemoved", node.instance)
	end
	if parent then
		Node.fire(parent, "ChildAdded", node.instance)
	end
	fireUpward("DescendantAdded", parent, old, node)
	announceAncestry(node, parent)
	Node.announce(node, "Parent")
end

-- A script's write to `Parent`.
function Hierarchy.setParent(node: Node, parent: Node?)
	local name = node.values.Name
	if parent == node.parent then
		return
	elseif node.destroyed or node.class.service then
		local current = if node.parent then node.parent.values.Name else "NULL"
		local wanted = if parent then parent.values.Name else "NULL"
		local parents = `current parent: {current}, new parent {wanted}`
		error(`The Parent property of {Node.fullName(node)} is locked, {parents}`, 0)
	elseif parent == node then
		error(`Attempt to set {name} as its own parent`, 0)
	elseif parent and Hierarchy.contains(node, parent) then
		error(`Attempt to set parent of {name} to {Node.fullName(parent)} would result in circular reference`, 0)
	elseif parent and parent.class.isA.CoreGui then
		Security.requirePlugin("access", "CoreGui")
	end
	local monitor = node.realm.engine.monitor
	-- Watchers must find it on screen, whether it comes or goes.
	if not parent then
		monitor:wrote(node.instance, "Parent")
	end
	Hierarchy.move(node, parent)
	if parent then
		monitor:wrote(node.instance, "Parent")
	end
end

function Hierarchy.destroy(node: Node)
	if node.destroyed then
		return
	end
	node.destroyed = true
	Node.fire(node, "Destroying")
	-- A child that a handler moves out from here on is destroyed all the same.
	local children = table.clone(node.children)
	Hierarchy.move(node, nil)
	for _, child in children do
		Hierarchy.destroy(child)
	end
	for _, signal in node.signals do
		signal:disconnectAll()
	end
	node.realm.engine.monitor.counts.instances -= 1
end

function Hierarchy.add(parent: Node, className: string, name: string?): Node
	local node = Node.new(parent.realm, className)
	node.values.Name = name or className
	Hierarchy.move(node, parent)
	return node
end

function Hierarchy.service(realm: Types.Realm, className: string): Node
	local services = realm.game.state.services
	if not services[className] then
		local class = Reflection.class(className)
		if not class or not class.service then
			error(`'{className}' is not a valid Service name`, 0)
		end
		services[className] = Hierarchy.add(realm.game, className)
	end
	return services[className]
end

return Hierarchy
