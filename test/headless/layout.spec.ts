import { GuiService } from "@rbxts/services";
import { createScreen, headless, make } from "../support/harness";
import { box, boxOf, logEvents } from "./support";

const px = UDim2.fromOffset;

export = () => {
	describe("geometry", () => {
		it("places the anchor, and is fresh on read", () => {
			const parent = make("Frame", createScreen(), { Position: px(10, 20), Size: px(200, 100) });
			const child = make("Frame", parent, {
				AnchorPoint: new Vector2(0.5, 1),
				Position: new UDim2(0.5, 5, 1, 0),
				Size: new UDim2(0.5, 0, 0, 40),
			});
			expect(boxOf(child)).to.equal("65 80 100 40");
			parent.Size = px(400, 100);
			expect(boxOf(child)).to.equal("115 80 200 40");
		});

		it("turns children about the parent's centre, and adds rotations", () => {
			const parent = make("Frame", createScreen(), {
				Size: px(100, 100),
				Rotation: 90,
				AnchorPoint: Vector2.zero,
			});
			const child = make("Frame", parent, { Size: px(20, 20), Rotation: 300 });
			expect(boxOf(child)).to.equal("80 0 20 20");
			expect(child.AbsoluteRotation).to.equal(390);
		});

		it("measures from below the top bar, whatever the insets", () => {
			headless().setScreen({ width: 844, height: 390, topBar: 58, left: 59, right: 59, bottom: 21 });
			const screen = createScreen();
			expect(boxOf(screen)).to.equal("0 0 726 311");
			screen.IgnoreGuiInset = true;
			expect(screen.ScreenInsets).to.equal(Enum.ScreenInsets.DeviceSafeInsets);
			expect(boxOf(screen)).to.equal("0 -58 726 369");
			screen.ScreenInsets = Enum.ScreenInsets.None;
			expect(boxOf(screen)).to.equal("-59 -58 844 390");
			expect(GuiService.GetGuiInset()[0]).to.equal(new Vector2(59, 58));
		});

		it("applies UIScale to descendants, and pads", () => {
			const parent = make("Frame", createScreen(), { Size: px(100, 100) });
			make("UIPadding", parent, { PaddingLeft: new UDim(0, 10), PaddingTop: new UDim(0.2, 0) });
			const child = make("Frame", parent, { Size: new UDim2(1, 0, 0, 10) });
			expect(boxOf(child)).to.equal("10 20 90 10");
			make("UIScale", parent, { Scale: 2 });
			expect(boxOf(child)).to.equal("20 40 180 20");
		});

		it("lists visible children in order, overrides their rotation, and grows about the anchor", () => {
			const list = make("Frame", createScreen(), {
				AutomaticSize: Enum.AutomaticSize.Y,
				AnchorPoint: new Vector2(0, 1),
				Position: px(0, 200),
				Size: px(50, 10),
			});
			const layout = make("UIListLayout", list, {
				Padding: new UDim(0, 5),
				SortOrder: Enum.SortOrder.LayoutOrder,
			});
			const last = make("Frame", list, { Size: px(30, 20), LayoutOrder: 2, Rotation: 45, Position: px(9, 9) });
			make("Frame", list, { Size: px(30, 20), Visible: false });
			make("Frame", list, { Size: px(40, 20), LayoutOrder: 1 });
			expect(boxOf(list)).to.equal("0 155 50 45");
			expect(boxOf(last)).to.equal("0 180 30 20");
			expect(last.AbsoluteRotation).to.equal(0);
			expect(layout.AbsoluteContentSize).to.equal(new Vector2(40, 45));
		});

		it("flexes, and fills a grid", () => {
			const row = make("Frame", createScreen(), { Size: px(200, 200) });
			const list = make("UIListLayout", row, { FillDirection: Enum.FillDirection.Horizontal });
			const cells = ["a", "b", "c"].map((Name) => make("Frame", row, { Name, Size: px(30, 30) }));
			make("UIFlexItem", cells[1], { FlexMode: Enum.UIFlexMode.Fill });
			expect(boxOf(cells[1])).to.equal("30 0 140 30");
			list.Destroy();
			make("UIGridLayout", row, { CellSize: px(90, 40), CellPadding: px(10, 10) });
			expect(boxOf(cells[2])).to.equal("0 50 90 40");
		});

		it("keeps a hidden child where its list put it last", () => {
			const list = make("Frame", createScreen(), box(0, 0));
			make("UIListLayout", list);
			const [, second] = ["A", "B"].map((Name) => make("Frame", list, { Name, ...box(9, 9, 20, 20) }));
			expect(boxOf(second)).to.equal("0 20 20 20");
			second.Visible = false;
			expect(boxOf(second)).to.equal("0 20 20 20");
		});

		it("ignores limits that cross, and fits ScaleWithParentSize inside the parent", () => {
			const frame = make("Frame", make("Frame", createScreen(), box(0, 0, 400, 300)), box(0, 0, 200, 150));
			make("UISizeConstraint", frame, { MinSize: new Vector2(200, 0), MaxSize: new Vector2(100, 100) });
			expect(boxOf(frame)).to.equal("0 0 200 150");
			const aspect = make("UIAspectRatioConstraint", frame, {
				AspectRatio: 0.5,
				AspectType: Enum.AspectType.ScaleWithParentSize,
			});
			expect(boxOf(frame)).to.equal("0 0 150 300");
			aspect.AspectRatio = 4;
			aspect.DominantAxis = Enum.DominantAxis.Height;
			expect(boxOf(frame)).to.equal("0 0 400 100");
		});

		it("grows to a child's far edge, and around a border that lies inside", () => {
			const frame = make("Frame", createScreen(), { AutomaticSize: Enum.AutomaticSize.XY, ...box(0, 0, 20, 10) });
			const child = make("Frame", frame, { AnchorPoint: Vector2.xAxis, ...box(10, 50, 100, 30) });
			expect(boxOf(frame)).to.equal("0 0 20 80");
			child.AnchorPoint = Vector2.zero;
			frame.BorderSizePixel = 4;
			frame.BorderMode = Enum.BorderMode.Inset;
			expect(`${boxOf(frame)}, ${boxOf(child)}`).to.equal("0 0 118 88, 14 54 100 30");
			frame.BorderMode = Enum.BorderMode.Middle;
			expect(`${boxOf(frame)}, ${boxOf(child)}`).to.equal("0 0 114 84, 12 52 100 30");
		});

		it("moves children in by a legacy Style, and by less in a small element", () => {
			const screen = createScreen();
			const insetIn = (parent: GuiObject) => make("Frame", parent).AbsolutePosition.X;
			expect(insetIn(make("Frame", screen, { Style: Enum.FrameStyle.RobloxRound, ...box(0, 0) }))).to.equal(8);
			const button = make("TextButton", screen, { Style: Enum.ButtonStyle.RobloxButton, ...box(0, 0) });
			expect(insetIn(button)).to.equal(12);
			const bubble = make("Frame", screen, { Style: Enum.FrameStyle.ChatBlue, ...box(0, 0) });
			expect(insetIn(bubble)).to.equal(17);
			bubble.Size = px(30, 40);
			expect(insetIn(bubble)).to.equal(8.5);
		});

		it("announces a parent's new size before its child's", () => {
			const parent = make("Frame", make("Frame", createScreen()), {
				Name: "Parent",
				Size: UDim2.fromScale(1, 1),
			});
			const child = make("Frame", parent, { Name: "Child", Size: UDim2.fromScale(1, 1) });
			const log = logEvents([parent, child], ["AbsoluteSize"]);
			(parent.Parent as Frame).Size = px(20, 20);
			expect(log()).to.equal("Parent.AbsoluteSize Child.AbsoluteSize");
		});

		it("stops updating a disabled ScreenGui", () => {
			const screen = createScreen();
			const frame = make("Frame", screen, { Size: px(10, 10) });
			expect(frame.AbsoluteSize.X).to.equal(10);
			screen.Enabled = false;
			frame.Size = px(20, 20);
			expect(frame.AbsoluteSize.X).to.equal(10);
			screen.Enabled = true;
			expect(frame.AbsoluteSize.X).to.equal(20);
		});

		it("announces a new AbsoluteSize without a read", () => {
			const parent = make("Frame", createScreen(), { Size: px(10, 10) });
			const child = make("Frame", parent, { Size: UDim2.fromScale(1, 1) });
			task.wait();
			let changes = 0;
			child.GetPropertyChangedSignal("AbsoluteSize").Connect(() => changes++);
			task.wait();
			parent.Position = px(5, 5);
			task.wait();
			expect(changes).to.equal(0);
			parent.Size = px(20, 20);
			task.wait();
			expect(changes).to.equal(1);
		});
	});
};
