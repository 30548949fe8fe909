-- Recognises gestures in a client's touches. The engine documents the events and none of the thresholds.

local Devices = require("./input/devices")
local Enum = require("./datatypes/enum")
local Hierarchy = require("./hierarchy")
local Node = require("./node")
local Types = require("./types")
local Vector2 = require("./datatypes/vector2")

type Node = Types.Node

-- Where the fingers are as a whole. `spread` and `angle`, in degrees, are those of the first two.
type Pose = { centre: any, spread: number, angle: number }

-- It lasts from the first finger's landing until the last one lifts.
type Gesture = {
	realm: Types.Realm,
	targets: { Node },
	isProcessed: boolean,
	startedAt: number,
	movedAt: number,
	touches: { Node },
	-- Those of every finger that took part, where it was last.
	positions: { any },
	pose: Pose,
	translation: any,
	scale: number,
	rotation: number,
	hasMoved: boolean,
	-- The arguments that each event under way last had.
	underWay: { [string]: { any } },
}

local Gestures = {}

local LONG_PRESS_SECONDS = 0.5
local MOVE_PIXELS = 10
local PINCH_SHARE = 0.05
local ROTATE_DEGREES = 5
local SWIPE_PIXELS, SWIPE_SECONDS = 50, 0.5
local CONTINUOUS_EVENTS = { "TouchLongPress", "TouchPan", "TouchPinch", "TouchRotate" }

local function positionOf(touch: Node): any
	return Vector2.new(touch.values.Position.X, touch.values.Position.Y)
end

local function poseOf(touches: { Node }): Pose
	local sum = Vector2.zero
	for _, touch in touches do
		sum += positionOf(touch)
	end
	local span = if #touches > 1 then positionOf(touches[2]) - positionOf(touches[1]) else Vector2.zero
	return {
		centre = sum / math.max(#touches, 1),
		spread = span.Magnitude,
		angle = math.deg(math.atan2(span.Y, span.X)),
	}
end

local function fire(gesture: Gesture, event: string, arguments: { any })
	for _, target in gesture.targets do
		Node.fire(target, event, table.unpack(arguments))
	end
	local withProcessed = table.clone(arguments)
	table.insert(withProcessed, gesture.isProcessed)
	Node.fire(Hierarchy.service(gesture.realm, "UserInputService"), event, table.unpack(withProcessed))
end

local function fireState(gesture: Gesture, event: string, state: string)
	local arguments = { table.clone(gesture.positions), table.unpack(gesture.underWay[event]) }
	table.insert(arguments, Enum.UserInputState[state])
	fire(gesture, event, arguments)
end

-- Begins an event once it is `isDue`, and from then on tells of each change.
local function report(gesture: Gesture, event: string, isDue: boolean, ...: any)
	local hasBegun = gesture.underWay[event] ~= nil
	if hasBegun or isDue then
		gesture.underWay[event] = { ... }
		fireState(gesture, event, if hasBegun then "Change" else "Begin")
	end
end

local function move(gesture: Gesture)
	local engine, last, pose = gesture.realm.engine, gesture.pose, poseOf(gesture.touches)
	local seconds = math.max(engine.scheduler.time - gesture.movedAt, engine.frameTime)
	local shift, turn = pose.centre - last.centre, (pose.angle - last.angle + 180) % 360 - 180
	local growth = if last.spread > 0 then gesture.scale * (pose.spread / last.spread - 1) else 0
	gesture.pose, gesture.movedAt = pose, engine.scheduler.time
	gesture.translation += shift
	gesture.scale += growth
	gesture.rotation += turn

	local isPan = gesture.translation.Magnitude >= MOVE_PIXELS
	local isPinch, isTurn = math.abs(gesture.scale - 1) >= PINCH_SHARE, math.abs(gesture.rotation) >= ROTATE_DEGREES
	gesture.hasMoved = gesture.hasMoved or isPan or isPinch or isTurn
	report(gesture, "TouchLongPress", false)
	report(gesture, "TouchPan", isPan, gesture.translation, shift / seconds)
	if #gesture.touches > 1 then
		report(gesture, "TouchPinch", isPinch, gesture.scale, growth / seconds)
		report(gesture, "TouchRotate", isTurn, gesture.rotation, turn / seconds)
	end
end

local function finish(gesture: Gesture)
	for _, event in CONTINUOUS_EVENTS do
		if gesture.underWay[event] then
			fireState(gesture, event, "End")
		end
	end
	local x, y = gesture.translation.X, gesture.translation.Y
	local isQuick = gesture.realm.engine.scheduler.time - gesture.startedAt <= SWIPE_SECONDS
	if isQuick and gesture.translation.Magnitude >= SWIPE_PIXELS then
		local isAcross = math.abs(x) > math.abs(y)
		local direction = if isAcross then (if x > 0 then "Right" else "Left") else (if y > 0 then "Down" else "Up")
		fire(gesture, "TouchSwipe", { Enum.SwipeDirection[direction], #gesture.positions })
	elseif not next(gesture.underWay) then
		fire(gesture, "TouchTap", { gesture.positions })
		local service = Hierarchy.service(gesture.realm, "UserInputService")
		Node.fire(service, "TouchTapInWorld", gesture.positions[1], gesture.isProcessed)
	end
end

local function contactOf(touch: Node): Devices.Contact?
	for _, contact in Devices.of(touch.realm).fingers do
		if contact.input == touch then
			return contact
		end
	end
	return nil
end

local function start(touch: Node, isProcessed: boolean): Gesture
	local scheduler, contact = touch.realm.engine.scheduler, contactOf(touch)
	local gesture: Gesture = {
		realm = touch.realm,
		targets = if contact then contact.pressed else {},
		isProcessed = isProcessed,
		startedAt = scheduler.time,
		movedAt = scheduler.time,
		touches = {},
		positions = {},
		pose = poseOf({}),
		translation = Vector2.zero,
		scale = 1,
		rotation = 0,
		hasMoved = false,
		underWay = {},
	}
	local function checkHeld()
		report(gesture, "TouchLongPress", contactOf(touch) ~= nil and not gesture.hasMoved)
	end
	scheduler:sleep(coroutine.create(checkHeld), LONG_PRESS_SECONDS)
	return gesture
end

-- Hears a finger land, move or lift.
function Gestures.hear(touch: Node, isProcessed: boolean)
	local state, phase = touch.realm.game.state, touch.values.UserInputState.Name
	local gesture: Gesture = state.gesture
	if phase == "Begin" then
		-- The fingers of the last gesture may have been forgotten, and never lifted.
		if not gesture or not contactOf(gesture.touches[1]) then
			gesture = start(touch, isProcessed)
			state.gesture = gesture
		end
		table.insert(gesture.touches, touch)
		touch.state.gestureIndex = #gesture.positions + 1
	elseif not gesture or not table.find(gesture.touches, touch) then
		return
	end

	gesture.positions[touch.state.gestureIndex] = positionOf(touch)
	if phase == "Change" then
		move(gesture)
		return
	elseif phase ~= "Begin" then
		table.remove(gesture.touches, table.find(gesture.touches, touch))
	end
	gesture.pose = poseOf(gesture.touches)
	if #gesture.touches == 0 then
		state.gesture = nil
		finish(gesture)
	end
end

return Gestures
