import { defineStyleSheet, fromContext, parseStyleSheet, themed, darkTheme } from "@rbxts/matter-ui";
import { contains, make, setUp } from "../../support/harness";

const SAMPLE = `-- Cards
var ink: #1f1d19; var gap: 8;
.TextLabel + %Big:hover > @(Two Words), @Title { // both
	TextColor3: ink; Size: [1, -8, 0, gap]; Text: "a \\"b\\""; TextXAlignment: enum Left;
	Transition: [0.2, "quadOut"]; BorderColor3: $Theme.text; Visible: true
}`;

/** The names of the elements of a small tree that a selector reaches. */
function selected(selector: string): string {
	const { ui, screen, step, frame } = setUp();
	screen.Name = "Root";
	const card = frame({ Name: "Card" });
	make("TextLabel", card, { Name: "Title" });
	make("TextLabel", card, { Name: "Two Words" }).AddTag("Big");
	make("TextButton", frame({ Name: "Row" }, card), { Name: "Buy" }).AddTag("Big");
	make("TextLabel", screen, { Name: "Größe" });
	ui.styles.apply(screen, parseStyleSheet(`${selector} { Rotation: 5; }`));
	step();
	return screen
		.GetDescendants()
		.filter((each) => (each as GuiObject).Rotation === 5)
		.map((each) => each.Name)
		.join();
}

function styled<C extends "TextLabel" | "UIGradient" | "UIPadding">(className: C, source: string, context?: object) {
	const { ui, screen, step } = setUp();
	const instance = make(className, screen);
	ui.styles.apply(screen, parseStyleSheet(source), context);
	step();
	return instance;
}

