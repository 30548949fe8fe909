import { Collider, Element, Hitter, Touching } from "@rbxts/matter-ui";
import { logOf, names, setUpArena } from "../../support/collision";
import { headless, make, record, writesDuring } from "../../support/harness";

function setUpTouching() {
	const arena = setUpArena();
	const [player, coin] = [arena.box("Player", 0, 0, 20, 20), arena.box("Coin", 15, 0, 20, 20)];
	const hitter = arena.ui.collision.addHitter(player);
	const collider = arena.ui.collision.addCollider(coin);
	const log = logOf(hitter);
	arena.step();
	assert(log() === "+Coin");
	return { ...arena, player, coin, hitter, collider, log };
}

export = () => {
	describe("events", () => {
		it("tells of a contact with its normal and depth, once", () => {
			const { ui, box, run } = setUpArena();
			const coin = box("Coin", 15, 2, 20, 20);
			ui.collision.addCollider(coin);
			const began = record(ui.collision.addHitter(box("Player", 0, 0, 20, 20)).contactBegan);
			run(0.2);
			expect(began.size()).to.equal(1);
			const [collider, normal, depth] = began[0];
			expect(collider).to.equal(coin);
			expect(normal).to.equal(new Vector2(-1, 0));
			expect(depth).to.be.near(5);
		});

		it("ends each contact, and is cleared after the last", () => {
			const { ui, box, step, player, hitter, log } = setUpTouching();
			ui.collision.addCollider(box("Gem", 0, 15, 10, 20));
			step();
			expect(log()).to.equal("+Gem");
			expect(names(hitter.touching())).to.equal("Coin Gem");
			expect(names(ui.world.get(hitter.entity, Touching)!.instances)).to.equal("Coin Gem");

			player.Position = UDim2.fromOffset(-8, 0);
			step();
			expect(log()).to.equal("-Coin");
			player.Position = UDim2.fromOffset(-80, 0);
			step();
			expect(log()).to.equal("-Gem cleared");
			expect(ui.world.get(hitter.entity, Touching)).never.to.be.ok();
		});

		it("does not count edges that only meet", () => {
			const { step, coin, log } = setUpTouching();
			coin.Position = UDim2.fromOffset(20, 0);
			coin.Rotation = 90;
			step();
			expect(log()).to.equal("-Coin cleared");
		});

		const endings: Record<string, (scene: ReturnType<typeof setUpTouching>) => void> = {
			"the collider is destroyed": ({ coin }) => coin.Destroy(),
			"the collider is unparented": ({ coin }) => (coin.Parent = undefined),
			"the collider is hidden": ({ coin }) => (coin.Visible = false),
			"the collider shrinks to nothing": ({ coin }) => (coin.Size = UDim2.fromOffset(0, 20)),
			"the collider is removed": ({ ui, coin }) => ui.collision.removeCollider(coin),
			"the collider is despawned": ({ ui, collider }) => ui.world.despawn(collider.entity),
			"the collider changes group": ({ collider }) => collider.setOptions({ group: "other" }),
			"the hitter changes group": ({ hitter }) => hitter.setOptions({ group: "other" }),
			"the hitter is hidden at sync": ({ ui, player }) => ui.set(player, { Visible: false }),
			"the hitter is destroyed": ({ player }) => player.Destroy(),
			"the hitter's handle is destroyed": ({ hitter }) => hitter.destroy(),
			"the GUI is disabled": ({ screen }) => (screen.Enabled = false),
			"the GUI is destroyed": ({ screen }) => screen.Destroy(),
			"the collider's Position is not a number": ({ coin }) => (coin.Position = UDim2.fromScale(0 / 0, 0)),
		};
		for (const [name, act] of pairs(endings)) {
			it(`ends a contact in the frame in which ${name}`, () => {
				const scene = setUpTouching();
				act(scene);
				scene.step();
				expect(scene.log()).to.equal("-Coin cleared");
				expect(scene.hitter.touching().size()).to.equal(0);
				scene.run(0.2);
				expect(scene.log()).to.equal("");
			});
		}

		it("lets a handler add and remove bodies", () => {
			const { ui, box, step } = setUpArena();
			const hitter = ui.collision.addHitter(box("Player", 0, 0, 20, 20));
			const log = logOf(hitter);
			ui.collision.addCollider(box("First", 5, 5, 20, 20));
			hitter.contactBegan.Once((first) => {
				ui.collision.removeCollider(first);
				ui.collision.addCollider(box("Second", 5, 5, 20, 20));
			});
			step();
			step();
			expect(log()).to.equal("+First -First +Second");
		});
	});

	describe("bodies", () => {
		it("works from components alone", () => {
			const { ui, box, step } = setUpArena();
			const player = ui.world.spawn(Element({ instance: box("Player", 0, 0, 20, 20) }), Hitter({}));
			const coin = ui.world.spawn(Element({ instance: box("Coin", 5, 5, 20, 20) }), Collider({}));
			expect(ui.collision.getColliders()[0].entity).to.equal(coin);
			step();
			expect(ui.world.get(player, Touching)!.entities[0]).to.equal(coin);
			ui.world.remove(player, Hitter);
			step();
			expect(ui.world.get(player, Touching)).never.to.be.ok();
		});

		it("keeps groups apart, and lists each", () => {
			const { ui, box, step } = setUpArena();
			const hitter = ui.collision.addHitter(box("Player", 0, 0, 20, 20), { group: "red" });
			for (const group of ["red", "blue"]) ui.collision.addCollider(box(group, 0, 0, 20, 20), { group });
			step();
			expect(names(hitter.touching())).to.equal("red");
			expect(names(ui.collision.getColliders().map(({ instance }) => instance))).to.equal("red blue");
			expect(ui.collision.getColliders("blue")[0].getOptions().group).to.equal("blue");
			expect(ui.collision.getHitters("red")[0]).to.equal(hitter);
			expect(ui.collision.getHitters("blue").size()).to.equal(0);
		});

		it("can see only an equal ZIndex", () => {
			const { step, coin, hitter, log } = setUpTouching();
			hitter.setOptions({ sameZIndex: true });
			step();
			expect(log()).to.equal("");
			coin.ZIndex = 2;
			step();
			expect(log()).to.equal("-Coin cleared");
		});

		it("lets an element be both, without touching itself", () => {
			const { ui, step, player, coin, hitter } = setUpTouching();
			ui.collision.addCollider(player);
			const other = ui.collision.addHitter(coin);
			step();
			expect(names(hitter.touching())).to.equal("Coin");
			expect(names(other.touching())).to.equal("Player");
			expect(ui.collision.addHitter(player)).to.equal(hitter);
		});

		it("refuses bad input, and changes nothing", () => {
			const { ui, screen, step, player, hitter, log } = setUpTouching();
			const { collision } = ui;
			expect(() => collision.addHitter(screen as never)).to.throw("expected a GuiObject");
			expect(() => collision.addCollider(player, { solid: 1 as never })).to.throw("options.solid is 1");
			expect(() => hitter.setOptions({ shape: "star" as never })).to.throw("expected one of box, circle");
			expect(() => collision.teleport(player, UDim2.fromScale(0 / 0, 0))).to.throw("finite");
			expect(() => collision.atPoint(new Vector2(math.huge, 0))).to.throw("a finite Vector2");
			step();
			expect(log()).to.equal("");
			expect(ui.world.size()).to.equal(2);
			hitter.destroy();
			hitter.destroy();
			expect(() => hitter.setOptions({})).to.throw("this hitter is removed");
		});

		it("writes nothing at rest, and leaves nothing behind", () => {
			const before = headless().counts().connections;
			const { ui, box, step, run } = setUpArena();
			const panel = box("Panel", 0, 0, 200, 200);
			make("UIScale", panel);
			const [player, wall] = [box("Player", 0, 0, 20, 20, panel), box("Wall", 15, 0, 20, 20, panel)];
			for (const release of [() => ui.world.clear(), () => ui.destroy()]) {
				ui.collision.addHitter(player);
				ui.collision.addCollider(wall, { solid: true });
				step();
				expect(writesDuring(() => run(0.3)).size()).to.equal(0);
				expect(ui.collision.getHitters()[0].touching()[0]).to.equal(wall);
				player.Position = new UDim2();
				release();
			}
			expect(headless().counts().connections).to.equal(before);
			expect(ui.world.size()).to.equal(0);
		});
	});

	describe("queries", () => {
		it("compares any two elements as they are drawn", () => {
			const { ui, box } = setUpArena();
			const [plate, pea] = [box("Plate", 0, 0, 100, 100), box("Pea", 0, 0, 10, 10)];
			expect(ui.collision.isInside(pea, plate)).to.equal(true);
			expect(ui.collision.isInside(plate, pea)).to.equal(false);
			pea.Rotation = 45;
			expect(ui.collision.isInside(pea, plate)).to.equal(false);
			expect(ui.collision.overlaps(pea, plate)).to.equal(true);
			make("UICorner", plate, { CornerRadius: new UDim(0.5, 0) });
			expect(ui.collision.overlaps(pea, plate)).to.equal(false);
			pea.Position = UDim2.fromOffset(20, 20);
			expect(ui.collision.isInside(pea, plate)).to.equal(true);
			pea.Visible = false;
			expect(ui.collision.overlaps(pea, plate)).to.equal(false);
		});

		it("finds colliders at a point and in a rectangle", () => {
			const { ui, box } = setUpArena();
			ui.collision.addCollider(box("Sky", 0, 0, 1280, 720));
			ui.collision.addCollider(box("Sun", 100, 100, 40, 40), { shape: "circle" });
			expect(names(ui.collision.atPoint(new Vector2(120, 120)))).to.equal("Sky Sun");
			expect(names(ui.collision.atPoint(new Vector2(102, 102)))).to.equal("Sky");
			expect(names(ui.collision.atPoint(new Vector2(120, 120), "other"))).to.equal("");
			expect(names(ui.collision.atPoint(new Vector2(1e30, -1e30)))).to.equal("");
			expect(names(ui.collision.inRect(new Rect(0, 0, 100, 300)))).to.equal("Sky");
			expect(names(ui.collision.inRect(new Rect(-1e12, -1e12, 1e12, 1e12)))).to.equal("Sky Sun");
		});

		it("finds the first collider along a ray", () => {
			const { ui, box } = setUpArena();
			ui.collision.addCollider(box("Home", -10, -10, 20, 40));
			ui.collision.addCollider(box("Wall", 200, -50, 1, 100));
			ui.collision.addCollider(box("Ball", 100, -10, 20, 20), { shape: "circle" });

			const hit = ui.collision.raycast(new Vector2(0, 6), new Vector2(500, 0))!;
			expect(hit.instance.Name).to.equal("Ball");
			expect(hit.distance).to.be.near(102, 1e-3);
			expect(hit.position.sub(new Vector2(102, 6)).Magnitude).to.be.near(0, 1e-3);
			expect(hit.normal.sub(new Vector2(-0.8, 0.6)).Magnitude).to.be.near(0, 1e-3);
			expect(ui.collision.raycast(new Vector2(0, 20), new Vector2(500, 0))!.distance).to.be.near(200);
			expect(ui.collision.raycast(new Vector2(0, 20), new Vector2(199, 0))).never.to.be.ok();
		});
	});
};
