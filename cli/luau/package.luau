-- Loads modules of the command's own copy of matter-ui, which cli/places.mjs puts beside the user's game.

local home = game:GetService("ReplicatedFirst").MatterUiCommand
local runtime = (require :: any)(home.RuntimeLib)

-- Takes the names that lead to a module from the package's root, or none for the package itself.
return function(...: string): any
	return runtime.import(script, home.node_modules["@rbxts"]["matter-ui"], ...)
end
