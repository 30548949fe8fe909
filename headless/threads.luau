-- Which script each thread belongs to. A thread inherits its script, and so its lifetime and its security, from the
-- thread that made it.

-- One run of a script, from its start until it is stopped.
export type Owner = { isStopped: boolean, isPlugin: boolean }

local Threads = {}

-- Owns what the engine starts for itself.
local ENGINE: Owner = { isStopped = false, isPlugin = false }

local owners: { [thread]: Owner } = setmetatable({}, { __mode = "k" }) :: any

-- The owner of a thread, which is the running one by default.
function Threads.owner(thread: thread?): Owner
	return owners[thread or coroutine.running()] or ENGINE
end

function Threads.setOwner(thread: thread, owner: Owner)
	owners[thread] = owner
end

-- `coroutine.create`.
function Threads.create(body: (...any) -> ...any): thread
	local thread = coroutine.create(body)
	owners[thread] = owners[coroutine.running()]
	return thread
end

local function afterResume(thread: thread, succeeded: boolean, ...: any): (boolean, ...any)
	-- Left to the collector, the entries of finished threads would show in a test's measure of the heap.
	if coroutine.status(thread) == "dead" then
		owners[thread] = nil
	end
	if succeeded then
		return true, ...
	end
	local message = string.gsub(tostring((...)), "^runtime error: ", "")
	return false, string.match(message, "^(.*)\nstack traceback:") or message
end

-- `coroutine.resume` as the engine has it. Lune's adds a prefix and a traceback to an error.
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
