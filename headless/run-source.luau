-- Compiles a script's source and runs it with the engine's globals.
--
-- An environment of its own turns the VM's fast paths off for a script. So the globals that it names become locals of
-- its first line instead, and only a script that cannot be run that way gets an environment.

local luau = require("@lune/luau")

type Globals = { [string]: any }

-- `locals` are the globals that the chunk takes as arguments. Without them it needs an environment.
type Compiled = { bytecode: string, locals: { string }? }

local BYTE_ORDER_MARK = utf8.char(0xFEFF)

local compiled: { [string]: Compiled } = {}

local function mentions(source: string, text: string): boolean
	return string.find(source, text, 1, true) ~= nil
end

-- A script that looks at environments, or assigns to a global, must not reach the environment that all others share.
local function needsEnvironment(source: string): boolean
	for name in string.gmatch(source, "\n([%a_][%w_]*)%s*=[^=]") do
		if not string.find(source, `local [^\n=]-%f[%w_]{name}%f[^%w_]`) then
			return true
		end
	end
	return mentions(source, "etfenv")
end

local function compileWithLocals(source: string, globals: Globals, options: any): Compiled?
	local locals = {}
	for name in globals do
		if mentions(source, name) then
			table.insert(locals, name)
		end
	end
	-- Only a plugin's script has this one, and the same source may run elsewhere first.
	if not globals.plugin and mentions(source, "plugin") then
		table.insert(locals, "plugin")
	end
	local declared = table.clone(locals)
	-- The script's global functions start as nil, since no argument is left for them.
	if mentions(source, "\nfunction ") then
		for name in string.gmatch(source, "\nfunction ([%w_]+)%(") do
			table.insert(declared, name)
		end
	end
	local prelude = if #declared > 0 then `local {table.concat(declared, ", ")} = ...;` else ""
	-- This fails when the script has no locals to spare, or a mistake of its own.
	local succeeded, bytecode = pcall(luau.compile, prelude .. string.sub(source, 2), options)
	return if succeeded then { bytecode = bytecode, locals = locals } else nil
end

local function compile(name: string, source: string, globals: Globals, defaultLevel: number): Compiled
	local body = string.gsub(source, `^{BYTE_ORDER_MARK}`, "")
	-- With this break in front, a pattern finds the start of every line in the same way.
	local lines = `\n{body}`
	local level = if mentions(body, "!optimize") then string.match(lines, "\n%-%-!optimize (%d)") else nil
	local options = { optimizationLevel = tonumber(level) or defaultLevel }
	-- TestEZ changes the environment of a spec.
	local isolates = string.find(name, "%.spec$") ~= nil or needsEnvironment(lines)
	local withLocals = if isolates then nil else compileWithLocals(lines, globals, options)
	if withLocals then
		return withLocals
	end

	local succeeded, bytecode = pcall(luau.compile, body, options)
	if not succeeded then
		error(`{name}:{string.match(tostring(bytecode), "%d+: [^\n]*") or bytecode}`, 0)
	end
	return { bytecode = bytecode }
end

return function(name: string, source: string, globals: Globals, defaultLevel: number): ...any
	compiled[source] = compiled[source] or compile(name, source, globals, defaultLevel)
	local locals: { string }, values = compiled[source].locals or {}, {}
	for index, global in locals do
		values[index] = globals[global]
	end
	local chunk = luau.load(compiled[source].bytecode, {
		debugName = `={name}`,
		codegenEnabled = false,
		environment = if compiled[source].locals then nil else globals,
	})
	return chunk(table.unpack(values, 1, #locals))
end
