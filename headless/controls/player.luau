-- Controls over the player's device and settings.

local Hierarchy = require("../hierarchy")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Starter = require("../starter")
local Types = require("../types")

return function(client: Types.Realm): { [string]: any }
	local controls = {}

	local function invalidateScreens()
		for _, node in Hierarchy.descendants(client.game) do
			if node.class.isA.LayerCollector then
				Layout.invalidate(node)
			end
		end
	end

	function controls.setScreen(screen: { [string]: number })
		client.screen = {
			width = screen.width,
			height = screen.height,
			topBar = screen.topBar or 58,
			left = screen.left or 0,
			right = screen.right or 0,
			bottom = screen.bottom or 0,
		}
		invalidateScreens()
		Node.announce(Node.of(Hierarchy.service(client, "Workspace").values.CurrentCamera), "ViewportSize")
		Node.announce(Hierarchy.service(client, "GuiService"), "TopbarInset")
	end

	function controls.setPreferences(preferences: { [string]: any })
		for property, value in preferences do
			Node.set(Hierarchy.service(client, "GuiService"), property, value)
		end
		invalidateScreens()
	end

	function controls.resetPlayerGui()
		Starter.resetPlayerGui(client)
	end

	function controls.failFontLoads(count: number)
		Hierarchy.service(client, "TextService").state.failures = count
	end

	return controls
end
