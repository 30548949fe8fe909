-- `os.clock`. It moves by frames, so code takes next to no time, unless a run asks for some to be counted.

local Types = require("./types")

export type Clock = { spent: number, countsSystems: boolean, read: () -> number }

local Clock = {}

-- Fusion orders changes by the clock, and a busy loop waits on it, so no two reads may be equal.
local SECONDS_PER_READ = 1e-9

local clocks: { [Types.Engine]: Clock } = {}

local function create(engine: Types.Engine): Clock
	local clock, lastRead = { spent = 0, countsSystems = false } :: Clock, 0

	function clock.read(): number
		local system = if clock.countsSystems then engine.monitor.openSystems[1] else nil
		if system then
			local now = os.clock()
			clock.spent += now - math.max(lastRead, system.started)
			lastRead = now
		end
		clock.spent += SECONDS_PER_READ
		return engine.scheduler.time + clock.spent
	end

	return clock
end

function Clock.of(engine: Types.Engine): Clock
	clocks[engine] = clocks[engine] or create(engine)
	return clocks[engine]
end

return Clock
