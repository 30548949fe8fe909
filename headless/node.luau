-- An Instance's members: reading and writing properties, and its signals.

local coerce = require("./coerce")
local Opaque = require("./opaque")
local Reflection = require("./reflection")
local Signal = require("./signal")
local Types = require("./types")

type Node = Types.Node

local Node = {}

function Node.of(instance: any): Node
	if Opaque.typeof(instance) ~= "Instance" then
		error(`Instance expected, got {Opaque.typeof(instance)}`, 3)
	end
	return Opaque.state(instance)
end

function Node.fullName(node: Node): string
	local parent = node.parent
	return if parent and parent ~= node.realm.game
		then `{Node.fullName(parent)}.{node.values.Name}`
		else node.values.Name
end

function Node.child(node: Node, name: string): Node?
	for _, child in node.children do
		if child.values.Name == name then
			return child
		end
	end
	return nil
end

-- The stored value, without the class's getter.
function Node.get(node: Node, name: string): any
	local value = node.values[name]
	if value == nil then
		value = node.class.defaults[name]
	end
	if value == nil then
		value = Reflection.default(node.class, node.class.properties[name])
	end
	return value
end

-- Sorts in place by a property. Equal nodes keep their order.
function Node.sortBy(nodes: { Node }, property: string): { Node }
	local keys, places = {}, {}
	for place, node in nodes do
		keys[node], places[node] = Node.get(node, property), place
	end
	table.sort(nodes, function(a: Node, b: Node)
		return if keys[a] == keys[b] then places[a] < places[b] else keys[a] < keys[b]
	end)
	return nodes
end

function Node.signal(node: Node, name: string): Signal.Signal
	node.signals[name] = node.signals[name] or Signal.new(node.realm.engine.scheduler)
	return node.signals[name]
end

function Node.fire(node: Node, name: string, ...: any)
	local signal = node.signals[name]
	if signal then
		signal:fire(...)
	end
end

function Node.announce(node: Node, property: string)
	if not next(node.signals) then
		return
	elseif not node.class.isA.ValueBase then
		Node.fire(node, "Changed", property)
	elseif property == "Value" then
		Node.fire(node, "Changed", Node.get(node, property))
	end
	Node.fire(node, `Changed:{property}`)
end

-- Stores a value as the engine itself would: unchecked, uncounted, and announced if it differs.
function Node.set(node: Node, name: string, value: any)
	local old = node.values[name]
	if old == nil then
		old = select(2, pcall(Node.get, node, name))
	end
	if old == value then
		return
	end
	node.values[name] = value
	for _, changed in node.class.changed do
		changed(node, name)
	end
	Node.announce(node, name)
end

local function notAMember(node: Node, key: any): string
	return `{key} is not a valid member of {node.class.name} "{Node.fullName(node)}"`
end

local INSTANCE: Opaque.Kind = {
	name = "Instance",
	index = function(node: Node, key: any): any
		local class = node.class
		if class.getters[key] then
			return class.getters[key](node)
		elseif class.properties[key] then
			return Node.get(node, key)
		elseif class.methods[key] then
			return class.methods[key]
		elseif class.events[key] then
			return Node.signal(node, key).event
		end
		return (Node.child(node, key) or error(notAMember(node, key), 3)).instance
	end,
	assign = function(node: Node, key: any, value: any)
		local property = node.class.properties[key]
		if not property then
			-- A callback has a setter, and is no property.
			local setCallback = node.class.setters[key] or error(notAMember(node, key), 3)
			setCallback(node, value)
			return
		elseif not property.writable then
			error(`Unable to assign property {key}. Property is read only`, 3)
		end
		value = coerce(property, value)
		local setter = node.class.setters[key]
		if setter and key == "Parent" then
			-- Counted by the move itself, since a refused one changes nothing.
			setter(node, value)
			return
		end
		node.realm.engine.monitor:wrote(node.instance, key)
		if setter then
			setter(node, value)
		else
			Node.set(node, key, value)
		end
	end,
	describe = function(node: Node): string
		return node.values.Name
	end,
}

function Node.new(realm: Types.Realm, className: string): Node
	local node: any = {
		class = assert(Reflection.class(className), `There is no class {className}`),
		realm = realm,
		children = {},
		values = { Name = className, ClassName = className },
		signals = {},
		destroyed = false,
		state = {},
	}
	node.instance = Opaque.new(INSTANCE, node)
	local counts = realm.engine.monitor.counts
	counts.instances += 1
	counts.created += 1
	for _, created in node.class.created do
		created(node)
	end
	return node
end

return Node
