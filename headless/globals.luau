-- The engine's globals, as the scripts of one realm see them.

local Clock = require("./clock")
local datatypes = require("./datatypes/all")
local graphemes = require("./text/graphemes")
local Hierarchy = require("./hierarchy")
local Node = require("./node")
local Opaque = require("./opaque")
local Reflection = require("./reflection")
local Threads = require("./threads")
local Types = require("./types")

local UNIX_EPOCH = 1_800_000_000

local function extend(library: { [string]: any }, members: { [string]: any }): { [string]: any }
	local extended = table.clone(library)
	for name, member in members do
		extended[name] = member
	end
	return table.freeze(extended)
end

-- Memory categories show only in the developer console.
local function ignore() end

local function joined(...: any): string
	local words = table.pack(...)
	for index = 1, words.n do
		words[index] = tostring(words[index])
	end
	return table.concat(words, " ")
end

return function(realm: Types.Realm): { [string]: any }
	local engine = realm.engine
	local scheduler = engine.scheduler
	local readClock = Clock.of(engine).read
	local profileBegin, profileEnd = engine.monitor:profiler()

	local function time(): number
		return scheduler.time
	end

	local function newInstance(className: string, parent: any): any
		local class = if type(className) == "string" then Reflection.class(className) else nil
		if not class or not class.creatable or class.service then
			error(`Unable to create an Instance of type "{className}"`, 2)
		end
		local instance = Node.new(realm, className).instance
		instance.Parent = parent
		return instance
	end

	return extend(extend(datatypes, scheduler:legacyGlobals()), {
		_G = realm.globals,
		shared = realm.shared,
		game = realm.game.instance,
		workspace = Hierarchy.service(realm, "Workspace").instance,
		Instance = table.freeze({ new = newInstance }),
		task = scheduler:library(),
		typeof = Opaque.typeof,
		debug = extend(debug, {
			profilebegin = profileBegin,
			profileend = profileEnd,
			setmemorycategory = ignore,
			resetmemorycategory = ignore,
		}),
		coroutine = extend(coroutine, { create = Threads.create, resume = Threads.resume, wrap = Threads.wrap }),
		utf8 = extend(utf8, { graphemes = graphemes }),
		time = time,
		elapsedTime = time,
		os = extend(os, {
			clock = if engine.job.realClock then os.clock else readClock,
			time = function(date: any): number
				return if date then os.time(date) else UNIX_EPOCH + scheduler.time // 1
			end,
		}),
		tick = function(): number
			return UNIX_EPOCH + readClock()
		end,
		print = function(...: any)
			print(joined(...))
		end,
		warn = function(...: any)
			engine.monitor:report("warnings", joined(...))
		end,
	})
end
