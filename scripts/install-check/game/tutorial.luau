-- What the tutorial says of its HUD.

require(game.ReplicatedStorage.Examples.tutorial.main)
task.wait(0.5)

local hud = game.Players.LocalPlayer.PlayerGui:FindFirstChild("Hud", true)
local fill = hud.Health:FindFirstChildWhichIsA("Frame")
assert(hud.Coins.Text == "40 coins", `The HUD starts at "{hud.Coins.Text}".`)
assert(math.abs(fill.Size.X.Scale - 0.4) < 0.001, `The bar starts at {fill.Size.X.Scale}.`)

_G.headless.click(hud.Heal)
task.wait(2)
assert(hud.Coins.Text == "25 coins", `The click left "{hud.Coins.Text}".`)
assert(fill.Size.X.Scale == 1, `The click left the bar at {fill.Size.X.Scale}.`)
assert(not hud:FindFirstChild("Heal"), "The button is still there.")
