-- Each example of the migration guide runs for half a second, without an error or a warning.

local examples = game.ReplicatedStorage.Examples.migrating:GetChildren()
assert(#examples > 0, "No example was found.")

for _, example in examples do
	local problems = _G.headless.capture(function()
		require(example)
		task.wait(0.5)
	end)
	local problem = problems.errors[1] or problems.warnings[1]
	assert(problem == nil, `{example.Name}: {problem}`)
end
