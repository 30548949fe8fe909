-- For cli/mcp/to-model.mjs: has the library build a tree, or change a new Instance, and hands back what came of it.

local import = require("./package")

type Args = {
	-- JSON text: a tree, or with `className` the changes to an Instance of that class.
	source: string,
	className: string?,
	-- The properties to read, for each Instance, parents first.
	wanted: { { string } },
}

local MatterUi = import()
local writeValue: (value: any) -> any = import("core", "data", "values").writeValue

local headless = _G.headless
local args: Args = headless.args

local function build(): any
	local tree = MatterUi.createUi({ manual = true }).tree
	if not args.className then
		return tree:create(args.source, Instance.new("Folder"))
	end
	local instance = Instance.new(args.className)
	tree:update(instance, args.source)
	return instance
end

local function readValues(instance: any, values: { { [string]: any } }): { { [string]: any } }
	local own = {}
	for _, name in args.wanted[#values + 1] do
		own[name] = writeValue(instance[name])
	end
	table.insert(values, own)
	for _, child in instance:GetChildren() do
		readValues(child, values)
	end
	return values
end

local succeeded, root = pcall(build)
if succeeded then
	-- Another Ui knows of no ties to the theme, so it writes their values.
	local json = MatterUi.createUi({ manual = true }).tree:toJson(root)
	headless.finish({ json = json, values = readValues(root, {}) })
else
	headless.finish({ refusal = root })
end
