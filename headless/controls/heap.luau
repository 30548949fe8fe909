-- Measures the Luau heap. No call forces a collection, so the collector is driven with garbage of a known size.

local luau = require("@lune/luau")

local CHUNK = 8192

-- Lune has this global, which Luau's checker does not know. `gcinfo` would round to whole kilobytes.
local collectGarbage: ("count") -> number = luau.load("return collectgarbage")()

local function heapBytes(): number
	return collectGarbage("count") * 1024
end

-- Makes garbage up to the moment at which the collector has marked what is alive, which clears weak references.
local function churnUntilMarked(afterChunk: () -> ())
	local sentinels = setmetatable({ {} }, { __mode = "v" })
	repeat
		local _garbage = buffer.create(CHUNK)
		afterChunk()
	until not sentinels[1]
end

local function liveBytes(): number
	-- A cycle that was already under way keeps what died during it.
	local chunkBytes, before = 0, heapBytes()
	for _ = 1, 2 do
		churnUntilMarked(function()
			local grown = heapBytes() - before
			chunkBytes, before = if grown >= CHUNK and grown < CHUNK + 40 then grown else chunkBytes, heapBytes()
		end)
	end

	-- Once that cycle has swept, the heap is what is alive and the garbage made since, until the next one sweeps.
	local made, least, settled = 0, math.huge, math.huge
	churnUntilMarked(function()
		made += chunkBytes
		settled, least = least, math.min(least, heapBytes() - made)
	end)
	return math.min(settled, heapBytes())
end

return function(): { [string]: any }
	return {
		heapBytes = function(collect: boolean): number
			return if collect then liveBytes() else heapBytes()
		end,
	}
end
