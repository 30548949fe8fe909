import { TweenService } from "@rbxts/services";
import { logOf, names, setUpArena } from "../../support/collision";
import { createScreen, headless, make } from "../../support/harness";

/** A hitter, deep in a tree, that is 10 pixels short of a coin. */
function setUpNested() {
	const arena = setUpArena();
	const { ui, box, screen } = arena;
	const list = make("ScrollingFrame", screen, {
		Size: UDim2.fromOffset(400, 400),
		CanvasSize: UDim2.fromOffset(0, 2000),
	});
	const card = box("Card", 100, 200, 100, 100, make("Folder", list));
	const scale = make("UIScale", card);
	const padding = make("UIPadding", card);
	const player = box("Player", 40, 0, 20, 20, card);
	const coin = box("Coin", 0, 150, 400, 40);
	const hitter = ui.collision.addHitter(player);
	ui.collision.addCollider(coin);
	arena.step();
	return { ...arena, list, card, scale, padding, player, coin, hitter };
}

type Change = (scene: ReturnType<typeof setUpNested>) => [Instance, object];

const CHANGES: Record<string, Change> = {
	"its Position": ({ player }) => [player, { Position: UDim2.fromOffset(40, -25) }],
	"its AnchorPoint": ({ player }) => [player, { AnchorPoint: new Vector2(0, 1) }],
	"a collider's Size": ({ coin }) => [coin, { Size: UDim2.fromOffset(400, 70) }],
	"a collider's Rotation": ({ coin }) => [coin, { Rotation: -30 }],
	"an ancestor's Position": ({ card }) => [card, { Position: UDim2.fromOffset(100, 170) }],
	"an ancestor's UIPadding": ({ padding }) => [padding, { PaddingTop: new UDim(0, -25) }],
	"an ancestor's UIScale": ({ card, scale }) => {
		card.AnchorPoint = new Vector2(0.5, 0.5);
		card.Position = UDim2.fromOffset(150, 250);
		return [scale, { Scale: 1.6 }];
	},
	"the scrolling": ({ list }) => [list, { CanvasPosition: new Vector2(0, 30) }],
};

