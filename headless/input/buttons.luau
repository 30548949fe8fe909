-- What a GuiButton fires when it is pressed and let go.

local HitTest = require("./hit-test")
local Node = require("../node")
local Types = require("../types")

type Node = Types.Node

local Buttons = {}

local MULTI_CLICK_SECONDS = 0.5

-- `name` is MouseButton1 or MouseButton2. These events count from the screen's true corner.
local function fireEdge(button: Node, name: string, edge: string, input: Node)
	local screen, position = button.realm.screen, input.values.Position
	Node.fire(button, name .. edge, position.X + screen.left, position.Y + screen.topBar)
end

local function takesPresses(node: Node?): boolean
	return node ~= nil and node.class.isA.GuiButton == true and HitTest.isInteractable(node)
end

-- Returns the button, if `node` is one that can be pressed.
function Buttons.press(node: Node?, name: string, input: Node): Node?
	if not node or not takesPresses(node) then
		return nil
	end
	fireEdge(node, name, "Down", input)
	return node
end

function Buttons.activateSecondary(node: Node, input: Node)
	if takesPresses(node) and Node.get(node, "Active") then
		Node.fire(node, "SecondaryActivated", input.instance)
	end
end

function Buttons.release(node: Node?, pressed: Node?, name: string, input: Node)
	if not node or not takesPresses(node) then
		return
	end
	local isClick = node == pressed
	if isClick then
		Node.fire(node, `{name}Click`)
	end
	fireEdge(node, name, "Up", input)
	if isClick and name == "MouseButton2" then
		Buttons.activateSecondary(node, input)
	elseif isClick and name == "MouseButton1" and Node.get(node, "Active") then
		local state, now = node.state, node.realm.engine.scheduler.time
		state.clicks = if state.clickedAt and now - state.clickedAt < MULTI_CLICK_SECONDS then state.clicks + 1 else 0
		state.clickedAt = now
		Node.fire(node, "Activated", input.instance, state.clicks)
	end
end

return Buttons
