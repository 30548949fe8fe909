-- The headless engine starts a server for many specs, and only the probes' own spec wants this on it.
if game:GetService("RunService"):IsStudio() then
	require(game:GetService("ReplicatedStorage"):WaitForChild("Tests"):WaitForChild("probes"):WaitForChild("serve")).main()
end
