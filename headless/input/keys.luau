-- The keyboard and the gamepad. A focused TextBox is served first, then the selection, then scripts.

local Actions = require("./actions")
local Buttons = require("./buttons")
local Devices = require("./devices")
local Enum = require("../datatypes/enum")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Selection = require("./selection")
local TextEntry = require("./text-entry")
local Types = require("../types")

type Node = Types.Node
type Realm = Types.Realm

local Keys = {}

local DIRECTIONS = { Left = true, Right = true, Up = true, Down = true }
local CONFIRM_KEYS = { ButtonA = true, Return = true, KeypadEnter = true }
local NAVIGATION_KEYS = { ButtonSelect = true, BackSlash = true }
local TRIGGERS = { ButtonL2 = true, ButtonR2 = true }
-- How far a stick goes before it moves the selection, and before it counts as the last input.
local STICK_THRESHOLD = 0.5
local STICK_IN_USE = 0.2

local function keyInput(realm: Realm, key: any, state: string): Node
	local name, input = key.Name, nil
	if string.find(name, "^Button") or string.find(name, "^DPad") or string.find(name, "^Thumbstick") then
		input = Devices.sharedInput(realm, "Gamepad1", key)
		Devices.place(input, state, 0, 0, if state == "Begin" then 1 else 0)
	else
		input = Devices.newInput(realm, "Keyboard", state, 0, 0)
		input.values.KeyCode = key
	end
	Devices.noteType(realm, input.values.UserInputType)
	return input
end

local function directionOf(key: any): string?
	local name = string.match(key.Name, "^DPad(.+)") or key.Name
	return if DIRECTIONS[name] then name else nil
end

local function navigated(realm: Realm): Node?
	local isEnabled = Node.get(Hierarchy.service(realm, "GuiService"), "GuiNavigationEnabled")
	local selected = if isEnabled and not Devices.isMenuOpen(realm) then Selection.current(realm) else nil
	return if selected and Hierarchy.contains(realm.game, selected) then selected else nil
end

-- Returns whether the selection used the key.
local function navigate(selected: Node, input: Node): boolean
	local devices, key = Devices.of(input.realm), input.values.KeyCode
	local direction, isDown = directionOf(key), input.values.UserInputState.Name == "Begin"
	Node.fire(selected, Devices.eventOf(input), input.instance)
	if direction and isDown then
		Selection.move(selected, direction)
	elseif key.Name == "ButtonR3" and not isDown then
		Buttons.activateSecondary(selected, input)
	elseif CONFIRM_KEYS[key.Name] and isDown then
		devices.keyedButton = Buttons.press(selected, "MouseButton1", input)
		if selected.class.isA.TextBox then
			TextEntry.focus(selected, input)
		end
	elseif CONFIRM_KEYS[key.Name] then
		local pressed = devices.keyedButton
		devices.keyedButton = nil
		Buttons.release(selected, pressed, "MouseButton1", input)
	end
	return direction ~= nil or CONFIRM_KEYS[key.Name] == true
end

local function route(input: Node)
	local box, selected = TextEntry.focused(input.realm), navigated(input.realm)
	if box and input.values.UserInputType == Enum.UserInputType.Keyboard then
		if input.values.UserInputState.Name == "Begin" then
			TextEntry.keyDown(box, input)
		end
		Actions.deliver(input, true)
	elseif NAVIGATION_KEYS[input.values.KeyCode.Name] and input.values.UserInputState.Name == "Begin" then
		Actions.deliver(input, Devices.isMenuOpen(input.realm) or Selection.toggle(input.realm))
	else
		Actions.deliver(input, selected ~= nil and navigate(selected, input) or Devices.isMenuOpen(input.realm))
	end
end

-- A trigger begins only at a full pull, but ends at every return.
function Keys.pullTrigger(realm: Realm, key: any, pull: number)
	local input, keys = Devices.sharedInput(realm, "Gamepad1", key), Devices.of(realm).keys
	if pull == input.values.Position.Z then
		return
	end
	Devices.noteType(realm, input.values.UserInputType)
	Devices.place(input, "Change", 0, 0, pull)
	route(input)
	if pull == 0 or pull == 1 and not keys[key] then
		-- Deferred handlers must see the change before the same InputObject tells of something else.
		realm.engine.scheduler:resumeDeferred()
		keys[key] = pull == 1 or nil
		Devices.place(input, if pull == 1 then "Begin" else "End", 0, 0, pull)
		route(input)
	end
end

function Keys.set(realm: Realm, key: any, isDown: boolean)
	local keys = Devices.of(realm).keys
	if TRIGGERS[key.Name] then
		Keys.pullTrigger(realm, key, if isDown then 1 else 0)
	elseif isDown ~= (keys[key] == true) then
		keys[key] = isDown or nil
		route(keyInput(realm, key, if isDown then "Begin" else "End"))
	end
end

local function stickDirection(x: number, y: number): string?
	if math.max(math.abs(x), math.abs(y)) < STICK_THRESHOLD then
		return nil
	elseif math.abs(x) > math.abs(y) then
		return if x > 0 then "Right" else "Left"
	end
	return if y > 0 then "Up" else "Down"
end

-- The left stick moves the selection once for each push.
local function changeStick(input: Node, x: number, y: number)
	local realm, stick, devices = input.realm, input.values.KeyCode, Devices.of(input.realm)
	local old = input.values.Position
	Devices.place(input, "Change", x, y)
	if input.values.Position == old then
		return
	elseif math.sqrt(x * x + y * y) >= STICK_IN_USE then
		Devices.noteType(realm, input.values.UserInputType)
	end
	local selected = if stick == Enum.KeyCode.Thumbstick1 then navigated(realm) else nil
	if stick == Enum.KeyCode.Thumbstick1 then
		local direction = stickDirection(x, y)
		if selected and direction and direction ~= devices.stickDirection then
			Selection.move(selected, direction)
		end
		devices.stickDirection = direction
	end
	Actions.deliver(input, selected ~= nil or Devices.isMenuOpen(realm))
	realm.engine.scheduler:resumeDeferred()
end

-- Each axis that changes is an event of its own. One that returns toward the centre goes first.
function Keys.moveStick(realm: Realm, stick: any, x: number, y: number)
	local input = Devices.sharedInput(realm, "Gamepad1", stick)
	local old = input.values.Position
	if x ~= old.X and y ~= old.Y then
		local isXFirst = math.abs(x) - math.abs(old.X) < math.abs(y) - math.abs(old.Y)
		changeStick(input, if isXFirst then x else old.X, if isXFirst then old.Y else y)
	end
	changeStick(input, x, y)
end

return Keys
