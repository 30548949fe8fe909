-- Controls over the run itself: its arguments, its clock, its problems and its end.

local Monitor = require("../monitor")
local Threads = require("../threads")
local Types = require("../types")

return function(client: Types.Realm): { [string]: any }
	local engine = client.engine
	local monitor = engine.monitor
	local controls: { [string]: any } = { args = engine.job.args or {}, problems = monitor.problems }

	function controls.finish(result: any)
		engine.finished, engine.result = true, result
	end

	function controls.setFrameTime(seconds: number)
		engine.frameTime = seconds
	end

	function controls.setStudio(isStudio: boolean)
		engine.isStudio = isStudio
	end

	function controls.defersSignals(): boolean
		return engine.scheduler.deferSignals
	end

	function controls.capture(body: () -> any): Monitor.Problems
		local problems = { errors = {}, warnings = {} }
		table.insert(monitor.captures, problems)
		local succeeded, problem = xpcall(body, Threads.traceback)
		table.remove(monitor.captures)
		return if succeeded then problems else error(problem, 0)
	end

	function controls.counts(): { [string]: number }
		return table.clone(monitor.counts)
	end

	function controls.watchWrites(watcher: (instance: any, property: string, system: string?) -> ()): () -> ()
		monitor.writeWatchers[watcher] = true
		return function()
			monitor.writeWatchers[watcher] = nil
		end
	end

	function controls.hasProfileLabel(label: string): boolean
		return monitor.labels[label] ~= nil
	end

	return controls
end
