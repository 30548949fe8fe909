-- What the README says of its first example, in either language.

assert(not game.ReplicatedStorage:FindFirstChild("headless", true), "The headless engine was synced into the game.")

task.wait(0.5)
local board = game.Players.LocalPlayer.PlayerGui.MatterUi.Board
local red, blue = board.Red, board.Blue
assert(red.Text == "Red: 0" and blue.Text == "Blue: 20", `The board says "{red.Text}" and "{blue.Text}".`)
assert(blue.Position.Y.Offset == 0 and red.Position.Y.Offset == 36, "Blue is not above Red.")

task.wait(0.6)
assert(red.Text ~= "Red: 0" and red.Text ~= "Red: 50", `Red is not counting, and says "{red.Text}".`)
assert(red.Position.Y.Offset > 0 and red.Position.Y.Offset < 36, "Red is not gliding.")

task.wait(2)
assert(red.Parent == board and red.Text == "Red: 50", `Red came to rest at "{red.Text}".`)
assert(red.Position.Y.Offset == 0 and blue.Position.Y.Offset == 36, "Red is not above Blue.")
