-- Controls that start servers, and clients that join them.

local Hierarchy = require("../hierarchy")
local Lifetime = require("../lifetime")
local Node = require("../node")
local Random = require("../datatypes/random")
local Realm = require("../realm")
local Replica = require("../network/replica")
local Scripts = require("../scripts")
local Session = require("../network/session")
local Types = require("../types")

type Controls = { [string]: any }

local function realmControls(realm: Types.Realm): Controls
	local controls = { game = realm.game.instance }

	function controls.require(path: string): any
		local node = realm.game
		for name in string.gmatch(path, "[^/]+") do
			node = Node.child(node, name) or error(`There is no module {path}`, 2)
		end
		return Scripts.require(node)
	end

	function controls.run(source: string)
		Realm.run(realm, "Script", source)
	end

	return controls
end

local function chat(player: Types.Node, message: string)
	local alias = string.lower(string.match(message, "^%S*") :: string)
	for _, node in Hierarchy.descendants(Hierarchy.service(player.realm, "TextChatService")) do
		local command = node.class.isA.TextChatCommand and node.instance
		if command and command.Enabled and (command.PrimaryAlias == alias or command.SecondaryAlias == alias) then
			local source = Node.new(player.realm, "TextSource")
			source.values.UserId = player.values.UserId
			Node.fire(node, "Triggered", source.instance, message)
		end
	end
end

local function serverControls(
	session: Session.Session,
	own: Types.Realm,
	controlsOf: (Types.Realm) -> Controls
): Controls
	local server = session.server
	local controls = realmControls(server)

	local function leave(replica: Replica.Replica)
		session:leave(replica)
		if replica.client ~= own then
			Realm.close(replica.client)
		end
	end

	local function admit(client: Types.Realm): Controls
		local replica, joined = session:join(client), realmControls(client)
		joined.player, joined.headless = replica.player.instance, client.globals.headless
		function joined.chat(message: string)
			chat(replica.player, message)
		end
		function joined.leave()
			leave(replica)
		end
		return table.freeze(joined)
	end

	function controls.join(): Controls
		return admit(own)
	end

	function controls.addClient(name: string, locale: string?): Controls
		local client = Realm.new(server.engine, name);
		(client.player :: Types.Node).values.LocaleId = locale
		client.globals.headless = controlsOf(client)
		-- The place's own scripts would run the whole test again.
		Lifetime.takeWaiting(client)
		return admit(client)
	end

	function controls.setNetwork(conditions: { [string]: number })
		session.random = Random.new(conditions.seed or 1)
		session.conditions =
			{ latency = conditions.latency or 0, loss = conditions.loss or 0, jitter = conditions.jitter or 0 }
	end

	function controls.traffic(): { [string]: number }
		return table.clone(session.traffic)
	end

	function controls.setMessaging(faults: { [string]: number })
		Hierarchy.service(server, "MessagingService").state.faults = table.clone(faults)
	end

	function controls.setFilter(filter: { [string]: any })
		Hierarchy.service(server, "TextService").state.filter = table.clone(filter)
	end

	function controls.stop()
		for _, replica in table.clone(session.replicas) do
			leave(replica)
		end
		session:close()
		Realm.close(server)
	end

	return table.freeze(controls)
end

return function(client: Types.Realm, controlsOf: (Types.Realm) -> Controls): Controls
	local engine = client.engine
	local controls = {}

	function controls.startServer(): Controls
		local server = Realm.new(engine)
		local session = Session.new(server)
		engine.hasHadServer = true
		Lifetime.startWaiting(server)
		return serverControls(session, client, controlsOf)
	end

	return controls
end
