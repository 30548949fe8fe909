-- LocalizationTable, as a store of entries. Nothing here translates a label.

local Reflection = require("../reflection")

type Entry = { Key: string?, Source: string?, Context: string?, Example: string?, Values: { [string]: string }? }

local function copyOf(entries: { Entry }): { Entry }
	local copies = {}
	for index, entry in entries do
		copies[index] = {
			Key = entry.Key or "",
			Source = entry.Source or "",
			Context = entry.Context or "",
			Example = entry.Example or "",
			Values = table.clone(entry.Values or {}),
		}
	end
	return copies
end

Reflection.define("LocalizationTable", {
	methods = {
		GetEntries = function(node)
			return copyOf(node.state.entries or {})
		end,
		SetEntries = function(node, entries)
			node.state.entries = copyOf(entries)
		end,
	},
})

return {}
