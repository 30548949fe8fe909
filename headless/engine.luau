-- The engine as a whole, and the order of its frame.

local Hierarchy = require("./hierarchy")
local Job = require("./job")
local Layout = require("./layout/refresh")
local Lifetime = require("./lifetime")
local Monitor = require("./monitor")
local Node = require("./node")
local Place = require("./place")
local Scheduler = require("./scheduler")
local Threads = require("./threads")
local Types = require("./types")

type RenderStep = { owner: Threads.Owner, step: (delta: number) -> () }

local Engine = {}

function Engine.new(job: Job.Job, place: Place.Template): Types.Engine
	local monitor = Monitor.new(job.profile == true)
	return {
		job = job,
		place = place,
		monitor = monitor,
		scheduler = Scheduler.new(monitor, string.lower(job.signals or "") == "deferred"),
		realms = {},
		frameTime = 1 / 60,
		isStudio = false,
		onInput = {},
		onDraw = {},
		onReplicate = {},
		finished = false,
	}
end

local function runHooks(engine: Types.Engine, hooks: { () -> () })
	for _, hook in hooks do
		hook()
	end
	engine.scheduler:resumeDeferred()
end

local function fire(engine: Types.Engine, event: string, ...: number)
	local clientsOnly = event == "PreRender" or event == "RenderStepped"
	for _, realm in engine.realms do
		if not (clientsOnly and realm.isServer) then
			Node.fire(Hierarchy.service(realm, "RunService"), event, ...)
		end
	end
	engine.scheduler:resumeDeferred()
end

function Engine.step(engine: Types.Engine)
	local scheduler, delta = engine.scheduler, engine.frameTime
	scheduler.time += delta
	runHooks(engine, engine.onInput)

	for _, realm in engine.realms do
		local steps: { RenderStep } = Hierarchy.service(realm, "RunService").state.renderSteps
		for _, bound in table.clone(steps) do
			scheduler:call(bound.owner, bound.step, delta)
		end
	end
	fire(engine, "PreRender", delta)
	fire(engine, "RenderStepped", delta)
	for _, realm in engine.realms do
		Layout.step(realm)
	end
	runHooks(engine, engine.onDraw)

	fire(engine, "PreAnimation", delta)
	fire(engine, "PreSimulation", delta)
	fire(engine, "Stepped", scheduler.time, delta)
	fire(engine, "PostSimulation", delta)
	scheduler:wakeSleepers()
	fire(engine, "Heartbeat", delta)
	runHooks(engine, engine.onReplicate)
	for _, realm in engine.realms do
		if Lifetime.hasWaiting(realm) then
			Lifetime.startWaiting(realm)
		end
	end
	scheduler:resumeDeferred()
end

return Engine
