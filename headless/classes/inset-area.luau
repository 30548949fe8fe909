-- GuiService:GetInsetArea, whose rectangles are measured from the corner of the core UI's safe area.

local Rect = require("../datatypes/rect")
local Reflection = require("../reflection")
local TopBar = require("../top-bar")

Reflection.define("GuiService", {
	methods = {
		GetInsetArea = function(node, insets)
			local screen = node.realm.screen
			local right = screen.width - screen.left - screen.right
			local bottom = screen.height - screen.topBar - screen.bottom
			if insets.Name == "None" then
				return Rect.new(-screen.left, -screen.topBar, right + screen.right, bottom + screen.bottom)
			end
			return Rect.new(
				if insets.Name == "TopbarSafeInsets" then TopBar.BUTTONS_RIGHT else 0,
				if insets.Name == "CoreUISafeInsets" then 0 else -screen.topBar,
				right,
				if insets.Name == "TopbarSafeInsets" then 0 else bottom
			)
		end,
	},
})

return {}
