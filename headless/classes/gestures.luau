-- The events of touch gestures.

local Reflection = require("../reflection")

local EVENTS = { "TouchLongPress", "TouchPan", "TouchPinch", "TouchRotate", "TouchSwipe", "TouchTap" }

Reflection.define("GuiObject", { events = EVENTS })
Reflection.define("UserInputService", { events = { "TouchTapInWorld", table.unpack(EVENTS) } })

return {}
