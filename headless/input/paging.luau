-- Turning the pages of a UIPageLayout.

local Arrangement = require("../layout/arrangement")
local ease = require("../easing")
local Layout = require("../layout/refresh")
local Node = require("../node")
local Types = require("../types")
local Units = require("../layout/units")

type Node = Types.Node

local Paging = {}

function Paging.pages(layout: Node): { Node }
	return if layout.parent then Arrangement.ordered(layout, layout.parent.children) else {}
end

-- The current page and its place. Until a script or the player turns one, that is the first.
function Paging.current(layout: Node): (Node?, number)
	local pages, page = Paging.pages(layout), layout.values.CurrentPage
	local index = page and table.find(pages, Node.of(page)) or 1
	return pages[index], index
end

local function show(layout: Node, view: number)
	layout.state.view = view
	Layout.invalidate(layout)
end

local function turningLayouts(realm: Types.Realm): { [Node]: boolean }
	local state = realm.game.state
	state.turning = state.turning or {}
	return state.turning
end

-- `slot` is where the view goes if it moves at once, which is past the end when a circular layout goes round.
function Paging.jump(layout: Node, index: number, slot: number?)
	local page = Paging.pages(layout)[index]
	if not page then
		return
	end
	local isAnimated, now = Node.get(layout, "Animated"), layout.realm.engine.scheduler.time
	layout.state.turn = { from = layout.state.view, to = index - 1, startedAt = now, page = page }
	turningLayouts(layout.realm)[layout] = isAnimated or nil
	if not isAnimated then
		show(layout, (slot or index) - 1)
	end
	Node.set(layout, "CurrentPage", page.instance)
end

function Paging.turn(layout: Node, by: number)
	local count, slot = #Paging.pages(layout), select(2, Paging.current(layout)) + by
	Paging.jump(layout, if Node.get(layout, "Circular") then (slot - 1) % count + 1 else slot, slot)
end

-- The frontmost page layout that a pointer reaches, among those that have this input turned on.
function Paging.layoutAmong(reached: { Node }, switch: string): Node?
	for _, node in reached do
		local layout = Units.modifier(node, "UIGridStyleLayout")
		if layout and layout.class.isA.UIPageLayout and Node.get(layout, switch) then
			return layout
		end
	end
	return nil
end

function Paging.step(realm: Types.Realm)
	local layouts = turningLayouts(realm)
	for layout in table.clone(layouts) do
		local turn, duration = layout.state.turn, Node.get(layout, "TweenTime")
		local progress = math.min((realm.engine.scheduler.time - turn.startedAt) / math.max(duration, 1e-6), 1)
		local eased = ease(progress, Node.get(layout, "EasingStyle").Name, Node.get(layout, "EasingDirection").Name)
		show(layout, if progress == 1 then turn.to else math.lerp(turn.from, turn.to, eased))
		if progress == 1 then
			layouts[layout] = nil
			Node.fire(layout, "Stopped", turn.page.instance)
		end
	end
end

return Paging
