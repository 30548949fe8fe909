import { audit, AuditRule, Element, themed } from "@rbxts/matter-ui";
import { assertAccessible } from "../support/audit";
import { afterSpec, contains, createScreen, headless, make, playerGui, setUp } from "../support/harness";

const [BLACK, WHITE] = [new Color3(0, 0, 0), new Color3(1, 1, 1)];
const SIZE = UDim2.fromOffset(200, 50);

type Props<T extends Instance> = Partial<WritableInstanceProperties<T>>;

function label(parent: Instance, properties: Props<TextLabel> = {}): TextLabel {
	const defaults = { Size: SIZE, Text: "Lantern", TextSize: 20, TextColor3: WHITE, BackgroundTransparency: 1 };
	return make("TextLabel", parent, { ...defaults, ...properties });
}

function panel(parent: Instance, color: Color3, properties: Props<Frame> = {}): Frame {
	return make("Frame", parent, { Size: SIZE, BackgroundColor3: color, ...properties });
}

const found = (root: Instance, rule: AuditRule) => audit(root).filter((finding) => finding.rule === rule);

/** The measured contrast of a root's one finding. */
function contrast(root: Instance): number | "passes" | "cannot tell" {
	const [finding] = found(root, "contrast");
	if (!finding) return "passes";
	return finding.uncertain ? "cannot tell" : math.round(finding.measured * 100) / 100;
}

