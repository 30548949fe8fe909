-- The mouse and fingers. Positions are in AbsolutePosition's coordinates.

local Actions = require("./actions")
local Buttons = require("./buttons")
local Devices = require("./devices")
local Enum = require("../datatypes/enum")
local Node = require("../node")
local Paging = require("./paging")
local Routing = require("./routing")
local Scrolling = require("./scrolling")
local TextEntry = require("./text-entry")
local Types = require("../types")
local Units = require("../layout/units")

type Node = Types.Node
type Realm = Types.Realm

local Pointing = {}

-- The engine documents neither figure.
local SWIPE_PIXELS = 10
local PAGE_SWIPE_PIXELS = 50

local function tell(nodes: { Node }, input: Node)
	for _, node in nodes do
		Node.fire(node, Devices.eventOf(input), input.instance)
	end
end

local function fireAtMouse(node: Node, event: string)
	local devices, screen = Devices.of(node.realm), node.realm.screen
	Node.fire(node, event, devices.x + screen.left, devices.y + screen.topBar)
end

local function setGuiState(nodes: { Node }, state: string)
	for _, node in nodes do
		Node.set(node, "GuiState", Enum.GuiState[state])
	end
end

local function isHeldByMouse(node: Node): boolean
	for _, contact in Devices.of(node.realm).mouseButtons do
		if table.find(contact.pressed, node) then
			return true
		end
	end
	return false
end

-- As in the engine, only the mouse's own movement makes it enter or leave anything.
function Pointing.moveMouse(realm: Realm, x: number, y: number)
	local devices, route = Devices.of(realm), Routing.at(realm, x, y)
	local wasHovered, input = devices.hovered, Devices.sharedInput(realm, "MouseMovement")
	devices.x, devices.y, devices.hovered = x, y, route.hovered
	Devices.place(input, "Change", x, y)
	Devices.noteType(realm, Enum.UserInputType.MouseMovement)

	for _, node in wasHovered do
		if not table.find(route.hovered, node) then
			fireAtMouse(node, "MouseLeave")
			Node.fire(node, "InputEnded", input.instance)
			setGuiState({ node }, "Idle")
		end
	end
	for _, node in route.hovered do
		if not table.find(wasHovered, node) then
			fireAtMouse(node, "MouseEnter")
			Node.fire(node, "InputBegan", input.instance)
			setGuiState({ node }, if isHeldByMouse(node) then "Press" else "Hover")
		end
		fireAtMouse(node, "MouseMoved")
		Node.fire(node, "InputChanged", input.instance)
	end
	local held = devices.mouseButtons.MouseButton1
	if held and held.grip then
		Scrolling.drag(held.grip, x, y)
	end
	Actions.deliver(input, route.takesMotion)
end

local function reportDragging(nodes: { Node })
	for _, node in nodes do
		local detector = Units.modifier(node, "UIDragDetector")
		-- A script cannot turn `Draggable` on, but a place file can.
		local dragger = if detector and Node.get(detector, "Enabled") then detector else node.values.Draggable and node
		if dragger then
			local problem = `Dragging by {Node.fullName(dragger)} is not modelled by the headless engine`
			node.realm.engine.monitor:report("errors", problem)
		end
	end
end

-- The contact is in `held` before anyone is told, since scripts that hear of a press must find the button down.
local function begin(realm: Realm, held: { [any]: Devices.Contact }, key: any, x: number, y: number)
	local route, isTouch = Routing.at(realm, x, y), type(key) == "number"
	local input = Devices.newInput(realm, if isTouch then "Touch" else key, "Begin", x, y)
	local contact: Devices.Contact =
		{ input = input, x = x, y = y, pressed = route.pressed, reached = route.reached, grip = route.grip }
	held[key] = contact
	Devices.noteType(realm, input.values.UserInputType)
	if route.target and route.target.class.isA.TextBox then
		TextEntry.focus(route.target, input)
	else
		TextEntry.release(realm, false, input)
	end
	reportDragging(route.pressed)
	contact.button = Buttons.press(route.target, if isTouch then "MouseButton1" else key, input)
	tell(route.pressed, input)
	setGuiState(route.pressed, "Press")
	Actions.deliver(input, route.takesPress)
