-- Watches a run from outside: errors, warnings, counts, property writes, and the Matter system that is running.

local Monitor = {}
Monitor.__index = Monitor

export type Problems = { errors: { string }, warnings: { string } }
export type Cost = { name: string, total: number, worst: number, runs: number }
type OpenSystem = { name: string, thread: thread, depth: number, started: number }

export type Monitor = typeof(setmetatable(
	{} :: {
		problems: Problems,
		captures: { Problems },
		counts: { writes: number, instances: number, created: number, connections: number },
		writeWatchers: { [(instance: any, property: string, system: string?) -> ()]: boolean },
		profiling: boolean,
		labels: { [string]: boolean },
		openSystems: { OpenSystem },
		costs: { Cost },
		costsByName: { [string]: Cost },
	},
	Monitor
))

function Monitor.new(profiling: boolean): Monitor
	return setmetatable({
		problems = { errors = {}, warnings = {} },
		captures = {},
		counts = { writes = 0, instances = 0, created = 0, connections = 0 },
		writeWatchers = {},
		profiling = profiling,
		labels = {},
		openSystems = {},
		costs = {},
		costsByName = {},
	}, Monitor)
end

function Monitor.report(self: Monitor, kind: "errors" | "warnings", message: string)
	local capture = self.captures[#self.captures]
	table.insert((capture or self.problems)[kind], message)
	if not capture then
		print(`{if kind == "errors" then "Error" else "Warning"}: {message}`)
	end
end

function Monitor.wrote(self: Monitor, instance: any, property: string)
	self.counts.writes += 1
	local system = self.openSystems[#self.openSystems]
	for watcher in self.writeWatchers do
		watcher(instance, property, system and system.name)
	end
end

function Monitor.addCost(self: Monitor, name: string, seconds: number)
	if not self.costsByName[name] then
		local first = { name = name, total = 0, worst = 0, runs = 0 }
		self.costsByName[name] = first
		table.insert(self.costs, first)
	end
	local cost = self.costsByName[name]
	cost.total += seconds
	cost.worst = math.max(cost.worst, seconds)
	cost.runs += 1
end

-- `debug.profilebegin` and `debug.profileend`. Matter's Loop labels each system, which is how we know who is running.
function Monitor.profiler(self: Monitor): ((label: string) -> (), () -> ())
	local open, labels = self.openSystems, self.labels

	local function profileBegin(label: string)
		-- The engine's labels are almost free, so ours cost nothing either until someone asks who is running.
		if not self.profiling and not next(self.writeWatchers) then
			return
		end
		local isSystem = labels[label]
		if isSystem == nil then
			isSystem = string.sub(label, 1, 8) == "system: "
			labels[label] = isSystem
		end
		local system = open[#open]
		if isSystem then
			local name = string.sub(label, 9)
			table.insert(open, { name = name, thread = coroutine.running(), depth = 0, started = os.clock() })
		elseif system and system.thread == coroutine.running() then
			system.depth += 1
		end
	end

	local function profileEnd()
		local system = open[#open]
		if not system or system.thread ~= coroutine.running() then
			return
		elseif system.depth > 0 then
			system.depth -= 1
		else
			table.remove(open)
			self:addCost(system.name, os.clock() - system.started)
		end
	end

	return profileBegin, profileEnd
end

function Monitor.printCosts(self: Monitor)
	print(string.format("\n%-28s %10s %10s", "System", "mean µs", "worst µs"))
	for _, cost in self.costs do
		local name = string.match(cost.name, "->(.+)$") or cost.name
		print(string.format("%-28s %9.1f %9.0f", name, cost.total / cost.runs * 1e6, cost.worst * 1e6))
	end
end

return Monitor
