-- A control that loads a game's modules. A roblox-ts package cannot simply be required: its runtime has to import it.

local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Scripts = require("../scripts")
local Types = require("../types")

type Node = Types.Node

-- Where a package keeps its entry point, unless it is that module itself.
local ENTRY_NAMES = { "out", "src", "lib" }

-- The roblox-ts runtime is beside the node_modules folder that holds the packages.
local function runtimeOf(node: Node): Node?
	local parent = node.parent
	if not parent then
		return nil
	end
	return node.values.Name == "node_modules" and Node.child(parent, "RuntimeLib") or runtimeOf(parent)
end

local function descend(from: Node?, path: string): Node?
	local node = from
	for name in string.gmatch(path, "[^/]+") do
		node = node and Node.child(node, name)
	end
	return node
end

local function findPackage(realm: Types.Realm, name: string): Node?
	for _, node in Hierarchy.descendants(Hierarchy.service(realm, "ReplicatedStorage")) do
		local package = if node.values.Name == "node_modules" then descend(node, name) else nil
		if package and package.class.isA.ModuleScript then
			return package
		elseif package then
			for _, entry in ENTRY_NAMES do
				if Node.child(package, entry) then
					return Node.child(package, entry)
				end
			end
		end
	end
	return nil
end

local function find(realm: Types.Realm, module: any): Node?
	if type(module) ~= "string" then
		return Node.of(module)
	end
	return if string.sub(module, 1, 1) == "@" then findPackage(realm, module) else descend(realm.game, module)
end

return function(realm: Types.Realm): { [string]: any }
	local controls = {}

	function controls.import(module: any): any
		local node = find(realm, module)
		if not node or not node.class.isA.ModuleScript then
			error(
				`There is no module {module}; expected "ReplicatedStorage/TS/shop", "@rbxts/matter" or a ModuleScript`,
				2
			)
		end
		local runtime = runtimeOf(node)
		return if runtime
			then Scripts.require(runtime).import(runtime.instance, node.instance)
			else Scripts.require(node)
	end

	function controls.getServer(): any
		return realm.game.state.server or error("The run has no server of its own; pass --server", 2)
	end

	return controls
end
