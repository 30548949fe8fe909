import { CONTROL_PROBES } from "./controls";
import { INPUT_PROBES } from "./input";
import { INSTANCE_PROBES } from "./instances";
import { NETWORK_PROBES } from "./network";
import { PLAYER_PROBES } from "./player";
import { SCRIPT_PROBES } from "./scripts";
import { TEXT_PROBES } from "./text";

/** Those that need no one come first. */
export const PROBES = [
	...INSTANCE_PROBES,
	...SCRIPT_PROBES,
	...NETWORK_PROBES,
	...TEXT_PROBES,
	...CONTROL_PROBES,
	...INPUT_PROBES,
	...PLAYER_PROBES,
];
