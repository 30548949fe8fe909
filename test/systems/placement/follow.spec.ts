import { Beside, Element, Follow, FollowData, Invalid, Tree } from "@rbxts/matter-ui";
import { Workspace } from "@rbxts/services";
import { at, centreOf, isInside, part } from "../../support/controls";
import { make, ramp, setUp, warningsDuring, writesDuring } from "../../support/harness";
import { lookAtOrigin, MIDDLE, ORIGIN, partAt } from "../../support/world";

function setUpMarker(data: FollowData, inPanel = false) {
	const harness = setUp();
	const { ui, frame, step } = harness;
	const camera = lookAtOrigin();
	const panel = inPanel ? frame(at(100, 50)) : undefined;
	if (panel) make("UIScale", panel, { Scale: 2 });
	const marker = frame({ ...at(0, 0, 20, 20), AnchorPoint: new Vector2(0.5, 0.5) }, panel);
	const arrow = frame({ Name: "Arrow" }, marker);
	const entity = ui.world.spawn(Element({ instance: marker }), Follow(data));
	step();
	return { ...harness, camera, marker, arrow, entity, seen: () => `${centreOf(marker).sub(MIDDLE)}` };
}

export = () => {
	it("keeps an element over a part as it and the camera move, and writes nothing at rest", () => {
		const target = partAt(4, 0, 0);
		const { camera, step, seen } = setUpMarker({ target, offset: new Vector3(0, 2, 0) }, true);
		expect(seen()).to.equal("40, -20");
		target.CFrame = target.CFrame.add(new Vector3(2, 0, 0));
		camera.CFrame = camera.CFrame.add(new Vector3(0, 2, 0));
		step();
		expect(seen()).to.equal("60, 0");
		expect(writesDuring(step).size()).to.equal(0);
	});

	it("keeps the last place of a target that has gone, in the world and not on the screen", () => {
		const target = partAt(4, 0, 0);
		const { camera, step, seen } = setUpMarker({ target: make("Attachment", target), offset: new Vector2(0, -5) });
		target.Destroy();
		camera.CFrame = camera.CFrame.add(new Vector3(1, 0, 0));
		step();
		expect(seen()).to.equal("30, -5");
	});

	it("hides what is behind the camera, and gives the element its own values back", () => {
		const { ui, step, marker, entity } = setUpMarker({ target: ORIGIN.add(new Vector3(0, 0, 50)) });
		expect(marker.Visible).to.equal(false);
		ui.world.insert(entity, Follow({ target: ORIGIN }));
		step();
		expect(marker.Visible).to.equal(true);
		ui.world.remove(entity, Follow);
		step();
		expect(marker.Position).to.equal(new UDim2());
	});

	it("clamps to the edge on the target's side, also behind the camera", () => {
		const { ui, screen, step, marker, arrow, entity } = setUpMarker({
			target: ORIGIN,
			clampToScreen: true,
			arrow: "Arrow",
		});
		expect(arrow.Visible).to.equal(false);
		const cases = [
			[500, 0, 1260, 90],
			[5, 50, 1260, 90],
			[-5, 36, 0, -90],
			[0, 50, 630, 180],
		];
		for (const [x, z, left, rotation] of cases) {
			ui.world.insert(entity, Follow({ target: ORIGIN.add(new Vector3(x, 0, z)), clampToScreen: true, arrow }));
			step();
			expect(
				`${marker.Visible && arrow.Visible && isInside(marker, screen)} ${marker.AbsolutePosition.X}`,
			).to.equal(`true ${left}`);
			expect(arrow.Rotation).to.be.near(rotation, 1);
		}
	});

	it("lets a relative track rise from the target, and keeps up with a camera that the Ui animates", () => {
		const { ui, camera, run, marker, seen } = setUpMarker({ target: ORIGIN.add(new Vector3(4, 0, 0)) });
		ui.animation.play(marker, ramp("Position.Y.Offset", 0, -60, 1, true));
		ui.animation.to(camera, { FieldOfView: 30 }, { duration: 1, easing: "linear" });
		run(0.5);
		expect(seen()).to.equal("69, -30");
	});

	it("hangs a BillboardGui on its target, and then on the place where that was", () => {
		const { ui, step } = setUp();
		const target = partAt(4, 0, 0);
		const entity = ui.world.spawn(
			Element({ tree: { className: "BillboardGui" } }),
			Follow({ target, offset: Vector3.yAxis }),
		);
		const gui = ui.instanceOf(entity) as BillboardGui;
		step();
		expect(gui.Adornee === target && gui.StudsOffsetWorldSpace === Vector3.yAxis).to.equal(true);
		target.Destroy();
		step();
		expect((gui.Adornee as Attachment).WorldPosition).to.equal(ORIGIN.add(new Vector3(4, 0, 0)));
		ui.world.despawn(entity);
		step();
		expect(Workspace.Terrain.GetChildren().size()).to.equal(0);
	});

	it("sets aside what cannot follow", () => {
		const { ui, frame, step } = setUp();
		const entities = [
			ui.world.spawn(
				Element({ tree: { className: "BillboardGui" } }),
				Follow({ target: ORIGIN, clampToScreen: true }),
			),
			ui.world.spawn(Element({ instance: frame() }), Follow({ target: new Vector3(0 / 0) })),
			ui.world.spawn(Element({ tree: { className: "ScreenGui" } }), Follow({ target: ORIGIN })),
		];
		expect(warningsDuring(step).size()).to.equal(3);
		for (const entity of entities) expect(ui.world.get(entity, Invalid)!.component).to.equal("Follow");
	});

	it("finds an arrow that its tree adds in the same update, and one that replaces it later", () => {
		const { ui, screen, step } = setUp();
		lookAtOrigin();
		const target = ORIGIN.add(new Vector3(500, 0, 0));
		const marker = (key?: string) => {
			const children = [key !== undefined && { className: "Frame" as const, key, name: "Arrow" }];
			const components = [
				Follow({ target, clampToScreen: true, arrow: key === undefined ? undefined : "Arrow" }),
			];
			return Element({ parent: screen, tree: { key: "marker", className: "Frame", components, children } });
		};
		const entity = ui.world.spawn(marker());
		const rotation = () => math.round(part(screen, "Arrow").Rotation);
		step();
		ui.world.insert(entity, marker("first"));
		step();
		expect(rotation()).to.equal(90);
		ui.world.insert(entity, marker("second"));
		step();
		step();
		expect(rotation()).to.equal(90);
	});

	it("comes from JSON, as do Beside and Tags", () => {
		const { ui, screen, step } = setUp();
		lookAtOrigin();
		const tree = (offset: string) => `{ "className": "Folder", "children": [
			{ "className": "Frame", "name": "Marker",
				"properties": { "AnchorPoint": [0.5, 0.5], "Size": [0, 20, 0, 20] },
				"components": { "Follow": { "target": [${ORIGIN}], "offset": ${offset} }, "Tags": { "tags": ["Quest"] } } },
			{ "className": "Frame", "name": "Hint", "components": { "Beside": { "target": "Marker", "size": [0, 30] } } }
		] }`;
		for (const offset of ["[4, 2, 0]", '{ "x": 4, "y": 2, "z": 0 }', "[40, -20]"]) {
			const entity = ui.world.spawn(Element({ parent: screen, tree: tree(offset) }));
			step();
			step();
			const [marker, hint] = [part(screen, "Marker"), part(screen, "Hint")];
			expect(`${centreOf(marker).sub(MIDDLE)} ${marker.HasTag("Quest")}`).to.equal("40, -20 true");
			expect(`${hint.AbsolutePosition.sub(marker.AbsolutePosition)} ${hint.AbsoluteSize}`).to.equal(
				"0, 24 20, 30",
			);
			ui.world.despawn(entity);
			step();
		}
		for (const offset of ["[1]", "[1, 2, 3, 4]", '"up"', '[1, "inf"]'])
			expect(() => ui.tree.create(tree(offset), screen)).to.throw("offset");
	});

	it("keeps beside a sibling that its tree has replaced", () => {
		const { ui, screen, step } = setUp();
		const hint: Tree = { className: "Frame", name: "Hint", components: [Beside({ target: "Anchor" })] };
		const panel = (y: number) => {
			const anchor: Tree = { className: "Frame", key: y, name: "Anchor", properties: at(100, y) };
			return Element({ parent: screen, tree: { key: "panel", className: "Folder", children: [anchor, hint] } });
		};
		const entity = ui.world.spawn(panel(100));
		step();
		ui.world.insert(entity, panel(200));
		step();
		step();
		expect(part(screen, "Hint").AbsolutePosition.Y).to.equal(254);
	});
};
