import { SoundService } from "@rbxts/services";
import { Sounds } from "../../../src/systems/sound/sounds";
import { headless, setUp } from "../../support/harness";

function setUpSound(looped?: boolean) {
	const harness = setUp();
	headless().takeSounds();
	return { ...harness, handle: harness.ui.runtime.use(Sounds).start({ id: 7, volume: 2 }, { looped }) };
}

function playing(looped?: boolean) {
	const scene = setUpSound(looped);
	scene.step();
	return { ...scene, sound: headless().takeSounds()[0].sound! };
}

// The voices and the music of dialogues, whose handle a game does not see.
export = () => {
	it("starts at sync, and loops only if asked", () => {
		const { step } = setUpSound(true);
		expect(headless().takeSounds().size()).to.equal(0);
		step();
		const [{ id, volume, looped }] = headless().takeSounds();
		expect([id, volume, looped].join()).to.equal("rbxassetid://7, 2, true");
		expect(playing().sound.Looped).to.equal(false);
	});

	it("resumes after any number of pauses, without starting again", () => {
		const { handle, sound, step } = playing();
		handle.pause();
		handle.pause();
		step();
		expect(sound.IsPlaying).to.equal(false);
		handle.resume();
		step();
		expect([sound.IsPlaying, headless().takeSounds().size()].join()).to.equal("true, 0");
	});

	it("does not resume a sound that had ended", () => {
		const { handle, sound, step } = playing();
		sound.Stop();
		handle.pause();
		handle.resume();
		step();
		expect(sound.IsPlaying).to.equal(false);
	});

	it("is never heard if it is stopped before sync", () => {
		const { handle, step } = setUpSound();
		handle.stop();
		handle.resume();
		step();
		expect(headless().takeSounds().size()).to.equal(0);
	});

	const ENDINGS: Record<string, (scene: ReturnType<typeof playing>) => void> = {
		stop: ({ handle, step }) => {
			handle.stop();
			step();
		},
		"world.clear": ({ ui, step }) => {
			ui.world.clear();
			step();
		},
		"ui.destroy": ({ ui }) => ui.destroy(),
	};
	for (const [name, finish] of pairs(ENDINGS)) {
		it(`leaves no Sound after ${name}`, () => {
			const scene = playing(true);
			expect(scene.sound.Parent).to.equal(SoundService);
			finish(scene);
			expect(scene.sound.IsPlaying).to.equal(false);
			expect(scene.sound.Parent).to.equal(undefined);
		});
	}
};
