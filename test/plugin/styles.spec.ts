import { expectShown, frames, textOf } from "../support/debugger";
import { contains } from "../support/harness";
import { openStudio } from "../support/plugin";

function openStyles() {
	const bench = openStudio();
	const buy = bench.add("TextButton", bench.panel, { Name: "Buy", Text: "", Size: UDim2.fromOffset(30, 30) });
	bench.click("Styles and audit");
	const refresh = () => {
		bench.input.spendTime(1);
		frames(3);
	};
	return { ...bench, buy, refresh };
}

export = () => {
	it("previews a sheet as it is typed, keeps the last good one, and leaves the place alone", () => {
		const { studio, input, buy, click, find, copyOf, load, choose, panel, widget, refresh } = openStyles();
		const place = studio.savePlace();
		click(find("SheetText"));
		input.typeText("TextButton { Rotation: 12; }");
		frames(3);
		expect(copyOf(buy)!.Rotation).to.equal(12);
		input.typeText(' %Big { Text: "big"; ');
		frames(3);
		expectShown(widget(), "line 1, column");
		expect(copyOf(buy)!.Rotation).to.equal(12);
		expect(studio.savePlace()).to.equal(place);

		input.typeText("}");
		buy.AddTag("Big");
		refresh();
		expect(copyOf(buy)!.Text).to.equal("big");
		click("Clips");
		expect(copyOf(buy)).to.equal(undefined);

		studio.unloadPlugin();
		load();
		choose(panel);
		click("Styles and audit");
		expect(copyOf(buy)!.Text).to.equal("big");
	});

	it("shows an element at rest under a sheet with states, and says that there is no context", () => {
		const { buy, enter, copyOf, widget } = openStyles();
		enter("SheetText", "TextButton { Rotation: 1; } TextButton:hover { Rotation: 2; }");
		expect(copyOf(buy)!.Rotation).to.equal(1);
		enter("SheetText", "TextButton { Rotation: $Angle; }");
		expectShown(widget(), "context");
		expect(copyOf(buy)!.Rotation).to.equal(0);
	});

	it("follows a module as it is edited, and a StringValue", () => {
		const { studio, storage, buy, add, addModule, choose, click, copyOf, widget } = openStyles();
		const module = addModule(storage, "Sheet", "return [[ TextButton { Rotation: 1; } ]]");
		choose(module);
		click("Follow the selected module or StringValue");
		expect(copyOf(buy)!.Rotation).to.equal(1);
		studio.typeInScript(module, "return [[ TextButton { Rotation: 2; } ]]");
		frames();
		expect(copyOf(buy)!.Rotation).to.equal(2);
		studio.typeInScript(module, "return 3");
		frames();
		expectShown(widget(), "Sheet returns 3; expected a sheet's text.");

		const value = add("StringValue", storage, { Value: "TextButton { Rotation: 4; }" });
		choose(value);
		click("Follow the selected module or StringValue");
		value.Value = "TextButton { ZIndex: 5; }";
		frames();
		expect(`${copyOf(buy)!.Rotation} ${copyOf(buy)!.ZIndex}`).to.equal("0 5");
	});

	it("lists the audit's findings, with the sheet in force, and selects the Instance on a click", () => {
		const { studio, buy, click, enter, refresh, widget } = openStyles();
		click("Buy: touch-target");
		expect(studio.selection()[0]).to.equal(buy);
		expectShown(widget(), "The button is 30 by 30 px");

		enter("SheetText", "TextButton { Size: [0, 50, 0, 50]; }");
		refresh();
		expectShown(widget(), "Panel, with the sheet");
		expect(contains(textOf(widget()), "touch-target")).to.equal(false);
		enter("SheetText", "TextButton { Size: [0, 50, 0, 10]; }");
		studio.select([]);
		refresh();
		click("Buy: touch-target");
		expect(studio.selection()[0]).to.equal(buy);
		expectShown(widget(), "The button is 50 by 10 px");
	});
};