export = () => {
	for (const [name, change] of pairs(CHANGES)) {
		it(`agrees with the screen in each frame of an animation of ${name}`, () => {
			const scene = setUpNested();
			const { ui, step, hitter, player, coin } = scene;
			const [target, goals] = change(scene);
			ui.animation.to(target, goals as never, { duration: 0.1, easing: "linear" });
			for (const _ of $range(1, 8)) {
				step();
				expect(hitter.touching().size() === 1).to.equal(ui.collision.overlaps(player, coin));
			}
			expect(names(hitter.touching())).to.equal("Coin");
		});

		it(`follows the game's own write of ${name}`, () => {
			const scene = setUpNested();
			const [target, goals] = change(scene);
			for (const [key, value] of pairs(goals)) target[key as never] = value as never;
			scene.step();
			expect(names(scene.hitter.touching())).to.equal("Coin");
		});
	}

	it("follows TweenService", () => {
		const { ui, step, player, coin, hitter } = setUpNested();
		const log = logOf(hitter);
		TweenService.Create(player, new TweenInfo(0.3), { Position: UDim2.fromOffset(40, -150) }).Play();
		for (const _ of $range(1, 20)) {
			step();
			expect(hitter.touching().size() === 1).to.equal(ui.collision.overlaps(player, coin));
		}
		expect(log()).to.equal("+Coin -Coin cleared");
	});

	it("follows an ancestor that hides, shows and changes parent", () => {
		const { ui, box, step, card, hitter } = setUpNested();
		const log = logOf(hitter);
		card.Parent = box("Raised", 0, -30, 400, 400);
		step();
		expect(log()).to.equal("+Coin");
		ui.set(card, { Visible: false });
		step();
		expect(log()).to.equal("-Coin cleared");
		ui.set(card, { Visible: true });
		step();
		expect(log()).to.equal("+Coin");
	});

	it("follows a parent and a child that change places", () => {
		const { step, screen, card, player, hitter } = setUpNested();
		player.Parent = screen;
		card.Parent = player;
		player.Position = UDim2.fromOffset(40, 160);
		step();
		expect(names(hitter.touching())).to.equal("Coin");
	});

	it("copes with such a change when only one of its signals has come", () => {
		const { ui, step, screen, card, player, hitter } = setUpNested();
		card.Parent = screen;
		task.wait();
		player.Parent = screen;
		card.Parent = player;
		player.Position = UDim2.fromOffset(40, 160);
		ui.step(0);
		step();
		expect(names(hitter.touching())).to.equal("Coin");
	});

	it("sees a write that follows a query within one frame", () => {
		const { ui, step, player, hitter } = setUpNested();
		player.Position = UDim2.fromOffset(41, 0);
		task.wait();
		ui.collision.atPoint(Vector2.zero);
		player.Position = UDim2.fromOffset(41, -25);
		step();
		expect(names(hitter.touching())).to.equal("Coin");
	});

	it("compares GUIs with different insets, and follows a resized screen", () => {
		const { ui, box, frame, run } = setUpArena();
		const fullScreen = createScreen();
		fullScreen.ScreenInsets = Enum.ScreenInsets.None;
		ui.collision.addCollider(box("Coin", 400, 100, 20, 20, fullScreen));
		const hitter = ui.collision.addHitter(
			frame({ Position: new UDim2(0.5, 0, 0, 30), Size: UDim2.fromOffset(20, 20) }),
		);
		const log = logOf(hitter);
		run(0.05);
		headless().setScreen({ width: 800, height: 600 });
		run(0.05);
		expect(log()).to.equal("+Coin");
		headless().setScreen({ width: 800, height: 600, topBar: 0 });
		run(0.05);
		expect(log()).to.equal("-Coin cleared");
	});

	it("takes a layout's place over Position, and moves it with its list", () => {
		const { ui, box, step, run } = setUpArena();
		const list = box("List", 0, 0, 100, 300);
		const [header, row] = [box("Header", 0, 0, 100, 50, list), box("Row", 500, 500, 100, 50, list)];
		const log = logOf(ui.collision.addHitter(row));
		ui.collision.addCollider(box("Mark", 0, 60, 10, 10), { solid: true });
		make("UIListLayout", list, { SortOrder: Enum.SortOrder.LayoutOrder });
		step();
		expect(log()).to.equal("+Mark");
		expect(row.Position).to.equal(UDim2.fromOffset(500, 500));

		ui.set(list, { Position: UDim2.fromOffset(0, 40) });
		step();
		expect(log()).to.equal("-Mark cleared");
		header.Visible = false;
		run(2 / 60);
		expect(log()).to.equal("+Mark");
	});

	it("respects size constraints", () => {
		const { ui, box, step } = setUpArena();
		const player = box("Player", 0, 0, 200, 20);
		make("UIAspectRatioConstraint", player);
		const log = logOf(ui.collision.addHitter(player));
		ui.collision.addCollider(box("Coin", 30, 0, 20, 20));
		step();
		expect(log()).to.equal("");
		ui.set(player, { Position: UDim2.fromOffset(15, 0) });
		step();
		expect(log()).to.equal("+Coin");
	});

	it("takes a fully rounded square for a circle, unless told otherwise", () => {
		const { ui, box, step } = setUpArena();
		const ball = box("Ball", 0, 0, 100, 100);
		const hitter = ui.collision.addHitter(ball);
		const log = logOf(hitter);
		ui.collision.addCollider(box("Speck", 0, 0, 10, 10));
		step();
		make("UICorner", ball, { CornerRadius: new UDim(1, 0) });
		step();
		hitter.setOptions({ shape: "box" });
		step();
		expect(log()).to.equal("+Speck -Speck cleared +Speck");
	});

	it("takes a square for a circle only while all four of its corners are round", () => {
		const { ui, box, run, step } = setUpArena();
		const [leaf, probe] = [box("Leaf", 100, 100, 100, 100), box("Probe", 190, 190, 20, 20)];
		const corner = make("UICorner", leaf, { CornerRadius: new UDim(0.5, 0) });
		ui.collision.addCollider(leaf);
		const hitter = ui.collision.addHitter(probe);
		const state = () => `${names(hitter.touching())} ${ui.collision.overlaps(leaf, probe)}`;
		run(0.05);
		expect(state()).to.equal(" false");

		for (const key of ["TopLeftRadius", "TopRightRadius", "BottomRightRadius", "BottomLeftRadius"] as const) {
			corner[key] = new UDim();
			run(0.05);
			expect(state()).to.equal("Leaf true");
			corner[key] = new UDim(0.5, 0);
			run(0.05);
			expect(state()).to.equal(" false");
		}
		ui.set(corner, { CornerRadius: new UDim() });
		step();
		expect(state()).to.equal("Leaf true");
	});
};
