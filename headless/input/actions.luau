-- The end of an input's way: ContextActionService hears what the GUI left, and UserInputService hears everything.

local Devices = require("./devices")
local EditMode = require("../studio/edit-mode")
local Enum = require("../datatypes/enum")
local Gestures = require("../gestures")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Threads = require("../threads")
local Types = require("../types")

type Node = Types.Node

export type Action = { name: string, handler: (...any) -> any, priority: number, inputs: { any }, owner: Threads.Owner }

local Actions = {}

local TOUCH_EVENTS = { InputBegan = "TouchStarted", InputChanged = "TouchMoved", InputEnded = "TouchEnded" }

function Actions.unbind(service: Node, name: string)
	for index, action in service.state.actions do
		if action.name == name then
			table.remove(service.state.actions, index)
			return
		end
	end
end

-- The list runs from the first to be asked: by priority, and then the latest bound.
function Actions.bind(service: Node, action: Action)
	Actions.unbind(service, action.name)
	local actions, index = service.state.actions, 1
	while actions[index] and actions[index].priority > action.priority do
		index += 1
	end
	table.insert(actions, index, action)
end

-- A copy, since a handler may bind and unbind.
local function boundActions(realm: Types.Realm): { Action }
	return table.clone(Hierarchy.service(realm, "ContextActionService").state.actions :: { Action })
end

local function isSunk(input: Node): boolean
	local realm, values = input.realm, input.values
	for _, action in boundActions(realm) do
		if table.find(action.inputs, values.KeyCode) or table.find(action.inputs, values.UserInputType) then
			-- The action of a script that has stopped is not called, and sinks nothing.
			local result = if action.owner.isStopped then Enum.ContextActionResult.Pass else nil
			realm.engine.scheduler:call(action.owner, function()
				result = action.handler(action.name, values.UserInputState, input.instance)
			end)
			if result ~= Enum.ContextActionResult.Pass then
				return true
			end
		end
	end
	return false
end

-- What opening Roblox's menu does.
function Actions.cancelAll(realm: Types.Realm)
	local input = Devices.newInput(realm, "None", "Cancel", 0, 0)
	for _, action in boundActions(realm) do
		realm.engine.scheduler:call(
			action.owner,
			action.handler,
			action.name,
			Enum.UserInputState.Cancel,
			input.instance
		)
	end
end

function Actions.deliver(input: Node, isTakenByGui: boolean)
	if EditMode.takeInput(input) then
		return
	end
	local service, event = Hierarchy.service(input.realm, "UserInputService"), Devices.eventOf(input)
	local isProcessed = isTakenByGui or isSunk(input)
	Node.fire(service, event, input.instance, isProcessed)
	if input.values.UserInputType == Enum.UserInputType.Touch then
		Node.fire(service, TOUCH_EVENTS[event], input.instance, isProcessed)
		Gestures.hear(input, isProcessed)
	end
end

return Actions
