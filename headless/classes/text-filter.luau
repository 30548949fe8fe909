-- Text filtering. The run says which words are hidden, and when the service fails.

local Hierarchy = require("../hierarchy")
local Node = require("../node")
local Reflection = require("../reflection")
local Types = require("../types")

local function hide(text: string, words: { string }): string
	return (
		string.gsub(text, "%w+", function(word: string): string
			return if table.find(words, string.lower(word)) then string.rep("#", #word) else word
		end)
	)
end

Reflection.define("TextService", {
	methods = {
		FilterStringAsync = function(service, text, authorId)
			local realm, filter = service.realm, service.state.filter or {}
			assert(realm.isServer, "FilterStringAsync can only be called from the server")
			assert(type(text) == "string" and type(authorId) == "number", "Argument missing or nil")
			realm.engine.scheduler:wait(filter.seconds)
			if (filter.failures or 0) > 0 then
				filter.failures -= 1
				error("Text could not be filtered", 0)
			end
			local author = Hierarchy.service(realm, "Players").instance:GetPlayerByUserId(authorId)
			assert(author, "sender must be connected to the current server")

			local result = Node.new(realm, "TextFilterResult")
			result.state.text = hide(text, filter.words or {})
			return result.instance
		end,
	},
})

local function filteredText(result: Types.Node): string
	result.realm.engine.scheduler:wait()
	return result.state.text
end

Reflection.define("TextFilterResult", {
	methods = { GetNonChatStringForBroadcastAsync = filteredText, GetNonChatStringForUserAsync = filteredText },
})

return {}
