-- Makes a client or a server from the place that Rojo built.

local Hierarchy = require("./hierarchy")
local Lifetime = require("./lifetime")
local Node = require("./node")
local Place = require("./place")
local Starter = require("./starter")
local Types = require("./types")

type Node = Types.Node

local Realm = {}

local SERVER_ONLY = { ServerScriptService = true, ServerStorage = true }

local lastUserId = 0

local function copyChildren(source: Place.Template, parent: Node, copies: { [Place.Template]: Node })
	for index, template in source.children do
		local node = Node.new(parent.realm, template.className)
		for name, value in template.values do
			node.values[name] = value
		end
		node.state.attributes = template.attributes and table.clone(template.attributes)
		node.state.tags = template.tags and table.clone(template.tags)
		-- By this a client's copy is matched with its server's.
		node.state.placeIndex = index
		Hierarchy.move(node, parent)
		copies[template] = node
		copyChildren(template, node, copies)
	end
end

-- A reference to what was not copied, as from a client into ServerStorage, stays nil.
local function linkReferences(copies: { [Place.Template]: Node })
	local byId: { [string]: any } = {}
	for template, node in copies do
		if template.id then
			byId[template.id] = node.instance
		end
	end
	for template, node in copies do
		for name, id in (template.references or {}) :: { [string]: string } do
			node.values[name] = byId[id]
		end
	end
end

local function join(realm: Types.Realm, playerName: string)
	local player = Hierarchy.add(Hierarchy.service(realm, "Players"), "Player", playerName)
	lastUserId += 1
	player.values.DisplayName, player.values.UserId = playerName, lastUserId
	realm.player = player
	-- These were copied before there was a player to run them, and they start before all others.
	for _, node in Hierarchy.descendants(Hierarchy.service(realm, "ReplicatedFirst")) do
		if node.class.isA.LocalScript then
			Lifetime.review(node)
		end
	end
	Starter.fillPlayer(player)

	local workspace = Hierarchy.service(realm, "Workspace")
	workspace.values.CurrentCamera = (Node.child(workspace, "Camera") or Hierarchy.add(workspace, "Camera")).instance
end

-- A client for the named player, or without a name a server. Its scripts wait for `Lifetime.startWaiting`.
function Realm.new(engine: Types.Engine, playerName: string?, place: Place.Template?): Types.Realm
	local width, height = table.unpack(engine.job.viewport or { 1280, 720 })
	local realm: any = {
		engine = engine,
		isServer = playerName == nil,
		screen = { width = width, height = height, topBar = 58, left = 0, right = 0, bottom = 0 },
		globals = {},
		shared = {},
		modules = {},
		staleLayouts = setmetatable({}, { __mode = "k" }),
		geometrySignals = setmetatable({}, { __mode = "k" }),
	}
	realm.game = Node.new(realm, "DataModel")
	-- Replaced, never changed, since a frame may be going through it.
	engine.realms = table.clone(engine.realms)
	table.insert(engine.realms, realm)

	local copies: { [Place.Template]: Node } = {}
	for _, service in (place or engine.place).children do
		if realm.isServer or not SERVER_ONLY[service.className] then
			copyChildren(service, Hierarchy.service(realm, service.className), copies)
		end
	end
	linkReferences(copies)
	if playerName then
		join(realm, playerName)
	end
	return realm
end

-- Starts source that is not in the place, as a script of that name. With `file` it can require other files.
function Realm.run(realm: Types.Realm, name: string, source: string, file: string?): thread
	local player = realm.player
	local node = if player
		then Hierarchy.add(Node.child(player, "PlayerScripts") :: Node, "LocalScript", name)
		else Hierarchy.add(Hierarchy.service(realm, "ServerScriptService"), "Script", name)
	node.values.Source, node.state.file = source, file
	return Lifetime.start(node)
end

-- Takes a realm out of the frame, and destroys its Instances, which stops its scripts.
function Realm.close(realm: Types.Realm)
	local engine = realm.engine
	local index = table.find(engine.realms, realm)
	if index then
		engine.realms = table.clone(engine.realms)
		table.remove(engine.realms, index)
		Hierarchy.destroy(realm.game)
	end
end

return Realm
