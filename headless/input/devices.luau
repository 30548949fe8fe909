-- What a client's input devices are doing, and the InputObjects that tell scripts of it.

local roblox = require("@lune/roblox")
local Enum = require("../datatypes/enum")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Scrolling = require("./scrolling")
local TopBar = require("../top-bar")
local Types = require("../types")

type Node = Types.Node

-- A mouse button or a finger that is down. Positions are in AbsolutePosition's coordinates.
export type Contact = {
	input: Node,
	x: number,
	y: number,
	-- What its press reached, and what a swipe from there can scroll.
	pressed: { Node },
	reached: { Node },
	button: Node?,
	grip: Scrolling.Grip?,
	-- The ScrollingFrame that it has begun to swipe.
	scroller: Node?,
}

export type Devices = {
	x: number,
	y: number,
	mouseButtons: { [string]: Contact },
	fingers: { [number]: Contact },
	keys: { [any]: boolean? },
	-- The InputObjects that the engine reuses: the mouse's movement, and each key of the gamepad.
	shared: { [any]: Node },
	hovered: { Node },
	-- The Rects that Roblox's own GUI covers.
	coreGui: { any },
	focusedBox: Node?,
	-- The selected button that A or Enter went down on.
	keyedButton: Node?,
	stickDirection: string?,
	lastType: any,
}

-- Moving the mouse, or its wheel, does not change what the player prefers.
local PREFERRED_INPUTS: { [string]: string } = {
	Touch = "Touch",
	Gamepad1 = "Gamepad",
	Keyboard = "KeyboardAndMouse",
	MouseButton1 = "KeyboardAndMouse",
	MouseButton2 = "KeyboardAndMouse",
	MouseButton3 = "KeyboardAndMouse",
}

local Devices = {}

function Devices.of(realm: Types.Realm): Devices
	local state = realm.game.state
	state.devices = state.devices
		or {
			x = -realm.screen.left,
			y = -realm.screen.topBar,
			mouseButtons = {},
			fingers = {},
			keys = {},
			shared = {},
			hovered = {},
			coreGui = {},
			lastType = Enum.UserInputType.None,
		}
	return state.devices
end

function Devices.place(input: Node, state: string, x: number, y: number, z: number?)
	local values = input.values
	local position = roblox.Vector3.new(x, y, z or 0)
	values.Delta = position - (values.Position or position)
	values.Position = position
	Node.set(input, "UserInputState", Enum.UserInputState[state])
end

function Devices.newInput(realm: Types.Realm, inputType: string, state: string, x: number, y: number, z: number?): Node
	local input = Node.new(realm, "InputObject")
	-- The engine's own, so no script can leak it.
	local counts = realm.engine.monitor.counts
	counts.instances -= 1
	counts.created -= 1
	input.values.UserInputType = Enum.UserInputType[inputType]
	input.values.KeyCode = Enum.KeyCode:FromValue(0)
	Devices.place(input, state, x, y, z)
	return input
end

function Devices.sharedInput(realm: Types.Realm, inputType: string, key: any?): Node
	local shared, name = Devices.of(realm).shared, key or inputType
	if not shared[name] then
		local isMouse, devices = key == nil, Devices.of(realm)
		local x, y = if isMouse then devices.x else 0, if isMouse then devices.y else 0
		shared[name] = Devices.newInput(realm, inputType, if isMouse then "Change" else "End", x, y)
		shared[name].values.KeyCode = key or shared[name].values.KeyCode
	end
	return shared[name]
end

function Devices.isMenuOpen(realm: Types.Realm): boolean
	return Node.get(Hierarchy.service(realm, "GuiService"), "MenuIsOpen")
end

function Devices.isOverCoreGui(realm: Types.Realm, x: number, y: number): boolean
	for _, area in Devices.of(realm).coreGui do
		if x >= area.Min.X and x < area.Max.X and y >= area.Min.Y and y < area.Max.Y then
			return true
		end
	end
	return TopBar.hasButtonAt(realm, x, y) or Devices.isMenuOpen(realm)
end

-- The event, of UserInputService or of a GuiObject, that tells of the input's present state.
function Devices.eventOf(input: Node): string
	local state = input.values.UserInputState.Name
	return if state == "Begin" then "InputBegan" elseif state == "Change" then "InputChanged" else "InputEnded"
end

function Devices.noteType(realm: Types.Realm, inputType: any)
	local devices, service = Devices.of(realm), Hierarchy.service(realm, "UserInputService")
	if devices.lastType ~= inputType then
		devices.lastType = inputType
		Node.fire(service, "LastInputTypeChanged", inputType)
	end
	local preferred = PREFERRED_INPUTS[inputType.Name]
	if preferred then
		Node.set(service, "PreferredInput", Enum.PreferredInput[preferred])
	end
end

return Devices
