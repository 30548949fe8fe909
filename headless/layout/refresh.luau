-- Keeps layout fresh: changes mark a subtree stale, and a read or a frame lays it out again.

local Canvas = require("./canvas")
local Label = require("../text/label")
local Measure = require("./measure")
local Node = require("../node")
local Signal = require("../signal")
local TopBar = require("../top-bar")
local Types = require("../types")
local Units = require("./units")
local WorldGuis = require("../world/guis")

type Node = Types.Node
type Box = Types.Box

local Layout = {}

local NOWHERE = Measure.boxOf({} :: any)

local function sizedByContents(node: Node): boolean
	return node.class.isA.Folder == true
		or node.state.isOnAutomaticCanvas == true
		or Units.modifier(node, "UIGridStyleLayout") ~= nil
		or node.class.isA.GuiObject and Node.get(node, "AutomaticSize").Name ~= "None"
		or node.class.isA.ScrollingFrame and Node.get(node, "AutomaticCanvasSize").Name ~= "None"
		or node.parent ~= nil and Units.modifier(node.parent, "UITableLayout") ~= nil
end

function Layout.invalidate(node: Node)
	while node.parent and (node.class.isA.UIComponent or sizedByContents(node.parent)) do
		if node.class.isA.LayerCollector then
			break
		end
		node = node.parent
	end
	if node.class.isA.GuiBase2d then
		node.realm.staleLayouts[node] = true
	elseif node.class.isA.Folder and node.parent and node.parent.class.isA.GuiBase2d then
		Layout.invalidate(node.parent)
	end
end

local function indexModifiers(parent: Node)
	local modifiers = {}
	for _, child in parent.children do
		if child.class.isA.UIComponent then
			local kind = if child.class.isA.UIGridStyleLayout then "UIGridStyleLayout" else child.class.name
			modifiers[kind] = modifiers[kind] or child
			modifiers[child.class.name] = modifiers[child.class.name] or child
		end
	end
	parent.state.modifiers = modifiers
end

local function holderOf(node: Node): Node?
	local parent = node.parent
	while parent and parent.class.isA.Folder do
		parent = parent.parent
	end
	return if parent and parent.class.isA.GuiBase2d then parent else nil
end

-- The ScreenGui, BillboardGui or SurfaceGui that shows a node.
function Layout.layerOf(node: Node): Node?
	local current: Node? = node
	while current and not current.class.isA.LayerCollector do
		current = holderOf(current)
	end
	return current
end

function Layout.moved(node: Node, oldParent: Node?)
	for _, parent in { oldParent, node.parent } :: { any } do
		if node.class.isA.UIComponent then
			indexModifiers(parent)
		end
		if node.class.isA.UIComponent or sizedByContents(parent) then
			Layout.invalidate(parent)
		end
	end
	Layout.invalidate(node)
	-- A GuiObject under Folders with no GUI above them is the root of its own layout.
	if node.class.isA.GuiBase2d and not holderOf(node) then
		node.realm.staleLayouts[node] = true
	end
end

-- AbsolutePosition is measured from the corner of the core-UI safe area.
local function fitScreen(node: Node, box: Box)
	local screen = node.realm.screen
	local insets = Node.get(node, "ScreenInsets").Name
	local safeWidth, safeHeight = screen.width - screen.left - screen.right, screen.height - screen.bottom
	if insets == "None" then
		box.left, box.top, box.width, box.height = -screen.left, -screen.topBar, screen.width, screen.height
	elseif insets == "DeviceSafeInsets" then
		box.left, box.top, box.width, box.height = 0, -screen.topBar, safeWidth, safeHeight
	elseif insets == "TopbarSafeInsets" then
		box.left, box.top, box.width, box.height =
			TopBar.BUTTONS_RIGHT, -screen.topBar, safeWidth - TopBar.BUTTONS_RIGHT, screen.topBar
	else
		box.left, box.top, box.width, box.height = 0, 0, safeWidth, safeHeight - screen.topBar
	end
end

local function fitLayer(node: Node, box: Box)
	if node.class.isA.ScreenGui then
		fitScreen(node, box)
	elseif node.class.isA.PluginGui then
		-- A plugin's widget fills Studio's dock, which is the screen's bottom inset.
		local screen = node.realm.screen
		box.left, box.top = 0, screen.height - screen.bottom - screen.topBar
		box.width, box.height = screen.width, screen.bottom
	else
		box.width, box.height = WorldGuis.size(node)
	end
	local uiScale = Units.modifier(node, "UIScale")
	box.scale = if uiScale then Node.get(uiScale, "Scale") else 1
	local canvas = table.clone(box)
	canvas.width, canvas.height = box.width * box.scale, box.height * box.scale
	Measure.contents(node, canvas, canvas.content, canvas.width)
	box.content = canvas.content
end

