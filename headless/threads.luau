-- Which script each thread belongs to. A thread inherits its script, and so its lifetime and its security, from the
-- thread that made it.

-- One run of a script, from its start until it is stopped.
export type Owner = { isStopped: boolean, isPlugin: boolean }

local Threads = {}

-- Owns what the engine starts for itself.
local ENGINE: Owner = { isStopped = false, isPlugin = false }

local owners: { [thread]: Owner } = setmetatable({}, { __mode = "k" }) :: any

-- The handler that was started last and has not returned yet. Most never yield, and so need no entry in the table.
local handlerThread: thread? = nil
local handlerOwner = ENGINE

-- The owner of a thread, which is the running one by default.
function Threads.owner(given: thread?): Owner
	local thread = given or coroutine.running()
	return owners[thread] or (if thread == handlerThread then handlerOwner else ENGINE)
end

function Threads.setOwner(thread: thread, owner: Owner)
	owners[thread] = owner
end

-- `coroutine.create`.
function Threads.create(body: (...any) -> ...any): thread
	local thread = coroutine.create(body)
	owners[thread] = Threads.owner()
	return thread
end

-- Lune's `coroutine.resume` adds a prefix and a traceback to an error.
local function undecorated(problem: any): string
	local message = string.gsub(tostring(problem), "^runtime error: ", "")
	return string.match(message, "^(.*)\nstack traceback:") or message
end

-- Starts a new thread for `owner`. Returns its error, if it has one before it first yields.
function Threads.start(thread: thread, owner: Owner, ...: any): string?
	local outerThread, outerOwner = handlerThread, handlerOwner
	handlerThread, handlerOwner = thread, owner
	local succeeded, problem = coroutine.resume(thread, ...)
	handlerThread, handlerOwner = outerThread, outerOwner
	if coroutine.status(thread) ~= "dead" and not owners[thread] then
		owners[thread] = owner
	end
	return if succeeded then nil else undecorated(problem)
end

local function afterResume(thread: thread, succeeded: boolean, ...: any): (boolean, ...any)
	-- Left to the collector, the entries of finished threads would show in a test's measure of the heap.
	if coroutine.status(thread) == "dead" then
		owners[thread] = nil
	end
	if succeeded then
		return true, ...
	end
	return false, undecorated((...))
end

-- `coroutine.resume` as the engine has it.
function Threads.resume(thread: thread, ...: any): (boolean, ...any)
	return afterResume(thread, coroutine.resume(thread, ...))
end

local function valuesOrThrow(succeeded: boolean, ...: any): ...any
	if not succeeded then
		error((...), 0)
	end
	return ...
end

-- `coroutine.wrap`.
function Threads.wrap(body: (...any) -> ...any): (...any) -> ...any
	local thread = Threads.create(body)
	return function(...: any): ...any
		return valuesOrThrow(Threads.resume(thread, ...))
	end
end

-- A handler for `xpcall`. `debug.traceback` itself throws when the error is not a string.
function Threads.traceback(problem: any): string
	return debug.traceback(tostring(problem), 2)
end

return Threads