end

local function finish(contact: Devices.Contact, buttonName: string, x: number, y: number)
	local input = contact.input
	local route, isTouch = Routing.at(input.realm, x, y), input.values.UserInputType.Name == "Touch"
	Devices.place(input, "End", x, y)
	if not contact.grip then
		Buttons.release(route.target, contact.button, buttonName, input)
	end
	tell(contact.pressed, input)
	for _, node in contact.pressed do
		setGuiState({ node }, if not isTouch and table.find(route.hovered, node) then "Hover" else "Idle")
	end
	Actions.deliver(input, route.takesPress or contact.grip ~= nil)
end

function Pointing.mouseDown(realm: Realm, name: string)
	local devices = Devices.of(realm)
	if not devices.mouseButtons[name] then
		begin(realm, devices.mouseButtons, name, devices.x, devices.y)
	end
end

function Pointing.mouseUp(realm: Realm, name: string)
	local devices = Devices.of(realm)
	local contact = devices.mouseButtons[name]
	devices.mouseButtons[name] = nil
	if contact then
		finish(contact, name, devices.x, devices.y)
	end
end

function Pointing.wheel(realm: Realm, notches: number)
	local devices = Devices.of(realm)
	local route = Routing.at(realm, devices.x, devices.y)
	local input = Devices.newInput(realm, "MouseWheel", "Change", devices.x, devices.y, notches)
	Devices.noteType(realm, Enum.UserInputType.MouseWheel)
	for _, node in route.reached do
		fireAtMouse(node, if notches > 0 then "MouseWheelForward" else "MouseWheelBackward")
	end
	tell(route.reached, input)
	local hasScrolled = Scrolling.wheel(Scrolling.framesAmong(route.reached), notches)
	local pages = if hasScrolled then nil else Paging.layoutAmong(route.reached, "ScrollWheelInputEnabled")
	if pages then
		Paging.turn(pages, -math.sign(notches))
	end
	Actions.deliver(input, route.takesMotion or hasScrolled or pages ~= nil)
end

function Pointing.touchStart(realm: Realm, finger: number, x: number, y: number)
	Pointing.touchEnd(realm, finger)
	begin(realm, Devices.of(realm).fingers, finger, x, y)
end

-- A finger that swipes a ScrollingFrame, or turns a page, no longer presses the button that it landed on.
local function swipe(contact: Devices.Contact, x: number, y: number)
	local dx, dy = contact.x - x, contact.y - y
	if not contact.scroller and math.sqrt(dx * dx + dy * dy) < SWIPE_PIXELS then
		return
	end
	local frames: { Node } = if contact.scroller then { contact.scroller } else Scrolling.framesAmong(contact.reached)
	for _, frame in frames do
		if Scrolling.swipe(frame, dx, dy) or contact.scroller then
			contact.x, contact.y, contact.scroller, contact.button = x, y, frame, nil
			return
		end
	end
	local pages = Paging.layoutAmong(contact.reached, "TouchInputEnabled")
	local distance = if pages and Node.get(pages, "FillDirection").Name == "Horizontal" then dx else dy
	if pages and math.abs(distance) >= PAGE_SWIPE_PIXELS then
		contact.reached, contact.button = {}, nil
		Paging.turn(pages, math.sign(distance))
	end
end

function Pointing.touchMove(realm: Realm, finger: number, x: number, y: number)
	local contact = Devices.of(realm).fingers[finger]
	if not contact then
		return
	end
	local route = Routing.at(realm, x, y)
	if contact.grip then
		Scrolling.drag(contact.grip, x, y)
	else
		swipe(contact, x, y)
	end
	Devices.place(contact.input, "Change", x, y)
	tell(route.reached, contact.input)
	Actions.deliver(contact.input, route.takesMotion)
end

function Pointing.touchEnd(realm: Realm, finger: number)
	local fingers = Devices.of(realm).fingers
	local contact = fingers[finger]
	fingers[finger] = nil
	if contact then
		local position = contact.input.values.Position
		finish(contact, "MouseButton1", position.X, position.Y)
	end
end

return Pointing
