-- MessagingService, among the servers of one run.

local serde = require("@lune/serde")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")

local MAX_MESSAGE_BYTES = 1024
local DELIVERY_SECONDS = 1

local function takeFault(service: Types.Node, fault: string): boolean
	local faults = service.state.faults
	local isDue = (faults[fault] or 0) > 0
	if isDue then
		faults[fault] -= 1
	end
	return isDue
end

local function beginRequest(service: Types.Node, topic: any)
	assert(service.realm.isServer, "MessagingService can only be used on the server")
	assert(type(topic) == "string" and #topic >= 1 and #topic <= 80, "MessagingService: a topic has 1 to 80 characters")
	service.realm.engine.scheduler:wait()
end

local function countPublish(service: Types.Node)
	local now, times = service.realm.engine.scheduler.time, service.state.publishTimes
	while times[1] and times[1] <= now - 60 do
		table.remove(times, 1)
	end
	local players = #Hierarchy.service(service.realm, "Players").children
	assert(#times < 600 + 240 * players, "MessagingService: too many publish requests")
	table.insert(times, now)
end

local function publish(service: Types.Node, topic: string, message: any)
	local engine = service.realm.engine
	local encoded: string = serde.encode("json", message)
	local size = if type(message) == "string" then #message else #encoded
	assert(size <= MAX_MESSAGE_BYTES, "MessagingService: the message is over 1 kB")
	beginRequest(service, topic)
	countPublish(service)
	assert(not takeFault(service, "failedPublishes"), "MessagingService: the service is unavailable")

	local sent = Hierarchy.service(service.realm, "Workspace").instance:GetServerTimeNow() // 1
	-- The thread is the engine's own, so the message outlives the script that sent it.
	local deliver = coroutine.create(function()
		for _, realm in engine.realms do
			local delivery = { Data = serde.decode("json", encoded), Sent = sent }
			Node.fire(Hierarchy.service(realm, "MessagingService"), `Topic:{topic}`, delivery)
		end
	end)
	engine.scheduler:sleep(deliver, DELIVERY_SECONDS)
	assert(not takeFault(service, "unconfirmedPublishes"), "MessagingService: the request timed out")
end

Reflection.define("MessagingService", {
	created = function(service)
		service.state.faults, service.state.publishTimes = {}, {}
	end,
	methods = {
		PublishAsync = publish,
		SubscribeAsync = function(service, topic, callback)
			beginRequest(service, topic)
			assert(not takeFault(service, "failedSubscriptions"), "MessagingService: the service is unavailable")
			return Node.signal(service, `Topic:{topic}`).event:Connect(callback)
		end,
	},
})

return {}
