-- What every Instance has.

local Hierarchy = require("../hierarchy")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Opaque = require("../opaque")
local Reflection = require("../reflection")
local Types = require("../types")

type Node = Types.Node

local INFINITE_YIELD_SECONDS = 5

local function instancesOf(nodes: { Node }): { any }
	local instances = table.create(#nodes)
	for index, node in nodes do
		instances[index] = node.instance
	end
	return instances
end

local function ancestorsOf(node: Node): { Node }
	local ancestors, ancestor = {}, node.parent
	while ancestor do
		table.insert(ancestors, ancestor)
		ancestor = ancestor.parent
	end
	return ancestors
end

local function childrenOf(node: Node, recursive: boolean?): { Node }
	return if recursive then Hierarchy.descendants(node) else node.children
end

local function finder(candidates: (Node, boolean?) -> { Node }, matches: (Node, string) -> boolean): (...any) -> any
	return function(node: Node, wanted: string, recursive: boolean?): any
		assert(wanted ~= nil, "Argument 1 missing or nil")
		for _, candidate in candidates(node, recursive) do
			if matches(candidate, wanted) then
				return candidate.instance
			end
		end
		return nil
	end
end

local function isNamed(node: Node, name: string): boolean
	return node.values.Name == name
end

local function isOfClass(node: Node, className: string): boolean
	return node.class.name == className
end

local function isA(node: Node, className: string): boolean
	return node.class.isA[className] == true
end

local function waitForChild(node: Node, name: string, timeout: number?): any
	local engine = node.realm.engine
	local waited, warned = 0, false
	while not Node.child(node, name) do
		if timeout and waited >= timeout then
			return nil
		elseif not timeout and not warned and waited >= INFINITE_YIELD_SECONDS then
			warned = true
			engine.monitor:report(
				"warnings",
				`Infinite yield possible on '{Node.fullName(node)}:WaitForChild("{name}")'`
			)
		end
		waited += engine.scheduler:wait()
	end
	return (Node.child(node, name) :: Node).instance
end

local function copyTree(node: Node, copies: { [Node]: Node }): Node?
	if node.values.Archivable == false then
		return nil
	end
	local copy = Node.new(node.realm, node.class.name)
	copies[node] = copy
	copy.values = table.clone(node.values)
	for _, kept in { "attributes", "tags" } do
		copy.state[kept] = node.state[kept] and table.clone(node.state[kept])
	end
	for _, child in node.children do
		local childCopy = copyTree(child, copies)
		if childCopy then
			Hierarchy.move(childCopy, copy)
		end
	end
	return copy
end

local function clone(node: Node): any
	local copies = {}
	local root = copyTree(node, copies)
	for _, copy in copies do
		for name, value in copy.values do
			local referent = if Opaque.typeof(value) == "Instance" then copies[Node.of(value)] else nil
			if referent then
				copy.values[name] = referent.instance
			end
		end
	end
	return root and root.instance
end

local function destroy(node: Node)
	if node.parent then
		node.realm.engine.monitor:wrote(node.instance, "Parent")
	end
	Hierarchy.destroy(node)
end

Reflection.define("Instance", {
	events = {
		"AncestryChanged",
		"Changed",
		"ChildAdded",
		"ChildRemoved",
		"DescendantAdded",
		"DescendantRemoving",
		"Destroying",
	},
	getters = {
		Parent = function(node)
			return node.parent and node.parent.instance
		end,
	},
	setters = {
		Parent = function(node, parent)
			Hierarchy.setParent(node, parent and Node.of(parent))
		end,
	},
	methods = {
		Clone = clone,
		Destroy = destroy,
		FindFirstAncestor = finder(ancestorsOf, isNamed),
		FindFirstAncestorOfClass = finder(ancestorsOf, isOfClass),
		FindFirstAncestorWhichIsA = finder(ancestorsOf, isA),
		FindFirstChild = finder(childrenOf, isNamed),
		FindFirstChildOfClass = finder(childrenOf, isOfClass),
		FindFirstChildWhichIsA = finder(childrenOf, isA),
		GetFullName = Node.fullName,
		IsA = isA,
		WaitForChild = waitForChild,
		ClearAllChildren = function(node)
			for _, child in table.clone(node.children) do
				destroy(child)
			end
		end,
		GetChildren = function(node)
			return instancesOf(node.children)
		end,
		GetDescendants = function(node)
			return instancesOf(Hierarchy.descendants(node))
		end,
		GetPropertyChangedSignal = function(node, property)
			if not node.class.properties[property] then
				error(`{property} is not a valid property name.`, 3)
			end
			local signal = Node.signal(node, `Changed:{property}`)
			if property == "TextBounds" or property == "TextFits" or string.find(property, "^Absolute") then
				Layout.listen(node, signal)
			end
			return signal.event
		end,
		IsAncestorOf = function(node, other)
			return other ~= nil and Hierarchy.contains(node, Node.of(other).parent)
		end,
		IsDescendantOf = function(node, other)
			return Hierarchy.contains(Node.of(other), node.parent)
		end,
	},
})

Reflection.define("BindableEvent", {
	events = { "Event" },
	methods = {
		Fire = function(node, ...)
			Node.fire(node, "Event", ...)
		end,
	},
})

return {}
