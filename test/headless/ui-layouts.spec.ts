import { createScreen, headless, make } from "../support/harness";
import { box, boxOf, logEvents } from "./support";

type Settings<T extends Instance> = Partial<WritableInstanceProperties<T>>;

const px = UDim2.fromOffset;
const { Fill, SpaceBetween, SpaceEvenly } = Enum.UIFlexAlignment;

const area = () => make("Frame", createScreen(), box(0, 0, 400, 300));
const boxesOf = (frames: GuiObject[]) => frames.map(boxOf).join(", ");

function fill(parent: Instance, sizes: UDim2[]): Frame[] {
	return sizes.map((Size, index) => make("Frame", parent, { Name: `${index}`, Size }));
}

/** Three items in a row, 30, 40 and 50 high. */
function row(widths: number[], settings: Settings<UIListLayout>): Frame[] {
	const parent = area();
	make("UIListLayout", parent, { FillDirection: Enum.FillDirection.Horizontal, ...settings });
	return fill(
		parent,
		widths.map((width, index) => px(width, 30 + 10 * index)),
	);
}

/** The second row and its cells, in a table of two rows. */
function secondRow(settings: Settings<UITableLayout>, firstCell = px(50, 20)): string {
	const parent = area();
	make("UITableLayout", parent, settings);
	const [first, second] = fill(parent, [px(10, 5), px(10, 5)]);
	fill(first, [firstCell, px(80, 30), px(20, 10)]);
	return boxesOf([second, ...fill(second, [px(70, 25), px(30, 40)])]);
}

function pages(settings: Settings<UIPageLayout>): [UIPageLayout, Frame[]] {
	const parent = area();
	return [make("UIPageLayout", parent, settings), fill(parent, [px(200, 150), px(400, 300), px(100, 150)])];
}

export = () => {
	describe("a list", () => {
		it("shares again what a constrained item cannot give", () => {
			const items = row([200, 300, 30], { HorizontalFlex: Fill });
			expect(boxesOf(items)).to.equal("0 0 151 30, 151 0 226 40, 377 0 23 50");
			make("UISizeConstraint", items[0], { MinSize: new Vector2(190, 0) });
			expect(boxesOf(items)).to.equal("0 0 190 30, 190 0 191 40, 381 0 19 50");
		});

		it("stretches items to their line, unless an item aligns itself", () => {
			const items = row([50, 100, 30], { ItemLineAlignment: Enum.ItemLineAlignment.Stretch });
			make("UIFlexItem", items[1], { ItemLineAlignment: Enum.ItemLineAlignment.End });
			expect(boxesOf(items)).to.equal("0 0 50 50, 50 10 100 40, 150 0 30 50");
		});

		it("fills and spreads wrapped lines across", () => {
			const wrapped = (VerticalFlex: Enum.UIFlexAlignment) =>
				boxesOf(row([150, 200, 100], { Wraps: true, VerticalFlex }));
			expect(wrapped(Fill)).to.equal("0 0 150 145, 150 0 200 145, 0 145 100 155");
			expect(wrapped(SpaceBetween)).to.equal("0 0 150 30, 150 0 200 40, 0 250 100 50");
			expect(wrapped(SpaceEvenly)).to.equal("0 70 150 30, 150 70 200 40, 0 180 100 50");
		});
	});

	describe("a grid", () => {
		it("starts from any corner, and counts its cells", () => {
			const parent = area();
			const grid = make("UIGridLayout", parent, {
				CellSize: px(120, 50),
				CellPadding: px(10, 30),
				FillDirectionMaxCells: 2,
				StartCorner: Enum.StartCorner.BottomRight,
			});
			const cells = fill(parent, table.create(3, px(1, 1)));
			expect(boxesOf(cells)).to.equal("130 80 120 50, 0 80 120 50, 130 0 120 50");
			expect(`${grid.AbsoluteCellCount} of ${grid.AbsoluteCellSize}`).to.equal("2, 2 of 120, 50");
		});

		it("shapes its cells by a constraint inside it", () => {
			const parent = area();
			make("UIAspectRatioConstraint", make("UIGridLayout", parent, { CellSize: px(60, 100) }));
			expect(boxOf(make("Frame", parent))).to.equal("0 0 60 60");
		});
	});

	describe("a table", () => {
		it("pads and aligns", () => {
			expect(secondRow({ Padding: px(5, 7) })).to.equal("0 37 180 40, 0 37 70 40, 75 37 80 40");
			const aligned = secondRow({
				HorizontalAlignment: Enum.HorizontalAlignment.Center,
				VerticalAlignment: Enum.VerticalAlignment.Bottom,
			});
			expect(aligned).to.equal("115 260 170 40, 115 260 70 40, 185 260 80 40");
		});

		it("fills in proportion", () => {
			const filled = secondRow({ FillEmptySpaceColumns: true, FillEmptySpaceRows: true });
			expect(filled).to.equal("0 129 400 171, 0 129 165 171, 165 129 188 171");
		});

		it("turns its rows into columns", () => {
			const turned = "80 0 70 75, 80 0 70 25, 80 25 70 40";
			expect(secondRow({ MajorAxis: Enum.TableMajorAxis.ColumnMajor })).to.equal(turned);
			expect(secondRow({ FillDirection: Enum.FillDirection.Horizontal })).to.equal(turned);
		});

		it("sizes a scaled cell by the whole area", () => {
			expect(secondRow({}, UDim2.fromScale(0.5, 0.5))).to.equal("0 150 300 40, 0 150 200 40, 200 150 80 40");
		});
	});

	describe("pages", () => {
		it("each have a slot, and stop at the ends unless they are circular", () => {
			const [layout, frames] = pages({ Animated: false, Padding: new UDim(0, 10) });
			layout.Previous();
			expect(boxesOf(frames)).to.equal("0 0 200 150, 410 0 400 300, 820 0 100 150");
			layout.JumpToIndex(2);
			layout.Next();
			expect(`${layout.CurrentPage} ${boxOf(frames[2])}`).to.equal("2 0 0 100 150");
			layout.Circular = true;
			layout.Next();
			expect(layout.CurrentPage).to.equal(frames[0]);
		});

		it("turn by the wheel and by a swipe", () => {
			const [layout, frames] = pages({ Animated: false });
			headless().moveMouse(new Vector2(300, 50));
			headless().wheel(-1);
			headless().touchStart(new Vector2(300, 50));
			headless().touchMove(new Vector2(200, 50));
			task.wait();
			expect(layout.CurrentPage).to.equal(frames[2]);
		});

		it("ease to a page, and then say so", () => {
			const [layout, frames] = pages({ TweenTime: 0.5, EasingStyle: Enum.EasingStyle.Linear });
			const log = logEvents([layout], ["Stopped"]);
			layout.JumpTo(frames[1]);
			expect(layout.CurrentPage).to.equal(frames[1]);
			const elapsed = task.wait(0.25);
			expect(frames[1].AbsolutePosition.X).to.be.near(400 - 800 * elapsed, 15);
			task.wait(0.3);
			expect(`${log()} ${boxOf(frames[1])}`).to.equal("UIPageLayout.Stopped 0 0 400 300");
		});
	});
};
