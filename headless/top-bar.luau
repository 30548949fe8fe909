-- Roblox's menu and chat buttons, at the left of the top bar. The figures are our own, since the engine's vary.

local Types = require("./types")

local TopBar = {}

local BUTTONS_LEFT = 16
TopBar.BUTTONS_RIGHT = 164

-- The point is in AbsolutePosition's coordinates, whose origin is below the top bar.
function TopBar.hasButtonAt(realm: Types.Realm, x: number, y: number): boolean
	return y < 0 and y >= -realm.screen.topBar and x >= BUTTONS_LEFT and x < TopBar.BUTTONS_RIGHT
end

return TopBar
