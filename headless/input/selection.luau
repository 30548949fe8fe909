-- GuiService.SelectedObject, and how a direction moves it.

local DrawOrder = require("../draw-order")
local Hierarchy = require("../hierarchy")
local HitTest = require("./hit-test")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Paging = require("./paging")
local Types = require("../types")

type Node = Types.Node

local Selection = {}

local DIRECTIONS = { Left = { -1, 0 }, Right = { 1, 0 }, Up = { 0, -1 }, Down = { 0, 1 } }
-- The engine does not say how it ranks neighbours. Here, being out of line counts this much more than being far.
local SIDEWAYS_COST = 3

-- An object stays selected when it is hidden or destroyed.
function Selection.current(realm: Types.Realm): Node?
	local selected = Hierarchy.service(realm, "GuiService").values.SelectedObject
	return selected and Node.of(selected)
end

-- Each end of the move and its ancestors hear of it, and an ancestor of both hears once.
local function announce(old: Node?, new: Node?)
	local told = {}
	local function tellUpward(node: Node?)
		while node do
			if node.class.isA.GuiBase2d and not told[node] then
				told[node] = true
				Node.fire(node, "SelectionChanged", node == new, old and old.instance, new and new.instance)
			end
			node = node.parent
		end
	end
	tellUpward(old)
	tellUpward(new)
end

function Selection.set(realm: Types.Realm, node: Node?)
	local service, old = Hierarchy.service(realm, "GuiService"), Selection.current(realm)
	if node == old then
		return
	elseif node and not (node.class.isA.GuiObject and Hierarchy.contains(DrawOrder.playerGui(realm), node)) then
		realm.engine.monitor:report("warnings", "Setting GuiService.SelectedObject to an invalid GuiObject")
		return
	end
	service.values.SelectedObject = node and node.instance
	if old then
		Node.fire(old, "SelectionLost")
	end
	if node then
		Node.fire(node, "SelectionGained")
	end
	Node.announce(service, "SelectedObject")
	announce(old, node)
end

-- From back to front.
local function candidatesIn(scope: Node): { Node }
	local candidates = {}
	local function inspect(node: Node): (boolean, boolean)
		return Node.get(node, "Selectable") and Hierarchy.contains(scope, node.parent), true
	end
	for _, screen in DrawOrder.screens(DrawOrder.playerGui(scope.realm)) do
		local found = DrawOrder.objects(screen, inspect)
		table.move(found, 1, #found, #candidates + 1, candidates)
	end
	return candidates
end

local function isOnScreen(box: Types.Box, screen: Types.Screen): boolean
	local left, top = box.left + screen.left, box.top + screen.topBar
	return left <= screen.width and top <= screen.height and left + box.width >= 0 and top + box.height >= 0
end

-- By SelectionOrder, then the higher, then the one further left.
local function comesBefore(node: Node, other: Node): boolean
	local order, otherOrder = Node.get(node, "SelectionOrder"), Node.get(other, "SelectionOrder")
	local box, otherBox = Layout.boxOf(node), Layout.boxOf(other)
	if order ~= otherOrder then
		return order < otherOrder
	end
	return if box.top == otherBox.top then box.left < otherBox.left else box.top < otherBox.top
end

function Selection.selectFirstIn(scope: Node)
	local first
	for _, node in candidatesIn(scope) do
		local isEligible = HitTest.isInteractable(node) and isOnScreen(Layout.boxOf(node), scope.realm.screen)
		-- A tie goes to the later one, which is drawn on top.
		if isEligible and not (first and comesBefore(first, node)) then
			first = node
		end
	end
	if first then
		Selection.set(scope.realm, first)
	end
end

-- What the Select button and the backslash do. Returns whether the selection changed.
function Selection.toggle(realm: Types.Realm): boolean
	local old = Selection.current(realm)
	if not Node.get(Hierarchy.service(realm, "GuiService"), "AutoSelectGuiEnabled") then
		return false
	elseif old then
		Selection.set(realm, nil)
	else
		Selection.selectFirstIn(DrawOrder.playerGui(realm))
	end
	return Selection.current(realm) ~= old
end

local function nearestIn(scope: Node, from: Node, direction: string): Node?
	local towardX, towardY = table.unpack(DIRECTIONS[direction])
	local origin, nearest, lowest = Layout.boxOf(from), nil, math.huge
	for _, node in candidatesIn(scope) do
		local box = Layout.boxOf(node)
		local dx = box.left + box.width / 2 - origin.left - origin.width / 2
		local dy = box.top + box.height / 2 - origin.top - origin.height / 2
		local halfWidths, halfHeights = (box.width + origin.width) / 2, (box.height + origin.height) / 2
		local ahead = dx * towardX + dy * towardY
		local aside = if towardX == 0 then math.abs(dx) - halfWidths else math.abs(dy) - halfHeights
		local isBeyond = ahead >= (if towardX == 0 then origin.height else origin.width) / 2
		local cost = ahead + math.max(aside, 0) * SIDEWAYS_COST
		if isBeyond and cost < lowest and not Hierarchy.contains(node, from) then
			nearest, lowest = node, cost
		end
	end
	return nearest
end

local function neighbourOf(from: Node, direction: string): Node?
	local named = Node.get(from, `NextSelection{direction}`)
	if named then
		return if Node.get(Node.of(named), "Selectable") then Node.of(named) else nil
	end
	local group = from.parent
	while group do
		if group.class.isA.GuiBase2d and Node.get(group, "SelectionGroup") then
			local nearest = nearestIn(group, from, direction)
			if nearest or Node.get(group, `SelectionBehavior{direction}`).Name == "Stop" then
				return nearest
			end
		end
		group = group.parent
	end
	return nearestIn(DrawOrder.playerGui(from.realm), from, direction)
end

function Selection.move(from: Node, direction: string)
	local pages = from.parent and Paging.layoutAmong({ from.parent }, "GamepadInputEnabled")
	if pages then
		local problem =
			`Turning the pages of {Node.fullName(pages)} by the selection is not modelled by the headless engine`
		from.realm.engine.monitor:report("errors", problem)
	end
	Selection.set(from.realm, neighbourOf(from, direction) or from)
end

return Selection
