import {
	Dropdown,
	DropdownOpen,
	Element,
	Invalid,
	lightTheme,
	darkTheme,
	List,
	ProgressBar,
	Tabs,
	TextField,
	Toggle,
	Tree,
} from "@rbxts/matter-ui";
import { assertAccessible } from "../../../support/audit";
import { at, isInside, part, selectedName, setUpPlayer } from "../../../support/controls";
import { contains, headless, make, record, warningsDuring, writesDuring } from "../../../support/harness";

const { ButtonA, ButtonB, DPadDown, DPadRight, Return, Left } = Enum.KeyCode;
const SIZES = ["Small", "Medium", "Large"];
const FAMILY = "👨‍👩‍👧";

function numbered(count: number): string[] {
	return table.create(count, "").map((_, index) => `Option ${index + 1}`);
}

export = () => {
	describe("a toggle", () => {
		it("flips by each device, in the frame of the press", () => {
			const { ui, screen, step, click, tap, press, choose } = setUpPlayer();
			const toggle = ui.controls.toggle({ parent: screen, title: "Music" });
			const changes = record(toggle.changed);
			step();
			click(toggle.instance);
			expect(part(toggle.instance, "Mark").Visible).to.equal(true);
			expect(ui.world.get(toggle.entity, Toggle)!.value).to.equal(true);
			tap(toggle.instance);
			choose(toggle.instance);
			press(Return, ButtonA);
			expect(changes.map(([value]) => tostring(value)).join(",")).to.equal("true,false,true,false");
		});

		it("works on the game's own Instances by its component alone, and gives their values back", () => {
			const { ui, frame, step, run, click } = setUpPlayer();
			const track = frame();
			const knob = frame({ Name: "Knob", ...at(0, 0, 20, 20) }, track);
			const entity = ui.world.spawn(Element({ instance: track }), Toggle({ value: true }));
			step();
			expect(`${knob.AbsolutePosition.X} ${track.HasTag("On")} ${track.Selectable}`).to.equal("80 true true");
			click(track);
			expect(knob.AbsolutePosition.X > 0).to.equal(true);
			run(1);
			expect(`${knob.AbsolutePosition.X} ${track.HasTag("On")}`).to.equal("0 false");
			click(track);
			run(1);
			ui.world.remove(entity, Toggle);
			step();
			expect(`${knob.AbsolutePosition.X} ${track.HasTag("On")} ${track.Selectable}`).to.equal("0 false false");
			expect(ui.world.size()).to.equal(1);
		});

		it("is left alone by an equal component, and keeps its value under one that has none", () => {
			const { ui, screen, step, run, click } = setUpPlayer();
			const toggle = ui.controls.toggle({ parent: screen });
			step();
			click(toggle.instance);
			run(1);
			const changes = record(toggle.changed);
			const writes = writesDuring(() => {
				for (const data of [{ value: true }, {}, { value: true }]) {
					ui.world.insert(toggle.entity, Toggle(data));
					step();
					expect(ui.world.get(toggle.entity, Toggle)!.value).to.equal(true);
				}
			});
			expect(writes.size() + changes.size()).to.equal(0);
		});

		it("follows the theme and style sheets", () => {
			const { ui, screen, step, run } = setUpPlayer();
			ui.styles.apply(screen, "%On { BackgroundColor3: #ff0000; }");
			const toggle = ui.controls.toggle({ parent: screen });
			ui.setTheme(lightTheme);
			step();
			expect(toggle.instance.BackgroundColor3).to.equal(lightTheme.surface);
			toggle.setValue(true);
			run(0.05);
			expect(toggle.instance.BackgroundColor3).to.equal(new Color3(1, 0, 0));
		});
	});

	describe("tabs", () => {
		it("switch pages by the mouse and the gamepad", () => {
			const { ui, screen, frame, step, run, click, press, choose } = setUpPlayer();
			const page = frame(at(0, 200));
			const tabs = ui.controls.tabs({ parent: screen, options: SIZES, pages: { Large: page } });
			run(0.05);
			expect(`${tabs.getValue()} ${page.Visible}`).to.equal("Small false");
			click(part(tabs.instance, "Medium"));
			expect(part(tabs.instance, "Medium").BackgroundColor3).to.equal(darkTheme.accent);
			choose(part(tabs.instance, "Medium"));
			press(DPadRight, ButtonA);
			expect(`${tabs.getValue()} ${page.Visible} ${selectedName()}`).to.equal("Large true Large");
			ui.world.insert(tabs.entity, Tabs({ options: ["Medium", "Huge"], value: "Large" }));
			step();
			expect(`${tabs.getValue()} ${tabs.instance.FindFirstChild("Large", true)}`).to.equal("Medium nil");
		});

		it("refuse a page that belongs to no option", () => {
			const { ui, screen, frame } = setUpPlayer();
			expect(() => ui.controls.tabs({ parent: screen, options: SIZES, pages: { Lrage: frame() } })).to.throw(
				'pages has "Lrage", which is not one of the options.',
			);
		});

		it("do not take pages that are named after their options for buttons", () => {
			const { ui, screen, frame, step, click } = setUpPlayer();
			const root = frame(at(0, 0, 300, 300));
			const [small, large] = ["Small", "Large"].map((Name) => frame({ Name, ...at(0, 100) }, root));
			ui.controls.tabs({ target: root, options: ["Small", "Large"], pages: { Small: "Small", Large: large } });
			step();
			click(part(part(screen, "TabRow"), "Large"));
			expect(`${small.Visible} ${large.Visible}`).to.equal("false true");
		});

		it("take the children of a keyed tree as their buttons, also one that has just been added", () => {
			const { ui, screen, step, click } = setUpPlayer();
			const entity = ui.world.spawn();
			const show = (options: string[]) => {
				const children = options.map((name, index) => ({
					className: "TextButton" as const,
					name,
					properties: at(index * 60, 0),
				}));
				ui.world.insert(
					entity,
					Element({ parent: screen, tree: { className: "Frame", key: "tabs", children } }),
					Tabs({ options }),
				);
				step();
			};
			show(["Small"]);
			show(SIZES);
			click(part(screen, "Large"));
			expect(ui.world.get(entity, Tabs)!.value).to.equal("Large");
			expect(SIZES.filter((name) => part(screen, name).HasTag("Chosen")).join(",")).to.equal("Large");
			expect(screen.FindFirstChild("TabRow", true)).to.equal(undefined);
		});
	});

	describe("a dropdown", () => {
		it("opens outside what clips it, upward at the foot of the screen, and takes a choice", () => {
			const { ui, screen, frame, step, click, tap } = setUpPlayer();
			const clip = frame({ ...at(1100, 600, 180, 60), ClipsDescendants: true, ZIndex: 50 });
			const dropdown = ui.controls.dropdown({ parent: clip, options: SIZES });
			step();
			click(dropdown.instance);
			const list = part(screen, "Options");
			expect(isInside(list, screen) && !clip.IsAncestorOf(list)).to.equal(true);
			expect(list.AbsolutePosition.Y + list.AbsoluteSize.Y).to.equal(596);
			tap(part(list, "Large"));
			expect(`${dropdown.getValue()} ${part(dropdown.instance, "Value").Text} ${list.Parent}`).to.equal(
				"Large Large nil",
			);
		});

		it("scrolls a long list from its value by the gamepad, and gives the selection back", () => {
			const { ui, screen, step, press, choose } = setUpPlayer();
			headless().setScreen({ width: 844, height: 300 });
			const dropdown = ui.controls.dropdown({ parent: screen, options: numbered(500), value: "Option 300" });
			step();
			choose(dropdown.instance);
			press(ButtonA);
			const list = part(screen, "Options");
			expect(selectedName()).to.equal("Option 300");
			expect(isInside(list, screen) && isInside(part(list, "Option 300"), list)).to.equal(true);
			expect(list.GetChildren().size() < 20).to.equal(true);
			press(...table.create(12, DPadDown));
			expect(isInside(part(list, "Option 312"), list)).to.equal(true);
			press(ButtonA);
			expect(`${dropdown.getValue()} ${selectedName()}`).to.equal("Option 312 Dropdown");
			press(ButtonA, DPadDown, ButtonB);
			expect(`${dropdown.getValue()} ${selectedName()} ${screen.FindFirstChild("DropdownList")}`).to.equal(
				"Option 312 Dropdown nil",
			);
		});

		it("stays open under a component that is said again, and closes for a press outside, hiding or disabling", () => {
			const { ui, screen, step, click } = setUpPlayer();
			const dropdown = ui.controls.dropdown({ parent: screen, options: SIZES });
			const toggle = ui.controls.toggle({ parent: screen, properties: { Position: UDim2.fromOffset(500, 0) } });
			const isOpen = () => screen.FindFirstChild("DropdownList") !== undefined;
			step();
			for (const close of [
				() => headless().click(toggle.instance),
				() => dropdown.setDisabled(true),
				() => (dropdown.instance.Visible = false),
			]) {
				click(dropdown.instance);
				ui.world.insert(dropdown.entity, Dropdown({ options: [...SIZES], value: "Small" }));
				step();
				expect(isOpen()).to.equal(true);
				close();
				step();
				step();
				expect(`${isOpen()} ${ui.world.get(dropdown.entity, DropdownOpen)} ${toggle.getValue()}`).to.equal(
					"false nil false",
				);
				dropdown.setDisabled(false);
				step();
			}
		});

		it("draws its open rows again for another render function, and not for a new closure", () => {
			const { ui, screen, step, click } = setUpPlayer();
			const button = make("TextButton", screen, at(100, 100, 200));
			const entity = ui.world.spawn(Element({ instance: button }));
			let calls = 0;
			const say = (suffix: string) => {
				const render = (option: string): Tree => {
					calls++;
					return { className: "TextButton", name: option, properties: { Text: option + suffix } };
				};
				ui.world.insert(entity, Dropdown({ options: [...SIZES], render }));
				step();
			};
			say("!");
			click(button);
			say("!");
			const [callsBefore, { created }] = [calls, headless().counts()];
			const list = () => ui.world.get(ui.entityOf(part(screen, "Options"))!, List)!;
			const listBefore = list();
			const writes = writesDuring(() => ["!", "!", "!"].forEach(say));
			expect(`${calls - callsBefore} ${headless().counts().created - created} ${writes.size()}`).to.equal(
				"0 0 0",
			);
			expect(list()).to.equal(listBefore);
			expect(part(screen, "Large").Text).to.equal("Large!");

			const render = (name: string): Tree => ({ className: "TextButton", name, properties: { Text: "Other" } });
			ui.world.insert(entity, Dropdown({ options: SIZES, render }));
			step();
			expect(part(screen, "Large").Text).to.equal("Other");
		});

		it("keeps to the first option while a system goes on saying a value that has left the options", () => {
			const { ui, screen, step } = setUpPlayer();
			const dropdown = ui.controls.dropdown({ parent: screen, options: SIZES, value: "Large" });
			for (const _ of $range(1, 3)) {
				ui.world.insert(dropdown.entity, Dropdown({ options: ["Small", "Medium"], value: "Large" }));
				step();
				expect(`${dropdown.getValue()} ${ui.world.get(dropdown.entity, Invalid)}`).to.equal("Small nil");
			}
			expect(() => dropdown.setValue("Large")).to.throw();
		});

		it("can be opened by the player after the game has opened it too early", () => {
			const { ui, screen, run, click } = setUpPlayer();
			const tree: Tree = { className: "TextButton", name: "Size", properties: at(0, 0) };
			ui.world.spawn(Element({ parent: screen, tree }), Dropdown({ options: SIZES }), DropdownOpen({}));
			run(0.05);
			click(part(screen, "Size"));
			expect(screen.FindFirstChild("DropdownList")).to.be.ok();
		});

		it("takes the game's own button and rows, in a GUI with global ZIndex and a layout", () => {
			const { ui, screen, step, click } = setUpPlayer();
			screen.ZIndexBehavior = Enum.ZIndexBehavior.Global;
			make("UIListLayout", screen);
			const button = make("TextButton", screen, at(0, 0, 200, 44));
			make("TextButton", screen, { ...at(0, 0, 200, 300), ZIndex: 9 });
			const render = (option: string) => ({ className: "ImageButton" as const, name: `Icon ${option}` });
			const dropdown = ui.controls.dropdown({ target: button, options: SIZES, render });
			step();
			click(button);
			click(part(screen, "Icon Medium"));
			expect(button.Text).to.equal("Medium");
			dropdown.destroy();
			step();
			expect(`${button.Text} ${ui.world.size()}`).to.equal("Button 0");
		});
	});

	describe("a text field", () => {
		it("follows the typing, counts graphemes, and commits at the end", () => {
			const { ui, screen, step, click, press } = setUpPlayer();
			const field = ui.controls.textField({ parent: screen, value: "a", maxLength: 3, placeholder: "Name" });
			const [changes, commits] = [record(field.changed), record(field.committed)];
			const box = part<TextBox>(field.instance, "Box");
			const enter = (text: string) => {
				headless().typeText(text);
				step();
			};
			step();
			click(box);
			enter(FAMILY);
			enter("e\u{301}xyz");
			expect(box.Text).to.equal(`a${FAMILY}e\u{301}`);
			press(Enum.KeyCode.Home);
			enter("!");
			expect(`${box.Text} ${box.CursorPosition}`).to.equal(`a${FAMILY}e\u{301} 1`);
			press(Return);
			expect(`${changes.size()} ${commits.size()} ${commits[0][0]}`).to.equal(`2 1 ${box.Text}`);
			field.setValue("");
			click(box);
			headless().typeText("ok");
			press(Return);
			expect(commits[1][0]).to.equal("ok");
		});

		it("lets go of the keyboard, and commits, when it is hidden", () => {
			const { ui, screen, step, run, click } = setUpPlayer();
			const field = ui.controls.textField({ parent: screen });
			const [box, commits] = [part<TextBox>(field.instance, "Box"), record(field.committed)];
			step();
			click(box);
			field.instance.Visible = false;
			run(0.05);
			expect(`${box.IsFocused()} ${commits.size()}`).to.equal("false 1");
		});

		it("loses no key under a system that says its value in every frame, and shows each patch", () => {
			const { ui, screen, step, press, choose } = setUpPlayer();
			const box = make("TextBox", screen, at(0, 0, 200, 44));
			const entity = ui.world.spawn(Element({ instance: box }), TextField({ value: "Hi" }));
			step();
			expect(box.Text).to.equal("Hi");
			choose(box);
			press(ButtonA, Left);
			for (const letter of ["a", "b", "c"]) {
				headless().typeText(letter);
				ui.world.insert(
					entity,
					TextField({ value: ui.world.get(entity, TextField)!.value, placeholder: letter }),
				);
				step();
			}
			expect(ui.world.get(entity, TextField)!.value).to.equal("Habci");
			for (const value of ["x", "y", "<b>"]) {
				ui.world.insert(entity, TextField({ value }));
				step();
				expect(box.ContentText).to.equal(value);
			}
			ui.world.insert(entity, TextField({ disabled: true }));
			step();
			expect(`${box.IsFocused()} ${box.Text}`).to.equal("false <b>");
		});
	});

	describe("a progress bar", () => {
		it("shows its first value at once, glides to the next, and stays within 0 and 1", () => {
			const { ui, screen, step, run } = setUpPlayer();
			const bar = ui.controls.progressBar({ parent: screen, value: 0.25 });
			const share = () => part(bar.instance, "Fill").Size.X.Scale;
			step();
			expect(`${share()} ${part(bar.instance, "Value").Text}`).to.equal("0.25 25%");
			bar.setValue(7);
			step();
			expect(share() > 0.25 && share() < 1).to.equal(true);
			run(1);
			expect(`${share()} ${bar.getValue()} ${ui.world.get(bar.entity, ProgressBar)!.value}`).to.equal("1 1 1");
		});

		it("takes the parts that a keyed tree adds or replaces while its value stays the same", () => {
			const { ui, screen, run } = setUpPlayer();
			const entity = ui.world.spawn(ProgressBar({ value: 0.5 }));
			const show = (...children: Tree[]) => {
				const tree: Tree = { key: "bar", className: "Frame", children };
				ui.world.insert(entity, Element({ parent: screen, tree }));
				run(1);
			};
			show({ className: "Frame", name: "Value" });
			show({ className: "Frame", name: "Fill" });
			expect(screen.FindFirstChild("DefaultFill", true)).to.equal(undefined);
			show({ className: "ImageLabel", name: "Fill" }, { className: "TextLabel", name: "Value" });
			expect(`${part(screen, "Fill").Size.X.Scale} ${part(screen, "Value").Text}`).to.equal("0.5 50%");
		});

		it("builds a fill in an Element that has none", () => {
			const { ui, frame, step, run } = setUpPlayer();
			const rail = frame();
			const entity = ui.world.spawn(Element({ instance: rail }), ProgressBar({ value: 0.5 }));
			step();
			expect(part(rail, "DefaultFill").AbsoluteSize.X).to.equal(50);
			ui.world.insert(entity, ProgressBar({ value: 0.75 }));
			run(1);
			expect(part(rail, "DefaultFill").AbsoluteSize.X).to.equal(75);
			ui.world.despawn(entity);
			step();
			expect(rail.GetChildren().size() + ui.world.size()).to.equal(0);
		});
	});

	describe("every control", () => {
		function makeAll(disabled = false, guardTime = 0) {
			const player = setUpPlayer();
			const { ui, screen, run } = player;
			ui.pointer.configure({ guardTime });
			const parent = make("ScrollingFrame", screen, {
				AutomaticCanvasSize: Enum.AutomaticSize.Y,
				BackgroundTransparency: 1,
				Size: UDim2.fromScale(1, 1),
			});
			make("UIListLayout", parent, { SortOrder: Enum.SortOrder.LayoutOrder });
			const shared = { parent, disabled };
			const toggle = ui.controls.toggle({ ...shared, title: "Show the names of other players", value: true });
			const tabs = ui.controls.tabs({ ...shared, options: [...SIZES, "Enormous"] });
			const dropdown = ui.controls.dropdown({ ...shared, title: "Size", options: SIZES });
			const field = ui.controls.textField({ ...shared, title: "Name", placeholder: "Your name" });
			ui.controls.progressBar({ ...shared, title: "Loading", value: 0.4 });
			run(0.05);
			return { ...player, toggle, tabs, dropdown, field };
		}

		it("passes the audit, enabled, open and disabled", () => {
			const all = makeAll();
			assertAccessible(all, all.screen);
			all.field.setValue("A name that is much too long for one line of the box");
			all.ui.world.insert(all.dropdown.entity, DropdownOpen({}));
			assertAccessible(all, all.screen);
			all.ui.destroy();
			const disabled = makeAll(true);
			assertAccessible(disabled, disabled.screen);
		});

		it("ignores the player while it is disabled, and is dimmed", () => {
			const { screen, step, click, toggle, tabs, dropdown, field } = makeAll(true);
			const box = part<TextBox>(field.instance, "Box");
			for (const target of [toggle.instance, part(tabs.instance, "Large"), dropdown.instance, box]) {
				click(target);
				expect(target.Selectable).to.equal(false);
			}
			expect(
				`${toggle.getValue()} ${tabs.getValue()} ${screen.FindFirstChild("DropdownList")} ${box.IsFocused()}`,
			).to.equal("true Small nil false");
			expect(part(toggle.instance, "Title").TextColor3).to.equal(darkTheme.mutedText);
			toggle.setDisabled(false);
			step();
			click(toggle.instance);
			expect(part(toggle.instance, "Title").TextColor3).to.equal(darkTheme.text);
			expect(toggle.getValue()).to.equal(false);
		});

		it("ignores the presses of its first 0.3 seconds", () => {
			const { screen, run, click, toggle, tabs, dropdown } = makeAll(false, 0.3);
			const useAll = () => {
				for (const target of [toggle.instance, part(tabs.instance, "Large"), dropdown.instance]) click(target);
				return `${toggle.getValue()} ${tabs.getValue()} ${screen.FindFirstChild("DropdownList")}`;
			};
			expect(useAll()).to.equal("true Small nil");
			run(0.4);
			expect(useAll()).to.equal("false Large DropdownList");
			click(part(part(screen, "Options"), "Medium"));
			expect(dropdown.getValue()).to.equal("Small");
			run(0.4);
			click(part(part(screen, "Options"), "Medium"));
			expect(dropdown.getValue()).to.equal("Medium");
		});

		it("refuses bad options at the call, and leaves nothing", () => {
			const { ui, frame } = setUpPlayer();
			const { controls } = ui;
			expect(() => controls.toggle({ value: 1 as never })).to.throw(
				"controls.toggle: options.value is 1; expected true or false",
			);
			expect(() => controls.toggle({ target: frame(), title: "A" })).to.throw("leave out target");
			expect(() => controls.toggle({ target: frame(), knob: "Nob" })).to.throw('has no child named "Nob"');
			expect(() => controls.tabs({ options: [] })).to.throw("options.options is empty");
			expect(() => controls.tabs({ options: ["A", "A"] })).to.throw('has "A" twice');
			expect(() => controls.dropdown({ options: SIZES, value: "Tiny" })).to.throw(
				'controls.dropdown: value is "Tiny", which is not one of the options',
			);
			expect(() => controls.textField({ maxLength: 0 })).to.throw("maxLength is 0");
			expect(() => controls.textField({ target: frame() })).to.throw("needs a TextBox");
			expect(() => controls.progressBar({ value: 0 / 0 })).to.throw("value is NaN");
			expect(() => controls.tooltip(frame(), {} as never)).to.throw("text is missing");
			expect(ui.world.size()).to.equal(0);
			const tabs = controls.tabs({ options: SIZES });
			expect(() => tabs.setValue("Tiny")).to.throw("not one of the options");
			expect(ui.world.get(tabs.entity, Tabs)!.value).to.equal("Small");
			tabs.destroy();
			expect(() => tabs.setValue("Large")).to.throw("this control is destroyed");
		});

		it("marks a bad component Invalid with one warning, and keeps the last good value", () => {
			const { ui, screen, step } = setUpPlayer();
			const dropdown = ui.controls.dropdown({ parent: screen, options: SIZES, value: "Large" });
			const warnings = warningsDuring(() => {
				for (const _ of $range(1, 3)) {
					ui.world.insert(dropdown.entity, Dropdown({ options: SIZES, value: "Tiny" }));
					step();
				}
			});
			expect(warnings.size()).to.equal(1);
			expect(contains(ui.world.get(dropdown.entity, Invalid)!.message, '"Tiny"')).to.equal(true);
			expect(dropdown.getValue()).to.equal("Large");
			dropdown.setValue("Small");
			expect(ui.world.get(dropdown.entity, Invalid)).to.equal(undefined);
		});

		it("is built from JSON, and has a handle", () => {
			const { ui, screen, step, click } = setUpPlayer();
			const button = ui.tree.create(
				'{ "className": "TextButton", "properties": { "Size": [0, 50, 0, 50] }, "components": { "Toggle": {} } }',
				screen,
			) as TextButton;
			const changes = record(ui.controls.controlOf(ui.entityOf(button)!)!.changed);
			step();
			click(button);
			expect(changes[0][0]).to.equal(true);
		});
	});
};
