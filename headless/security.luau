-- What only a plugin may do. The running thread has the security of the script that it belongs to.

local Threads = require("./threads")

local Security = {}

-- Throws the engine's error unless a plugin is running. `action` is "read", "write", "call" or "access".
function Security.requirePlugin(action: string, member: string)
	if not Threads.owner().isPlugin then
		error(`The current thread cannot {action} '{member}' (lacking capability Plugin)`, 0)
	end
end

return Security
