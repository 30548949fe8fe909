import { Notification, StackEdge, Ui } from "@rbxts/matter-ui";
import { cardsOf, partOf, wordsOf } from "../../../support/cards";
import { headless, record, setUp } from "../../../support/harness";

function logDismissals(ui: Ui): () => string {
	const firings = record(ui.notifications.dismissed);
	return () => firings.map(([id, reason]) => `${id} ${reason}`).join(", ");
}

function show(ui: Ui, id: string, fields: object = {}): string {
	return ui.notifications.show({ id, content: id, ...fields });
}

export = () => {
	it("always makes a new one on show, and updates in place on upsert", () => {
		const { ui, run, step } = setUp();
		expect(show(ui, "a", { duration: 2, priority: 5 })).to.equal("a");
		expect(show(ui, "a")).never.to.equal("a");
		run(0.4);
		step(1);
		ui.notifications.upsert({ id: "a", content: "changed" });
		ui.notifications.upsert({ id: "b", content: "made" });
		expect(ui.notifications.list()[0].remaining).to.be.near(2, 1e-6);
		run(0.4);
		expect(wordsOf(ui)).to.equal("changed | made | a");
	});

	it("says why each one left, and leaves nothing behind", () => {
		const { ui, run, step } = setUp();
		const log = logDismissals(ui);
		// Both are made on first use, and last as long as the Ui.
		ui.screen();
		ui.getTheme();
		step();
		const before = headless().counts();
		show(ui, "brief", { duration: 0.2 });
		for (const id of ["endless", "despawned", "destroyed", "rest"]) show(ui, id, { duration: math.huge });
		run(0.6);
		expect(ui.notifications.dismiss("endless")).to.equal(true);
		expect(ui.notifications.dismiss("endless")).to.equal(false);
		ui.world.despawn(ui.notifications.list()[2].entity);
		step();
		cardsOf(ui)[1].Destroy();
		step();
		ui.notifications.clear();
		run(0.4);

		expect(log()).to.equal("brief expired, endless dismissed, despawned removed, destroyed removed, rest cleared");
		expect(ui.world.size()).to.equal(0);
		expect(headless().counts().connections).to.equal(before.connections);
		expect(ui.screen().GetChildren().size()).to.equal(0);
	});

	it("lets go of all its Instances, whichever of them the game destroys in the middle of an update", () => {
		const { ui, run } = setUp();
		ui.screen();
		const before = headless().counts().instances;
		for (const id of ["card", "face"]) show(ui, id, { duration: math.huge });
		run(0.1);
		const [face, card] = cardsOf(ui);
		partOf(face, "Notification").Destroy();
		card.Destroy();
		ui.notifications.upsert({ id: "card", content: { progress: 1 } });
		run(0.1);
		expect(ui.notifications.list().size()).to.equal(0);
		// The sound stays loaded.
		expect(headless().counts().instances).to.be.near(before, 2);
	});

	it("is driven by its component, also after the world is cleared", () => {
		const { ui, run } = setUp();
		show(ui, "old");
		run(0.1);
		ui.world.clear();
		const entity = ui.world.spawn(Notification({ content: "first", duration: 0.3 }));
		run(0.2);
		ui.world.insert(entity, ui.world.get(entity, Notification)!.patch({ content: "second" }));
		run(0.2);
		expect(wordsOf(ui)).to.equal("second");
		run(0.4);
		expect(wordsOf(ui)).to.equal("");
		expect(ui.world.get(entity, Notification)).to.equal(undefined);
	});

	it("animates entry, reflow and exit", () => {
		const { ui, run } = setUp();
		show(ui, "low");
		run(0.4);
		const [low] = cardsOf(ui);
		const top = low.AbsolutePosition.Y;
		show(ui, "high", { priority: 1 });
		run(0.1);
		const [high] = cardsOf(ui);
		const midway = low.AbsolutePosition.Y;
		expect(high.GroupTransparency).to.be.near(0.5, 0.4);
		run(0.3);
		expect(top < midway && midway < low.AbsolutePosition.Y).to.equal(true);
		expect(low.AbsolutePosition.Y).to.be.near(top + high.AbsoluteSize.Y, 1);

		ui.notifications.dismiss("high");
		run(0.05);
		expect(high.GroupTransparency).to.be.near(0.5, 0.4);
		run(0.35);
		expect(high.Parent).to.equal(undefined);
		expect(low.AbsolutePosition.Y).to.equal(top);
	});

	it("turns a leaving card round on upsert", () => {
		const { ui, run } = setUp();
		show(ui, "a");
		run(0.4);
		const [card] = cardsOf(ui);
		ui.notifications.dismiss("a");
		run(0.1);
		ui.notifications.upsert({ id: "a", content: "back" });
		run(0.5);
		expect(wordsOf(ui)).to.equal("back");
		expect(card.GroupTransparency).to.equal(0);
	});

	it("stacks from any edge or corner", () => {
		const { ui, run, step } = setUp();
		show(ui, "second");
		show(ui, "first");
		run(0.1);
		const cases: Array<[StackEdge, number, number, string]> = [
			["topLeft", 0, 0, "first | second"],
			["right", 1, 0.5, "first | second"],
			["bottom", 0.5, 1, "second | first"],
		];
		for (const [edge, x, y, order] of cases) {
			ui.notifications.configure({ edge });
			step();
			step(0.4);
			const [upper, lower] = cardsOf(ui);
			const size = lower.AbsolutePosition.add(lower.AbsoluteSize).sub(upper.AbsolutePosition);
			const anchor = new Vector2(x, y);
			const point = upper.AbsolutePosition.add(size.mul(anchor));
			expect(point.sub(ui.screen().AbsoluteSize.mul(anchor)).Magnitude).to.be.near(0, 12);
			expect(wordsOf(ui)).to.equal(order);
		}
	});

	it("queues what does not fit, without ageing it", () => {
		const { ui, run, step } = setUp();
		headless().setScreen({ width: 844, height: 320 });
		show(ui, "waits", { duration: 1 });
		show(ui, "b", { duration: math.huge, priority: 1 });
		show(ui, "a", { duration: math.huge, priority: 2 });
		run(0.4);
		step(60);
		expect(wordsOf(ui)).to.equal("a | b");
		const { state, remaining } = ui.notifications.list()[2];
		expect(`${state} ${remaining}`).to.equal("queued 1");

		headless().setScreen({ width: 844, height: 800 });
		run(0.5);
		expect(wordsOf(ui)).to.equal("a | b | waits");
		run(0.9);
		expect(wordsOf(ui)).to.equal("a | b");
	});

	it("drops the lowest priority when the queue overflows", () => {
		const { ui, step } = setUp();
		const log = logDismissals(ui);
		ui.notifications.configure({ maxVisible: 1, maxQueued: 2 });
		for (const priority of [3, 1, 4, 2, 0]) show(ui, `p${priority}`, { priority });
		step();
		expect(log()).to.equal("p1 overflowed, p0 overflowed");
		expect(
			ui.notifications
				.list()
				.map(({ id }) => id)
				.join(" "),
		).to.equal("p4 p3 p2");
		expect(ui.world.query(Notification).snapshot().size()).to.equal(3);
	});

	it("merges repeats into one with a counter", () => {
		const { ui, run } = setUp();
		const ids = [1, 2, 3].map(() => ui.notifications.show({ content: "+1 coin", merge: true }));
		ui.notifications.show({ content: "+1 coin" });
		run(0.4);
		expect(new Set(ids).size()).to.equal(1);
		expect(wordsOf(ui)).to.equal("+1 coin | +1 coin (x3)");
	});

	it("is dismissed by a click unless that is off, and held by hovering", () => {
		const { ui, run, step } = setUp();
		const log = logDismissals(ui);
		show(ui, "clickable");
		show(ui, "stuck", { dismissOnClick: false, duration: 1 });
		run(0.4);
		const [stuck, clickable] = cardsOf(ui);
		headless().click(stuck);
		run(0.05);
		step(2);
		expect(log()).to.equal("");

		headless().click(clickable);
		run(0.3);
		expect(log()).to.equal("clickable clicked");
		run(0.4);
		expect(log()).to.equal("clickable clicked, stuck expired");
	});

	it("runs the chosen action", () => {
		const { ui, run } = setUp();
		const [log, chosen] = [logDismissals(ui), record(ui.notifications.actionChosen)];
		const calls: string[] = [];
		const actions = ["Yes", "No"].map((text) => ({ text, callback: () => calls.push(text) }));
		show(ui, "ask", { actions });
		run(0.4);
		headless().tap(partOf<TextButton>(cardsOf(ui)[0], "Action2"));
		run(0.1);
		expect(calls.join()).to.equal("No");
		expect(chosen[0][1]).to.equal(actions[1]);
		expect(log()).to.equal("ask action");
	});
};
