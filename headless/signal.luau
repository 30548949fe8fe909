-- RBXScriptSignal and RBXScriptConnection, Immediate or Deferred.

local Opaque = require("./opaque")
local Scheduler = require("./scheduler")
local Threads = require("./threads")

local MAX_REENTRANCY = 10

local Signal = {}
Signal.__index = Signal

type Connection = {
	signal: Signal,
	handler: (...any) -> (),
	owner: Threads.Owner,
	Connected: boolean,
	cancelled: boolean,
	depth: number,
}

export type Signal = typeof(setmetatable(
	{} :: {
		scheduler: Scheduler.Scheduler,
		-- Replaced, never changed, so that a firing is not disturbed by its handlers.
		connections: { Connection },
		event: any,
		onConnect: (() -> ())?,
	},
	Signal
))

local function disconnect(connection: Connection)
	connection.cancelled = true
	if not connection.Connected then
		return
	end
	local signal = connection.signal
	connection.Connected = false
	signal.connections = table.clone(signal.connections)
	table.remove(signal.connections, table.find(signal.connections, connection))
	signal.scheduler.monitor.counts.connections -= 1
end

local function disconnectMethod(connection: any)
	disconnect(Opaque.state(connection))
end

-- Older libraries use the deprecated names in lower case, here and on the signal.
local CONNECTION =
	Opaque.record("RBXScriptConnection", { Disconnect = disconnectMethod, disconnect = disconnectMethod })

local function connect(event: any, handler: (...any) -> ()): any
	if type(handler) ~= "function" then
		error("Attempt to connect failed: Passed value is not a function", 2)
	end
	local signal: Signal = Opaque.state(event).signal
	local connection: Connection =
		{ signal = signal, handler = handler, owner = Threads.owner(), Connected = true, cancelled = false, depth = 0 }
	signal.connections = table.clone(signal.connections)
	table.insert(signal.connections, connection)
	signal.scheduler.monitor.counts.connections += 1
	if signal.onConnect then
		signal.onConnect()
	end
	return Opaque.new(CONNECTION, connection)
end

local function once(event: any, handler: (...any) -> ()): any
	local connection
	connection = connect(event, function(...)
		connection:Disconnect()
		handler(...)
	end)
	return connection
end

local function wait(event: any): ...any
	local thread = coroutine.running()
	once(event, function(...)
		Opaque.state(event).signal.scheduler:wake(thread, ...)
	end)
	return coroutine.yield()
end

local EVENT =
	Opaque.record("RBXScriptSignal", { Connect = connect, connect = connect, Once = once, Wait = wait, wait = wait })

function Signal.new(scheduler: Scheduler.Scheduler): Signal
	local self = setmetatable({ scheduler = scheduler, connections = {} }, Signal)
	self.event = Opaque.new(EVENT, { signal = self })
	return self
end

-- For the deferred call that is running: how many calls of each handler led to it.
local ancestry: { [Connection]: number } = {}

local function enqueue(scheduler: Scheduler.Scheduler, connection: Connection, ...: any)
	local arguments, depths = table.pack(...), table.clone(ancestry)
	depths[connection] = (depths[connection] or 0) + 1
	if depths[connection] > MAX_REENTRANCY then
		scheduler.monitor:report("errors", "Maximum event re-entrancy depth exceeded")
		return
	end
	table.insert(scheduler.deferred, function()
		if not connection.cancelled then
			ancestry = depths
			scheduler:call(connection.owner, connection.handler, table.unpack(arguments, 1, arguments.n))
			ancestry = {}
		end
	end)
end

function Signal.fire(self: Signal, ...: any)
	local scheduler, connections = self.scheduler, self.connections
	-- The engine promises no order. Newest first catches code that counts on the order of connecting.
	for index = #connections, 1, -1 do
		local connection = connections[index]
		if not connection.Connected then
			continue
		elseif scheduler.deferSignals then
			enqueue(scheduler, connection, ...)
		elseif connection.depth >= MAX_REENTRANCY then
			scheduler.monitor:report("errors", "Maximum event re-entrancy depth exceeded")
		else
			connection.depth += 1
			scheduler:call(connection.owner, connection.handler, ...)
			connection.depth -= 1
		end
	end
end

-- What `Destroy` does. Unlike `Disconnect`, it lets queued calls run.
function Signal.disconnectAll(self: Signal)
	for _, connection in self.connections do
		connection.Connected = false
	end
	self.scheduler.monitor.counts.connections -= #self.connections
	self.connections = {}
end

-- Ends the connections of scripts that have stopped. Their handlers are never called, with or without this.
function Signal.dropStopped(self: Signal)
	for _, connection in self.connections do
		if connection.owner.isStopped then
			disconnect(connection)
		end
	end
end

return Signal
