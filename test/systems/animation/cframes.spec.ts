import { clipFromJson, clipToJson, defineClip, Element, Spring, Tree } from "@rbxts/matter-ui";
import { headless, make, record, setUp, writesDuring } from "../../support/harness";

function pose(x: number, yaw: number): CFrame {
	return CFrame.Angles(0, math.rad(yaw), 0).add(new Vector3(x, 0, 0));
}

/** From 0 to 360. */
function yawOf({ LookVector: look }: CFrame): number {
	return math.deg(math.atan2(-look.X, -look.Z)) % 360;
}

export = () => {
	function expectPose(frame: CFrame, x: number, yaw: number): void {
		expect(frame.Position.X).to.be.near(x, 1e-3);
		expect(yawOf(frame)).to.be.near(yaw, 1e-2);
	}

	it("tweens the short way at an even pace, overshoots with its easing, and lands exactly", () => {
		const { ui, screen, step } = setUp();
		const camera = make("Camera", screen, { CFrame: pose(0, 120) });
		ui.animation.to(camera, { CFrame: pose(8, -120) }, { duration: 1, easing: "linear" });
		step(0.25);
		expectPose(camera.CFrame, 2, 150);
		step(1);
		expect(camera.CFrame).to.equal(pose(8, -120));
		ui.animation.to(camera, { CFrame: pose(18, -100) }, { duration: 1, easing: (t) => t * 3 });
		step(0.5);
		expectPose(camera.CFrame, 23, 270);
	});

	it("plays keys, also from JSON and in written forms, and blends tracks by weight", () => {
		const { ui, step } = setUp();
		const target = { frame: pose(0, 10) };
		const keys = [
			{ time: 0, value: pose(0, 10) },
			{ time: 1, value: pose(4, 90) },
		];
		ui.animation.play(target, clipFromJson(clipToJson(defineClip({ tracks: { frame: { keys } } }))));
		step(0.5);
		expectPose(target.frame, 2, 50);
		const held = { keys: [{ time: 0, value: { position: [10, 0, 0], orientation: [0, 130, 0] } }] };
		ui.animation.play(target, { length: 9, tracks: { frame: held } }, { weight: 3 });
		step(0);
		expectPose(target.frame, 8, 110);
	});

	it("springs the short way as a number would, keeps its velocity at a new goal, and sleeps", () => {
		const { ui, step, run } = setUp();
		const target = { frame: pose(0, 170), x: 0, yaw: 170 };
		const entity = ui.world.spawn(
			Spring({ target, to: { frame: pose(5, -170), x: 5, yaw: 190 }, dampingRatio: 0.4 }),
		);
		for (const _ of $range(1, 3)) {
			step(0.03);
			expectPose(target.frame, target.x, target.yaw);
		}
		ui.world.insert(entity, Spring({ target, to: { frame: pose(-3, 100), x: -3, yaw: 100 }, dampingRatio: 0.4 }));
		for (const _ of $range(1, 5)) {
			step(0.04);
			expectPose(target.frame, target.x, target.yaw);
		}
		run(2);
		expect(target.frame).to.equal(pose(-3, 100));
		expect(ui.world.get(entity, Spring)).to.equal(undefined);
	});

	it("hands over between tweens and springs without a jump, and stops where it is", () => {
		const { ui, screen, step, run } = setUp();
		const camera = make("Camera", screen, { CFrame: pose(0, 10) });
		const cancels = record(
			ui.animation.to(camera, { CFrame: pose(10, 110) }, { duration: 1, easing: "linear" }).cancelled,
		);
		step(0.5);
		const spring = ui.animation.spring(camera, { CFrame: pose(5, 60) }, { frequency: 0.01, dampingRatio: 0 });
		step(0.1);
		expectPose(camera.CFrame, 6, 70);
		spring.impulse({ CFrame: new CFrame(10, 0, 0) });
		step(0.1);
		spring.stop();
		step(0.1);
		expectPose(camera.CFrame, 8, 80);
		expect(writesDuring(() => run(0.1)).size()).to.equal(0);
		expect(cancels.size()).to.equal(1);
	});

	it("snaps for reduced motion, and refuses a CFrame that is not finite", () => {
		const { ui, screen, step } = setUp();
		const camera = make("Camera", screen);
		headless().setPreferences({ ReducedMotionEnabled: true });
		step();
		ui.animation.spring(camera, { CFrame: pose(5, 60) });
		step();
		expectPose(camera.CFrame, 5, 60);
		expect(() => ui.animation.to(camera, { CFrame: new CFrame(0 / 0, 0, 0) })).to.throw("finite");
		expect(() => ui.animation.spring(camera, { CFrame: [1, 2] })).to.throw("twelve components");
	});

	it("lets a tree give a ViewportFrame its camera, and nothing else one", () => {
		const { ui, screen, step } = setUp();
		const camera: Tree = {
			className: "Camera",
			properties: { CFrame: { position: [5, 0, 0], lookAt: [0, 0, 0] }, FieldOfView: 40 },
		};
		const viewport = (...children: Tree[]): Tree => ({ className: "ViewportFrame", key: "view", children });
		const copy = ui.tree.create(ui.tree.toJson(ui.tree.create(viewport(camera), screen)), screen) as ViewportFrame;
		expectPose(copy.CurrentCamera!.CFrame, 5, 90);
		expect(copy.CurrentCamera!.FieldOfView).to.be.near(40, 1e-4);

		const entity = ui.world.spawn(Element({ parent: screen, tree: viewport() }));
		step();
		ui.world.insert(entity, Element({ parent: screen, tree: viewport(camera) }));
		step();
		expect((ui.instanceOf(entity) as ViewportFrame).CurrentCamera!.Parent).to.equal(ui.instanceOf(entity));
		for (const tree of [camera, { className: "Frame", children: [camera] } as Tree])
			expect(() => ui.tree.create(tree, screen)).to.throw("the child of a ViewportFrame");
	});
};
