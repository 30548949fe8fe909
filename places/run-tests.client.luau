local tests = game:GetService("ReplicatedStorage"):WaitForChild("Tests")
-- The probes ask a person for input. In the headless engine a spec runs them.
if not _G.headless then
	require(tests:WaitForChild("probes"):WaitForChild("main")).main()
end
require(tests:WaitForChild("main")).main()
