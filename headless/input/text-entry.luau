-- A TextBox's focus, its caret, and typing. The caret counts bytes from 1, as CursorPosition does.

local Devices = require("./devices")
local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Types = require("../types")

type Node = Types.Node

local TextEntry = {}

function TextEntry.focused(realm: Types.Realm): Node?
	return Devices.of(realm).focusedBox
end

function TextEntry.release(realm: Types.Realm, isSubmitted: boolean, cause: Node?)
	local box = TextEntry.focused(realm)
	Devices.of(realm).focusedBox = nil
	if box then
		Node.set(box, "CursorPosition", -1)
		Node.set(box, "SelectionStart", -1)
		Node.fire(box, "FocusLost", isSubmitted, cause and cause.instance)
		Node.fire(Hierarchy.service(realm, "UserInputService"), "TextBoxFocusReleased", box.instance)
	end
end

-- Without a cause, this is `CaptureFocus`.
function TextEntry.focus(box: Node, cause: Node?)
	local realm, devices = box.realm, Devices.of(box.realm)
	local old = devices.focusedBox
	if old == box or not Hierarchy.contains(realm.game, box) then
		return
	elseif old and not cause then
		devices.focusedBox = nil
		Node.fire(old, "FocusLost", false, nil)
	else
		TextEntry.release(realm, false, cause)
	end
	devices.focusedBox = box
	if Node.get(box, "ClearTextOnFocus") and Node.get(box, "TextEditable") then
		Node.set(box, "Text", "")
	end
	Node.set(box, "CursorPosition", #Node.get(box, "Text") + 1)
	Node.fire(box, "Focused")
	Node.fire(Hierarchy.service(realm, "UserInputService"), "TextBoxFocused", box.instance)
end

-- Any move ends the focus: before scripts hear of it if the box has left the game, and otherwise after.
function TextEntry.ancestryChanged(box: Node, isAnnounced: boolean)
	local realm = box.realm
	if not isAnnounced then
		box.state.isLosingFocus = TextEntry.focused(realm) == box
	end
	if box.state.isLosingFocus and TextEntry.focused(realm) == box then
		if isAnnounced or not Hierarchy.contains(realm.game, box) then
			TextEntry.release(realm, false)
		end
	end
end

-- The start of the selection and the place after it. Both are the caret when nothing is selected.
local function selectionOf(box: Node): (number, number)
	local last, anchor = #Node.get(box, "Text") + 1, Node.get(box, "SelectionStart")
	local caret = math.clamp(Node.get(box, "CursorPosition"), 1, last)
	anchor = if anchor < 1 then caret else math.min(anchor, last)
	return math.min(caret, anchor), math.max(caret, anchor)
end

local function moveCaret(box: Node, position: number)
	Node.set(box, "SelectionStart", -1)
	Node.set(box, "CursorPosition", position)
end

local function replace(box: Node, first: number, after: number, inserted: string)
	local text = Node.get(box, "Text")
	if Node.get(box, "TextEditable") then
		moveCaret(box, first + #inserted)
		Node.set(box, "Text", string.sub(text, 1, first - 1) .. inserted .. string.sub(text, after))
	end
end

function TextEntry.insert(box: Node, text: string)
	local first, after = selectionOf(box)
	replace(box, first, after, text)
end

-- The start of the next character on one side of a position, within the text.
local function beside(text: string, position: number, side: number): number
	repeat
		position += side
	until position <= 1 or position > #text or string.byte(text, position) // 64 ~= 2
	return math.clamp(position, 1, #text + 1)
end

function TextEntry.keyDown(box: Node, input: Node)
	local key, text = input.values.KeyCode.Name, Node.get(box, "Text")
	local isEnter, first, after = key == "Return" or key == "KeypadEnter", selectionOf(box)
	local left = if first == after then beside(text, first, -1) else first
	local right = if first == after then beside(text, after, 1) else after
	local caret = ({ Left = left, Right = right, Home = 1, End = #text + 1 })[key]
	if isEnter and Node.get(box, "MultiLine") then
		TextEntry.insert(box, "\n")
	elseif isEnter or key == "Escape" then
		TextEntry.release(box.realm, isEnter, input)
	elseif key == "Backspace" then
		replace(box, left, after, "")
	elseif key == "Delete" then
		replace(box, first, right, "")
	elseif caret then
		moveCaret(box, caret)
	end
end

return TextEntry
