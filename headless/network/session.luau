-- A server and the clients that have joined it: their replicas, and the remote events on their way.

local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Random = require("../datatypes/random")
local Replica = require("./replica")
local Types = require("../types")
local Wire = require("./wire")

type Node = Types.Node

local MAX_UNRELIABLE_BYTES = 1000
-- Roblox says only that the buffer is large.
local MAX_BACKLOG = 256

local Session = {}
Session.__index = Session

-- In seconds, except `loss`, which is a share. Loss and jitter touch unreliable events alone.
export type Conditions = { latency: number, loss: number, jitter: number }

type Packet = { arrive: () -> (), due: number, order: number }

export type Session = typeof(setmetatable(
	{} :: {
		server: Types.Realm,
		replicas: { Replica.Replica },
		conditions: Conditions,
		random: any,
		packets: { Packet },
		lastReliableDue: number,
		-- Reliable events that came before any listener, by the receiver's remote.
		backlogs: { [Node]: { { [any]: any } } },
		traffic: { reliable: number, unreliable: number, lost: number },
	},
	Session
))

local sessions: { [Types.Realm]: Session } = {}

function Session.new(server: Types.Realm): Session
	sessions[server] = setmetatable({
		server = server,
		replicas = {},
		conditions = { latency = 0, loss = 0, jitter = 0 },
		random = Random.new(1),
		packets = {},
		lastReliableDue = 0,
		backlogs = {},
		traffic = { reliable = 0, unreliable = 0, lost = 0 },
	}, Session)
	return sessions[server]
end

-- The session of a running server, or of a client that has joined one.
function Session.of(realm: Types.Realm): Session?
	return sessions[realm]
end

function Session.join(self: Session, client: Types.Realm): Replica.Replica
	assert(not sessions[client], "This player is on a server already")
	local player = Node.new(self.server, "Player")
	for _, property in { "Name", "DisplayName", "UserId", "LocaleId" } do
		player.values[property] = (client.player :: Node).values[property]
	end
	Hierarchy.add(player, "PlayerGui")

	local replica = Replica.new(client, player)
	sessions[client] = self
	table.insert(self.replicas, replica)
	Hierarchy.move(player, Hierarchy.service(self.server, "Players"))
	return replica
end

function Session.leave(self: Session, replica: Replica.Replica)
	local index = table.find(self.replicas, replica)
	if index then
		table.remove(self.replicas, index)
		sessions[replica.client] = nil
		replica:clear()
		Hierarchy.destroy(replica.player)
	end
end

function Session.close(self: Session)
	sessions[self.server] = nil
end

local function inbound(remote: Node): any
	return Node.signal(remote, if remote.realm.isServer then "OnServerEvent" else "OnClientEvent")
end

local function deliver(self: Session, replica: Replica.Replica, sender: Node, sent: { [any]: any })
	local fromServer = sender.realm.isServer
	local function translate(instance: any): any
		return if fromServer then replica:toClient(instance) else replica:toServer(instance)
	end
	local instance = table.find(self.replicas, replica) and translate(sender.instance)
	if not instance then
		return
	end

	local remote, arguments = Node.of(instance), Wire.copy(sent, translate)
	if not fromServer then
		arguments = table.pack(replica.player.instance, table.unpack(arguments, 1, arguments.n))
	end
	if #inbound(remote).connections > 0 and not self.backlogs[remote] then
		inbound(remote):fire(table.unpack(arguments, 1, arguments.n))
	elseif remote.class.isA.RemoteEvent then
		self.backlogs[remote] = self.backlogs[remote] or {}
		if #self.backlogs[remote] < MAX_BACKLOG then
			table.insert(self.backlogs[remote], arguments)
		else
			remote.realm.engine.monitor:report(
				"errors",
				`Remote event invocation discarded for {Node.fullName(remote)}`
			)
		end
	end
end

local function enqueue(self: Session, due: number, arrive: () -> ())
	table.insert(self.packets, { arrive = arrive, due = due, order = self.traffic.reliable + self.traffic.unreliable })
end

-- Puts a reliable message on its way, behind all earlier ones.
function Session.post(self: Session, arrive: () -> ())
	self.traffic.reliable += 1
	self.lastReliableDue = math.max(self.server.engine.scheduler.time + self.conditions.latency, self.lastReliableDue)
	enqueue(self, self.lastReliableDue, arrive)
end

-- Puts an event on its way: to the replica's client if the remote is the server's, and otherwise from it.
function Session.send(self: Session, replica: Replica.Replica, remote: Node, arguments: { [any]: any })
	local function arrive()
		deliver(self, replica, remote, arguments)
	end
	if remote.class.isA.RemoteEvent then
		self:post(arrive)
		return
	end

	local conditions = self.conditions
	local due = self.server.engine.scheduler.time + conditions.latency + self.random:NextNumber() * conditions.jitter
	self.traffic.unreliable += 1
	if self.random:NextNumber() < conditions.loss or Wire.size(arguments) > MAX_UNRELIABLE_BYTES then
		self.traffic.lost += 1
	else
		enqueue(self, due, arrive)
	end
end

local function deliverBacklogs(self: Session)
	for remote, backlog in self.backlogs do
		if remote.destroyed or #inbound(remote).connections > 0 then
			self.backlogs[remote] = nil
			for _, arguments in backlog do
				inbound(remote):fire(table.unpack(arguments, 1, arguments.n))
			end
		end
	end
end

-- The end of a frame: changes to Instances arrive, and then the events that are due.
function Session.step(self: Session)
	for _, replica in table.clone(self.replicas) do
		replica:update()
	end
	deliverBacklogs(self)

	local due, travelling = {}, {}
	for _, packet in self.packets do
		table.insert(if packet.due <= self.server.engine.scheduler.time then due else travelling, packet)
	end
	self.packets = travelling
	table.sort(due, function(a: Packet, b: Packet)
		return if a.due == b.due then a.order < b.order else a.due < b.due
	end)
	for _, packet in due do
		packet.arrive()
	end
end

return Session
