-- Lets a script that was run from a file require the files around it, which are not in the place.

local fs = require("@lune/fs")
local Node = require("./node")
local Types = require("./types")

type Node = Types.Node

local FileModules = {}

local ENDINGS = { ".luau", ".lua", "/init.luau", "/init.lua" }

-- By Luau's rules, an init file stands for its folder, and "./" starts beside the module that says it.
local function join(file: string, path: string): string
	local module = string.gsub(string.gsub(string.gsub(file, "\\", "/"), "%.%w+$", ""), "/init$", "")
	local steps = string.split(module, "/")
	if string.sub(path, 1, 1) == "." then
		table.remove(steps)
	end
	for step in string.gmatch(path, "[^/]+") do
		if step == ".." then
			table.remove(steps)
		elseif step ~= "." and step ~= "@self" then
			table.insert(steps, step)
		end
	end
	return table.concat(steps, "/")
end

local function isRelative(path: string): boolean
	return string.find(path, "^%.%.?/") ~= nil or string.find(path, "^@self/") ~= nil
end

-- By path, without an ending.
local files: { [string]: { file: string, source: string } } = {}

-- Reads a file, and each module that a string in it names. Lune's reads yield, so a script's thread cannot do them.
function FileModules.read(file: string): string
	local source = fs.readFile(file)
	for path in string.gmatch(source, "[\"'`]([.@][^\"'`\n]*)") do
		local module = join(file, path)
		for _, ending in ENDINGS do
			local isReachable, isFile = pcall(fs.isFile, module .. ending)
			if isRelative(path) and not files[module] and isReachable and isFile then
				files[module] = { file = module .. ending, source = "" }
				files[module].source = FileModules.read(module .. ending)
			end
		end
	end
	return source
end

-- The module for a relative path, if `from` came from a file and there is a file at that path.
function FileModules.find(from: Node, path: string): Node?
	local module = if from.state.file and isRelative(path) then join(from.state.file, path) else nil
	if not module or not files[module] then
		return nil
	end
	local state = from.realm.game.state
	state.fileModules = state.fileModules or {}
	if not state.fileModules[module] then
		local node = Node.new(from.realm, "ModuleScript")
		node.values.Name, node.values.Source = string.match(module, "[^/]*$"), files[module].source
		node.state.file = files[module].file
		state.fileModules[module] = node
	end
	return state.fileModules[module]
end

return FileModules
