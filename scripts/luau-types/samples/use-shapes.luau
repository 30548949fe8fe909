--# selene: allow(unused_variable)

local Shapes = require(game.ReplicatedStorage.Shapes)

local path: Shapes.Path = "Size.X"
local wrongPath: Shapes.Path = "Size.Z" -- mistake
local hex: Shapes.Hex = "#ffffff"
local named: Shapes.Named = { name = "a", ["two words"] = 1, ["end"] = true }
local unnamed: Shapes.Named = { ["two words"] = 1 } -- mistake
local json: Shapes.Json = { list = { 1, 2 } }
local flags: Shapes.Flags = { bold = 1 } -- mistake
local sets: Shapes.Pairs = { a = { [1] = true } }
local side: Shapes.Side = Shapes.Side.Left

local counter = Shapes.Counter.new():add(1, 2):add()
local count: number, label: string = Shapes.Counter:zero():split()
counter.detached(#counter.format(1))
counter.changed:connect(function(value, text)
	print(value + 1, text)
	print(value.size) -- mistake
end)
print(counter.secret) -- mistake
print(counter.hidden) -- mistake
counter.add(1) -- mistake

local width: number = Shapes.measure("text")
local length = Shapes.measure(UDim2.new(), "X")
Shapes.measure(UDim2.new(), "Z") -- mistake
print(Shapes.first({}).Anything, Shapes.unwrap({ 1 }), Shapes.growing.wrapped.value[1] + 1)
print(Shapes.callable(1) .. Shapes.callable.label, Shapes.brand + 1)
