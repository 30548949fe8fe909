-- Controls that act as the player. Their input waits for the next frame's input stage, as a device's does.

local Actions = require("../input/actions")
local Devices = require("../input/devices")
local Enum = require("../datatypes/enum")
local Hierarchy = require("../hierarchy")
local HitTest = require("../input/hit-test")
local Keys = require("../input/keys")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Opaque = require("../opaque")
local Paging = require("../input/paging")
local Pointing = require("../input/pointing")
local Rect = require("../datatypes/rect")
local Scrolling = require("../input/scrolling")
local Selection = require("../input/selection")
local TextEntry = require("../input/text-entry")
local Types = require("../types")
local World = require("../input/world")

local EVERYWHERE = Rect.new(-math.huge, -math.huge, math.huge, math.huge)

-- A GuiObject stands for the place on the screen where its centre is seen.
local function pointOf(target: any): (number, number)
	if Opaque.typeof(target) ~= "Instance" then
		return target.X, target.Y
	end
	local centre, layer = target.AbsolutePosition + target.AbsoluteSize / 2, Layout.layerOf(Node.of(target))
	if layer then
		return World.toScreen(layer, centre.X, centre.Y)
	end
	return centre.X, centre.Y
end

local function buttonName(button: any): string
	return if button then button.Name else "MouseButton1"
end

return function(client: Types.Realm): { [string]: any }
	local scheduler = client.engine.scheduler
	local controls, queue = {}, {}

	local function send(happen: (Types.Realm, ...any) -> (), ...: any)
		table.insert(queue, table.pack(happen, ...))
	end

	-- Tells the replay where to draw the pointer.
	local function show()
		local devices, screen = Devices.of(client), client.screen
		local _, finger = next(devices.fingers)
		local x, y, pressed = devices.x, devices.y, next(devices.mouseButtons) ~= nil
		if finger then
			x, y, pressed = finger.input.values.Position.X, finger.input.values.Position.Y, true
		end
		local isShown = finger or string.find(devices.lastType.Name, "^Mouse")
		client.game.state.pointer = isShown and { x = x + screen.left, y = y + screen.topBar, pressed = pressed } or nil
	end

	table.insert(client.engine.onInput, function()
		local inputs = queue
		queue = {}
		if #inputs > 0 then
			-- A player acts on what has been drawn, so a test need not wait a frame before it clicks what it has made.
			HitTest.noteDrawn(client, true)
		end
		for _, input in inputs do
			input[1](client, table.unpack(input, 2, input.n))
			-- Each input is a resumption point of its own.
			scheduler:resumeDeferred()
			show()
		end
		Scrolling.step(client)
		Paging.step(client)
	end)
	table.insert(client.engine.onDraw, function()
		HitTest.noteDrawn(client)
	end)

	function controls.moveMouse(target: any)
		send(Pointing.moveMouse, pointOf(target))
	end

	function controls.mouseDown(button: any)
		send(Pointing.mouseDown, buttonName(button))
	end

	function controls.mouseUp(button: any)
		send(Pointing.mouseUp, buttonName(button))
	end

	function controls.click(target: any, button: any)
		if target then
			controls.moveMouse(target)
		end
		controls.mouseDown(button)
		controls.mouseUp(button)
	end

	function controls.wheel(notches: number)
		send(Pointing.wheel, notches)
	end

	function controls.glide(target: any, seconds: number?)
		local elapsed, duration = scheduler:wait(), seconds or 0.4
		local devices = Devices.of(client)
		local fromX, fromY = devices.x, devices.y
		repeat
			local share, x, y = math.min(elapsed / duration, 1), pointOf(target)
			local eased = share * share * (3 - 2 * share)
			send(Pointing.moveMouse, math.lerp(fromX, x, eased), math.lerp(fromY, y, eased))
			elapsed += scheduler:wait()
		until share == 1
	end

	function controls.touchStart(target: any, finger: number?)
		send(Pointing.touchStart, finger or 1, pointOf(target))
	end

	function controls.touchMove(target: any, finger: number?)
		send(Pointing.touchMove, finger or 1, pointOf(target))
	end

	function controls.touchEnd(finger: number?)
		send(Pointing.touchEnd, finger or 1)
	end

	function controls.tap(target: any, finger: number?)
		controls.touchStart(target, finger)
		controls.touchEnd(finger)
	end

	function controls.keyDown(key: any)
		send(Keys.set, key, true)
	end

	function controls.keyUp(key: any)
		send(Keys.set, key, false)
	end

	function controls.pressKey(key: any)
		controls.keyDown(key)
		controls.keyUp(key)
	end

	function controls.moveStick(position: any, stick: any)
		send(Keys.moveStick, stick or Enum.KeyCode.Thumbstick1, position.X, position.Y)
	end

	function controls.pullTrigger(trigger: any, pull: number)
		send(Keys.pullTrigger, trigger, math.clamp(pull, 0, 1))
	end

	function controls.typeText(text: string)
		for character in string.gmatch(text, utf8.charpattern) do
			local key = #character == 1 and Enum.KeyCode:FromValue(string.byte(string.lower(character)))
			if key then
				controls.pressKey(key)
			end
			send(function()
				local box = TextEntry.focused(client)
				if box then
					TextEntry.insert(box, character)
				end
			end)
		end
	end

	function controls.blurWindow()
		send(function()
			local devices = Devices.of(client)
			devices.mouseButtons, devices.fingers, devices.keys = {}, {}, {}
			Devices.noteType(client, Enum.UserInputType.Focus)
			Node.fire(Hierarchy.service(client, "UserInputService"), "WindowFocusReleased")
		end)
	end

	function controls.showCoreGui(area: any?)
		send(function()
			table.insert(Devices.of(client).coreGui, area or EVERYWHERE)
		end)
	end

	function controls.hideCoreGui()
		send(function()
			Devices.of(client).coreGui = {}
		end)
	end

	function controls.finishPurchase(productId: number)
		send(function()
			local service = Hierarchy.service(client, "MarketplaceService")
			local userId = Node.get(client.player :: Types.Node, "UserId")
			Node.fire(service, "PromptProductPurchaseFinished", userId, productId, false)
		end)
	end

	local function setMenuOpen(_: Types.Realm, isOpen: boolean)
		local service = Hierarchy.service(client, "GuiService")
		if isOpen ~= Devices.isMenuOpen(client) then
			Node.set(service, "MenuIsOpen", isOpen)
			Node.fire(service, if isOpen then "MenuOpened" else "MenuClosed")
			if isOpen then
				Actions.cancelAll(client)
			end
		end
	end

	function controls.setMenuOpen(isOpen: boolean)
		send(setMenuOpen, isOpen)
	end

	function controls.resetInput()
		local service = Hierarchy.service(client, "UserInputService")
		queue, client.game.state.devices, client.game.state.pointer = {}, nil, nil
		Selection.set(client, nil)
		setMenuOpen(client, false)
		Node.set(service, "PreferredInput", Enum.PreferredInput.KeyboardAndMouse)
	end

	return controls
end
