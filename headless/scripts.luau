-- Runs a script's source, and requires modules.

local createGlobals = require("./globals")
local FileModules = require("./file-modules")
local Node = require("./node")
local Opaque = require("./opaque")
local runSource = require("./run-source")
local Threads = require("./threads")
local Types = require("./types")

type Node = Types.Node

local Scripts = {}

local INVALID_MODULE = "Attempted to call require with invalid argument(s)."

local function resolve(from: Node, path: string): Node
	local first = string.match(path, "^[^/]*")
	assert(first == "." or first == ".." or first == "@self" or first == "@game", `Cannot require "{path}"`)
	local node: Node? = if first == "@self" then from elseif first == "@game" then from.realm.game else from.parent
	for step in string.gmatch(path, "[^/]+") do
		if step == ".." then
			node = node and node.parent
		elseif step ~= "." and string.sub(step, 1, 1) ~= "@" then
			node = node and Node.child(node, step)
		end
	end
	return node or error(`Cannot require "{path}" from {Node.fullName(from)}`, 3)
end

local function hasNativeTypeof(node: Node): boolean
	local folders: { string } = node.realm.engine.job.nativeTypeof or {}
	for _, folder in folders do
		if node.instance:FindFirstAncestor(folder) then
			return true
		end
	end
	return false
end

local function globalsOf(node: Node): { [string]: any }
	local state = node.realm.game.state
	state.globals = state.globals or createGlobals(node.realm)
	local globals = table.clone(state.globals)
	globals.script = node.instance
	function globals.require(module: any): any
		if type(module) == "string" then
			return Scripts.require(FileModules.find(node, module) or resolve(node, module))
		end
		assert(Opaque.typeof(module) == "Instance", INVALID_MODULE)
		return Scripts.require(Node.of(module))
	end
	if hasNativeTypeof(node) then
		globals.typeof = typeof
	end
	return globals
end

function Scripts.execute(node: Node): ...any
	local globals = globalsOf(node)
	-- As in the engine, a plugin's modules have to be handed it.
	if node.class.isA.BaseScript and Threads.owner().isPlugin then
		globals.plugin = node.instance:FindFirstAncestorOfClass("Plugin")
	end
	return runSource(Node.fullName(node), Node.get(node, "Source"), globals, node.realm.engine.job.optimize or 1)
end

function Scripts.require(node: Node): any
	assert(node.class.isA.ModuleScript, INVALID_MODULE)
	local modules = node.realm.modules
	local module = modules[node]
	if not module then
		module = { thread = coroutine.running() }
		modules[node] = module
		local results = table.pack(xpcall(Scripts.execute, Threads.traceback, node))
		module.thread, module.value = nil, results[2]
		if not results[1] then
			module.problem = `Requested module experienced an error while loading: {results[2]}`
		elseif results.n ~= 2 then
			module.problem = "Module code did not return exactly one value"
		end
	end
	assert(module.thread ~= coroutine.running(), "Requested module was required recursively")
	while module.thread do
		node.realm.engine.scheduler:wait()
	end
	return if module.problem then error(module.problem, 0) else module.value
end

return Scripts
