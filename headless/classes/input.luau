-- The input services, and the members of GUI classes that have to do with input.

local Actions = require("../input/actions")
local Devices = require("../input/devices")
local Enum = require("../datatypes/enum")
local HitTest = require("../input/hit-test")
local Node = require("../node")
local Reflection = require("../reflection")
local Scrolling = require("../input/scrolling")
local Selection = require("../input/selection")
local TextEntry = require("../input/text-entry")
local Threads = require("../threads")
local Types = require("../types")
local Vector2 = require("../datatypes/vector2")

type Node = Types.Node

local function words(text: string): { string }
	return string.split(text, " ")
end

local function isDown(node: Node, key: any): boolean
	return Devices.of(node.realm).keys[key] ~= nil
end

Reflection.define("UserInputService", {
	events = words(
		"InputBegan InputChanged InputEnded TouchStarted TouchMoved TouchEnded LastInputTypeChanged "
			.. "TextBoxFocused TextBoxFocusReleased WindowFocused WindowFocusReleased"
	),
	defaults = {
		MouseEnabled = true,
		KeyboardEnabled = true,
		TouchEnabled = false,
		GamepadEnabled = false,
		MouseIconEnabled = true,
		MouseBehavior = Enum.MouseBehavior.Default,
		PreferredInput = Enum.PreferredInput.KeyboardAndMouse,
	},
	methods = {
		GetMouseLocation = function(node)
			local devices, screen = Devices.of(node.realm), node.realm.screen
			return Vector2.new(devices.x + screen.left, devices.y + screen.topBar)
		end,
		GetLastInputType = function(node)
			return Devices.of(node.realm).lastType
		end,
		GetFocusedTextBox = function(node)
			local box = TextEntry.focused(node.realm)
			return box and box.instance
		end,
		IsKeyDown = isDown,
		IsGamepadButtonDown = function(node, gamepad, key)
			return gamepad == Enum.UserInputType.Gamepad1 and isDown(node, key)
		end,
		IsMouseButtonPressed = function(node, button)
			return Devices.of(node.realm).mouseButtons[button.Name] ~= nil
		end,
	},
})

-- The engine makes an action's touch button only where `TouchEnabled` is true, which it never is here.
local function withoutTouchButton(_: Node): any
	return nil
end

local function bindAction(node: Node, name: string, handler: any, _touchButton: boolean, priority: number, ...: any)
	assert(type(handler) == "function", "Unable to cast value to function")
	Actions.bind(
		node,
		{ name = name, handler = handler, priority = priority, inputs = { ... }, owner = Threads.owner() }
	)
end

Reflection.define("ContextActionService", {
	created = function(node)
		node.state.actions = {}
	end,
	methods = {
		BindAction = function(node, name, handler, touchButton, ...)
			bindAction(node, name, handler, touchButton, Enum.ContextActionPriority.Medium.Value, ...)
		end,
		BindActionAtPriority = bindAction,
		UnbindAction = Actions.unbind,
		GetButton = withoutTouchButton,
		SetDescription = withoutTouchButton,
		SetImage = withoutTouchButton,
		SetPosition = withoutTouchButton,
		SetTitle = withoutTouchButton,
		GetAllBoundActionInfo = function(node)
			local info = {}
			for _, action in node.state.actions do
				info[action.name] = { priorityLevel = action.priority, inputTypes = table.clone(action.inputs) }
			end
			return info
		end,
	},
})

Reflection.define("GuiService", {
	events = { "MenuOpened", "MenuClosed" },
	defaults = { AutoSelectGuiEnabled = true, GuiNavigationEnabled = true, MenuIsOpen = false },
	setters = {
		SelectedObject = function(node, instance)
			Selection.set(node.realm, instance and Node.of(instance))
		end,
	},
	methods = {
		Select = function(_, scope)
			Selection.selectFirstIn(Node.of(scope))
		end,
	},
})

Reflection.define("BasePlayerGui", {
	methods = {
		GetGuiObjectsAtPosition = function(node, x, y)
			local instances = {}
			for index, hit in HitTest.at(node, math.modf(x), (math.modf(y))) do
				instances[index] = hit.instance
			end
			return instances
		end,
	},
})

Reflection.define("GuiBase2d", { events = { "SelectionChanged" }, moved = HitTest.noteMoved })

Reflection.define("ScrollingFrame", {
	setters = { CanvasPosition = Scrolling.write },
	ancestryChanged = Scrolling.track,
	changed = function(node, property)
		if property == "CanvasPosition" then
			Scrolling.track(node)
		end
	end,
})

Reflection.define("GuiObject", {
	events = words(
		"InputBegan InputChanged InputEnded MouseEnter MouseLeave MouseMoved MouseWheelForward MouseWheelBackward "
			.. "SelectionGained SelectionLost"
	),
	defaults = { InputSink = Enum.InputSink.None },
	getters = {
		GuiState = function(node)
			return if HitTest.isInteractable(node) then Node.get(node, "GuiState") else Enum.GuiState.NonInteractable
		end,
	},
})

Reflection.define("GuiButton", {
	events = words(
		"Activated SecondaryActivated MouseButton1Click MouseButton1Down MouseButton1Up "
			.. "MouseButton2Click MouseButton2Down MouseButton2Up"
	),
	defaults = { InputSink = Enum.InputSink.Activate },
})

Reflection.define("TextBox", {
	events = { "Focused", "FocusLost" },
	defaults = { CursorPosition = 1, SelectionStart = -1 },
	ancestryChanged = TextEntry.ancestryChanged,
	methods = {
		CaptureFocus = function(node)
			TextEntry.focus(node)
		end,
		ReleaseFocus = function(node, isSubmitted)
			if TextEntry.focused(node.realm) == node then
				TextEntry.release(node.realm, isSubmitted == true)
			end
		end,
		IsFocused = function(node)
			return TextEntry.focused(node.realm) == node
		end,
	},
})

return {}
