import { centreOf, frames, named, withText } from "./debugger";
import { afterSpec, headless, NEEDS_HEADLESS } from "./harness";

/** Studio with the built plugin loaded, and a small GUI in StarterGui. */
export function openStudio() {
	if (!headless().hasPlugin) error(NEEDS_HEADLESS);
	const studio = headless().openStudio();
	afterSpec(() => studio.close());
	const input = studio.headless;
	const storage = studio.game.GetService("ReplicatedStorage");

	/** Makes an Instance in the edited place. */
	function add<C extends keyof CreatableInstances>(
		className: C,
		parent: Instance,
		properties: Partial<WritableInstanceProperties<CreatableInstances[C]>> = {},
	): CreatableInstances[C] {
		const instance = studio.create(className);
		for (const [key, value] of pairs(properties as object)) instance[key as never] = value as never;
		instance.Parent = parent;
		return instance;
	}

	function addModule(parent: Instance, name: string, source: string): ModuleScript {
		const module = add("ModuleScript", parent, { Name: name });
		input.setSource(module, source);
		return module;
	}

	const screen = add("ScreenGui", studio.game.GetService("StarterGui"), { Name: "Hud" });
	const panel = add("Frame", screen, {
		Name: "Panel",
		Position: UDim2.fromOffset(50, 50),
		Size: UDim2.fromOffset(200, 100),
	});
	const icon = add("Frame", panel, { Name: "Icon", Size: UDim2.fromOffset(20, 20) });
	studio.edit("Build", () => undefined);

	const widget = () => studio.widgets()[0];
	const find = (name: string, root: Instance = widget()) => named(name, root);

	function click(target: GuiObject | Vector2 | string): void {
		input.click(typeIs(target, "string") ? withText(widget(), target) : target);
		frames(3);
	}

	function enter(name: string, text: string): void {
		const box = find(name) as TextBox;
		input.click(box);
		frames(1);
		assert(box.IsFocused(), `${name} did not take the focus.`);
		box.Text = text;
		if (!box.MultiLine) input.pressKey(Enum.KeyCode.Return);
		frames(4);
	}

	function press(key: Enum.KeyCode): void {
		input.pressKey(key);
		frames(3);
	}

	function drag(from: Vector2, to: Vector2): void {
		input.moveMouse(from);
		input.mouseDown();
		input.moveMouse(from.Lerp(to, 0.5));
		frames(1);
		input.moveMouse(to);
		input.mouseUp();
		frames();
	}

	/** Where a time is on the ruler of a timeline that shows one second. */
	function rulerAt(time: number): Vector2 {
		const { AbsolutePosition, AbsoluteSize } = find("Ruler");
		return AbsolutePosition.add(new Vector2(10 + time * (AbsoluteSize.X - 20), 10));
	}

	function choose(instance: Instance): void {
		studio.select([instance]);
		frames();
	}

	function toggleWidget(): void {
		studio.clickToolbar("Matter UI");
		frames(3);
	}

	function load(): void {
		studio.loadPlugin();
		frames();
		toggleWidget();
	}

	function addTrack(path: string): void {
		click("Add track");
		enter("Path", path);
		click("Add path");
	}

	function addKey(path: string, time: number, value: string): void {
		click(rulerAt(time));
		click(find("Add", find(`Track:${path}`)));
		enter("Value", value);
	}

	function saveAs(path: string): void {
		click("Save As");
		enter("ModulePath", path);
	}

	/** The clip in the editor, as the Export drawer writes it. */
	function exported(format = "Luau"): string {
		click("Export");
		click(format);
		const text = (find("Exported") as TextBox).Text;
		click("Export");
		return text;
	}

	/** Selects a module in the Explorer, and opens it. */
	function open(module: ModuleScript, name = module.GetFullName()): void {
		choose(module);
		click("Open");
		click(withText(find("Modules"), name));
	}

	/** The preview's copy of an Instance, if one is shown. */
	function copyOf<T extends Instance>(original: T): T | undefined {
		return studio.coreGui().FindFirstChild(original.Name, true) as T | undefined;
	}

	const keyAt = (path: string, index: number) =>
		widget()
			.GetDescendants()
			.filter((each): each is GuiObject => each.Name === `Key:${path}`)
			.map(centreOf)
			.sort((a, b) => a.X < b.X)[index];

	load();
	choose(panel);
	return {
		...{ studio, input, storage, screen, panel, icon, add, addModule, widget, find, click, enter, press, drag },
		...{ rulerAt, keyAt, choose, toggleWidget, load, addTrack, addKey, saveAs, exported, open, copyOf },
	};
}

/** As `openStudio`, with an unsaved clip that turns the panel by 90 degrees in half a second. */
export function openWithSpin() {
	const bench = openStudio();
	bench.addTrack("Rotation");
	bench.addKey("Rotation", 0.5, "90");
	return bench;
}

/** Source without its white space. */
export function squeezed(source: string): string {
	return source.gsub("%s", "")[0].gsub(",}", "}")[0];
}