export = () => {
	describe("selectors", () => {
		it("select by class, name and trait", () => {
			expect(selected(".TextLabel")).to.equal("Title, Two Words, Größe");
			expect(selected(".GuiButton")).to.equal("Buy");
			expect(selected("@Title")).to.equal("Title");
			expect(selected("@Größe")).to.equal("Größe");
			expect(selected("@(Two Words)")).to.equal("Two Words");
			expect(selected("%Big")).to.equal("Two Words, Buy");
		});

		it("mean OR side by side, and AND with +, whatever the spacing", () => {
			for (const either of ["@Title %Big", "@Title%Big", "@Title,\n%Big"])
				expect(selected(either)).to.equal("Title, Two Words, Buy");
			expect(selected(".TextLabel+%Big")).to.equal("Two Words");
			expect(selected("@Row .TextLabel + %Big")).to.equal("Two Words, Row");
		});

		it("reach every direct child with >, which chains", () => {
			expect(selected("@Card > .TextLabel")).to.equal("Title, Two Words");
			expect(selected("Frame > %Big")).to.equal("Two Words, Buy");
			expect(selected("@Root > @Card > .Frame > .TextButton")).to.equal("Buy");
			expect(selected("@Card > @Buy")).to.equal("");
			expect(selected("@PlayerGui > @Root > @Card")).to.equal("");
		});
	});

	describe("values", () => {
		it("take the property's type", () => {
			const label = styled(
				"TextLabel",
				`.TextLabel { Size: [0.5, -8, 0, 40]; AnchorPoint: [.5, 1]; TextColor3: [0, 255, 0]; BorderColor3: #212121;
					Text: "-- \\"not\\" // a comment"; RichText: true; Rotation: -1.5e1; Font: enum Arcade }`,
			);
			expect(label.Size).to.equal(new UDim2(0.5, -8, 0, 40));
			expect(label.AnchorPoint).to.equal(new Vector2(0.5, 1));
			expect(label.TextColor3).to.equal(new Color3(0, 1, 0));
			expect(label.BorderColor3).to.equal(Color3.fromRGB(33, 33, 33));
			expect(`${label.Text} ${label.RichText} ${label.Rotation}`).to.equal('-- "not" // a comment true -15');
			expect(label.FontFace).to.equal(Font.fromEnum(Enum.Font.Arcade));
			expect(styled("UIPadding", ".UIPadding { PaddingTop: [0, 4]; }").PaddingTop).to.equal(new UDim(0, 4));
			expect(styled("UIGradient", "UIGradient { Color: [#000, #fff] }").Color).to.equal(
				new ColorSequence(new Color3(), new Color3(1, 1, 1)),
			);
		});

		it("find an enum that is not named after its property", () => {
			const label = styled("TextLabel", ".TextLabel { SelectionBehaviorUp: enum Stop; }");
			expect(label.SelectionBehaviorUp).to.equal(Enum.SelectionBehavior.Stop);
		});

		it("come from variables and the context, also inside lists", () => {
			const source = `var wide: 200; var size: [0, wide, 0, $Sizes.Row];
				.TextLabel { var wide: 3; Size: size; Rotation: wide; TextColor3: $Theme.Dark; Text: $Context.Name; }
				.TextLabel { ZIndex: wide; BorderColor3: $Theme.outline }`;
			const label = styled("TextLabel", source, {
				Sizes: { Row: 44 },
				Theme: { Dark: new Color3() },
				Name: "Ann",
			});
			expect(label.Size).to.equal(UDim2.fromOffset(200, 44));
			expect(`${label.Rotation} ${label.ZIndex} ${label.Text}`).to.equal("3 200 Ann");
			expect(label.TextColor3).to.equal(new Color3());
			expect(label.BorderColor3).to.equal(darkTheme.outline);
		});

		it("go to the later rule, however specific the earlier", () => {
			const label = styled(
				"TextLabel",
				".TextLabel + @TextLabel { ZIndex: 2; Rotation: 2 } .GuiObject { ZIndex: 3 }",
			);
			expect(`${label.ZIndex} ${label.Rotation}`).to.equal("3 2");
		});
	});

	it("has the same rules as typed objects", () => {
		const { ui, screen, step } = setUp();
		const label = make("TextLabel", screen);
		const properties = { TextColor3: themed("text"), TextSize: fromContext("size"), Size: [1, 0, 0, 9] };
		ui.styles.apply(screen, defineStyleSheet([{ selector: "@Nobody .TextLabel", properties }]), { size: 30 });
		step();
		expect(label.TextColor3).to.equal(darkTheme.text);
		expect(label.TextSize).to.equal(30);
		expect(label.Size).to.equal(new UDim2(1, 0, 0, 9));

		expect(() => defineStyleSheet([{ selector: ".Frame {" }])).to.throw("rules[0].selector: line 1, column 8");
		expect(() => defineStyleSheet([{ selector: ".Frame", properties: { Text: "" } }])).to.throw(
			"rules[0].properties: expected a property of .Frame, found 'Text'",
		);
	});

	it("gives a mistake's line and column, and what was expected", () => {
		const cases = [
			[".Frame {\n\tZIndex 2;\n}", "line 2, column 9: expected ':', found '2'"],
			[".Frame { ZIndex: 2\nVisible: true }", "line 2, column 1: expected ';', found 'Visible'"],
			[".Frame { ZIndex: 2;", "line 1, column 20: expected a property or '}', found the end of the text"],
			["@é > { }", "line 1, column 6: expected a selector"],
			[".Frame:hovered { }", "line 1, column 8: expected hover, pressed or disabled, found 'hovered'"],
			["@(Two Words { }\n", "line 1, column 16: expected ')'"],
			["\n.Frme { }", "line 2, column 1: expected a UI class, found 'Frme'"],
			["@A { Colour: #fff }", "line 1, column 6: expected a property that a sheet can set, found 'Colour'"],
			["@A { Name: 'B' }", "line 1, column 6: expected a property that a sheet can set, found 'Name'"],
			[".Frame { BorderColor3: #12345 }", "line 1, column 24: expected #RRGGBB"],
			[".Frame { Size: [1, 2, 3] }", "line 1, column 10: Size is [1, 2, 3]; expected a UDim2"],
			[".Frame { BorderMode: enum Up }", "line 1, column 10: BorderMode is enum Up; expected an item of"],
			[".Frame { ZIndex: top }", "line 1, column 18: expected a value, or a variable that is declared above"],
			[".Frame { ZIndex: 1e999 }", "line 1, column 18: expected a finite number"],
			['@A { Text: "a\n" }', 'line 1, column 14: expected a closing " on this line'],
			['@A { Transition: [1, "fast"] }', 'line 1, column 6: Transition is [1, "fast"]; expected seconds'],
		];
		for (const [source, message] of cases)
			expect(() => parseStyleSheet(source)).to.throw(`parseStyleSheet: ${message}`);
	});

	it("refuses what is past a limit", () => {
		expect(() => parseStyleSheet(" ".rep(1_000_001))).to.throw("the limit is 1000000");
		expect(() => parseStyleSheet("@A{}".rep(5_001))).to.throw("more than 5000 rules");
		expect(() => parseStyleSheet(`@A { Size: ${"[".rep(10_000)}`)).to.throw("more than 128 parts");
		expect(() => parseStyleSheet(`var a: 1; ${"var a: [a, a];".rep(60)}`)).to.throw("more than 128 parts");
		expect(() => parseStyleSheet(`${"@A>".rep(32)}@A{}`)).to.throw("more than 32 levels");
	});

	it("reads a sheet as editors save it", () => {
		const source = '-- Labels\n.TextLabel {\n\tText: "Hi";\n}\n';
		const utf16 = string.char(0xff, 0xfe) + source.gsub(".", (letter) => letter + string.char(0))[0];
		for (const saved of [`\u{FEFF}${source}`, source.gsub("\n", "\r")[0], source.gsub(" ", "\u{A0}")[0], utf16])
			expect(styled("TextLabel", saved).Text).to.equal("Hi");
		expect(() => parseStyleSheet(`@Caf${string.char(0xe9)} {}`)).to.throw("save the file as UTF-8");
	});

	it("reads the same sheet from any spacing and comments", () => {
		const { ui, screen, step } = setUp();
		const label = make("TextLabel", screen);
		const random = new Random(8);
		const gaps = ["", " ", "\t", "\r\n", " -- } ;\n", '// "\n'];
		for (const _ of $range(1, 40)) {
			const [x, y] = [random.NextInteger(-99, 99), random.NextInteger(0, 64) / 64];
			const pieces = `var~x : ${x} ; @ A . TextLabel + @ TextLabel { Size : [ 0 , x , ${y} , 0 ] ; }`.split(" ");
			const source = pieces.map((piece) => piece + gaps[random.NextInteger(0, gaps.size() - 1)]).join("");
			ui.styles.apply(screen, parseStyleSheet(source.gsub("~", " ")[0]));
			step();
			expect(label.Size).to.equal(new UDim2(0, x, y, 0));
		}
	});

	it("reads a damaged sheet, or refuses it with a place", () => {
		expect(parseStyleSheet(SAMPLE).ruleCount).to.equal(1);
		const random = new Random(88);
		const pieces = ["", ..."{ } [ ] ( ) \" ' \\ ; : , . + > @ % $ # - -- 9 e é var enum".split(" ")];
		let refusals = 0;
		for (const _ of $range(1, 500)) {
			const at = random.NextInteger(1, SAMPLE.size());
			const piece = pieces[random.NextInteger(0, pieces.size() - 1)];
			const [read, problem] = pcall(
				parseStyleSheet,
				SAMPLE.sub(1, at - 1) + piece + SAMPLE.sub(at + random.NextInteger(0, 4)),
			);
			if (read) continue;
			refusals++;
			const message = tostring(problem);
			const hasPlace = message.match("^%[matter%-ui%] parseStyleSheet: line %d+, column %d+: ")[0] !== undefined;
			assert(hasPlace && contains(message, "expected"), message);
		}
		expect(refusals > 200 && refusals < 500).to.equal(true);
	});
};
