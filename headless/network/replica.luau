-- One client's copy of what its server shares. Only the server's changes travel, so the client's own stay.

local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Opaque = require("../opaque")
local Types = require("../types")

type Node = Types.Node

local SHARED_SERVICES = { "ReplicatedStorage", "Workspace", "Players", "TextChatService" }

local Replica = {}
Replica.__index = Replica

type Copy = { node: Node, parent: Node?, values: { [string]: any }, attributes: { [string]: any }, seen: number }

export type Replica = typeof(setmetatable(
	{} :: {
		server: Types.Realm,
		client: Types.Realm,
		-- The server's Player for this client.
		player: Node,
		-- By the server's node.
		copies: { [Node]: Copy },
		-- By the client's node.
		originals: { [Node]: Node },
		-- The server's nodes whose copies the client had before it joined.
		given: { [Node]: boolean },
		pass: number,
		-- For each call of a RemoteFunction that awaits its reply, what fails it when the client leaves.
		openCalls: { [any]: () -> () },
	},
	Replica
))

local function pair(self: Replica, original: Node, node: Node): Copy
	local copy = { node = node, parent = node.parent, values = {}, attributes = {}, seen = self.pass }
	self.copies[original], self.originals[node] = copy, original
	return copy
end

local function pairGiven(self: Replica, original: Node, node: Node)
	pair(self, original, node).values = table.clone(original.values)
	self.given[original] = true

	local placed = {}
	for _, child in node.children do
		placed[child.state.placeIndex or false] = child
	end
	for _, child in original.children do
		if child.state.placeIndex and placed[child.state.placeIndex] then
			pairGiven(self, child, placed[child.state.placeIndex])
		end
	end
end

function Replica.new(client: Types.Realm, player: Node): Replica
	local server, localPlayer = player.realm, client.player :: Node
	local self = setmetatable({
		server = server,
		client = client,
		player = player,
		copies = {},
		originals = {},
		given = {},
		pass = 0,
		openCalls = {},
	}, Replica)
	for _, name in SHARED_SERVICES do
		pairGiven(self, Hierarchy.service(server, name), Hierarchy.service(client, name))
	end
	pairGiven(self, player, localPlayer)
	pairGiven(self, Node.child(player, "PlayerGui") :: Node, Node.child(localPlayer, "PlayerGui") :: Node)
	return self
end

function Replica.toClient(self: Replica, instance: any): any
	local copy = self.copies[Node.of(instance)]
	return copy and copy.node.instance
end

function Replica.toServer(self: Replica, instance: any): any
	local original = self.originals[Node.of(instance)]
	return original and original.instance
end

local function isShared(self: Replica, original: Node): boolean
	local isA = original.class.isA
	-- The place's scripts are most of its Instances, and are taken never to change.
	if isA.Camera or (isA.LuaSourceContainer and self.given[original]) then
		return false
	end
	return not isA.PlayerGui or original.parent == self.player
end

local function collect(self: Replica, original: Node, into: { Node })
	table.insert(into, original)
	local copy = self.copies[original] or pair(self, original, Node.new(self.client, original.class.name))
	copy.seen = self.pass
	for _, child in original.children do
		if isShared(self, child) then
			collect(self, child, into)
		end
	end
end

local function sendChanges(sent: { [string]: any }, current: { [string]: any }, send: (string, any) -> ())
	for name in sent do
		if current[name] == nil then
			sent[name] = nil
			send(name, nil)
		end
	end
	for name, value in current do
		if sent[name] ~= value then
			sent[name] = value
			send(name, value)
		end
	end
end

local function copyMembers(self: Replica, original: Node)
	local copy = self.copies[original]
	sendChanges(copy.values, original.values, function(name: string, value: any)
		Node.set(copy.node, name, if Opaque.typeof(value) == "Instance" then self:toClient(value) else value)
	end)
	sendChanges(copy.attributes, original.state.attributes or {}, function(name: string, value: any)
		copy.node.instance:SetAttribute(name, value)
	end)
end

local function drop(self: Replica, original: Node)
	local node = self.copies[original].node
	self.copies[original], self.originals[node] = nil, nil
	Hierarchy.destroy(node)
end

-- Brings the client up to date.
function Replica.update(self: Replica)
	self.pass += 1
	local shared = {}
	for _, name in SHARED_SERVICES do
		collect(self, Hierarchy.service(self.server, name), shared)
	end
	for _, original in shared do
		copyMembers(self, original)
	end
	-- Parents come before their children, so a client can see a Folder that is still empty.
	for _, original in shared do
		local copy, parent = self.copies[original], self.copies[original.parent :: Node]
		if parent and copy.parent ~= parent.node and not copy.node.destroyed then
			copy.parent = parent.node
			Hierarchy.move(copy.node, parent.node)
		end
	end
	for original, copy in self.copies do
		if copy.seen ~= self.pass and (original.destroyed or not self.given[original]) then
			drop(self, original)
		end
	end
end

-- Takes from the client all that the server gave it.
function Replica.clear(self: Replica)
	local calls = self.openCalls
	self.openCalls = {}
	for _, fail in calls do
		fail()
	end
	for original in self.copies do
		if not self.given[original] then
			drop(self, original)
		end
	end
end

return Replica
