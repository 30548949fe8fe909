-- Records what a client shows, as the changes from one frame to the next.

local serde = require("@lune/serde")
local Camera = require("./world/camera")
local DrawOrder = require("./draw-order")
local Hierarchy = require("./hierarchy")
local Layout = require("./layout/refresh")
local Look = require("./look")
local Measure = require("./layout/measure")
local Node = require("./node")
local Space = require("./world/space")
local Types = require("./types")
local WorldGuis = require("./world/guis")

type Node = Types.Node
type Record = { [string]: any }

local FRAMES_PER_SECOND = 30

local Recorder = {}
Recorder.__index = Recorder

export type Recorder = typeof(setmetatable(
	{} :: {
		client: Types.Realm,
		frames: { string },
		scenes: { Record },
		ids: { [Node]: number },
		nextId: number,
		shown: { [string]: string },
		due: number,
	},
	Recorder
))

function Recorder.new(client: Types.Realm): Recorder
	local ids = setmetatable({}, { __mode = "k" }) :: any
	local self = setmetatable(
		{ client = client, frames = {}, scenes = {}, ids = ids, nextId = 1, shown = {}, due = 0 },
		Recorder
	)
	table.insert(client.engine.onDraw, function()
		self.client = client.engine.recordedRealm or client
		if client.engine.scheduler.time >= self.due then
			self:capture()
		end
	end)
	return self
end

function Recorder.scene(self: Recorder, name: string)
	table.insert(self.scenes, { name = name, time = self.client.engine.scheduler.time })
end

-- Takes a key of the frame's state and its JSON. headless/replay/draw.js says what the keys are.
type Put = (key: string, json: string) -> ()

local function idOf(self: Recorder, node: Node): number
	if not self.ids[node] then
		self.ids[node], self.nextId = self.nextId, self.nextId + 1
	end
	return self.ids[node]
end

-- Records a ScreenGui, BillboardGui or SurfaceGui, with its elements moved by `left` and `top`. Returns its id.
local function recordLayer(self: Recorder, put: Put, layer: Node, left: number, top: number): number
	local isGlobal, round = DrawOrder.isGlobal(layer), Look.round
	local function visit(parent: Node)
		local ids = {}
		for index, node in DrawOrder.children(parent, isGlobal) do
			local id, box = idOf(self, node), Measure.boxOf(node)
			ids[index] = id
			put(
				`b{id}`,
				`[{round(box.left + left)},{round(box.top + top)},{round(box.width)},{round(box.height)},{round(
					box.rotation
				)}]`
			)
			put(`l{id}`, Look.encode(node, box))
			visit(node)
		end
		put(`c{idOf(self, parent)}`, `[{table.concat(ids, ",")}]`)
	end
	visit(layer)
	put(`g{idOf(self, layer)}`, tostring(isGlobal))
	return idOf(self, layer)
end

local function encodeVectors(...: vector): string
	local lists = {}
	for index, value in { ... } do
		lists[index] = string.format("[%.7g,%.7g,%.7g]", value.x, value.y, value.z)
	end
	return `[{table.concat(lists, ",")}]`
end

-- The camera, each part as a box, and the plane of each GUI that can be seen.
local function recordWorld(self: Recorder, put: Put, view: Camera.View)
	local eye, parts, canvases = view.frame, {}, {}
	put(
		"eye",
		encodeVectors(
			eye.position,
			eye.right,
			eye.up,
			eye.back,
			vector.create(view.width, view.height, view.focalLength)
		)
	)
	for _, part in Space.parts(Hierarchy.service(self.client, "Workspace")) do
		if Node.get(part, "Transparency") < 1 then
			local frame, half = Space.frame(Node.get(part, "CFrame")), Space.vector(Node.get(part, "Size")) / 2
			local box = encodeVectors(frame.position, frame.right * half.x, frame.up * half.y, frame.back * half.z)
			table.insert(parts, idOf(self, part))
			put(`p{idOf(self, part)}`, `\{"box":{box},"color":"{Look.hex(Node.get(part, "Color"))}"}`)
		end
	end
	for index, plane in WorldGuis.planes(self.client, view) do
		local gui, box = plane.gui, Measure.boxOf(plane.gui)
		canvases[index] = recordLayer(self, put, gui, 0, 0)
		local fields = {
			`"plane":{encodeVectors(plane.corner, plane.across, plane.down)}`,
			`"size":[{box.width},{box.height}]`,
			`"clips":{Node.get(gui, "ClipsDescendants")}`,
			`"onTop":{Node.get(gui, "AlwaysOnTop")}`,
			`"part":{if gui.class.isA.SurfaceGui then idOf(self, plane.adornee) else "null"}`,
		}
		put(`w{canvases[index]}`, `\{{table.concat(fields, ",")}}`)
	end
	put("parts", `[{table.concat(parts, ",")}]`)
	put("canvases", `[{table.concat(canvases, ",")}]`)
end

function Recorder.capture(self: Recorder)
	local client, changes, shown = self.client, {}, {}
	local screen, time = client.screen, client.engine.scheduler.time
	Layout.refreshAll(client)

	local function put(key: string, json: string)
		shown[key] = json
		if self.shown[key] ~= json then
			table.insert(changes, `"{key}":{json}`)
		end
	end

	local view, screens = Camera.current(client), {}
	if view then
		recordWorld(self, put, view)
	end
	for index, layer in DrawOrder.drawnScreens(client) do
		screens[index] = recordLayer(self, put, layer, screen.left, screen.topBar)
	end
	put("screens", `[{table.concat(screens, ",")}]`)
	put("screen", serde.encode("json", screen))
	local pointer = client.game.state.pointer
	put("pointer", if pointer then serde.encode("json", pointer) else "null")

	table.insert(self.frames, `[{time},\{{table.concat(changes, ",")}}]`)
	self.shown, self.due = shown, time + 1 / FRAMES_PER_SECOND - 1e-6
end

function Recorder.encode(self: Recorder): string
	local scenes = if #self.scenes > 0 then serde.encode("json", self.scenes) else "[]"
	return `\{"scenes":{scenes},"frames":[{table.concat(self.frames, ",")}]}`
end

return Recorder
