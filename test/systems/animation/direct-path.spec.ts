import { defineClip, Goals, TrackHandle } from "@rbxts/matter-ui";
import { FRAME, ramp, setUp } from "../../support/harness";

const EASINGS = ["linear", "quadOut", "backOut", "bounceInOut"] as const;

/** A layer with no weight changes no value, and keeps its property on the general blend. */
const BYSTANDER = defineClip({
	tracks: {
		Rotation: { keys: [{ time: 0, value: 0 }], relative: true },
		Size: { keys: [{ time: 0, value: new UDim2() }], relative: true },
		BackgroundColor3: { keys: [{ time: 0, value: new Color3() }], relative: true },
	},
	length: 1_000,
});

export = () => {
	it("gives the same values and events on the direct path as on the general one", () => {
		for (const seed of $range(1, 25)) {
			const { ui, frame, step } = setUp();
			const random = new Random(seed);
			const sides = [false, true].map((isGeneral) => ({
				isGeneral,
				target: frame(),
				events: [] as string[],
				tracks: [] as TrackHandle[],
			}));
			ui.animation.play(sides[1].target, BYSTANDER, { weight: 0 });
			const number = () => random.NextInteger(0, 200);

			for (const count of $range(1, 50)) {
				const [move, amount, duration] = [random.NextInteger(1, 16), number(), random.NextNumber(0.02, 0.3)];
				const easing = EASINGS[random.NextInteger(0, EASINGS.size() - 1)];
				const all: Goals[] = [
					{ Rotation: amount },
					{ Size: UDim2.fromOffset(amount, number()) },
					{ Rotation: amount, BackgroundColor3: Color3.fromRGB(amount, 9, number()) },
					{ "Size.X.Offset": amount },
				];
				const goals = all[random.NextInteger(0, all.size() - 1)];

				for (const { isGeneral, target, events, tracks } of sides) {
					const last = tracks[tracks.size() - 1] as TrackHandle | undefined;
					if (move <= 4) {
						// Any option beyond a duration and an easing asks for a full playback.
						const track = ui.animation.to(target, goals, {
							duration,
							easing,
							speed: isGeneral ? 1 : undefined,
						});
						const name = tracks.push(track);
						track.completed.Connect(() => events.push(`${name} completed`));
						track.cancelled.Connect(() => events.push(`${name} cancelled`));
					} else if (move === 5) ui.animation.spring(target, goals);
					else if (move === 6)
						ui.animation.play(target, ramp("Rotation", 0, amount, duration, amount % 2 === 0));
					else if (move === 7) last?.stop();
					else if (move === 8) last?.reverse();
					else if (move === 9) ui.set(target, { Rotation: amount });
				}
				step(FRAME * random.NextNumber(0.3, 4));

				const [direct, general] = sides.map(
					({ target, events }) =>
						`${"%.2f".format(target.Rotation + 1e-3)} ${target.Size} ${target.BackgroundColor3.ToHex()} ${[...events].sort().join()}`,
				);
				expect(`${seed} ${count} ${direct}`).to.equal(`${seed} ${count} ${general}`);
			}
			ui.destroy();
		}
	});
};
