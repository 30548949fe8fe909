-- Which GUI is shown, from back to front.

local Hierarchy = require("./hierarchy")
local Node = require("./node")
local Types = require("./types")

type Node = Types.Node

local DrawOrder = {}

local function shownChildren(parent: Node, className: string, shownBy: string, into: { Node }): { Node }
	for _, child in parent.children do
		if child.class.isA.Folder then
			shownChildren(child, className, shownBy, into)
		elseif child.class.isA[className] and Node.get(child, shownBy) then
			table.insert(into, child)
		end
	end
	return into
end

-- What holds the GUIs that take input. In Studio's edit mode there is no player, and those are the plugins' widgets.
function DrawOrder.playerGui(realm: Types.Realm): Node
	return realm.player and Node.child(realm.player, "PlayerGui") or Hierarchy.service(realm, "PluginGuiService")
end

function DrawOrder.screens(playerGui: Node): { Node }
	if playerGui.class.name == "PluginGuiService" then
		return shownChildren(playerGui, "PluginGui", "Enabled", {})
	end
	return Node.sortBy(shownChildren(playerGui, "ScreenGui", "Enabled", {}), "DisplayOrder")
end

-- Edit mode also draws StarterGui and CoreGui, behind the widgets.
function DrawOrder.drawnScreens(realm: Types.Realm): { Node }
	local screens: { Node } = {}
	local services: { string } = if realm.player then {} else { "StarterGui", "CoreGui" }
	for _, name in services do
		local inService = DrawOrder.screens(Hierarchy.service(realm, name))
		table.move(inService, 1, #inService, #screens + 1, screens)
	end
	local inFront = DrawOrder.screens(DrawOrder.playerGui(realm))
	return table.move(inFront, 1, #inFront, #screens + 1, screens)
end

-- Whether ZIndex ranks all that is in a ScreenGui, BillboardGui or SurfaceGui, and not only siblings.
function DrawOrder.isGlobal(layer: Node): boolean
	return Node.get(layer, "ZIndexBehavior").Name == "Global"
end

function DrawOrder.children(parent: Node, isGlobal: boolean): { Node }
	local children = shownChildren(parent, "GuiObject", "Visible", {})
	return if isGlobal or #children < 2 then children else Node.sortBy(children, "ZIndex")
end

-- The objects of a layer. `inspect` says whether an object is listed, and whether its children are looked at.
function DrawOrder.objects(layer: Node, inspect: (Node) -> (boolean, boolean)): { Node }
	local isGlobal, found = DrawOrder.isGlobal(layer), {}
	local function visit(parent: Node)
		for _, child in DrawOrder.children(parent, isGlobal) do
			local isListed, descends = inspect(child)
			if isListed then
				table.insert(found, child)
			end
			if descends and #child.children > 0 then
				visit(child)
			end
		end
	end
	visit(layer)
	return if isGlobal then Node.sortBy(found, "ZIndex") else found
end

-- Rotation turns clipping off, except in a CanvasGroup.
function DrawOrder.clips(node: Node, box: Types.Box): boolean
	return node.class.isA.CanvasGroup or Node.get(node, "ClipsDescendants") and box.rotation == 0
end

return DrawOrder
