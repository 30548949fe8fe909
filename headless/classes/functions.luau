-- BindableFunction and RemoteFunction.

local Node = require("../node")
local Opaque = require("../opaque")
local Reflection = require("../reflection")
local Replica = require("../network/replica")
local Session = require("../network/session")
local Threads = require("../threads")
local Types = require("../types")
local Wire = require("../network/wire")

type Node = Types.Node
type Packed = { [any]: any }
-- Hears the callback's results, or the error as the only one of them.
type Reply = (succeeded: boolean, results: Packed) -> ()

local function same(instance: any): any
	return instance
end

local function copyResults(copy: (Packed) -> Packed, ...: any): Packed
	return copy(table.pack(...))
end

-- Runs the callback in a thread of the script that set it. Without a callback, the call waits for one.
local function answer(node: Node, arguments: Packed, copy: (Packed) -> Packed, reply: Reply)
	local state = node.state
	if not state.callback or state.owner.isStopped then
		state.calls = state.calls or {}
		table.insert(state.calls, function()
			answer(node, arguments, copy, reply)
		end)
		return
	end
	node.realm.engine.scheduler:call(state.owner, function()
		local succeeded, results = pcall(function(): any
			return copyResults(copy, state.callback(table.unpack(arguments, 1, arguments.n)))
		end)
		reply(succeeded, if succeeded then results else table.pack(results))
	end)
end

-- Yields until `request` has its reply, unless that comes at once.
local function await(node: Node, request: (Reply) -> ()): ...any
	local thread, isWaiting = coroutine.running(), false
	local hasReply, succeeded, results: Packed = false, false, {}
	request(function(hasSucceeded: boolean, values: Packed)
		hasReply, succeeded, results = true, hasSucceeded, values
		if isWaiting then
			node.realm.engine.scheduler:wake(thread)
		end
	end)
	while not hasReply do
		isWaiting = true
		coroutine.yield()
	end
	if not succeeded then
		error(results[1], 0)
	end
	return table.unpack(results, 1, results.n)
end

-- Defines a callback, which scripts can set and cannot read.
local function defineCallback(className: string, name: string, side: ("server" | "client")?)
	local function get()
		error(
			`{name} is a callback member of {className}; you can only set the callback value, get is not available`,
			0
		)
	end

	local function set(node: Node, callback: any)
		assert(callback == nil or type(callback) == "function", `Unable to assign {name}. A function is expected`)
		if side and node.realm.isServer ~= (side == "server") then
			error(`{name} can only be implemented on the {side}`, 0)
		end
		local calls = node.state.calls or {}
		node.state.callback, node.state.owner, node.state.calls = callback, Threads.owner(), nil
		for _, call in calls do
			node.realm.engine.scheduler:defer(call)
		end
	end

	Reflection.define(className, { getters = { [name] = get }, setters = { [name] = set } })
end

defineCallback("BindableFunction", "OnInvoke")
defineCallback("RemoteFunction", "OnServerInvoke", "server")
defineCallback("RemoteFunction", "OnClientInvoke", "client")

Reflection.define("BindableFunction", {
	methods = {
		Invoke = function(node: Node, ...: any): ...any
			local arguments = Wire.copyWithinRealm(table.pack(...))
			return await(node, function(reply: Reply)
				answer(node, arguments, Wire.copyWithinRealm, reply)
			end)
		end,
	},
})

local function copyForWire(values: Packed): Packed
	return Wire.copy(values, same)
end

local function invokeAcross(
	remote: Node,
	session: Session.Session,
	replica: Replica.Replica,
	sent: Packed,
	reply: Reply
)
	local function toClient(instance: any): any
		return replica:toClient(instance)
	end
	local function toServer(instance: any): any
		return replica:toServer(instance)
	end
	local isFromServer = remote.realm.isServer
	local there, back = toServer, toClient
	if isFromServer then
		there, back = toClient, toServer
	end

	local function replyAcross(succeeded: boolean, results: Packed)
		session:post(function()
			if replica.openCalls[reply] then
				replica.openCalls[reply] = nil
				reply(succeeded, Wire.copy(results, back))
			end
		end)
	end

	replica.openCalls[reply] = function()
		reply(false, table.pack("The player has left the server"))
	end
	session:post(function()
		local twin, arguments = replica.openCalls[reply] and there(remote.instance), Wire.copy(sent, there)
		if not isFromServer then
			arguments = table.pack(replica.player.instance, table.unpack(arguments, 1, arguments.n))
		end
		if twin then
			answer(Node.of(twin), arguments, copyForWire, replyAcross)
		end
	end)
end

-- A client that has joined no server waits for ever, as it would for a server that has set no callback.
local function invoke(remote: Node, isRoute: (Replica.Replica) -> boolean, ...: any): ...any
	local sent, session = copyForWire(table.pack(...)), Session.of(remote.realm)
	return await(remote, function(reply: Reply)
		if session then
			for _, replica in session.replicas do
				if isRoute(replica) then
					invokeAcross(remote, session, replica, sent, reply)
					return
				end
			end
		end
		assert(not remote.realm.isServer, "InvokeClient: the player is not on this server")
	end)
end

Reflection.define("RemoteFunction", {
	methods = {
		InvokeServer = function(remote: Node, ...: any): ...any
			assert(not remote.realm.isServer, "InvokeServer can only be called from the client")
			return invoke(remote, function(replica: Replica.Replica): boolean
				return replica.client == remote.realm
			end, ...)
		end,
		InvokeClient = function(remote: Node, player: any, ...: any): ...any
			assert(remote.realm.isServer, "InvokeClient can only be called from the server")
			local isPlayer = Opaque.typeof(player) == "Instance" and player:IsA("Player")
			assert(isPlayer, "InvokeClient: player argument must be a Player object")
			return invoke(remote, function(replica: Replica.Replica): boolean
				return replica.player.instance == player
			end, ...)
		end,
	},
})

return {}
