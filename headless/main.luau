-- lune run headless/main.luau JOB.json HEADLESS_FOLDER

local fs = require("@lune/fs")
local process = require("@lune/process")
local serde = require("@lune/serde")
local Engine = require("./engine")
local FileModules = require("./file-modules")
local Job = require("./job")
local Lifetime = require("./lifetime")
local Place = require("./place")
local PlaceServer = require("./place-server")
local Realm = require("./realm")
local Recorder = require("./recorder")
local Session = require("./network/session")
local Threads = require("./threads")
local Types = require("./types")

-- A script that waits for something that never comes must not hang the run.
local MAX_FRAMES = 1_000_000
-- A script that runs this long may be waiting for the server, so the note that there is none comes early.
local SERVER_NOTE_SECONDS = 60

local function requireFolder(folder: string): { any }
	local files, modules = fs.readDir(`{process.args[2]}/{folder}`), {}
	table.sort(files)
	for _, file in files do
		-- Finders and editors leave files of their own, such as .DS_Store and ._gui.luau.
		local name = string.match(file, "^([^.].*)%.luau$")
		if name then
			table.insert(modules, (require :: any)(`./{folder}/{name}`))
		end
	end
	return modules
end

local job: Job.Job = serde.decode("json", fs.readFile(process.args[1]))
requireFolder("classes")

local place = Place.read(fs.readFile(job.place))
if job.overlay then
	Place.merge(place, Place.read(fs.readFile(job.overlay)))
end
local engine = Engine.new(job, place)
local client = Realm.new(engine, "Player1")
local recorder = job.recordingFile and Recorder.new(client)

table.insert(engine.onReplicate, function()
	for _, realm in engine.realms do
		local session = if realm.isServer then Session.of(realm) else nil
		if session then
			session:step()
		end
	end
end)

local controlFiles = requireFolder("controls")

local function controlsOf(realm: Types.Realm): { [string]: any }
	local controls = {
		scene = function(name: string)
			if recorder then
				recorder:scene(name)
			end
		end,
	}
	for _, createControls in controlFiles do
		for name, control in createControls(realm, controlsOf) do
			controls[name] = control
		end
	end
	return table.freeze(controls)
end
client.globals.headless = controlsOf(client)

local noteMissingServer = PlaceServer.start(client)
local threads = Lifetime.startWaiting(client)
if job.script then
	local name = string.match(job.script, "([^/\\]-)%.?%a*$") :: string
	threads = { Realm.run(client, name, FileModules.read(job.script), job.script) }
end
engine.scheduler:resumeDeferred()

local function isOver(): boolean
	for _, thread in threads do
		if coroutine.status(thread) ~= "dead" and not Threads.owner(thread).isStopped then
			return false
		end
	end
	-- A place goes on until it calls `headless.finish`, which one whose script died would never do.
	return job.script ~= nil or #engine.monitor.problems.errors > 0
end

local frames = 0
while not engine.finished and not isOver() do
	local seconds = engine.scheduler.time
	if seconds >= SERVER_NOTE_SECONDS then
		noteMissingServer()
	end
	if frames == MAX_FRAMES or seconds >= (job.timeout or math.huge) then
		local limit = if frames == MAX_FRAMES then `{MAX_FRAMES} frames` else `{job.timeout} seconds`
		engine.monitor:report("errors", `The script had not ended after {limit}.`)
		break
	end
	Engine.step(engine)
	frames += 1
end

noteMissingServer()
if job.profile then
	engine.monitor:printCosts()
end
if recorder then
	recorder:capture()
	fs.writeFile(job.recordingFile, recorder:encode())
end
if engine.result then
	fs.writeFile(job.resultFile, serde.encode("json", engine.result))
end
process.exit(if #engine.monitor.problems.errors == 0 then 0 else 1)