-- Turns a place within the parent into one on the screen. Rotation is about the parent's centre.
local function locate(box: Box, holder: Node?)
	local parent = holder and holder.box or NOWHERE
	local x, y = box.x + (box.width - parent.width) / 2, box.y + (box.height - parent.height) / 2
	if holder and holder.class.isA.ScrollingFrame then
		local scrollX, scrollY = Canvas.position(holder, parent)
		x, y = x - math.round(scrollX), y - math.round(scrollY)
	end
	local cos, sin = math.cos(math.rad(parent.rotation)), math.sin(math.rad(parent.rotation))
	box.left = parent.left + (parent.width - box.width) / 2 + x * cos - y * sin
	box.top = parent.top + (parent.height - box.height) / 2 + x * sin + y * cos
	box.rotation = parent.rotation + box.ownRotation
end

local function noteChanges(node: Node, changes: { { any } })
	local box, state = node.box, node.state
	local canvas = box and box.canvas
	local now: { [string]: string? } = if box
		then {
			AbsolutePosition = `{box.left} {box.top}`,
			AbsoluteSize = `{box.width} {box.height}`,
			AbsoluteRotation = `{box.rotation}`,
			AbsoluteCanvasSize = canvas and `{canvas.width} {canvas.height}`,
			AbsoluteWindowSize = canvas and `{canvas.windowWidth} {canvas.windowHeight}`,
		}
		else { AbsoluteContentSize = `{state.contentWidth} {state.contentHeight}` }
	if box and (node.signals["Changed:TextBounds"] or node.signals["Changed:TextFits"]) then
		local block = Label.fit(node, box)
		now.TextBounds, now.TextFits = `{block.width * box.scale} {block.height * box.scale}`, `{block.fits}`
	elseif state.cell then
		now.AbsoluteCellSize = `{state.cell.width} {state.cell.height}`
		now.AbsoluteCellCount = `{state.count.width} {state.count.height}`
	end
	for property, value in now do
		if value and value ~= (state.announced and state.announced[property]) then
			table.insert(changes, { node, property } :: { any })
		end
	end
	state.announced = now
end

local function locateDescendants(node: Node, holder: Node, changes: { { any } })
	for _, child in node.children do
		if child.class.isA.GuiObject then
			locate(Measure.boxOf(child), holder)
		end
		if next(child.signals) and (child.box or child.class.isA.UIGridStyleLayout) then
			noteChanges(child, changes)
		end
		if child.class.isA.GuiObject or child.class.isA.Folder then
			locateDescendants(child, if child.class.isA.Folder then holder else child, changes)
		end
	end
end

local function layOut(node: Node, changes: { { any } })
	local box = Measure.boxOf(node)
	if node.class.isA.LayerCollector then
		fitLayer(node, box)
	else
		local holder = holderOf(node)
		local parent = holder and holder.box or NOWHERE
		Measure.element(node, parent.content, parent.scale, parent.content.width)
		locate(box, holder)
	end
	if next(node.signals) then
		noteChanges(node, changes)
	end
	locateDescendants(node, node, changes)
end

-- Not when a stale ancestor will see to it, nor in a disabled ScreenGui, which stops updating.
local function needsOwnPass(node: Node, stale: { [Node]: boolean }): boolean
	local current: Node? = node
	while current do
		if current ~= node and stale[current] then
			return false
		elseif current.class.isA.LayerCollector then
			local isOnScreen = current.class.isA.ScreenGui == true or current.class.isA.PluginGui == true
			return WorldGuis.is(current) or isOnScreen and Node.get(current, "Enabled")
		end
		current = holderOf(current)
	end
	return true
end

function Layout.refresh(realm: Types.Realm)
	local stale = realm.staleLayouts
	if not next(stale) then
		return
	end
	realm.staleLayouts = setmetatable({}, { __mode = "k" }) :: any
	local changes = {}
	for node in stale do
		if needsOwnPass(node, stale) then
			layOut(node, changes)
		end
	end
	for _, change in changes do
		Node.announce(change[1], change[2])
	end
end

-- The canvas of a GUI in the world follows the camera and the part, which do not mark it stale.
local function checkCanvas(gui: Node)
	local box, width, height = Measure.boxOf(gui), WorldGuis.size(gui)
	if box.width ~= width or box.height ~= height then
		Layout.invalidate(gui)
	end
end

function Layout.boxOf(node: Node): Box
	local layer = Layout.layerOf(node)
	if layer and WorldGuis.is(layer) then
		checkCanvas(layer)
	elseif layer and not layer.class.isA.ScreenGui and not layer.class.isA.PluginGui then
		error(`The geometry of a {layer.class.name} is not modelled by the headless engine`, 0)
	end
	Layout.refresh(node.realm)
	return Measure.boxOf(node)
end

-- A script has begun to listen to some geometry: changes from now on are announced.
function Layout.listen(node: Node, signal: Signal.Signal)
	node.realm.geometrySignals[signal] = true
	if not node.state.announced then
		Layout.refresh(node.realm)
		noteChanges(node, {})
	end
end

function Layout.refreshAll(realm: Types.Realm)
	for _, gui in WorldGuis.all(realm) do
		checkCanvas(gui)
	end
	Layout.refresh(realm)
end

-- A frame's layout. It can wait for a read unless a script listens for its results.
function Layout.step(realm: Types.Realm)
	for signal in realm.geometrySignals do
		if #signal.connections > 0 then
			Layout.refreshAll(realm)
			return
		end
	end
end

return Layout
