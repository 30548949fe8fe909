import { createScreen, headless } from "../support/harness";
import { startServer } from "../support/network";
import { PROBES } from "./all";
import { NETWORK_PROBES } from "./network";
import { Bench, check, runProbe, UNANSWERED } from "./probe";

/** These need eyes, ears, a chat window or a character that walks. */
const STUDIO_ONLY = [
	"Quotes in chat",
	"Visible graphemes",
	"Baseline",
	"Symbols",
	"Unparented sound",
	"Sunk movement",
	"Camera after a respawn",
];

const ask: Bench["ask"] = (_, isDone, simulate) => {
	check(simulate !== undefined, UNANSWERED);
	task.wait();
	simulate!(headless());
	task.wait(0.1);
	check(isDone(), "The input was not heard.");
};

// A probe that fails in Studio must mean that the engine differs from the stand-in, and not that the probe is wrong.
export = () => {
	for (const probe of PROBES) {
		it(`${probe.name} has the verdict that the stand-in stands for`, () => {
			headless();
			if (NETWORK_PROBES.includes(probe)) {
				const host = startServer();
				host.join();
				host.run("require(game.ReplicatedStorage.Tests.probes.serve).main()");
			}
			const confirm = () => error(UNANSWERED, 0);
			const [verdict, seen] = runProbe(probe, { screen: createScreen(), ask, confirm });
			expect(`${verdict} ${seen}`).to.equal(STUDIO_ONLY.includes(probe.name) ? `OPEN ${UNANSWERED}` : "HOLDS ");
		});
	}
};
