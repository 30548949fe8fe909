-- The geometry of GUI classes, and which changes make layout stale.

local Canvas = require("../layout/canvas")
local Enum = require("../datatypes/enum")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")
local Vector2 = require("../datatypes/vector2")

local CORNERS = { "TopLeftRadius", "TopRightRadius", "BottomRightRadius", "BottomLeftRadius" }

-- By a property's name. Each answer is kept, since every write asks.
local affectsLayout: { [string]: boolean } = setmetatable({ MaxVisibleGraphemes = false, GuiState = false }, {
	__index = function(known: any, property: string): boolean
		known[property] = not (string.find(property, "Color") or string.find(property, "Transparency"))
		return known[property]
	end,
}) :: any

local laidOut: Types.Behaviour = {
	changed = function(node, property)
		if affectsLayout[property] then
			Layout.invalidate(node)
		end
	end,
	moved = Layout.moved,
}

for _, className in { "GuiBase2d", "UIComponent", "Folder" } do
	Reflection.define(className, laidOut)
end

Reflection.define("GuiBase2d", {
	created = Layout.invalidate,
	getters = {
		AbsolutePosition = function(node)
			local box = Layout.boxOf(node)
			return Vector2.new(box.left, box.top)
		end,
		AbsoluteSize = function(node)
			local box = Layout.boxOf(node)
			return Vector2.new(box.width, box.height)
		end,
		AbsoluteRotation = function(node)
			return Layout.boxOf(node).rotation
		end,
	},
})

Reflection.define("GuiObject", {
	defaults = { GuiState = Enum.GuiState.Idle },
})

Reflection.define("ScreenGui", {
	getters = {
		IgnoreGuiInset = function(node)
			return Node.get(node, "ScreenInsets") ~= Enum.ScreenInsets.CoreUISafeInsets
		end,
	},
	setters = {
		IgnoreGuiInset = function(node, ignore)
			if not ignore then
				Node.set(node, "ScreenInsets", Enum.ScreenInsets.CoreUISafeInsets)
			elseif Node.get(node, "ScreenInsets") == Enum.ScreenInsets.CoreUISafeInsets then
				Node.set(node, "ScreenInsets", Enum.ScreenInsets.DeviceSafeInsets)
			end
		end,
	},
})

Reflection.define("ScrollingFrame", {
	getters = {
		AbsoluteCanvasSize = function(node)
			local canvas = Canvas.of(node, Layout.boxOf(node))
			return Vector2.new(canvas.width, canvas.height)
		end,
		AbsoluteWindowSize = function(node)
			local canvas = Canvas.of(node, Layout.boxOf(node))
			return Vector2.new(canvas.windowWidth, canvas.windowHeight)
		end,
	},
})

-- What a UI layout has noted of its latest run.
local function resultsOf(layout: Types.Node): { [string]: any }
	if layout.parent and layout.parent.class.isA.GuiBase2d then
		Layout.boxOf(layout.parent)
	end
	Layout.refresh(layout.realm)
	return layout.state
end

Reflection.define("UIGridStyleLayout", {
	getters = {
		AbsoluteContentSize = function(node)
			local results = resultsOf(node)
			return Vector2.new(results.contentWidth or 0, results.contentHeight or 0)
		end,
	},
	-- Layout is fresh on every read, so there is nothing to hurry.
	methods = {
		ApplyLayout = function(_: Types.Node) end,
	},
})

local function gridResult(name: string): (Types.Node) -> any
	return function(node)
		local size = resultsOf(node)[name]
		return if size then Vector2.new(size.width, size.height) else Vector2.zero
	end
end

Reflection.define("UIGridLayout", {
	getters = { AbsoluteCellSize = gridResult("cell"), AbsoluteCellCount = gridResult("count") },
})

-- CornerRadius is a view of the four corners.
Reflection.define("UICorner", {
	changed = function(node, property)
		if property == "TopLeftRadius" then
			Node.announce(node, "CornerRadius")
		end
	end,
	getters = {
		CornerRadius = function(node)
			return Node.get(node, "TopLeftRadius")
		end,
	},
	setters = {
		CornerRadius = function(node, radius)
			for _, corner in CORNERS do
				Node.set(node, corner, radius)
			end
		end,
	},
})

return {}
