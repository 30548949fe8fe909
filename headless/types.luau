local Job = require("./job")
local Monitor = require("./monitor")
local Scheduler = require("./scheduler")
local Signal = require("./signal")

export type Property = { name: string, datatype: string, writable: boolean }

-- What a file in classes/ says of a class. Subclasses inherit all of it.
export type Behaviour = {
	events: { string }?,
	methods: { [string]: (node: Node, ...any) -> ...any }?,
	getters: { [string]: (node: Node) -> any }?,
	-- A setter takes the place of storing the value.
	setters: { [string]: (node: Node, value: any) -> () }?,
	defaults: { [string]: any }?,
	created: ((node: Node) -> ())?,
	changed: ((node: Node, property: string) -> ())?,
	moved: ((node: Node, oldParent: Node?) -> ())?,
	-- The node or an ancestor has moved. It is called before scripts hear of that, and again after.
	ancestryChanged: ((node: Node, isAnnounced: boolean) -> ())?,
}

export type Class = {
	name: string,
	isA: { [string]: boolean },
	creatable: boolean,
	service: boolean,
	properties: { [string]: Property },
	defaults: { [string]: any },
	events: { [string]: boolean },
	methods: { [string]: (instance: any, ...any) -> ...any },
	getters: { [string]: (node: Node) -> any },
	setters: { [string]: (node: Node, value: any) -> () },
	created: { (node: Node) -> () },
	changed: { (node: Node, property: string) -> () },
	moved: { (node: Node, oldParent: Node?) -> () },
	ancestryChanged: { (node: Node, isAnnounced: boolean) -> () },
}

-- A ScrollingFrame's canvas and the window onto it, in pixels from the frame's corner.
export type Canvas = {
	x: number,
	width: number,
	height: number,
	windowX: number,
	windowWidth: number,
	windowHeight: number,
	-- Whether the player can scroll that way, which shows a bar unless `thickness` is 0.
	scrollsX: boolean,
	scrollsY: boolean,
	thickness: number,
}

-- Where layout put an element, in pixels. `x` and `y` are from the parent's corner, before any rotation.
export type Box = {
	x: number,
	y: number,
	width: number,
	height: number,
	scale: number,
	ownRotation: number,
	left: number,
	top: number,
	rotation: number,
	content: { x: number, y: number, width: number, height: number },
	canvas: Canvas?,
	-- The UI layout that placed it last.
	placedBy: Node?,
}

-- The engine's side of an Instance. Scripts hold only `instance`.
export type Node = {
	instance: any,
	class: Class,
	realm: Realm,
	parent: Node?,
	children: { Node },
	values: { [string]: any },
	signals: { [string]: Signal.Signal },
	destroyed: boolean,
	box: Box?,
	-- Whatever the class's behaviours keep for themselves.
	state: { [string]: any },
}

export type Screen = { width: number, height: number, topBar: number, left: number, right: number, bottom: number }

-- A client or a server: a DataModel, with modules and globals of its own.
export type Realm = {
	engine: Engine,
	isServer: boolean,
	game: Node,
	player: Node?,
	screen: Screen,
	globals: { [any]: any },
	shared: { [any]: any },
	modules: { [Node]: any },
	staleLayouts: { [Node]: boolean },
	geometrySignals: { [Signal.Signal]: boolean },
}

export type Engine = {
	job: Job.Job,
	place: any,
	scheduler: Scheduler.Scheduler,
	monitor: Monitor.Monitor,
	realms: { Realm },
	-- The replay shows this realm, if there is one, in place of the first client.
	recordedRealm: Realm?,
	frameTime: number,
	isStudio: boolean,
	hasHadServer: boolean?,
	-- Run in each frame, in this order: before the render step, when it is drawn, and at its end.
	onInput: { () -> () },
	onDraw: { () -> () },
	onReplicate: { () -> () },
	finished: boolean,
	result: any,
}

return {}
