local headless = _G.headless
local MatterUi = require(game.ReplicatedStorage.MatterUi)

assert(string.find(headless.getSource(game.ReplicatedStorage.MatterUi), "export type Ui = {", 1, true), "No types.")

local ui = MatterUi.createUi()
local target = { x = 0 }
ui.animation:to(target, { x = 10 }, { duration = 0.5 })
headless.startServer().join()
task.wait(2)
assert(target.x == 10, `The tween ended at {target.x}.`)

for _, descendant in ui:screen():GetDescendants() do
	if descendant:IsA("TextLabel") and descendant.ContentText == "Welcome" then
		return
	end
end
error("The server's notification is not on the screen.")
