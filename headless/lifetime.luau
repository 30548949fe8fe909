-- When scripts start and stop. A script runs while it is enabled and in a place where its kind runs.

local Hierarchy = require("./hierarchy")
local Node = require("./node")
local Scripts = require("./scripts")
local Threads = require("./threads")
local Types = require("./types")

type Node = Types.Node

local Lifetime = {}

local CLIENT_HOMES = { PlayerScripts = true, PlayerGui = true, Backpack = true, ReplicatedFirst = true }
local SERVER_HOMES = { ServerScriptService = true, Workspace = true, Backpack = true }

local function isInside(node: Node, homes: { [string]: boolean }): boolean
	local ancestor = node.parent
	while ancestor and not homes[ancestor.class.name] do
		ancestor = ancestor.parent
	end
	return ancestor ~= nil
end

local function isPlugin(node: Node): boolean
	return not node.class.isA.LocalScript and isInside(node, { Plugin = true })
end

local function shouldRun(node: Node): boolean
	local realm = node.realm
	if node.values.Disabled then
		return false
	elseif isPlugin(node) then
		return true
	elseif not Hierarchy.contains(realm.game, node) or realm.game.state.isEditing then
		return false
	elseif node.class.isA.LocalScript then
		local player = realm.player
		local character = player and player.values.Character
		local isInCharacter = character ~= nil and Hierarchy.contains(Node.of(character), node)
		return player ~= nil and (isInCharacter or isInside(node, CLIENT_HOMES))
	end
	local context = Node.get(node, "RunContext").Name
	if context == "Legacy" then
		return realm.isServer and isInside(node, SERVER_HOMES)
	end
	return context == (if realm.isServer then "Server" else "Client")
end

-- The scripts that start at the end of this frame, if they should still run then.
local function waiting(realm: Types.Realm): { Node }
	local state = realm.game.state
	state.waitingScripts = state.waitingScripts or {}
	return state.waitingScripts
end

local function dropStopped(node: Node)
	for _, signal in node.signals do
		signal:dropStopped()
	end
	for _, child in node.children do
		dropStopped(child)
	end
end

-- Stops or queues a script, after a change to its place or its settings.
function Lifetime.review(node: Node)
	local owner: Threads.Owner? = node.state.owner
	if not owner and shouldRun(node) then
		table.insert(waiting(node.realm), node)
	elseif owner and not shouldRun(node) then
		owner.isStopped, node.state.owner = true, nil
		local root = node
		while root.parent do
			root = root.parent
		end
		if root ~= node.realm.game then
			dropStopped(root)
		end
		dropStopped(node.realm.game)
		node.realm.engine.scheduler:dropStopped()
	end
end

-- Starts a script now, and returns its first thread.
function Lifetime.start(node: Node): thread
	local owner: Threads.Owner = { isStopped = false, isPlugin = isPlugin(node) }
	local thread = coroutine.create(Scripts.execute)
	node.state.owner = owner
	Threads.setOwner(thread, owner)
	return node.realm.engine.scheduler:spawn(thread, node)
end

function Lifetime.hasWaiting(realm: Types.Realm): boolean
	return realm.game.state.waitingScripts ~= nil
end

-- Empties the queue of scripts that wait to start, and returns it.
function Lifetime.takeWaiting(realm: Types.Realm): { Node }
	local scripts = waiting(realm)
	realm.game.state.waitingScripts = nil
	return scripts
end

-- Returns the first thread of each.
function Lifetime.startWaiting(realm: Types.Realm): { thread }
	local threads = {}
	for _, node in Lifetime.takeWaiting(realm) do
		if not node.state.owner and shouldRun(node) then
			table.insert(threads, Lifetime.start(node))
		end
	end
	return threads
end

return Lifetime