export = () => {
	it("finds a button under 44 px on either side, as it is laid out", () => {
		const screen = createScreen();
		make("ImageButton", screen, { Size: UDim2.fromOffset(44, 44) });
		make("ImageButton", screen, { Size: UDim2.fromOffset(10, 10), Visible: false });
		const narrow = make("ImageButton", screen, { Size: UDim2.fromOffset(43, 100) });
		const shrunk = make("ImageButton", screen, { Size: UDim2.fromOffset(100, 60) });
		make("UIScale", shrunk, { Scale: 0.5 });

		const [first, second, third] = audit(screen);
		expect(first.instance).to.equal(narrow);
		expect(`${first.rule} ${first.measured} ${second.measured}`).to.equal("touch-target 43 30");
		expect(first.message).to.equal("The button is 43 by 100 px, under 44 px on a side.");
		expect(contains(first.remedy, "UISizeConstraint")).to.equal(true);
		expect(third).never.to.be.ok();
	});

	describe("contrast", () => {
		it("follows the WCAG formula", () => {
			const text = label(panel(createScreen(), WHITE), { TextColor3: Color3.fromHex("#777777") });
			expect(contrast(text)).to.equal(4.48);
			text.TextColor3 = Color3.fromHex("#767676");
			expect(contrast(text)).to.equal("passes");
			text.TextColor3 = new Color3(1, 0, 0);
			expect(contrast(text)).to.equal(4);
		});

		it("looks through transparent layers, letters and groups", () => {
			const paper = panel(createScreen(), WHITE);
			expect(contrast(label(panel(paper, BLACK, { BackgroundTransparency: 0.5 })))).to.equal(3.98);
			expect(contrast(label(panel(paper, WHITE), { TextColor3: BLACK, TextTransparency: 0.5 }))).to.equal(3.98);

			panel(paper, WHITE);
			const group = make("CanvasGroup", paper, { Size: SIZE, BackgroundColor3: BLACK, GroupTransparency: 0.5 });
			expect(contrast(label(group))).to.equal(3.98);
		});

		it("measures against siblings and other screens, in the order of drawing", () => {
			const [back, screen] = [createScreen(), createScreen()];
			panel(back, WHITE);
			const text = label(screen, { ZIndex: 2 });
			expect(contrast(text)).to.equal(1);
			const sibling = panel(screen, BLACK);
			expect(contrast(text)).to.equal("passes");
			sibling.ZIndex = 3;
			expect(contrast(text)).to.equal(1);
			back.DisplayOrder = 5;
			expect(contrast(text)).to.equal("cannot tell");
		});

		it("finds what is behind each label of a shuffled pile of rows, across screens", () => {
			const random = new Random(3);
			const holder = make("Folder", playerGui());
			afterSpec(() => holder.Destroy());
			const [back, front] = [make("ScreenGui", holder), make("ScreenGui", holder, { DisplayOrder: 1 })];
			const placeOf = (cell: number) => UDim2.fromOffset((cell % 4) * 200, math.floor(cell / 4) * 50);
			const topmost = new Map<number, Color3>();
			for (const _ of $range(1, 60)) {
				const [cell, color] = [random.NextInteger(0, 15), random.NextNumber() < 0.5 ? BLACK : WHITE];
				panel(back, color, { Position: placeOf(cell) });
				topmost.set(cell, color);
			}
			const unreadable = new Set<Instance>();
			for (const [cell, color] of topmost) {
				const text = label(front, { Position: placeOf(cell) });
				if (color === WHITE) unreadable.add(text);
			}

			const findings = found(holder, "contrast");
			expect(unreadable.size() > 0 && findings.size() === unreadable.size()).to.equal(true);
			expect(findings.every(({ instance, measured }) => unreadable.has(instance) && measured < 1.01)).to.equal(
				true,
			);
		});

		it("samples a gradient where the letters are", () => {
			const fade = panel(createScreen(), WHITE);
			const gradient = make("UIGradient", fade, { Color: new ColorSequence(BLACK, WHITE) });
			const text = label(fade, { TextXAlignment: Enum.TextXAlignment.Left });
			expect(contrast(text)).to.equal("passes");
			gradient.Rotation = 180;
			expect((contrast(text) as number) < 1.2).to.equal(true);
		});

		it("cannot tell over an image or the world, unless no colour there would matter", () => {
			const screen = createScreen();
			const text = label(screen, { BackgroundColor3: BLACK });
			expect(contains(found(text, "contrast")[0].message, "cannot tell")).to.equal(true);
			text.BackgroundTransparency = 0.3;
			expect(contrast(text)).to.equal("passes");

			const image = make("ImageLabel", panel(screen, BLACK), { Size: SIZE, Image: "rbxassetid://1" });
			expect(contrast(label(image))).to.equal("cannot tell");
			expect(contrast(label(image, { TextStrokeTransparency: 0 }))).to.equal("passes");
		});

		it("measures each colour of rich text", () => {
			const text = label(panel(createScreen(), BLACK), {
				RichText: true,
				Text: 'a <font color="#000000">b</font>',
			});
			expect(contrast(text)).to.equal(1);
			text.Text = '<font color="rgb(255, 255, 255)">all of it</font>';
			text.TextColor3 = BLACK;
			expect(contrast(text)).to.equal("passes");
		});

		it("measures what is scrolled out of view against what it will be read on", () => {
			const list = make("ScrollingFrame", panel(createScreen(), BLACK), {
				Size: SIZE,
				BackgroundTransparency: 1,
				CanvasSize: UDim2.fromOffset(0, 2000),
			});
			label(list, { Position: UDim2.fromOffset(0, 1900) });
			expect(audit(list).size()).to.equal(0);
		});
	});

	it("finds TextScaled with no size constraint", () => {
		const text = label(createScreen(), { TextScaled: true });
		expect(found(text, "text-scaled")[0].measured).to.equal(50);
		make("UITextSizeConstraint", text);
		expect(found(text, "text-scaled").size()).to.equal(0);
	});

	it("finds content outside the safe area once, and lets a backdrop bleed", () => {
		headless().setScreen({ width: 844, height: 390, left: 47, right: 47 });
		const screen = createScreen();
		screen.ScreenInsets = Enum.ScreenInsets.None;
		const scrim = panel(screen, BLACK, { Size: UDim2.fromScale(1, 1) });
		const card = panel(scrim, BLACK, { Position: UDim2.fromOffset(7, 100) });
		label(card);

		const findings = found(screen, "safe-area");
		expect(findings.size()).to.equal(1);
		expect(findings[0].instance).to.equal(card);
		expect(findings[0].measured).to.equal(40);
		screen.ScreenInsets = Enum.ScreenInsets.CoreUISafeInsets;
		expect(found(screen, "safe-area").size()).to.equal(0);
	});

	it("finds a full-screen opaque frame, unless it is modal", () => {
		const cover = panel(createScreen(), BLACK, { Size: UDim2.fromScale(1, 1) });
		expect(found(playerGui(), "opaque-root")[0].measured).to.equal(1);
		const close = make("ImageButton", cover, { Modal: true });
		expect(found(cover, "opaque-root").size()).to.equal(0);
		close.Destroy();
		cover.AddTag("Modal");
		expect(found(cover, "opaque-root").size()).to.equal(0);
	});

	it("finds text that does not fit, wrapped or not", () => {
		const screen = createScreen();
		label(screen);
		const low = label(screen, { Size: UDim2.fromOffset(200, 12) });
		const wrapped = label(screen, { Text: "one\ntwo\nthree\nfour", TextWrapped: true });
		const findings = found(screen, "text-overflow");
		expect(findings.map(({ measured }) => measured).join()).to.equal("18, 70");
		expect(findings[0].instance === low && findings[1].instance === wrapped).to.equal(true);
	});

	it("finds a word that wrapping has split, in a label and in a block", () => {
		const { ui, screen, frame, run } = setUp();
		const [Text, Size, font] = [
			"an incomprehensible word",
			UDim2.fromOffset(80, 200),
			Font.fromEnum(Enum.Font.SourceSans),
		];
		const narrow = label(screen, { Text, Size, FontFace: font, TextWrapped: true });
		const box = frame({ Size });
		ui.text.render(box, Text, { font, size: 20 });
		run(0.1);
		const excess = label(screen, { Text: "incomprehensible", FontFace: font }).TextBounds.X - 80;
		const message = `A word is split, since it is about ${excess} px too wide for its box of 80 px.`;
		expect(
			found(screen, "text-overflow")
				.map((finding) => finding.message)
				.join(),
		).to.equal(`${message}, ${message}`);

		narrow.Size = box.Size = UDim2.fromOffset(80 + excess, 200);
		run(0.1);
		expect(found(screen, "text-overflow").size()).to.equal(0);
	});

	it("finds gradients with too many stops, on text strokes and on classes without them", () => {
		const screen = createScreen();
		const stops = (count: number) => {
			const keypoints = table.create(count, 0).map((_, at) => new ColorSequenceKeypoint(at / (count - 1), WHITE));
			return { Color: new ColorSequence(keypoints) };
		};
		make("UIGradient", make("UIStroke", panel(screen, BLACK)), stops(6));
		make("UIGradient", panel(screen, BLACK), stops(7));
		make("UIGradient", label(screen, { TextStrokeTransparency: 0 }));
		make("UIGradient", make("UIStroke", label(screen)));
		make("UIGradient", make("TextBox", screen));
		make("UIGradient", make("ScrollingFrame", screen));

		const openings = found(screen, "gradient").map(({ message }) => message.sub(1, 18));
		expect(openings.join("|")).to.equal(
			"The gradient has 7|The gradient is on|The gradient is on|A TextBox does not|A ScrollingFrame d",
		);
	});

	it("leaves out the gradients that are not drawn, unless they are what it was asked about", () => {
		const screen = createScreen();
		const hidden = make("TextBox", panel(screen, BLACK, { Visible: false }));
		make("UIGradient", hidden);
		make("UIGradient", make("TextBox", make("ScreenGui", screen, { Enabled: false })));
		make("UIGradient", make("TextBox", screen), { Enabled: false });
		make("UIGradient", make("UIStroke", label(screen), { Enabled: false }), {
			Color: new ColorSequence([0, 1, 2, 3, 4, 5, 6].map((at) => new ColorSequenceKeypoint(at / 6, WHITE))),
		});
		expect(found(screen, "gradient").size()).to.equal(0);
		expect(found(hidden.Parent!, "gradient").size()).to.equal(1);
	});

	it("reports a text block once, on its frame", () => {
		const { ui, run, frame } = setUp();
		const block = frame({ BackgroundColor3: WHITE, Size: UDim2.fromOffset(200, 60) });
		ui.text.render(block, "Black on white", { size: 20, color: BLACK });
		run(0.1);
		expect(audit(block).size()).to.equal(0);

		ui.text.render(block, "White\non\nwhite\nand\nlong", { color: WHITE, wordFolders: true });
		run(0.1);
		const findings = audit(block);
		expect(
			findings
				.map(({ rule }) => rule)
				.sort()
				.join(),
		).to.equal("contrast, text-overflow");
		expect(findings.every(({ instance }) => instance === block)).to.equal(true);
	});

	it("switches one rule off for one element", () => {
		const button = make("TextButton", createScreen(), { Size: UDim2.fromOffset(200, 30), TextScaled: true });
		make("ImageButton", button, { Name: "Inner" });
		button.AddTag("audit-ignore:touch-target");
		expect(
			found(button, "touch-target")
				.map(({ instance }) => instance.Name)
				.join(),
		).to.equal("Inner");
		expect(found(button, "text-scaled").size()).to.equal(1);
	});

	it("holds a tree to both themes, three screens and the player's preferences", () => {
		const harness = setUp();
		const card = (height: number) => {
			const properties = {
				Size: UDim2.fromOffset(300, height),
				BackgroundColor3: themed("surface"),
				BackgroundTransparency: themed("surfaceTransparency"),
				TextColor3: themed("mutedText"),
				Font: Enum.Font.SourceSans,
				TextSize: 20,
			};
			const element = Element({ tree: { className: "TextLabel", properties }, parent: harness.screen });
			return harness.ui.instanceOf(harness.ui.world.spawn(element))!;
		};
		assertAccessible(harness, card(60));
		expect(() => assertAccessible(harness, card(24))).to.throw("Largest text");
	});

	it("refuses what is not a living Instance", () => {
		expect(() => audit(undefined!)).to.throw("audit: root is missing");
		const screen = createScreen();
		screen.Destroy();
		expect(() => audit(screen)).to.throw("is destroyed");
	});
};
