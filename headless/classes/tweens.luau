-- TweenService, Tween, and a GuiObject's older methods that start one.

local ease = require("../easing")
local Enum = require("../datatypes/enum")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Reflection = require("../reflection")
local Tween = require("../tween")
local TweenInfo = require("../datatypes/tween-info")
local Types = require("../types")

type Node = Types.Node

-- A method takes an enum item by its name or its value too.
local function itemOf(enum: any, value: any): any
	for _, item in enum:GetEnumItems() do
		if value == item or value == item.Name or value == item.Value then
			return item
		end
	end
	error(`Unable to cast {value} to Enum.{enum}`, 0)
end

local function toFloat32(value: number): number
	return (string.unpack("f", string.pack("f", value)))
end

Reflection.define("TweenService", {
	created = function(service: Node)
		local engine, active: { Node } = service.realm.engine, {}
		service.state.active = active
		table.insert(engine.onInput, function()
			for _, tween in table.clone(active) do
				if tween.state.isActive then
					Tween.advance(tween, engine.frameTime)
				end
			end
		end)
	end,
	methods = {
		Create = function(_: Node, instance: any, info: any, goals: { [string]: any }): any
			return Tween.new(Node.of(instance), info, goals).instance
		end,
		GetValue = function(_: Node, alpha: number, style: any, direction: any): number
			local styleName = itemOf(Enum.EasingStyle, style).Name
			return toFloat32(ease(alpha, styleName, itemOf(Enum.EasingDirection, direction).Name))
		end,
	},
})

Reflection.define("Tween", {
	events = { "Completed" },
	defaults = { PlaybackState = Enum.PlaybackState.Begin },
	methods = { Play = Tween.play, Pause = Tween.pause, Cancel = Tween.cancel },
})

local function tweenElement(
	node: Node,
	goals: { [string]: any },
	direction: any,
	style: any,
	time: number?,
	overrides: boolean?,
	callback: ((status: any) -> ())?
): boolean
	assert(Hierarchy.contains(node.realm.game, node), "Can only tween objects in the workspace")
	local info =
		TweenInfo.new(time, itemOf(Enum.EasingStyle, style or "Quad"), itemOf(Enum.EasingDirection, direction or "Out"))
	local tween = Tween.new(node, info, goals)
	if not overrides and #Tween.rivals(tween) > 0 then
		return false
	end
	if callback then
		tween.instance.Completed:Once(function(state: any)
			callback(Enum.TweenStatus[if state == Enum.PlaybackState.Completed then "Completed" else "Canceled"])
		end)
	end
	Tween.play(tween)
	return true
end

Reflection.define("GuiObject", {
	methods = {
		TweenPosition = function(node: Node, position: any, ...: any): boolean
			return tweenElement(node, { Position = position }, ...)
		end,
		TweenSize = function(node: Node, size: any, ...: any): boolean
			return tweenElement(node, { Size = size }, ...)
		end,
		TweenSizeAndPosition = function(node: Node, size: any, position: any, ...: any): boolean
			return tweenElement(node, { Size = size, Position = position }, ...)
		end,
	},
})

return {}
