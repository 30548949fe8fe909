import {
	darkTheme,
	Element,
	escapeMarkup,
	Glyph,
	lightTheme,
	parseStyleSheet,
	TextBlock,
	TextLayout,
	TextOptions,
	Typewriter,
} from "@rbxts/matter-ui";
import { headless, make, ramp, record, setUp, writesDuring } from "../../support/harness";
import { gridFont, jumble, places, rendered, spell, spellAll } from "../../support/text";

const ROBLOX_FONT = { font: darkTheme.font, size: 20 };
const linesOf = (text: string, width: number, options: TextOptions = {}, height = 100) =>
	spellAll(rendered(text, options, width, height).block.lines());

export = () => {
	describe("glyphs", () => {
		it("are left alone when one digit changes, except for that digit's", () => {
			const { block, step } = rendered("Round 1 of <b>the siege</b> begins", { font: gridFont() }, 600);
			const before = block.glyphs();
			const writes = writesDuring(() => {
				block.setText("Round 2 of <b>the siege</b> begins");
				step();
			});
			expect(writes.isEmpty()).to.equal(false);
			expect(writes.filter((write) => write.split(".")[0] !== before[5].Name).join()).to.equal("");
			expect(block.glyphs().every((glyph, index) => glyph === before[index])).to.equal(true);
		});

		it("are entities, one for each visible grapheme, that know their index, word and line", () => {
			const { ui, box, block } = rendered("He\u{301} 👩‍👩‍👧\n\nyou", ROBLOX_FONT, 300);
			expect(spellAll(block.words())).to.equal("He\u{301}|👩‍👩‍👧|you");
			expect(spellAll(block.lines())).to.equal("He\u{301}👩‍👩‍👧||you");
			expect(block.glyphs().every((glyph) => glyph.IsDescendantOf(box))).to.equal(true);

			const glyph = ui.world.get(ui.entityOf(block.glyphs()[4])!, Glyph)!;
			expect([glyph.text, glyph.index, glyph.word, glyph.line, glyph.block].join()).to.equal(
				`o, 5, 3, 3, ${block.entity}`,
			);
			expect(ui.world.query(Glyph).snapshot().size()).to.equal(6);
		});

		it("take the width that a label gives the same text", () => {
			const { screen, block } = rendered("Wide mill", ROBLOX_FONT, 300);
			const label = make("TextLabel", screen, {
				Text: "Wide mill",
				FontFace: darkTheme.font,
				TextSize: 20,
				Size: UDim2.fromOffset(300, 50),
			});
			// The engine rounds each of the label's advances up, by half a pixel on average.
			expect(block.bounds().X).to.be.near(label.TextBounds.X, label.Text.size() / 2);
			expect(block.bounds().Y).to.equal(20);
		});

		it("take their look from options and tags", () => {
			const red = new Color3(1, 0, 0);
			const text = 'a<b><i>b</i></b><font color="#00ff00" size="40" face="Arcade">c</font><uc>é</uc><sup>2</sup>';
			const { block } = rendered(text, { ...ROBLOX_FONT, color: red, transparency: 0.5, rotation: 10 });
			const [a, b, c, d, e] = block.glyphs() as TextLabel[];
			expect([a.TextColor3 === red, a.TextTransparency, a.Rotation, a.AutoLocalize].join()).to.equal(
				"true, 0.5, 10, false",
			);
			expect([b.FontFace.Weight.Name, b.FontFace.Style.Name].join()).to.equal("Bold, Italic");
			expect([c.TextSize, c.TextColor3.G, c.FontFace.Family].join()).to.equal(
				`40, 1, ${Font.fromEnum(Enum.Font.Arcade).Family}`,
			);
			expect(d.Text).to.equal("É");
			expect(e.TextSize < 20 && e.Position.Y.Offset <= a.Position.Y.Offset).to.equal(true);
		});

		it("grow past the engine's largest size", () => {
			const { block } = rendered("a", { ...ROBLOX_FONT, size: 250 }, 400, 400);
			expect(block.glyphs()[0].AbsoluteSize.Y).to.be.near(250, 1);
		});

		it("can be driven by a track, and their stroke and shadow follow in the same frame", () => {
			const { ui, box, block, step } = rendered("a", {
				...ROBLOX_FONT,
				strokeSize: 2,
				shadowOffset: new Vector2(3, 4),
				shadowTransparency: 0.5,
			});
			const [glyph] = block.glyphs();
			const shadow = box.FindFirstChild("Shadow", true) as TextLabel;
			const stroke = glyph.FindFirstChildOfClass("UIStroke")!;
			ui.animation.play(glyph, ramp("Position.X.Offset", 0, 100));
			ui.animation.play(ui.entityOf(glyph)!, ramp("TextTransparency", 0, 1));
			step(0.5);
			expect(glyph.Position.X.Offset).to.equal(50);
			expect(shadow.AbsolutePosition.sub(glyph.AbsolutePosition)).to.equal(new Vector2(3, 4));
			expect([shadow.TextTransparency, stroke.Transparency, stroke.Thickness].join()).to.equal("0.75, 0.5, 2");

			step(1);
			glyph.Visible = false;
			step();
			expect((shadow.Parent as Frame).Visible).to.equal(false);
		});

		it("are left alone by style sheets", () => {
			const { ui, screen, block, step } = rendered("a", { ...ROBLOX_FONT, wordFolders: true });
			const label = make("TextLabel", screen);
			ui.styles.apply(screen, parseStyleSheet(".TextLabel { Rotation: 45; }"));
			step();
			expect([label.Rotation, block.glyphs()[0].Rotation].join()).to.equal("45, 0");
		});

		it("are underlined through the spaces between them", () => {
			const { box } = rendered("<u>a b</u> c");
			const lines = box.GetDescendants().filter((each) => each.Name === "Underline") as Frame[];
			expect(lines.map((line) => line.AbsoluteSize.X).join()).to.equal("20, 10");
		});

		it("go in numbered line and word folders, and come out again", () => {
			const { box, block, step } = rendered("ab c\nd ef", { lineFolders: true, wordFolders: true });
			const pathOf = (glyph: Instance) => glyph.GetFullName().sub(box.GetFullName().size() + 2);
			expect(pathOf(block.glyphs()[5])).to.equal("Glyphs.2.2.2");
			block.setOptions({ lineFolders: false });
			step();
			expect(pathOf(block.glyphs()[5])).to.equal("Glyphs.4.2");
			block.setOptions({ wordFolders: false });
			step();
			expect([pathOf(block.glyphs()[5]), box.GetDescendants().size()].join()).to.equal("Glyphs.6, 7");
		});
	});

	describe("layout", () => {
		it("wraps at spaces, between CJK characters, and inside a word that is too long", () => {
			expect(linesOf("ab cd ef", 50)).to.equal("abcd|ef");
			expect(linesOf("a bcdefgh i", 30)).to.equal("a|bcd|efg|hi");
			expect(linesOf("a 日本語。日", 50)).to.equal("a日本|語。日");
			expect(linesOf("a b\u{A0}c", 40)).to.equal("a|bc");
		});

		it("breaks alike at \\n, \\r\\n and <br/>", () => {
			for (const lineBreak of ["\n", "\r\n", "<br/>"])
				expect(places(rendered(`a${lineBreak}b`).block.glyphs())).to.equal("0,0 0,10");
		});

		it("aligns, justifies, spaces and offsets", () => {
			const placed = (text: string, options: TextOptions) =>
				places(rendered(text, options, 45, 50).block.glyphs());
			expect(placed("a ", { xAlignment: "right", yAlignment: "bottom" })).to.equal("35,40");
			expect(placed("a", { xAlignment: "center", yAlignment: "center" })).to.equal("18,20");
			expect(placed("a b cd e", { xAlignment: "justified", yAlignment: "justified" })).to.equal(
				"0,0 35,0 0,40 10,40 30,40",
			);
			expect(placed("ab\nc", { characterSpacing: 2, lineHeight: 1.5, offset: new Vector2(1, 2) })).to.equal(
				"1,2 21,2 1,17",
			);
		});

		it("truncates by word or by character, and only if something is cut", () => {
			expect(linesOf("one two three four five", 110, { truncate: "word" }, 20)).to.equal("onetwo|three...");
			expect(linesOf("one two three four five", 110, { truncate: "character" }, 20)).to.equal(
				"onetwo|threefo...",
			);
			expect(linesOf("one\ntwo\n", 110, { truncate: "word" }, 20)).to.equal("one|two");
			const { block } = rendered("one\ntwo", { ...ROBLOX_FONT, truncate: "word" }, 100, 25);
			expect([spell(block.glyphs()), block.isTruncated()].join()).to.equal("one…, true");
		});

		it("reflows in a resized frame, inside its padding, and not under a UIScale", () => {
			const { box, block, step } = rendered("ab cd");
			const laidOut = record(block.laidOut);
			make("UIScale", box, { Scale: 0.3 });
			step();
			step();
			expect(laidOut.size()).to.equal(0);

			make("UIPadding", box, { PaddingLeft: new UDim(0, 20) });
			box.Size = UDim2.fromOffset(60, 100);
			step();
			step();
			expect([spellAll(block.lines()), block.bounds(), laidOut.size()].join()).to.equal("ab|cd, 20, 20, 1");
		});

		it("follows a UIPadding that comes, changes and goes", () => {
			const { box, block, step } = rendered("ab cd", { automaticHeight: true });
			function settled(): string {
				step();
				return `${spellAll(block.lines())} ${box.Size.Y.Offset}`;
			}
			const padding = make("UIPadding", box, { PaddingLeft: new UDim(0, 60) });
			expect(settled()).to.equal("ab|cd 20");
			padding.PaddingTop = new UDim(0, 5);
			expect(settled()).to.equal("ab|cd 25");
			padding.PaddingBottom = new UDim(0.5, 0);
			expect(settled()).to.equal("ab|cd 50");
			padding.Destroy();
			expect(settled()).to.equal("abcd 10");
		});

		it("comes when its ScreenGui is parented, although no size changes", () => {
			const { ui, screen, frame, step } = setUp();
			const { Parent: home } = screen;
			screen.Parent = undefined;
			const box = frame({ Size: UDim2.fromScale(0.5, 0.5) });
			ui.text.render(box, "ab", { font: gridFont() });
			step();
			step();
			screen.Parent = home;
			step();
			expect(box.FindFirstChild("Glyphs")?.GetChildren().size()).to.equal(2);
		});

		it("keeps the glyphs above a frame whose ZIndex is raised", () => {
			const { box, block, step } = rendered("a");
			box.ZIndex = 20;
			step();
			expect(block.glyphs()[0].ZIndex > 20).to.equal(true);
		});

		it("scales with the screen or the frame, within limits", () => {
			headless().setScreen({ width: 1000, height: 600 });
			const heightOf = (options: TextOptions) => rendered("a", options, 200, 100).block.bounds().Y;
			expect(heightOf({ scale: 0.05 })).to.equal(30);
			expect(heightOf({ scale: 0.05, scaleAxis: "XY" })).to.equal(40);
			expect(heightOf({ scale: 0.1, scaleAxis: "X", scaleWith: "frame" })).to.equal(20);
			expect(heightOf({ scale: 0.001, minSize: 12 })).to.equal(12);

			const { block, step } = rendered("a", { scale: 0.05, scaleAxis: "X", maxSize: 60 });
			headless().setScreen({ width: 2000, height: 600 });
			step();
			step();
			expect(block.bounds().Y).to.equal(60);
		});

		it("gives the frame the text's height if asked", () => {
			const { box } = rendered("ab cd ef", { automaticHeight: true }, 20);
			expect(box.Size).to.equal(UDim2.fromOffset(20, 30));
		});

		it("follows the theme, and the player's preferred text size", () => {
			const { ui, block, step } = rendered("a", ROBLOX_FONT);
			ui.setTheme(lightTheme);
			headless().setPreferences({ PreferredTextSize: Enum.PreferredTextSize.Largest });
			step();
			const [glyph] = block.glyphs() as TextLabel[];
			expect(glyph.TextColor3).to.equal(lightTheme.text);
			expect(block.bounds().Y > 20).to.equal(true);
			expect(glyph.AbsoluteSize.Y).to.be.near(glyph.TextBounds.Y, 1);
		});

		it("never lets a glyph leave a frame that is wide enough for it", () => {
			const random = new Random(4);
			const pieces = [
				"a",
				"W",
				"mill",
				"extraordinarily",
				" ",
				" ",
				"   ",
				"\t",
				"\n",
				"日本",
				"。",
				"<b>",
				"</b>",
				'<font size="28">',
				"</font>",
				"👩‍👩‍👧",
			];
			const pick = <T extends defined>(...choices: T[]) => choices[random.NextInteger(0, choices.size() - 1)];
			const { box, block, step } = rendered("a<b>b", ROBLOX_FONT);
			const bitmap = gridFont();
			let checked = 0;
			for (const _ of $range(1, 80)) {
				box.Size = UDim2.fromOffset(random.NextInteger(30, 200), random.NextInteger(10, 120));
				block.setText(jumble(random, pieces, 14));
				block.setOptions({
					font: random.NextNumber() < 0.5 ? bitmap : darkTheme.font,
					size: random.NextNumber(6, 28),
					characterSpacing: random.NextNumber(0.5, 2),
					xAlignment: pick("left", "center", "right", "justified"),
					truncate: pick("none", "word", "character"),
				});
				step();
				for (const { Position, Size } of block.glyphs()) {
					expect(Position.X.Offset >= 0 && Position.X.Offset + Size.X.Offset <= box.Size.X.Offset).to.equal(
						true,
					);
					checked++;
				}
			}
			expect(checked > 500).to.equal(true);
		});
	});

	describe("updates", () => {
		it("keep the options that they do not name", () => {
			const { ui, box, block, step } = rendered("a", { rotation: 5 });
			expect(ui.text.render(box, "{who}", { size: 20, variables: { who: "b" } })).to.equal(block);
			block.setOptions({ variables: { who: "cd" } });
			step();
			const { rotation, size, lineHeight } = block.getOptions();
			expect([rotation, size, lineHeight, block.getText(), spell(block.glyphs())].join()).to.equal(
				"5, 20, 1, {who}, cd",
			);
		});

		it("reuse Instances, and undo what tracks left on them", () => {
			const { ui, box, block, step } = rendered("abcdef");
			const [first] = block.glyphs();
			ui.animation.play(first, ramp("Rotation", 0, 90, 1, true));
			ui.animation.play(first, ramp("Position.X.Offset", 0, 90));
			step(2);
			const { created } = headless().counts();
			block.setText("xy");
			step();
			expect([box.GetDescendants().size(), ui.world.size()].join()).to.equal("3, 3");
			block.setText("uvwxyz");
			step();
			expect([headless().counts().created - created, first.Rotation, places([first])].join()).to.equal(
				"0, 0, 0,0",
			);
			expect([spell(block.glyphs()), box.GetDescendants().size()].join()).to.equal("uvwxyz, 7");
		});

		it("stop the old text's tracks, which a reflow leaves running", () => {
			const { ui, block, step } = rendered("ab");
			const [first] = block.glyphs();
			const flight = ui.animation.to(first, { ImageTransparency: 1 }, { duration: 1 });
			const cancellations = record(flight.cancelled);
			ui.animation.play(first, ramp("Position.X.Offset", 0, 90, 1, true));
			block.setOptions({ lineHeight: 2 });
			step(0.5);
			expect([places([first]), cancellations.size()].join()).to.equal("45,0, 0");
			block.setText("xy");
			step(0.1);
			step(1);
			expect([places([first]), (first as ImageLabel).ImageTransparency, cancellations.size()].join()).to.equal(
				"0,0, 0, 1",
			);
		});

		it("replace glyphs that the game destroyed, and those of another kind of font", () => {
			const { ui, box, block, step } = rendered("ab", { strokeSize: 1 });
			box.ClearAllChildren();
			step();
			block.setText("cd");
			step();
			expect(
				block
					.glyphs()
					.filter((glyph) => glyph.IsDescendantOf(box))
					.size(),
			).to.equal(2);
			block.setOptions(ROBLOX_FONT);
			for (const _ of $range(1, 3)) step();
			expect(
				box
					.GetDescendants()
					.map((each) => each.ClassName)
					.join(),
			).to.equal("Folder, TextLabel, UIStroke, TextLabel, UIStroke");
			expect(ui.world.size()).to.equal(3);
		});

		it("are refused whole if they are bad", () => {
			const { ui, screen, block, step } = rendered("ab");
			expect(() => block.setOptions({ size: 0 / 0 })).to.throw("options.size is NaN");
			expect(() => block.setOptions({ size: 30, minSize: 9, maxSize: 8 })).to.throw("above the maxSize");
			expect(() => block.setOptions({ font: {} as Font })).to.throw("parseBitmapFont");
			expect(() => ui.text.render(screen as never, "a")).to.throw("is not a GuiObject");
			step();
			expect([block.getOptions().size, block.bounds()].join()).to.equal("10, 20, 10");
		});

		it("go through the translator, before variables are filled in", () => {
			const { ui, screen, block, step } = rendered("Hi {who}", { variables: { who: "Hi" } });
			ui.text.setTranslator((markup) => (markup === "Hi {who}" ? "{who} ciao" : undefined));
			const label = make("TextLabel", screen);
			ui.typewriter.write(label, "Hi {who}", { variables: { who: "you" } });
			step();
			expect([spellAll(block.words()), label.Text, label.AutoLocalize].join()).to.equal(
				"Hi|ciao, you ciao, false",
			);

			const { warnings } = headless().capture(() => ui.text.setTranslator(() => error("no table")));
			step();
			expect([warnings.size(), spellAll(block.words())].join()).to.equal("1, Hi|Hi");
		});
	});

	describe("the room in a frame", () => {
		const TEXT = "abcdefghij".rep(6);

		it("is inside an inset border, also for an automatic height", () => {
			const { box, block, step } = rendered(TEXT, { automaticHeight: true });
			box.BorderSizePixel = 10;
			box.BorderMode = Enum.BorderMode.Inset;
			step();
			step();
			expect([block.bounds().X, block.bounds().Y, box.AbsoluteSize.Y].join()).to.equal("80, 80, 100");
		});

		it("is clear of a scroll bar, on either side, once that shows", () => {
			const { ui, screen, run } = setUp();
			const box = make("ScrollingFrame", screen, {
				Size: UDim2.fromOffset(100, 100),
				CanvasSize: new UDim2(),
				ScrollBarThickness: 19,
			});
			const block = ui.text.render(box, TEXT, { font: gridFont(), size: 10 });
			function extent(): string {
				run(0.05);
				const left = block.glyphs()[0].AbsolutePosition.X - box.AbsolutePosition.X;
				return `${left} to ${left + block.bounds().X}`;
			}
			expect(extent()).to.equal("0 to 100");
			box.CanvasSize = UDim2.fromOffset(0, 500);
			for (const inset of Enum.ScrollBarInset.GetEnumItems()) {
				box.VerticalScrollBarInset = inset;
				box.VerticalScrollBarPosition = Enum.VerticalScrollBarPosition.Right;
				expect(extent()).to.equal("0 to 80");
				box.VerticalScrollBarPosition = Enum.VerticalScrollBarPosition.Left;
				expect(extent()).to.equal("20 to 100");
			}
		});

		it("is emptied of the glyphs that a clone brought along", () => {
			const { ui, screen, box, step } = rendered("Sword", { wordFolders: true });
			const copy = box.Clone();
			copy.Parent = screen;
			ui.text.render(copy, "Axe", { font: gridFont(), size: 10 });
			step();
			const drawn = (root: Instance) =>
				spell(root.GetDescendants().filter((each): each is GuiObject => each.IsA("GuiObject")));
			expect([drawn(box), drawn(copy)].join()).to.equal("Sword, Axe");
		});
	});

	describe("measuring", () => {
		it("gives a block the size of a label, at any size and in the Legacy font", () => {
			for (const item of [Enum.Font.SourceSans, Enum.Font.Legacy]) {
				for (const size of [9, 14, 20, 33]) {
					const [Text, font] = ["illicit milk\nWalls fill it all", Font.fromEnum(item)];
					const { screen, block } = rendered(Text, { font, size }, 1_000);
					const label = make("TextLabel", screen, { Text, FontFace: font, TextSize: size });
					expect(block.bounds()).to.equal(label.TextBounds);
				}
			}
		});

		it("is reported once when it fails, guesses meanwhile, and is tried until it works", () => {
			const { ui, frame, step } = setUp();
			headless().failFontLoads(4);
			const block = ui.text.render(frame(), "iiii", { font: Font.fromName("Unreliable"), size: 20 });
			const widths = new Set<number>();
			const { warnings } = headless().capture(() => {
				for (const _ of $range(1, 30)) {
					step(0.5);
					widths.add(block.bounds().X);
				}
			});
			expect(warnings.size()).to.equal(1);
			expect(widths.has(0) && widths.has(40)).to.equal(true);
			// The headless engine measures a family that it does not know as Roboto.
			const roboto = rendered("iiii", { font: Font.fromName("Roboto"), size: 20 });
			expect(block.bounds().X).to.equal(roboto.block.bounds().X);
		});

		it("is not repeated for graphemes that it knows", () => {
			const { block, step } = rendered("abc", ROBLOX_FONT);
			block.setText("cab");

			expect(writesDuring(step).some((write) => write === "GetTextBoundsParams.Text")).to.equal(false);
			expect(spell(block.glyphs())).to.equal("cab");
		});
	});

	describe("a typewriter", () => {
		const visible = (glyphs: GuiObject[]) => spell(glyphs.filter((glyph) => glyph.Visible));

		it("reveals a block glyph by glyph, through a reflow", () => {
			const { ui, box, block, step } = rendered("old");
			const writer = ui.typewriter.write(block, `ab ${escapeMarkup("c")}d`, { interval: 0.1 });
			step(0);
			expect([visible(block.glyphs()), block.bounds().X].join()).to.equal(", 50");
			box.Size = UDim2.fromOffset(30, 100);
			step(0.2);
			step(0.2);
			expect([visible(block.glyphs()), block.lines().size()].join()).to.equal("abc, 2");
			writer.skip();
			step(0);
			expect(visible(block.glyphs())).to.equal("abcd");
		});

		it("stops when the block gets other text, or is destroyed", () => {
			const { ui, box, block, step } = rendered("old");
			const writer = ui.typewriter.write(box, "new");
			const stopped = record(writer.stopped);
			block.setText("old");
			step();
			expect(visible(block.glyphs())).to.equal("old");
			writer.write();
			block.destroy();
			step();
			expect([stopped.size(), ui.world.size()].join()).to.equal("2, 0");
		});

		it("fills a block that a game system spawned with it", () => {
			const { ui, screen, step } = setUp();
			const entity = ui.world.spawn(
				Element({ tree: { className: "Frame", properties: { Size: UDim2.fromScale(1, 1) } }, parent: screen }),
				TextBlock({ font: gridFont(), size: 10 }),
				Typewriter({ text: "abcd", interval: 0.1 }),
			);
			for (const _ of $range(1, 3)) step(0.1);
			expect(ui.world.get(entity, TextLayout)!.bounds).to.equal(new Vector2(40, 10));
			expect(visible(ui.text.blockOf(entity)!.glyphs())).to.equal("abc");
		});
	});

	describe("at rest and at the end", () => {
		it("a block writes nothing", () => {
			const { run } = rendered("<b>Still</b> text", { strokeSize: 1, shadowOffset: Vector2.one });
			expect(writesDuring(() => run(0.1)).size()).to.equal(0);
		});

		it("leaves no entity, Instance or connection, however it goes", () => {
			const { ui, frame, step } = setUp();
			const endings: Array<(box: Frame) => void> = [
				(box) => ui.text.blockOf(box)!.destroy(),
				(box) => ui.world.despawn(ui.entityOf(box)!),
				(box) => box.Destroy(),
				() => ui.world.clear(),
			];
			for (const finish of endings) {
				const before = headless().counts();
				const box = frame();
				const block = ui.text.render(box, "Some long text", { font: gridFont(), strokeSize: 1, scale: 0.02 });
				step();
				ui.typewriter.write(block, "<wave>Less</wave>");
				step();
				finish(box);
				step();
				step();
				expect([ui.world.size(), box.GetChildren().size(), block.glyphs().size()].join()).to.equal("0, 0, 0");
				expect(() => block.setText("a")).to.throw("is destroyed");

				box.Destroy();
				step();
				const after = headless().counts();
				expect([after.instances, after.connections].join()).to.equal(
					[before.instances, before.connections].join(),
				);
			}
		});
	});
};
