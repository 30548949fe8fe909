import { ramp, setUp } from "../support/harness";

export = () => {
	it("plays with a fade, a weight and a speed, and changes them on a track that is playing", () => {
		const { ui, frame, run } = setUp();
		const target = frame();
		const track = ui.animation.create(target, ramp("Rotation", 0, 100, 10));
		track.play(1, 0.6, 2);
		run(0.5);
		expect(track.getWeight()).to.be.near(0.3, 0.01);
		expect(target.Rotation).to.be.near(3, 0.1);

		run(0.5);
		track.play(1, 1);
		run(0.5);
		expect(track.getWeight()).to.be.near(0.8, 0.01);
		expect(track.getTime()).to.be.near(3, 0.05);

		expect(() => track.play(0, 0.1, 0 / 0)).to.throw("track.play: speed");
		expect(track.getTargetWeight()).to.equal(1);
	});

	it("plays again with new settings during a fade-out", () => {
		const { ui, frame, run } = setUp();
		const track = ui.animation.create(frame(), ramp("Rotation", 0, 100, 10));
		track.play();
		run(0.1);
		track.stop(1);
		run(0.1);
		track.play(0, 0.5, 3);
		run(1.5);
		expect(`${track.isPlaying()} ${track.getWeight()} ${track.getSpeed()}`).to.equal("true 0.5 3");
	});

	it("reads the priority that was given or set", () => {
		const { ui, frame } = setUp();
		const track = ui.animation.play(frame(), ramp("Rotation", 0, 1), { priority: Enum.AnimationPriority.Core });
		expect(track.getPriority()).to.equal(-1);
		track.setPriority(4);
		expect(track.getPriority()).to.equal(4);
	});

	it("lists a target's tracks by their own handles, without springs or those that have ended", () => {
		const { ui, frame, run } = setUp();
		const target = frame();
		const tween = ui.animation.to(target, { BackgroundTransparency: 1 }, { duration: 0.1 });
		const clip = ui.animation.play(target, ramp("Rotation", 0, 1));
		const waiting = ui.animation.create(target, ramp("Rotation", 0, 2));
		ui.animation.spring(target, { "Position.X.Scale": 1 });
		ui.animation.play(frame(), ramp("Rotation", 0, 1));
		const listed = () =>
			ui.animation
				.getTracks(target)
				.map((track) => [tween, clip, waiting].indexOf(track))
				.join();
		expect(listed()).to.equal("0, 1, 2");
		run(0.2);
		expect(listed()).to.equal("1, 2");
	});
};
