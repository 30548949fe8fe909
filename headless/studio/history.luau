-- Studio's undo history. A step holds every change since the step before, whether or not a recording was open.

local Enum = require("../datatypes/enum")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Snapshot = require("./snapshot")
local Types = require("../types")

type Realm = Types.Realm
type Step = { name: string, after: Snapshot.Snapshot }

-- The first of `steps` is the place as it was opened, and `current` is the step that it now stands at.
type State = { steps: { Step }, current: number }

export type Recording = { name: string, before: Snapshot.Snapshot }

local History = {}

local function serviceOf(realm: Realm): Types.Node
	return Hierarchy.service(realm, "ChangeHistoryService")
end

local function stateOf(realm: Realm): State
	return serviceOf(realm).state.history
end

function History.reset(realm: Realm)
	serviceOf(realm).state.history = { steps = { { name = "", after = Snapshot.take(realm) } }, current = 1 }
end

function History.begin(realm: Realm, name: string): Recording
	Node.fire(serviceOf(realm), "OnRecordingStarted", name)
	return { name = name, before = Snapshot.take(realm) }
end

function History.finish(realm: Realm, recording: Recording, operation: string)
	local state, now = stateOf(realm), Snapshot.take(realm)
	if operation == "Cancel" then
		Snapshot.restore(recording.before)
	elseif Snapshot.describe(now) ~= Snapshot.describe(state.steps[state.current].after) then
		state.steps = table.move(state.steps, 1, state.current, 1, {})
		if operation == "Append" then
			state.steps[state.current].after = now
		else
			state.current = #state.steps + 1
			state.steps[state.current] = { name = recording.name, after = now }
		end
	end
	Node.fire(
		serviceOf(realm),
		"OnRecordingFinished",
		recording.name,
		nil,
		nil,
		Enum.FinishRecordingOperation[operation]
	)
end

-- Undoes a step with -1, and redoes one with 1.
function History.move(realm: Realm, direction: number)
	local state = stateOf(realm)
	local name = (state.steps[math.max(state.current, state.current + direction)] or {} :: any).name
	local step = state.steps[state.current + direction] or error("The history has no such step", 0)
	state.current += direction
	Snapshot.restore(step.after)
	Node.fire(serviceOf(realm), if direction < 0 then "OnUndo" else "OnRedo", name)
end

-- The names of the steps that can be undone, oldest first.
function History.names(realm: Realm): { string }
	local state, names = stateOf(realm), {}
	for index = 2, state.current do
		names[index - 1] = state.steps[index].name
	end
	return names
end

return History
