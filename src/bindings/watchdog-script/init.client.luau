-- A copy of this script runs in PlayerScripts, for bindings/watchdog.ts, which leaves a function for it in the module.
local run: (() -> ())? = require(script:WaitForChild("handoff")).run
if run then
	run()
end
