-- Starts a place's server when the job asks for it, and says so when a run never started its Scripts.

local Place = require("./place")
local Types = require("./types")

local PlaceServer = {}

local function countServerScripts(parent: Place.Template, isInHome: boolean): number
	local count = 0
	for _, template in parent.children do
		local values, className = template.values, template.className
		if className == "Script" and not values.Disabled then
			local context = values.RunContext.Name
			count += if context == "Server" or context == "Legacy" and isInHome then 1 else 0
		end
		count += countServerScripts(
			template,
			isInHome or className == "ServerScriptService" or className == "Workspace"
		)
	end
	return count
end

-- Returns a function that prints the note, once at most. It is for later, since a test may start a server itself.
function PlaceServer.start(client: Types.Realm): () -> ()
	local engine = client.engine
	if engine.job.server then
		client.game.state.server = client.globals.headless.startServer()
		client.game.state.server.join()
	end

	local hasLooked = false
	return function()
		local count = if engine.job.script
				and not engine.hasHadServer
				and not hasLooked
			then countServerScripts(engine.place, false)
			else 0
		hasLooked = true
		if count > 0 then
			local scripts = if count == 1 then "1 server Script, which was" else `{count} server Scripts, which were`
			print(`Note: the place has {scripts} not started. Pass --server to start the server.`)
		end
	end
end

return PlaceServer
