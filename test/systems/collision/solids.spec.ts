import { Loop, World } from "@rbxts/matter";
import { AnimTrack, createUi, Element, Hitter } from "@rbxts/matter-ui";
import { RunService, TweenService } from "@rbxts/services";
import { logOf, names, setUpArena } from "../../support/collision";
import { afterSpec, make, owned, ramp, record, writesDuring } from "../../support/harness";

/** A 20 pixel hitter at the origin, and a wall 1 pixel thick at x = 100. */
function setUpWall() {
	const arena = setUpArena();
	const { ui, box } = arena;
	const room = box("Room", 0, 0, 500, 500);
	const [player, wall] = [box("Player", 0, 0, 20, 20, room), box("Wall", 100, -500, 1, 1000, room)];
	const hitter = ui.collision.addHitter(player);
	const collider = ui.collision.addCollider(wall, { solid: true });
	const log = logOf(hitter);
	const nudge = (x: number, y: number) => (player.Position = player.Position.add(UDim2.fromOffset(x, y)));
	arena.step();
	return { ...arena, room, player, wall, hitter, collider, log, nudge };
}

const BEYOND = { Position: UDim2.fromOffset(400, 0) };

const MOVERS: Record<string, (scene: ReturnType<typeof setUpWall>) => void> = {
	"a tween": ({ ui, player }) => ui.animation.to(player, BEYOND, { duration: 0.1 }),
	"a spring": ({ ui, player }) => ui.animation.spring(player, BEYOND, { frequency: 8 }),
	"ui.set": ({ ui, player }) => ui.set(player, BEYOND),
	"the game": ({ player }) => (player.Position = BEYOND.Position),
	"the game, in Scale": ({ player }) => (player.Position = UDim2.fromScale(0.9, 0)),
	TweenService: ({ player }) => TweenService.Create(player, new TweenInfo(0.1), BEYOND).Play(),
	"its own growth": ({ ui, player }) =>
		ui.animation.to(player, { Size: UDim2.fromOffset(150, 20) }, { duration: 0.2 }),
	"its parent": ({ ui, box, room, player }) => {
		player.Parent = box("Cart", 0, 0, 20, 20, room);
		ui.animation.to(player.Parent, BEYOND, { duration: 0.1 });
	},
};

