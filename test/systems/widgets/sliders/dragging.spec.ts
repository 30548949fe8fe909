import { GuiService } from "@rbxts/services";
import { make, record, setUp, writesDuring } from "../../../support/harness";
import { setUpSlider } from "../../../support/sliders";

const { Left, Right, Up, DPadDown, DPadRight, ButtonA } = Enum.KeyCode;

export = () => {
	describe("the mouse", () => {
		it("gives 90 two thirds along 30 to 120, with every part agreeing in that frame", () => {
			const { clickAt, thumb, fill, label, changes, commits } = setUpSlider();
			expect(clickAt(1000)).to.equal(90);
			expect(thumb.AbsolutePosition.X).to.be.near(1000, 0.01);
			expect(fill.AbsoluteSize.X).to.be.near(200, 0.01);
			expect(label.Text).to.equal("90.0");
			expect(`${changes[0][0]} ${commits[0][0]}`).to.equal("90 90");
		});

		it("tells the whole service of each commit, with the entity", () => {
			const { ui, clickAt, slider } = setUpSlider();
			const commits = record(ui.sliders.committed);
			clickAt(1000);
			expect(commits.map(([entity, value]) => `${entity} ${value}`).join()).to.equal(`${slider.entity} 90`);
		});

		it("drags beyond both ends with the thumb inside the track, and releases anywhere", () => {
			const { dragThrough, slider, thumb, input, step, commits } = setUpSlider({}, 40);
			dragThrough(950, 5);
			expect(`${slider.getValue()} ${thumb.AbsolutePosition.X}`).to.equal("30 800");
			input.moveMouse(new Vector2(1270, 600));
			step();
			expect(`${slider.getValue()} ${thumb.AbsolutePosition.X} ${commits.size()}`).to.equal("120 1060 0");
			input.mouseUp();
			input.moveMouse(new Vector2(900, 110));
			step();
			expect(`${slider.getValue()} ${slider.isDragging()} ${commits.size()}`).to.equal("120 false 1");
		});

		it("does not make a thumb jump that is grabbed off-centre", () => {
			const { dragThrough, slider, thumb, changes } = setUpSlider({ value: 200 / 3 }, 40);
			const left = thumb.AbsolutePosition.X;
			dragThrough(left + 37);
			expect(`${slider.getValue() === 200 / 3} ${changes.size()}`).to.equal("true 0");
			dragThrough(left + 87);
			expect(thumb.AbsolutePosition.X).to.be.near(left + 50, 0.01);
		});

		it("commits the value that it showed, although a change has resized it", () => {
			const { dragThrough, slider, track, input, step, commits } = setUpSlider();
			slider.changed.Connect(() => (track.Size = UDim2.fromOffset(400, 20)));
			dragThrough(1000);
			input.mouseUp();
			step();
			expect(commits[0][0]).to.equal(90);
		});

		it("fires changed only for a new value", () => {
			const { dragThrough, slider, step, changes } = setUpSlider({ step: 10 });
			dragThrough(899, 900, 903, 935, 936);
			slider.setValue(71);
			step();
			expect(changes.map(([value]) => value).join(" ")).to.equal("60 70");
		});

		it("follows vertical and reversed sliders", () => {
			const cases: Array<[boolean, boolean, number]> = [
				[false, true, 60],
				[true, false, 60],
				[true, true, 90],
			];
			for (const [vertical, reversed, value] of cases) {
				const { clickAt, fill, thumb, screen } = setUpSlider({ vertical, reversed });
				expect(vertical ? clickAt(810, 300) : clickAt(1000)).to.equal(value);
				const [axis, origin] = vertical ? (["Y", 100] as const) : (["X", 800] as const);
				expect(thumb.AbsolutePosition[axis] - origin).to.be.near(200, 0.01);
				expect(fill.AbsolutePosition[axis] - origin).to.be.near(value === 60 ? 200 : 0, 0.01);
				expect(fill.AbsoluteSize[axis]).to.be.near(value === 60 ? 100 : 200, 0.01);
				screen.Destroy();
			}
		});

		it("puts the thumb under the pointer under any inset, UIScale, rotation, padding and scrolling", () => {
			const { ui, screen, track, thumb, slider, input, step, frame } = setUpSlider({}, 30);
			const list = make("ScrollingFrame", screen, {
				Size: UDim2.fromScale(1, 1),
				CanvasSize: UDim2.fromOffset(0, 2000),
			});
			const holder = frame({ Position: UDim2.fromOffset(500, 600) }, list);
			const scale = make("UIScale", holder);
			const padding = make("UIPadding", track);
			[track.Parent, track.Position] = [holder, new UDim2()];
			const random = new Random(5);
			for (const _ of $range(1, 25)) {
				input.setScreen({ width: 1280, height: 900, left: random.NextInteger(0, 59), topBar: 36 });
				screen.IgnoreGuiInset = random.NextNumber() < 0.5;
				list.CanvasPosition = new Vector2(0, random.NextInteger(200, 300));
				scale.Scale = random.NextNumber(0.5, 1.2);
				holder.Rotation = random.NextNumber(-180, 180);
				padding.PaddingLeft = new UDim(0.05, random.NextInteger(0, 20));
				ui.set(track, { Rotation: random.NextNumber(-30, 30) });

				// The engine's own layout says where a value lies.
				const value = random.NextNumber(50, 120);
				slider.setValue(value);
				step();
				const place = thumb.AbsolutePosition.add(thumb.AbsoluteSize.div(2));
				slider.setValue(30);
				step();
				input.click(place);
				step();
				expect(slider.getValue()).to.be.near(value, 0.01);
			}
		});

		it("ends a drag, and commits it, when the slider is disabled or hidden or loses its thumb", () => {
			const { dragThrough, slider, track, thumb, input, step, commits } = setUpSlider({ step: 1 }, 20);
			const interruptions = [
				() => slider.setDisabled(true),
				() => (track.Visible = false),
				() => thumb.Destroy(),
			];
			interruptions.forEach((interrupt, index) => {
				dragThrough(950);
				interrupt();
				dragThrough(1100);
				expect(`${slider.getValue()} ${slider.isDragging()} ${commits.size()}`).to.equal(
					`75 false ${index + 1}`,
				);
				input.mouseUp();
				slider.setDisabled(false);
				track.Visible = true;
				step();
			});
		});

		it("is ignored by a disabled slider, which the game can still set", () => {
			const { clickAt, slider, track, label, step } = setUpSlider({ disabled: true, step: 1 });
			expect(clickAt(1000)).to.equal(30);
			slider.setValue(50);
			step();
			expect(`${label.Text} ${track.Interactable} ${track.Selectable}`).to.equal("50 false false");
			slider.setDisabled(false);
			step();
			expect(clickAt(1000)).to.equal(90);
		});
	});

	describe("fingers", () => {
		it("do not steal a drag, and work two sliders at once", () => {
			const harness = setUp();
			const [first, second] = [setUpSlider({ step: 1 }, 20, harness), setUpSlider({}, 0, harness)];
			const { input, step } = first;
			second.track.Position = UDim2.fromOffset(800, 200);
			input.touchStart(new Vector2(950, 110), 1);
			input.touchStart(new Vector2(900, 210), 2);
			step();
			input.tap(new Vector2(1090, 110), 3);
			input.touchStart(first.thumb, 4);
			input.touchMove(new Vector2(800, 110), 4);
			input.touchEnd(4);
			input.touchMove(new Vector2(1000, 110), 2);
			step();
			expect(`${first.slider.getValue()} ${second.slider.getValue()} ${first.commits.size()}`).to.equal(
				"75 90 0",
			);
			input.touchMove(new Vector2(1200, 300), 1);
			input.touchEnd(1);
			step();
			expect(`${first.commits[0][0]} ${second.slider.isDragging()}`).to.equal("120 true");
		});

		it("do not scroll the list that the slider is in until they lift", () => {
			const { screen, track, slider, input, step } = setUpSlider();
			const list = make("ScrollingFrame", screen, {
				Size: UDim2.fromScale(1, 1),
				CanvasSize: UDim2.fromOffset(0, 2000),
			});
			track.Parent = list;
			input.touchStart(track);
			step();
			input.touchMove(new Vector2(1000, 20));
			step();
			expect(`${slider.getValue()} ${list.CanvasPosition.Y}`).to.equal("90 0");
			input.touchEnd();
			step();
			expect(list.ScrollingEnabled).to.equal(true);
		});
	});

	describe("a range", () => {
		it("moves the nearer thumb, and its thumbs do not cross", () => {
			const { clickAt, dragThrough, fill, label, changes } = setUpSlider({ value: 45, upperValue: 105, step: 1 });
			clickAt(1000);
			expect(`${label.Text} ${changes[0][1]}`).to.equal("45 – 90 90");
			expect(fill.AbsolutePosition.X).to.be.near(850, 0.01);
			expect(fill.AbsoluteSize.X).to.be.near(150, 0.01);
			dragThrough(860, 1100);
			expect(label.Text).to.equal("90 – 90");
		});

		it("parts thumbs that meet, in either direction", () => {
			const { dragThrough, slider, label, input, step } = setUpSlider({ upperValue: 30, step: 1 }, 20);
			dragThrough(805, 945);
			expect(label.Text).to.equal("30 – 75");
			input.mouseUp();
			slider.setValue(120, 120);
			step();
			dragThrough(1095, 955);
			expect(label.Text).to.equal("75 – 120");
		});

		it("goes from thumb to thumb with A", () => {
			const { track, upperThumb, label, input, step } = setUpSlider({ value: 40, upperValue: 80, step: 1 }, 20);
			GuiService.SelectedObject = track;
			for (const key of [DPadRight, ButtonA, DPadRight, DPadRight]) {
				input.pressKey(key);
				step();
			}
			expect(label.Text).to.equal("41 – 82");
			expect(GuiService.SelectedObject).to.equal(upperThumb);
		});
	});

	describe("keys", () => {
		it("move a selected slider by a step, repeat when held, and commit on release", () => {
			const { track, slider, input, step, run, commits } = setUpSlider({ step: 1, value: 70 });
			input.pressKey(Right);
			step();
			GuiService.SelectedObject = track;
			input.keyDown(Left);
			run(0.4);
			expect(slider.getValue()).to.equal(69);
			run(0.5);
			expect(`${slider.getValue()} ${commits.size()}`).to.equal("59 0");
			input.keyUp(Left);
			run(0.2);
			expect(`${slider.getValue()} ${commits.size()}`).to.equal("59 1");
		});

		it("follow the stick until it comes back", () => {
			const { track, slider, input, run, commits } = setUpSlider({ min: -1, max: 1, value: -0.02 });
			GuiService.SelectedObject = track;
			for (const push of [0.2, 0.6, 0.45, 0.9, 0]) {
				input.moveStick(new Vector2(push, 0.1));
				run(0.05);
			}
			expect(`${slider.getValue()} ${commits.size()}`).to.equal("0 1");
		});

		it("move the thumb the way they point, and leave the other axis to navigation", () => {
			const { screen, track, slider, input, step } = setUpSlider({ vertical: true, step: 5, value: 50 });
			const neighbour = (x: number, y: number) =>
				make("TextButton", screen, { Position: UDim2.fromOffset(x, y), Size: UDim2.fromOffset(20, 20) });
			const [above, beside] = [neighbour(800, 50), neighbour(900, 240)];
			GuiService.SelectedObject = above;
			step();
			for (const key of [DPadDown, Up, Up, DPadDown, Right]) {
				input.pressKey(key);
				step();
				expect(GuiService.SelectedObject).to.equal(key === Right ? beside : track);
			}
			expect(slider.getValue()).to.equal(55);
		});

		it("reach both ends when the step does not divide the range", () => {
			const { track, input, step, changes } = setUpSlider({ min: 0, max: 10, step: 3, value: 6 });
			GuiService.SelectedObject = track;
			for (const key of [Right, Right, Right, Left, Left, Left, Left, Left]) {
				input.pressKey(key);
				step();
			}
			expect(changes.map(([value]) => value).join(" ")).to.equal("9 10 9 6 3 0");
		});
	});

	it("writes nothing at rest, nor while it is held still", () => {
		const { dragThrough, run } = setUpSlider();
		dragThrough(1000);
		expect(writesDuring(() => run(0.2)).size()).to.equal(0);
	});
};
