import { Element, lightTheme, Properties, themed, Tree } from "@rbxts/matter-ui";
import { setUp, warningsDuring } from "../../support/harness";

const BADGE: Tree = {
	className: "TextLabel",
	name: "Badge",
	tags: ["Shiny"],
	properties: { Text: "1", TextColor3: themed("text") },
	components: [Properties({ Rotation: 5 })],
};

function badgeIn(root: Instance): TextLabel {
	return root.FindFirstChild("Badge", true) as TextLabel;
}

/** Spawns an Element for each tree in one frame, and returns their Instances. */
function spawnAll(trees: ReadonlyArray<Tree>) {
	const harness = setUp();
	const { ui, screen, step } = harness;
	const entities = trees.map((tree) => ui.world.spawn(Element({ tree, parent: screen })));
	step();
	return { ...harness, entities, roots: entities.map((entity) => ui.instanceOf(entity)!) };
}

export = () => {
	it("gives each Element of one tree its own Instances, tags, components and theme", () => {
		const slot: Tree = { className: "Frame", children: [{ className: "UICorner" }, false, BADGE] };
		const { ui, step, roots } = spawnAll([slot, slot, slot]);
		ui.setTheme(lightTheme);
		step();

		expect(new Set(roots.map((root) => ui.entityOf(badgeIn(root))!)).size()).to.equal(3);
		for (const root of roots) {
			const badge = badgeIn(root);
			expect(root.GetChildren().size()).to.equal(2);
			expect(badge.HasTag("Shiny")).to.equal(true);
			expect(badge.Rotation).to.equal(5);
			expect(badge.TextColor3).to.equal(lightTheme.text);
		}
	});

	it("updates one Element of a tree without the others", () => {
		const slot = (Text: string): Tree => ({
			key: "slot",
			className: "Frame",
			children: [{ className: "UICorner" }, { className: "TextLabel", name: "Badge", properties: { Text } }],
		});
		const first = slot("1");
		const { ui, screen, step, entities, roots } = spawnAll([first, first]);
		ui.world.insert(entities[1], Element({ tree: slot("2"), parent: screen }));
		step();
		expect(roots.map((root) => badgeIn(root).Text).join()).to.equal("1, 2");
	});

	it("keeps a path of one parent off the same child of another", () => {
		const properties = { "Badge/Text": "9" } as object;
		const changed: Tree = { className: "Frame", properties, children: [BADGE] };
		const plain: Tree = { className: "Frame", children: [BADGE] };
		const { roots } = spawnAll([changed, plain, changed, plain]);
		expect(roots.map((root) => badgeIn(root).Text).join()).to.equal("9, 1, 9, 1");
	});

	it("builds what is not Archivable as often as it is asked for", () => {
		const secret: Tree = { className: "TextLabel", name: "Badge", properties: { Archivable: false } };
		const holder: Tree = { className: "Frame", children: [secret] };
		const { roots } = spawnAll([holder, holder]);
		for (const root of roots) expect(badgeIn(root).Archivable).to.equal(false);
	});

	it("gives each viewport its own camera", () => {
		const viewport: Tree = { className: "ViewportFrame", children: [{ className: "Camera" }] };
		for (const root of spawnAll([viewport, viewport]).roots)
			expect((root as ViewportFrame).CurrentCamera!.Parent).to.equal(root);
	});

	it("builds a child after a tree that held it was refused", () => {
		const bad = { className: "Frame", children: [BADGE, { className: "Frame", properties: { Nope: 1 } }] } as Tree;
		const { ui, screen, step } = setUp();
		ui.world.spawn(Element({ tree: bad, parent: screen }));
		ui.world.spawn(Element({ tree: { className: "Frame", children: [BADGE] }, parent: screen }));
		expect(warningsDuring(step).size()).to.equal(1);
		expect(badgeIn(screen).Text).to.equal("1");
	});

	it("does not copy what the game has done to an earlier Element, or ignore a change to the tree's table", () => {
		const properties = { Text: "old" };
		const tree: Tree = { className: "TextLabel", properties };
		const { ui, screen, step } = setUp();
		(ui.instanceOf(ui.world.spawn(Element({ tree, parent: screen }))) as TextLabel).Rotation = 30;
		properties.Text = "new";
		const second = ui.world.spawn(Element({ tree, parent: screen }));
		step();
		const label = ui.instanceOf(second) as TextLabel;
		expect(`${label.Text} ${label.Rotation}`).to.equal("new 0");
	});
};
