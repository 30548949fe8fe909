import { defineClip, Element, themed } from "@rbxts/matter-ui";
import {
	allNamed,
	centreOf,
	click,
	clickText,
	drag,
	enter,
	expectShown,
	frames,
	named,
	openDebugger,
	refresh,
	textOf,
	windowOf,
	withText,
} from "../support/debugger";
import { contains, FRAME, headless, make, playerGui, ramp } from "../support/harness";

function holding(name: string, path: string, value: number, relative = false) {
	return defineClip({ name, length: 99, tracks: { [path]: { relative, keys: [{ time: 0, value }] } } });
}

export = () => {
	it("opens windows from the launcher, which can be dragged and closed", () => {
		const { inspector } = openDebugger([]);
		clickText(named("Launcher"), "Time");
		const before = windowOf("time").AbsolutePosition;
		const title = centreOf(withText(named("MatterUiDebugger"), "  TIME"));
		drag(title, title.add(new Vector2(-200, 50)));
		expect(windowOf("time").AbsolutePosition).to.equal(before.add(new Vector2(-200, 50)));

		click(named("close", named("MatterUiDebugger")));
		expect(playerGui().FindFirstChild("Window:time", true)).to.equal(undefined);
		clickText(named("Launcher"), "Close");
		expect(inspector.isOpen()).to.equal(false);
	});

	describe("Elements", () => {
		it("shows a tree that folds, and is searched by name, class, entity and component", () => {
			const { ui, screen, box } = openDebugger(["elements"]);
			make("TextLabel", box, { Name: "<b>Title</b>" });
			const entity = ui.world.spawn(Element({ tree: { className: "ImageLabel", name: "Icon" }, parent: screen }));
			frames(1);
			refresh();
			const tree = () => textOf(named("Tree"));
			const rows = { root: "- | ScreenGui | ScreenGui", title: "- | Box | Frame | <b>Title</b> | TextLabel" };
			const icon = `Icon | #${entity} ImageLabel`;
			expect(tree()).to.equal(`${rows.root} | ${rows.title} | ${icon}`);

			click(named("Fold", withText(named("Tree"), "Box").Parent));
			expect(tree()).to.equal(`${rows.root} | + | Box | Frame | ${icon}`);
			enter(named("Search"), "title");
			expect(tree()).to.equal(`${rows.root} | ${rows.title}`);
			for (const query of ["imagelabel", `#${entity}`, "Built"]) {
				enter(named("Search"), query);
				expect(tree()).to.equal(`${rows.root} | ${icon}`);
			}
			enter(named("Search"), "%[");
			expectShown(windowOf("elements"), "Nothing matches.");
		});

		it("draws only the rows in view, and scrolls to the selection", () => {
			const { inspector, box } = openDebugger(["elements"]);
			const children = table.create(200, 0).map((_, index) => make("Folder", box, { Name: `Item${index}` }));
			inspector.select(children[150]);
			frames(3);
			expectShown(named("Tree"), "Item150");
			expect(named("Tree").GetChildren().size() <= 8).to.equal(true);
			clickText(named("Tree"), "Item149");
			expect(inspector.getSelected()).to.equal(children[149]);
		});

		it("picks what is pointed at, without pressing it, and outlines it", () => {
			const { inspector, screen, box } = openDebugger(["elements"]);
			const size = UDim2.fromOffset(60, 30);
			const button = make("TextButton", box, { Name: "Buy", Size: size, Rotation: 20 });
			make("Frame", screen, { Size: UDim2.fromScale(1, 1), BackgroundTransparency: 1, ZIndex: 5 });
			let presses = 0;
			button.Activated.Connect(() => presses++);

			clickText(windowOf("elements"), "Pick");
			headless().moveMouse(centreOf(box));
			frames();
			expect(textOf(named("Pointed"))).to.equal("Box");
			click(button);
			expect(inspector.getSelected()).to.equal(button);
			expect(presses).to.equal(0);

			const outline = named("Selection");
			expect(centreOf(outline).sub(centreOf(button)).Magnitude).to.be.near(0, 1e-3);
			expect(outline.AbsoluteSize).to.equal(button.AbsoluteSize);
			expect(outline.Rotation).to.equal(20);
			click(button);
			expect(presses).to.equal(1);
		});
	});

	describe("Why this value", () => {
		it("shows the base, each layer's priority, weight and contribution, and the result", () => {
			const { ui, inspector, box } = openDebugger(["why"]);
			box.Rotation = 10;
			const high = ui.animation.play(box, holding("alert", "Rotation", 100), { weight: 0.25, priority: 2 });
			const low = ui.animation.play(box, holding("idle", "Rotation", 20), { weight: 0.5 });
			const offset = ui.animation.play(box, holding("nudge", "Rotation", -2, true), { weight: 0.5 });
			inspector.select(box);
			frames();

			expect(box.Rotation).to.equal(36.5);
			expect(textOf(windowOf("why"))).to.equal(
				[
					"Layer | Priority | Weight | Contribution | Rotation = 36.5 | Its base is 10, from the game",
					`base | 2.5 | alert #${high.entity} | 2 | 0.25 | 25 | idle #${low.entity} | 0 | 0.5 | 10`,
					`+ nudge #${offset.entity} | 0 | 0.5 | -1`,
				].join(" | "),
			);
		});

		it("names the style rule that gave a base", () => {
			const { ui, inspector, screen, box } = openDebugger(["why"]);
			ui.styles.apply(screen, ".Frame { Rotation: 1 }\n@Box { Rotation: 5 }");
			ui.animation.play(box, holding("nudge", "Rotation", 2, true));
			inspector.select(box);
			frames();
			expect(textOf(windowOf("why")).match("Rotation = 7 | Its base is 5, from [^|]*@Box")[0]).to.be.ok();
		});

		it("shows single axes, springs, values that step, children and the theme", () => {
			const { ui, inspector, screen } = openDebugger(["why"]);
			const properties = { BackgroundColor3: themed("accent"), Size: UDim2.fromOffset(50, 60) };
			const children = [{ className: "UIScale", name: "Zoom" }] as const;
			const entity = ui.world.spawn(
				Element({ tree: { className: "Frame", properties, children }, parent: screen }),
			);
			ui.animation.play(entity, holding("wide", "Size.X.Offset", 80));
			ui.animation.play(entity, { length: 9, tracks: { Visible: { keys: [{ time: 0, value: false }] } } });
			ui.animation.spring(entity, { "Zoom/Scale": 2 }, { frequency: 0.1 });
			ui.setTheme({ accent: new Color3(1, 0, 0) });
			inspector.select(entity);
			frames();

			const why = windowOf("why");
			expectShown(why, "Size = 0, 80, 0, 60");
			expectShown(why, "base | 0, 0, 0, 60 | wide #2 | 0 | 1 | -, 80, -, -");
			expectShown(why, "base | 0% true | clip #3 | 0 | 1 | 100% false");
			expectShown(why, "Zoom/Scale = 1");
			expectShown(why, "spring #4");
			expectShown(why, "BackgroundColor3 = 1, 0, 0, from the theme");
		});
	});

	describe("Tracks", () => {
		it("pauses, scrubs and resumes a track, and sets its speed and weight", () => {
			const { ui, box } = openDebugger(["tracks"]);
			const track = ui.animation.play(box, ramp("Rotation", 0, 100, 10));
			refresh();
			const tracks = windowOf("tracks");
			expectShown(tracks, `#${track.entity} clip on Box | ${"%.2f".format(track.getTime())} / 10.00 s`);

			clickText(tracks, "Pause");
			expect(track.isPlaying()).to.equal(false);
			const bar = named("Playhead", tracks);
			drag(centreOf(bar), centreOf(bar).add(new Vector2(bar.AbsoluteSize.X / 4, 80)));
			expect(box.Rotation).to.equal(75);
			expectShown(tracks, "7.50 / 10.00 s");

			enter(named("Weight", tracks), "0.5");
			expect(box.Rotation).to.equal(37.5);
			enter(named("Weight", tracks), "-1");
			expectShown(tracks, "weight is -1");
			enter(named("Speed", tracks), "-2");
			clickText(tracks, "Play");
			expect(track.getTime() < 7.5).to.equal(true);
			expect(track.getWeight()).to.equal(0.5);

			track.stop();
			frames();
			expectShown(tracks, "There are no tracks.");
		});
	});

	describe("Frame budget", () => {
		it("shows the profiler's figures, and plots frames against the budget", () => {
			const { ui, box } = openDebugger([], { budget: 0.004 });
			let cost = 0;
			const easing = (progress: number) => {
				headless().spendTime(cost);
				cost = 0;
				return progress;
			};
			ui.animation.to(box, { Rotation: 90 }, { duration: 99, easing });
			ui.profiler.start({ frames: 10 });
			clickText(named("Launcher"), "Budget");
			frames(6);
			cost = 0.006;
			frames(1);
			refresh();

			const budget = windowOf("budget");
			expectShown(budget, "1 of 10 frames over 4 ms");
			expectShown(budget, "read | 0.000 | 0.000 | 0.000");
			expectShown(budget, "blend | 0.600 | 6.000 | 6.000");
			expectShown(budget, "Writes | 1 | 1 | 1 | Properties: 1 active, 0 resting | Tracks: 1 active, 0 resting");
			expect(allNamed("Within", budget).size()).to.equal(9);
			const line = named("BudgetLine").AbsolutePosition.Y;
			expect(named("Over").AbsolutePosition.Y < line && line < named("Within").AbsolutePosition.Y).to.equal(true);

			clickText(named("Launcher"), "Budget");
			expect(ui.profiler.isRunning()).to.equal(true);
		});
	});

	describe("Time", () => {
		it("pauses, steps and slows the Ui, until the debugger closes", () => {
			const { ui, inspector, box } = openDebugger(["time"]);
			ui.animation.play(box, ramp("Rotation", 0, 600, 600 * FRAME));
			const turnDuring = (body: () => void) => {
				const before = box.Rotation;
				body();
				return box.Rotation - before;
			};
			const time = windowOf("time");

			clickText(time, "Pause");
			expect(turnDuring(() => frames(4))).to.equal(0);
			expect(turnDuring(() => clickText(time, "Step"))).to.be.near(1, 1e-4);
			clickText(time, "0.25×");
			clickText(time, "Resume");
			expect(turnDuring(() => frames(4))).to.be.near(1, 1e-4);
			clickText(time, "Pause");
			expect(contains(textOf(time), "Resume")).to.equal(true);

			inspector.hide();
			frames();
			expect(turnDuring(() => frames(4))).to.be.near(4, 1e-4);
		});
	});
};
