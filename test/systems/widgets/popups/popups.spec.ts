import { createUi, darkTheme, Popup, PopupHandle, PopupOptions, PopupResult } from "@rbxts/matter-ui";
import { ContextActionService, GuiService } from "@rbxts/services";
import { assertAccessible } from "../../../support/audit";
import { afterSpec, Harness, headless, make, owned, record, setUp, writesDuring } from "../../../support/harness";
import { guisNamed, LONG_TEXT, part, see, settle, typeOut } from "../../../support/talks";

const { KeyCode } = Enum;
const REWARDS = [
	{ name: "Gold", amount: 2500, icon: "rbxassetid://1" },
	{ name: "Keys", amount: 3 },
	{ name: "A hat" },
];

const find = <T extends Instance = TextLabel>(popup: PopupHandle, name: string) => part<T>(popup.getGui(), name);
const summary = ({ reason, confirmed, button, index }: PopupResult) => `${reason} ${confirmed} ${button} ${index}`;

function open(harness: Harness, options: PopupOptions) {
	const popup = harness.ui.popups.show(options);
	const results = record(popup.closed);
	harness.step(0.4);
	const click = (name: string) => {
		headless().click(find<GuiObject>(popup, name));
		settle(harness);
	};
	return { popup, click, result: () => results[0][0] };
}