export = () => {
	for (const [name, move] of pairs(MOVERS)) {
		it(`stops a hitter at a thin wall when ${name} moves it`, () => {
			const scene = setUpWall();
			const { step, player, log } = scene;
			const right = () => player.AbsolutePosition.X + player.AbsoluteSize.X;
			move(scene);
			for (const _ of $range(1, 30)) {
				step();
				expect(right() <= 100.01).to.equal(true);
			}
			expect(right()).to.be.near(100, 0.01);
			expect(log()).to.equal("+Wall");
		});
	}

	it("stops a resting hitter that a game system moves in the same Loop", () => {
		const { box } = setUpArena();
		const world = new World();
		const loop = new Loop(world);
		const ui = owned(createUi({ world, loop }));
		const player = box("Player", 0, 0, 20, 20);
		ui.collision.addHitter(player);
		ui.collision.addCollider(box("Wall", 100, 0, 50, 50), { solid: true });
		let frames = 0;
		loop.scheduleSystem(() => {
			if (++frames > 12) player.Position = UDim2.fromOffset(110, 0);
		});
		const connection = loop.begin({ default: RunService.PreRender }).default;
		afterSpec(() => connection.Disconnect());
		while (frames < 13) task.wait();
		expect(player.Position).to.equal(UDim2.fromOffset(80, 0));
	});

	it("tells how deep the hitter would have gone, and ends the contact when it leaves", () => {
		const { step, run, hitter, log, nudge } = setUpWall();
		const began = record(hitter.contactBegan);
		nudge(87, 0);
		run(0.3);
		expect(began[0][1]).to.equal(new Vector2(-1, 0));
		expect(began[0][2]).to.be.near(7);
		expect(log()).to.equal("+Wall");
		nudge(-1, 0);
		step();
		expect(log()).to.equal("-Wall cleared");
	});

	it("starts the next tween from where the hitter was stopped", () => {
		const { ui, step, run, player } = setUpWall();
		ui.animation.to(player, BEYOND, { duration: 0.1 });
		run(0.2);
		ui.animation.to(player, { Position: new UDim2() }, { duration: 1, easing: "linear" });
		step(0.25);
		expect(player.Position).to.equal(UDim2.fromOffset(60, 0));
	});

	it("slides over the joints of a tiled floor, and rests in the corner", () => {
		const { ui, box, step, room, player, hitter, nudge } = setUpWall();
		for (const index of $range(0, 4)) {
			ui.collision.addCollider(box("Tile", index * 20, 20, 20, 20, room), { solid: true });
		}
		for (const frame of $range(1, 30)) {
			nudge(4, 7);
			step();
			expect(player.Position).to.equal(UDim2.fromOffset(math.min(frame * 4, 80), 0));
		}
		expect(names(hitter.touching())).to.equal("Tile Wall");
	});

	for (const shape of ["box", "circle"] as const) {
		it(`lets a ${shape} slide down into a slanted corner, and keeps it still there`, () => {
			const { ui, box, step } = setUpArena();
			const player = box("Player", 170, 60, 21, 21);
			const hitter = ui.collision.addHitter(player, { shape });
			const slopes = [box("Left", 0, 200, 300, 10), box("Right", 130, 200, 300, 10)];
			[slopes[0].Rotation, slopes[1].Rotation] = [52, -37];
			for (const slope of slopes) ui.collision.addCollider(slope, { solid: true });
			const fall = (frames: number) => {
				for (const _ of $range(1, frames)) {
					player.Position = player.Position.add(UDim2.fromOffset(0, 9));
					step();
					for (const slope of slopes) expect(ui.collision.overlaps(player, slope)).to.equal(false);
				}
			};
			fall(40);
			expect(hitter.touching().size()).to.equal(2);
			const [log, resting] = [logOf(hitter), player.AbsolutePosition];
			for (const _ of $range(1, 10)) {
				fall(1);
				expect(player.AbsolutePosition.sub(resting).Magnitude).to.be.near(0, 0.01);
			}
			expect(log()).to.equal("");
		});
	}

	it("writes nothing while a tween presses a hitter against a wall", () => {
		const { ui, run, player } = setUpWall();
		ui.animation.to(player, BEYOND, { duration: 1, easing: "linear" });
		run(0.3);
		expect(writesDuring(() => run(1)).size()).to.equal(0);
	});

	it("works in a turned and scaled parent", () => {
		const { step, room, player, nudge } = setUpWall();
		room.Rotation = 33;
		make("UIScale", room, { Scale: 1.5 });
		step();
		nudge(300, 40);
		step();
		expect(player.Position).to.equal(UDim2.fromOffset(80, 40));
	});

	it("does not take a jump of the whole room for a way through its walls", () => {
		const { ui, step, room, player, log } = setUpWall();
		ui.set(room, { Position: UDim2.fromOffset(-300, 0) });
		step();
		expect(player.Position).to.equal(new UDim2());
		expect(log()).to.equal("");
	});

	it("has a moving solid push a hitter", () => {
		const { ui, run, player, wall, log } = setUpWall();
		ui.animation.to(wall, { Position: UDim2.fromOffset(-30, -500) }, { duration: 0.5, easing: "linear" });
		run(0.6);
		expect(player.Position).to.equal(UDim2.fromOffset(-50, 0));
		expect(log()).to.equal("+Wall");
	});

	it("stops one solid hitter at another", () => {
		const { ui, step, player, wall, nudge } = setUpWall();
		ui.collision.addCollider(player, { solid: true });
		ui.collision.addHitter(wall);
		step();
		nudge(90, 0);
		step();
		expect(player.Position).to.equal(UDim2.fromOffset(80, 0));
		expect(wall.Position).to.equal(UDim2.fromOffset(100, -500));
	});

	it("reports a thin trigger that is crossed within a frame, but none behind a wall", () => {
		const { ui, box, step, room, log, nudge } = setUpWall();
		for (const x of [40, 200]) ui.collision.addCollider(box(`Line${x}`, x, 0, 1, 50, room));
		nudge(400, 0);
		step();
		expect(log()).to.equal("+Wall +Line40");
		step();
		expect(log()).to.equal("-Line40");
	});

	it("reports a crossed trigger where nothing is solid", () => {
		const { run, collider, log, nudge } = setUpWall();
		collider.setOptions({ solid: false });
		nudge(400, 0);
		run(0.1);
		expect(log()).to.equal("+Wall -Wall cleared");
	});

	describe("a new hitter", () => {
		for (const duration of [0.01, 0.05]) {
			it(`is stopped in the first frame of a tween of ${duration} s`, () => {
				const { ui, box, room, step } = setUpWall();
				const bullet = box("Bullet", 50, 100, 20, 20, room);
				const log = logOf(ui.collision.addHitter(bullet));
				ui.animation.to(bullet, { Position: UDim2.fromOffset(450, 100) }, { duration });
				step();
				expect([bullet.Position.X.Offset, log()].join()).to.equal("80, +Wall");
			});
		}

		it("that is a tree is stopped once it is parented", () => {
			const { ui, room, run } = setUpWall();
			const tree = { className: "Frame", properties: { Size: UDim2.fromOffset(20, 20) } } as const;
			const clip = ramp("Position.X.Offset", 50, 450, 0.05);
			const entity = ui.world.spawn(Element({ tree, parent: room }), Hitter({}), AnimTrack({ clip }));
			run(0.2);
			expect((ui.instanceOf(entity) as Frame).Position.X.Offset).to.equal(80);
		});

		it("starts where the game puts it, or where its clip begins", () => {
			const { ui, box, room, step } = setUpWall();
			const [placed, flown] = [box("Placed", 0, 100, 20, 20, room), box("Flown", 0, 200, 20, 20, room)];
			const logs = [placed, flown].map((each) => logOf(ui.collision.addHitter(each)));
			placed.Position = UDim2.fromOffset(300, 100);
			ui.animation.play(flown, ramp("Position.X.Offset", 300, 360));
			step();
			expect([placed.Position.X.Offset, flown.Position.X.Offset].join()).to.equal("300, 301");
			expect(logs.map((log) => log()).join("")).to.equal("");
		});
	});

	it("teleports past what lies on the way", () => {
		const { ui, step, player, log } = setUpWall();
		ui.collision.teleport(player, BEYOND.Position);
		step();
		expect(player.Position).to.equal(BEYOND.Position);
		expect(log()).to.equal("");
	});
};
