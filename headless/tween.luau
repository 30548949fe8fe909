-- A Tween's playback. Tweens advance before the render step; the engine does not document when its own do.

local roblox = require("@lune/roblox")
local coerce = require("./coerce")
local ease = require("./easing")
local Enum = require("./datatypes/enum")
local Hierarchy = require("./hierarchy")
local Node = require("./node")
local Opaque = require("./opaque")
local Rect = require("./datatypes/rect")
local Types = require("./types")

type Node = Types.Node
type Blend = (from: any, to: any, alpha: number) -> any

local Tween = {}

-- Sums of frame times fall a hair short of round numbers.
local TIME_TOLERANCE = 1e-9

local function between(from: number, to: number, alpha: number): number
	return from + (to - from) * alpha
end

local function lerp(from: any, to: any, alpha: number): any
	return from:Lerp(to, alpha)
end

-- The engine does not document when such a value changes.
local function switchHalfway(from: any, to: any, alpha: number): any
	return if alpha < 0.5 then from else to
end

local BLENDS: { [string]: Blend } = {
	number = between,
	boolean = switchHalfway,
	EnumItem = switchHalfway,
	CFrame = lerp,
	Color3 = lerp,
	UDim2 = lerp,
	Vector2 = lerp,
	Vector3 = lerp,
	UDim = function(from: any, to: any, alpha: number): any
		return roblox.UDim.new(between(from.Scale, to.Scale, alpha), between(from.Offset, to.Offset, alpha) // 1)
	end,
	Rect = function(from: any, to: any, alpha: number): any
		return Rect.new(from.Min:Lerp(to.Min, alpha), from.Max:Lerp(to.Max, alpha))
	end,
}

-- The tweens of a realm that are playing or delayed.
function Tween.active(realm: Types.Realm): { Node }
	return Hierarchy.service(realm, "TweenService").state.active
end

local function halt(tween: Node, playbackState: any)
	local active = Tween.active(tween.realm)
	local index = table.find(active, tween)
	if index then
		table.remove(active, index)
	end
	tween.state.isActive = false
	Node.set(tween, "PlaybackState", playbackState)
end

local function finish(tween: Node, playbackState: any)
	tween.state.starts, tween.state.elapsed = nil, 0
	halt(tween, playbackState)
	Node.fire(tween, "Completed", playbackState)
end

local function currentValues(tween: Node): { [string]: any }
	local values = {}
	for name in tween.state.goals do
		values[name] = tween.values.Instance[name]
	end
	return values
end

local function show(tween: Node, progress: number)
	local state, info, target = tween.state, tween.values.TweenInfo, Node.of(tween.values.Instance)
	local alpha = ease(progress, info.EasingStyle.Name, info.EasingDirection.Name)
	state.starts = state.starts or currentValues(tween)
	for name, start in state.starts do
		local goal = state.goals[name]
		local value = if progress == 1 then goal else state.blends[name](start, goal, alpha)
		if type(value) == "number" then
			value = coerce(target.class.properties[name], value)
		end
		local setter = target.class.setters[name]
		if setter then
			setter(target, value)
		else
			Node.set(target, name, value)
		end
	end
end

-- Each repeat has its own delay, then the way there, and the way back if the tween reverses.
function Tween.advance(tween: Node, delta: number)
	local state, info = tween.state, tween.values.TweenInfo
	local period = info.DelayTime + info.Time * (if info.Reverses then 2 else 1)
	local rest = if info.Reverses then 0 else 1
	state.elapsed += delta
	if period == 0 or (info.RepeatCount >= 0 and state.elapsed + TIME_TOLERANCE >= period * (info.RepeatCount + 1)) then
		show(tween, rest)
		finish(tween, Enum.PlaybackState.Completed)
		return
	end

	local played = state.elapsed % period - info.DelayTime
	if played >= 0 then
		show(tween, if played <= info.Time then played / info.Time else 2 - played / info.Time)
	elseif state.elapsed >= period then
		show(tween, rest)
	end
	if state.isActive then
		Node.set(tween, "PlaybackState", Enum.PlaybackState[if played >= 0 then "Playing" else "Delayed"])
	end
end

-- The active tweens that drive one of this one's properties.
function Tween.rivals(tween: Node): { Node }
	local rivals = {}
	for _, other in Tween.active(tween.realm) do
		if other.values.Instance == tween.values.Instance then
			for name in tween.state.goals do
				if other.state.goals[name] ~= nil then
					table.insert(rivals, other)
					break
				end
			end
		end
	end
	return rivals
end

function Tween.cancel(tween: Node)
	finish(tween, Enum.PlaybackState.Cancelled)
end

function Tween.play(tween: Node)
	local state = tween.state
	if state.isActive then
		return
	end
	for _, rival in Tween.rivals(tween) do
		Tween.cancel(rival)
	end
	local isDelayed = state.elapsed < tween.values.TweenInfo.DelayTime
	if not isDelayed then
		state.starts = state.starts or currentValues(tween)
	end
	state.isActive = true
	table.insert(Tween.active(tween.realm), tween)
	Node.set(tween, "PlaybackState", Enum.PlaybackState[if isDelayed then "Delayed" else "Playing"])
end

function Tween.pause(tween: Node)
	if Node.get(tween, "PlaybackState") == Enum.PlaybackState.Playing then
		halt(tween, Enum.PlaybackState.Paused)
	end
end

function Tween.new(target: Node, info: any, goals: { [string]: any }): Node
	assert(Opaque.typeof(info) == "TweenInfo", "Unable to cast value to TweenInfo")
	local blends: { [string]: Blend } = {}
	for name, goal in goals do
		local property = target.class.properties[name]
		if not property or not property.writable then
			error(`TweenService:Create no property named '{name}' for object '{target.values.Name}'`, 0)
		end
		local kind = Opaque.typeof(target.instance[name])
		assert(kind == Opaque.typeof(goal), `TweenService:Create property named '{name}' has a type mismatch`)
		blends[name] = BLENDS[kind] or error(`TweenService:Create property named '{name}' cannot be tweened`, 0)
	end

	local tween = Node.new(target.realm, "Tween")
	tween.values.Instance, tween.values.TweenInfo = target.instance, info
	tween.state.goals, tween.state.blends, tween.state.elapsed = table.clone(goals), blends, 0
	return tween
end

return Tween
