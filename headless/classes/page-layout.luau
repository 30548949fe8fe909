-- UIPageLayout's members.

local Node = require("../node")
local Paging = require("../input/paging")
local Reflection = require("../reflection")

Reflection.define("UIPageLayout", {
	events = { "Stopped" },
	created = function(node)
		node.state.view = 0
	end,
	getters = {
		CurrentPage = function(node)
			local page = Paging.current(node)
			return page and page.instance
		end,
	},
	methods = {
		JumpTo = function(node, page)
			Paging.jump(node, table.find(Paging.pages(node), Node.of(page)) or 0)
		end,
		JumpToIndex = function(node, index)
			Paging.jump(node, index + 1)
		end,
		Next = function(node)
			Paging.turn(node, 1)
		end,
		Previous = function(node)
			Paging.turn(node, -1)
		end,
	},
})

return {}
