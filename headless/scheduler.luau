-- Simulated time, and the `task` library that runs on it.

local Monitor = require("./monitor")
local Threads = require("./threads")

local MAX_DEFER_DEPTH = 80
-- Sums of frame times fall a hair short of round numbers.
local TIME_TOLERANCE = 1e-9
-- The engine keeps a duration as a float32, and takes one that does not fit for 0.
local MAX_DURATION = 3.4028234e38
-- The deprecated `wait`, `delay` and `spawn` never take less.
local LEGACY_MINIMUM = 0.029

local Scheduler = {}
Scheduler.__index = Scheduler

type Sleeper = { thread: thread, since: number, wakeAt: number, order: number, arguments: { [any]: any }? }

export type Scheduler = typeof(setmetatable(
	{} :: {
		monitor: Monitor.Monitor,
		time: number,
		deferSignals: boolean,
		deferred: { () -> () },
		deferDepth: number,
		sleepers: { Sleeper },
		sleeps: number,
	},
	Scheduler
))

function Scheduler.new(monitor: Monitor.Monitor, deferSignals: boolean): Scheduler
	return setmetatable({
		monitor = monitor,
		time = 0,
		deferSignals = deferSignals,
		deferred = {},
		deferDepth = 0,
		sleepers = {},
		sleeps = 0,
	}, Scheduler)
end

local function toThread(work: any): thread
	if type(work) ~= "thread" then
		assert(type(work) == "function", "invalid argument #1 (function or thread expected)")
		return Threads.create(work)
	end
	-- Signal libraries share a pool of threads between scripts, so a stopped script's thread goes to its next user.
	if Threads.owner(work).isStopped then
		Threads.setOwner(work, Threads.owner())
	end
	return work
end

local function reportFailure(self: Scheduler, thread: thread, problem: string)
	self.monitor:report("errors", `{problem}\n{debug.traceback(thread)}`)
end

local function run(self: Scheduler, thread: thread, ...: any)
	local succeeded, problem = Threads.resume(thread, ...)
	if not succeeded then
		reportFailure(self, thread, problem)
	end
end

function Scheduler.spawn(self: Scheduler, work: any, ...: any): thread
	local thread = toThread(work)
	run(self, thread, ...)
	return thread
end

-- Calls a function that a script left with the engine, in a new thread of that script, unless it has stopped.
function Scheduler.call(self: Scheduler, owner: Threads.Owner, callback: (...any) -> ...any, ...: any)
	if owner.isStopped then
		return
	end
	local thread = coroutine.create(callback)
	local problem = Threads.start(thread, owner, ...)
	if problem then
		reportFailure(self, thread, problem)
	end
end

-- Resumes a thread that waits for the engine, unless it was cancelled or its script has stopped.
function Scheduler.wake(self: Scheduler, thread: thread, ...: any)
	if coroutine.status(thread) == "suspended" and not Threads.owner(thread).isStopped then
		run(self, thread, ...)
	end
end

function Scheduler.defer(self: Scheduler, work: any, ...: any): thread
	local thread, arguments = toThread(work), table.pack(...)
	if self.deferDepth >= MAX_DEFER_DEPTH then
		error(`Maximum re-entrancy depth ({MAX_DEFER_DEPTH}) exceeded calling task.defer`, 3)
	end
	table.insert(self.deferred, function()
		self:wake(thread, table.unpack(arguments, 1, arguments.n))
	end)
	return thread
end

-- A resumption point: runs deferred threads and signal handlers, and whatever they defer.
function Scheduler.resumeDeferred(self: Scheduler)
	while #self.deferred > 0 do
		local batch = self.deferred
		self.deferred = {}
		self.deferDepth += 1
		for _, resume in batch do
			resume()
		end
	end
	self.deferDepth = 0
end

function Scheduler.sleep(self: Scheduler, thread: thread, seconds: number?, arguments: { [any]: any }?)
	self.sleeps += 1
	local wakeAt = self.time + (if seconds and seconds <= MAX_DURATION then math.max(seconds, 0) else 0)
	table.insert(
		self.sleepers,
		{ thread = thread, since = self.time, wakeAt = wakeAt, order = self.sleeps, arguments = arguments }
	)
end

function Scheduler.wait(self: Scheduler, seconds: number?): number
	self:sleep(coroutine.running(), seconds)
	return coroutine.yield()
end

function Scheduler.wakeSleepers(self: Scheduler)
	local due, sleeping = {}, {}
	for _, sleeper in self.sleepers do
		table.insert(if sleeper.wakeAt <= self.time + TIME_TOLERANCE then due else sleeping, sleeper)
	end
	self.sleepers = sleeping
	table.sort(due, function(a: Sleeper, b: Sleeper)
		return if a.wakeAt == b.wakeAt then a.order < b.order else a.wakeAt < b.wakeAt
	end)
	for _, sleeper in due do
		local arguments = sleeper.arguments or table.pack(self.time - sleeper.since)
		self:wake(sleeper.thread, table.unpack(arguments, 1, arguments.n))
		self:resumeDeferred()
	end
end

-- Lets go of the waiting threads of scripts that have stopped.
function Scheduler.dropStopped(self: Scheduler)
	local sleeping = {}
	for _, sleeper in self.sleepers do
		if not Threads.owner(sleeper.thread).isStopped then
			table.insert(sleeping, sleeper)
		end
	end
	self.sleepers = sleeping
end

function Scheduler.library(self: Scheduler): { [string]: any }
	return table.freeze({
		spawn = function(work: any, ...: any): thread
			return self:spawn(work, ...)
		end,
		defer = function(work: any, ...: any): thread
			return self:defer(work, ...)
		end,
		delay = function(seconds: number?, work: any, ...: any): thread
			local thread = toThread(work)
			self:sleep(thread, seconds, table.pack(...))
			return thread
		end,
		wait = function(seconds: number?): number
			return self:wait(seconds)
		end,
		cancel = function(thread: thread)
			coroutine.close(thread)
		end,
	})
end

-- The globals that `task` has replaced.
function Scheduler.legacyGlobals(self: Scheduler): { [string]: any }
	local function atLeastMinimum(seconds: any): number
		return math.max(tonumber(seconds) or 0, LEGACY_MINIMUM)
	end

	local function delay(seconds: number?, callback: (elapsed: number, now: number) -> ())
		assert(type(callback) == "function", "invalid argument (function expected)")
		local thread = Threads.create(function(elapsed: number)
			callback(elapsed, self.time)
		end)
		self:sleep(thread, atLeastMinimum(seconds))
	end

	return {
		delay = delay,
		spawn = function(callback: (elapsed: number, now: number) -> ())
			delay(0, callback)
		end,
		wait = function(seconds: number?): (number, number)
			local elapsed = self:wait(atLeastMinimum(seconds))
			return elapsed, self.time
		end,
	}
end

return Scheduler