export = () => {
	describe("a popup", () => {
		it("shows what it is given, and gives its result as an event and as a promise", () => {
			const harness = setUp();
			headless().takeSounds();
			const { popup, click, result } = open(harness, {
				title: "Hello <b>{name}</b>",
				subtitle: "Sub",
				content: "Buy it?",
				variables: { name: "<i>Al</i>" },
				icon: "rbxassetid://2",
				width: 300,
				background: "#102030",
				sound: 8,
				buttons: ["Yes", { text: "No", id: "no", cancel: true }],
			});
			const card = find<ImageLabel>(popup, "Card");
			const texts = ["Title", "Subtitle", "Content"].map((name) => find(popup, name).ContentText);
			expect(texts.join()).to.equal("Hello <i>Al</i>, Sub, Buy it?");
			expect(`${card.AbsoluteSize.X} ${card.BackgroundColor3.ToHex()}`).to.equal("300 102030");
			expect(find<ImageLabel>(popup, "Icon").Image).to.equal("rbxassetid://2");
			expect(headless().takeSounds()[0].id).to.equal("rbxassetid://8");

			click("Button2");
			expect(summary(result())).to.equal("button false no 2");
			expect(popup.result.expect()).to.equal(result());
			expect(guisNamed("Popup").size() + guisNamed("PopupScrim").size() + harness.ui.world.size()).to.equal(0);
		});

		it("bounces in unless told not to, and then rests", () => {
			const harness = setUp();
			const [bouncing, still] = [true, false].map((bounce) => harness.ui.popups.show({ title: "A", bounce }));
			harness.step();
			expect(find<UIScale>(bouncing, "Zoom").Scale < 0.8).to.equal(true);
			expect(find<UIScale>(still, "Zoom").Scale).to.equal(1);
			typeOut(harness);
			expect(find<UIScale>(bouncing, "Zoom").Scale).to.equal(1);
			expect(writesDuring(() => harness.run(0.1)).join()).to.equal("");
		});

		it("gives buttons their colour or image, size, place, scale and pulse", () => {
			const harness = setUp();
			const { popup } = open(harness, {
				buttons: [
					{ text: "A", color: "danger", width: 100, height: 60 },
					{ text: "B", image: "rbxassetid://3", scale: 1.5 },
					{ text: "C", x: 40, y: 90, zIndex: 5 },
					{ text: "D", pulse: { scale: 1.5, period: 0.8 } },
				],
			});
			const [a, b, c, d] = [1, 2, 3, 4].map((index) => find<ImageButton>(popup, `Button${index}`));
			const middle = ({ AbsolutePosition, AbsoluteSize }: GuiObject) => AbsolutePosition.add(AbsoluteSize.div(2));
			expect(a.BackgroundColor3).to.equal(darkTheme.danger);
			expect(a.AbsoluteSize).to.equal(new Vector2(100, 60));
			expect(`${b.Image} ${b.AbsoluteSize.Y}`).to.equal("rbxassetid://3 69");
			expect(middle(c).sub(middle(find(popup, "Buttons")))).to.equal(new Vector2(40, 90));

			const [peak, neighbour] = [d.AbsoluteSize.Y, middle(a)];
			harness.step(0.4);
			expect(peak / d.AbsoluteSize.Y).to.be.near(1.5, 0.001);
			expect(middle(a)).to.equal(neighbour);
		});

		it("stays scrolled while a patch counts down in its content", () => {
			const { ui, run } = setUp();
			const countdown = (left: number) => Popup({ content: `${"word\n".rep(80)}{left}`, variables: { left } });
			const entity = ui.world.spawn(countdown(9));
			run(0.5);
			const body = find<ScrollingFrame>(ui.popups.popupOf(entity)!, "Body");
			body.CanvasPosition = new Vector2(0, 100);
			ui.world.insert(entity, countdown(8));
			run(0.1);
			expect(`${body.CanvasPosition.Y} ${part(body, "Content").Text.sub(-1)}`).to.equal("100 8");
		});

		it("shows new content whole and in its place, whatever the last was doing", () => {
			const { ui, run } = setUp();
			const entity = ui.world.spawn(Popup({ content: "Plain" }));
			const gui = ui.popups.popupOf(entity)!.getGui();
			for (const content of ["Wait<wait=60> for it", "<wave>Hello</wave>"]) {
				ui.world.insert(entity, Popup({ content }));
				run(0.1);
				ui.world.insert(entity, Popup({ content: "<b>Done</b>", icon: "rbxassetid://1" }));
				run(0.5);
				const [label, icon] = [part(gui, "Content"), part(gui, "Icon")];
				expect(`${label.Text} ${label.MaxVisibleGraphemes} ${label.GetChildren().size()}`).to.equal(
					"<b>Done</b> -1 0",
				);
				expect(label.AbsolutePosition.Y - icon.AbsolutePosition.Y).to.be.near(100, 0.01);
			}
		});

		it("keeps a pulsing button inside its row", () => {
			const harness = setUp();
			for (const pulse of [true, { scale: 1.5 }, { scale: 4 }]) {
				for (const others of [[], ["Cancel"]]) {
					const { popup } = open(harness, { buttons: [...others, { text: "Buy", pulse }] });
					const [row, button] = ["Row", `Button${others.size() + 1}`].map((name) =>
						find<GuiObject>(popup, name),
					);
					for (const _ of $range(1, 10)) {
						harness.step(0.1);
						const before = button.AbsolutePosition.sub(row.AbsolutePosition);
						const after = row.AbsoluteSize.sub(before).sub(button.AbsoluteSize);
						expect(math.min(before.X, before.Y, after.X, after.Y) >= 0).to.equal(true);
					}
					popup.close();
				}
			}
		});

		it("stays open for a button that says so, and survives a handler that throws", () => {
			const harness = setUp();
			const buttons = [{ text: "More", keepOpen: true, onClick: () => error("oops") }];
			const { popup, click, result } = open(harness, { buttons, closeButton: true });
			const pressed = record(popup.pressed);
			expect(
				headless()
					.capture(() => click("Button1"))
					.warnings.size(),
			).to.equal(1);
			expect(`${pressed[0][0].button} ${popup.isOpen()}`).to.equal("More true");
			click("Close");
			expect(result().reason).to.equal("dismissed");
			popup.press(1);
			popup.close();
		});

		it("refuses bad options, and leaves nothing", () => {
			const { ui } = setUp();
			const { instances } = headless().counts();
			expect(() => ui.popups.show({ buttons: [{ pulse: { period: 0 } }] })).to.throw(
				"buttons[0].pulse.period is 0",
			);
			expect(() => ui.popups.show({ kind: "shop" })).to.throw("price is missing");
			expect(() => ui.popups.show({ maxLength: 5 })).to.throw('is for the kind "prompt"');
			expect(() => ui.popups.show({ content: { group: "no", key: "such" } })).to.throw("no string");
			expect(ui.world.size() + headless().counts().instances).to.equal(instances);
		});

		it("is a component too, and ends when that or its GUI goes", () => {
			const harness = setUp();
			const { world, popups } = harness.ui;
			const entities = [1, 2, 3].map(() => world.spawn(Popup({ title: "A" })));
			const handles = entities.map((entity) => popups.popupOf(entity)!);
			harness.step();
			world.despawn(entities[0]);
			handles[1].getGui().Destroy();
			handles[2].press(1);
			settle(harness);
			expect(handles.map((popup) => popup.result.expect().reason).join()).to.equal(
				"despawned, despawned, button",
			);
			expect(world.get(entities[2], Popup)).to.equal(undefined);
			expect(world.size()).to.equal(2);
		});

		it("leaves nothing when its Ui is destroyed", () => {
			const before = headless().counts();
			const ui = owned(createUi({ manual: true }));
			const popups = [{ kind: "prompt" as const }, { rewards: REWARDS }, { content: "<wave>Hi</wave>" }].map(
				(each) => ui.popups.show(each),
			);
			ui.step(0.1);
			ui.destroy();
			task.wait();
			expect(popups[0].result.expect().reason).to.equal("despawned");
			const { instances, connections } = headless().counts();
			expect(`${instances} ${connections}`).to.equal(`${before.instances} ${before.connections}`);
		});
	});

	describe("kinds", () => {
		it("confirms or cancels, and a shop shows its price", () => {
			const harness = setUp();
			const confirm = open(harness, { kind: "confirm", content: "Sure?" });
			confirm.click("Button1");
			const shop = open(harness, { title: "Sword", price: 1234567.5, currency: "gold" });
			expect(find(shop.popup, "Price").Text).to.equal("1,234,567.5 gold");
			shop.click("Button2");
			expect(`${summary(confirm.result())}; ${summary(shop.result())}`).to.equal(
				"button false cancel 1; button true buy 2",
			);
		});

		it("holds a prompt to its limit in characters, and Enter submits it", () => {
			const harness = setUp();
			const { popup, click, result } = open(harness, { kind: "prompt", maxLength: 5, text: "é" });
			click("Input");
			headless().typeText("<b>👩‍👩‍👧日本");
			settle(harness);
			expect(`${find(popup, "Input").ContentText} ${find(popup, "Count").Text}`).to.equal("é<b>👩‍👩‍👧 5 / 5");
			headless().pressKey(KeyCode.Return);
			settle(harness);
			expect(`${result().confirmed} ${result().text}`).to.equal("true é<b>👩‍👩‍👧");
		});

		it("submits a rating only once it has stars", () => {
			const harness = setUp();
			const { popup, click, result } = open(harness, { kind: "rating" });
			click("Button2");
			click("Star5");
			click("Star3");
			expect([1, 2, 3, 4, 5].map((star) => find(popup, `Star${star}`).Text).join("")).to.equal("★★★☆☆");
			click("Button2");
			expect(result().rating).to.equal(3);
		});

		it("opens a chest, counts its rewards up, and is claimed", () => {
			const harness = setUp();
			headless().takeSounds();
			const { popup, click, result } = open(harness, { rewards: REWARDS, openSound: 4 });
			const [gold, lid] = [find(popup, "Amount"), find<Frame>(popup, "Lid")];
			expect(`${gold.TextTransparency} ${lid.Rotation} ${headless().takeSounds().size()}`).to.equal("1 0 0");

			const counts = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map(() => {
				harness.step(0.2);
				return tonumber(gold.Text.gsub(",", "")[0])!;
			});
			expect(counts.every((count, index) => count >= (counts[index - 1] ?? 0))).to.equal(true);
			expect(new Set(counts).size() >= 5).to.equal(true);
			expect(`${gold.Text} ${gold.TextTransparency} ${lid.Rotation}`).to.equal("2,500 0 -14");
			expect(headless().takeSounds().size()).to.equal(1);
			click("Button1");
			expect(summary(result())).to.equal("button true claim 1");
		});

		it("shows a chest's rewards without scrolling on a phone that is held sideways", () => {
			const harness = setUp();
			headless().setScreen({ width: 844, height: 390 });
			const { popup } = open(harness, { title: "Loot", rewards: REWARDS });
			typeOut(harness);
			const body = find<ScrollingFrame>(popup, "Body");
			expect(body.AbsoluteCanvasSize.Y).to.be.near(body.AbsoluteSize.Y, 1);
		});

		it("hurries a chest with the first press, and claims it with the next", () => {
			const harness = setUp();
			const { popup, click } = open(harness, { rewards: REWARDS });
			click("Button1");
			expect(`${find(popup, "Amount").Text} ${popup.isOpen()}`).to.equal("2,500 true");
			click("Button1");
			expect(popup.isOpen()).to.equal(false);
		});

		const words = { title: "A rather long title, for a small popup", subtitle: "Subtitle", closeButton: true };
		const content = LONG_TEXT.sub(1, 300);
		const KINDS: PopupOptions[] = [
			{ kind: "alert", content, icon: "rbxassetid://1", buttons: ["One", "Two, which has a long name", "Three"] },
			{ kind: "shop", content, price: 250, currency: "gold" },
			{ kind: "prompt", text: "Words" },
			{ kind: "rating", stars: 10 },
			{ kind: "chest", rewards: REWARDS },
		];
		for (const options of KINDS) {
			it(`passes the audit as a ${options.kind}`, () => {
				const harness = setUp();
				const { popup } = open(harness, { ...words, ...options });
				typeOut(harness);
				assertAccessible(harness, popup.getGui());
			});
		}
	});

	describe("a full prompt", () => {
		it("cuts what is typed or pasted into its middle, and not its end", () => {
			const harness = setUp();
			for (const [text, edited, kept] of [
				["abcd", "aXbcd", "abcd"],
				["abé", "aXYZbé", "aXbé"],
				["abcé", "aXYZ©", "aXYZ"],
				["abcd", "abcdd", "abcd"],
			]) {
				const { popup, result } = open(harness, { kind: "prompt", maxLength: 4, text });
				const field = find<TextBox>(popup, "Input");
				field.Text = edited;
				harness.step();
				expect(field.Text).to.equal(kept);
				popup.press(2);
				harness.step();
				expect(result().text).to.equal(kept);
			}
		});
	});

	describe("being modal", () => {
		it("blocks what is behind it: the game's buttons, a talk and a lower popup", () => {
			const harness = setUp();
			const { ui, screen } = harness;
			const behind = make("TextButton", screen, { Size: UDim2.fromOffset(80, 80) });
			let presses = 0;
			behind.Activated.Connect(() => presses++);
			const talk = ui.dialogues.start({ start: "a", nodes: { a: { lines: ["One", "Two"] } } });
			const lower = open(harness, {
				width: 1200,
				content: "Lower",
				buttons: ["Far left", "Middle", "Far right"],
			});
			const upper = open(harness, { content: "Upper", buttons: [], closeButton: false });

			headless().click(behind);
			headless().pressKey(KeyCode.Return);
			headless().pressKey(KeyCode.ButtonB);
			lower.click("Button3");
			expect(`${presses} ${talk.getLine().text} ${ui.popups.list().size()}`).to.equal("0 One 2");

			upper.popup.close();
			see(harness);
			lower.click("Button3");
			see(harness);
			headless().click(behind);
			headless().pressKey(KeyCode.Return);
			settle(harness);
			expect(`${presses} ${talk.getLine().text} ${lower.result().button}`).to.equal("1 Two Far right");
		});

		it("keeps the movement keys from the character until the last one closes, but lets it stop", () => {
			const harness = setUp();
			const keys = [KeyCode.W, KeyCode.Up, KeyCode.Space, KeyCode.ButtonA];
			const heard: string[] = [];
			const move = (_name: string, state: Enum.UserInputState, input: InputObject) => {
				const isPush = state === Enum.UserInputState.Begin || input.Position.Magnitude > 0;
				heard.push(`${isPush ? "+" : "-"}${input.KeyCode.Name}`);
			};
			ContextActionService.BindAction("Move", move, false, KeyCode.Thumbstick1, ...keys);
			afterSpec(() => ContextActionService.UnbindAction("Move"));
			const tryToMove = () => {
				heard.clear();
				for (const key of keys) headless().pressKey(key);
				for (const push of [Vector2.yAxis, Vector2.zero]) headless().moveStick(push);
				settle(harness);
				return heard.join(" ");
			};
			const free = tryToMove();
			expect(free).to.equal("+W -W +Up -Up +Space -Space +ButtonA -ButtonA +Thumbstick1 -Thumbstick1");

			// With nothing to select, the engine's navigation takes none of them.
			const [lower, upper] = [1, 2].map(() => open(harness, { buttons: [], closeButton: false }).popup);
			lower.close();
			expect(tryToMove()).to.equal("-W -Up -Space -ButtonA -Thumbstick1");
			upper.close();
			expect(tryToMove()).to.equal(free);
		});

		it("leaves a movement key to a talk that starts over it", () => {
			const harness = setUp();
			open(harness, {});
			const dialogue = { start: "a", nodes: { a: { lines: ["One", "Two"] } } };
			const talk = harness.ui.dialogues.start(dialogue, { advanceKeys: [KeyCode.Space] });
			typeOut(harness);
			headless().pressKey(KeyCode.Space);
			settle(harness);
			expect(talk.getLine().text).to.equal("Two");
		});

		it("keeps the gamepad inside, and returns it popup by popup", () => {
			const harness = setUp();
			const origin = make("TextButton", harness.screen, { Name: "Origin", Size: UDim2.fromOffset(80, 80) });
			const press = (...keys: Enum.KeyCode[]) => {
				for (const key of keys) headless().pressKey(key);
				settle(harness);
				return GuiService.SelectedObject;
			};
			GuiService.SelectedObject = origin;
			const lower = open(harness, { kind: "confirm" });
			expect(press(KeyCode.DPadUp, KeyCode.DPadLeft)).to.equal(find(lower.popup, "Button1"));
			const chosen = press(KeyCode.DPadRight);
			expect(chosen).to.equal(find(lower.popup, "Button2"));

			const upper = open(harness, { title: "Upper" });
			GuiService.SelectedObject = origin;
			expect(press()).to.equal(find(upper.popup, "Button1"));
			expect(press(KeyCode.ButtonA)).to.equal(chosen);
			see(harness);
			expect(press(KeyCode.ButtonB)).to.equal(origin);
			expect(`${upper.result().button} ${lower.result().button}`).to.equal("ok cancel");
		});

		it("returns the gamepad when all are closed, or the lower one first", () => {
			const harness = setUp();
			const origin = make("TextButton", harness.screen, { Size: UDim2.fromOffset(80, 80) });
			GuiService.SelectedObject = origin;
			const stack = [1, 2, 3].map(() => open(harness, { title: "A" }));
			stack[0].popup.close();
			harness.ui.popups.closeAll();
			settle(harness);
			expect(GuiService.SelectedObject).to.equal(origin);
			expect(stack.map(({ result }) => result().reason).join()).to.equal("closed, closed, closed");
		});

		it("lets a talk that starts over it have the input", () => {
			const harness = setUp();
			const { popup } = open(harness, { title: "A" });
			const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: ["One"] } } });
			typeOut(harness);
			headless().click(part<GuiObject>(talk.getGui(), "Box"));
			settle(harness);
			expect(`${talk.isOpen()} ${popup.isOpen()}`).to.equal("false true");
		});
	});
};
