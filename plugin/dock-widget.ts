import Plasma from "@rbxts/plasma";
import { RunService } from "@rbxts/services";
import { Trove } from "@rbxts/trove";
import { createUi } from "../src/api/ui";
import { button } from "../src/debug/widgets/controls";
import { setPointerSource } from "../src/debug/widgets/drag";
import { column, gui, label, listLayout, padding, PALETTE, row, ROW_HEIGHT, SPACING } from "../src/debug/widgets/gui";
import { SCROLL_BAR_WIDTH } from "../src/debug/widgets/list";
import { COLUMN_WIDTH } from "../src/debug/widgets/window";
import { ClipPage } from "./clips/clip-page";
import { PageContext, PluginPage } from "./page";
import { PreviewCopy } from "./preview-copy";
import { RuntimeInstaller } from "./runtime-installer";
import { Explorer } from "./studio/explorer";
import { followStudioTheme } from "./studio/theme";
import { StylePage } from "./style-page";

const MARGIN = 6;

/** The contents of the plugin's window: its pages, and the frame that runs while it is open. */
export class DockWidget {
	private readonly context: PageContext;
	private readonly pages: PluginPage[];
	private page: PluginPage;
	private readonly installer: RuntimeInstaller;
	private readonly root: Plasma.Node;
	private readonly trove = new Trove();
	private frames?: RBXScriptConnection;

	constructor(
		plugin: Plugin,
		private readonly dock: DockWidgetPluginGui,
		runtime: Instance,
	) {
		const { trove } = this;
		const [explorer, copy] = [new Explorer(), new PreviewCopy()];
		this.context = { plugin, ui: createUi({ manual: true }), explorer, copy };
		this.pages = [new ClipPage(this.context), new StylePage(this.context)];
		this.page = this.pages[0];
		this.installer = new RuntimeInstaller(runtime);
		dock.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
		this.root = new Plasma(dock);

		trove.add(followStudioTheme());
		trove.add(explorer.connect(() => (copy.enabled = false)));
		this.listenForInput();
	}

	/** While it is closed, the plugin takes no time and shows no preview. */
	setOpen(isOpen: boolean): void {
		this.frames?.Disconnect();
		this.frames = isOpen ? RunService.Heartbeat.Connect((deltaTime) => this.step(deltaTime)) : undefined;
		if (!isOpen) this.leavePage();
	}

	destroy(): void {
		this.setOpen(false);
		for (const page of this.pages) page.destroy();
		this.context.ui.destroy();
		this.trove.clean();
	}

	private leavePage(): void {
		this.page.leave();
		this.context.copy.hide();
	}

	/** UserInputService is silent in a widget, so a clear Frame over everything hears the pointer and the keys. */
	private listenForInput(): void {
		const { dock } = this;
		const cover = new Instance("Frame");
		cover.Name = "Input";
		cover.BackgroundTransparency = 1;
		cover.Size = UDim2.fromScale(1, 1);
		cover.ZIndex = 2;
		cover.Parent = dock;
		const { InputChanged, InputEnded } = cover;
		setPointerSource({ InputChanged, InputEnded, WindowFocusReleased: dock.WindowFocusReleased });

		const isTyping = () => dock.GetDescendants().some((each) => each.IsA("TextBox") && each.IsFocused());
		const onInput = (input: InputObject) => {
			if (input.UserInputType === Enum.UserInputType.Keyboard && !isTyping()) this.page.pressKey?.(input);
		};
		this.trove.add(cover.InputBegan.Connect(onInput));
	}

	private step(deltaTime: number): void {
		this.page.update();
		this.context.ui.step(deltaTime);
		Plasma.start(this.root, () => this.draw());
	}

	private header(): void {
		const { copy } = this.context;
		row(() => {
			for (const page of this.pages) {
				const show = () => {
					this.leavePage();
					this.page = page;
				};
				button(page.name, show, { active: page === this.page });
			}
			label("", ROW_HEIGHT);
			button("Preview", () => (copy.enabled = !copy.enabled), { active: copy.enabled });
			this.installer.button();
		});
		this.installer.messages();
	}

	private draw(): void {
		const size = this.dock.AbsoluteSize.sub(new Vector2(2 * MARGIN + SCROLL_BAR_WIDTH, 2 * MARGIN));
		// It scrolls only when the widget is too low for a drawer.
		const properties = {
			Name: "Contents",
			Size: UDim2.fromScale(1, 1),
			BackgroundColor3: PALETTE.window,
			BackgroundTransparency: 0,
			CanvasSize: new UDim2(),
			AutomaticCanvasSize: Enum.AutomaticSize.Y,
			ScrollBarImageColor3: PALETTE.muted,
			ScrollBarThickness: SCROLL_BAR_WIDTH,
		};
		const width = math.max(math.floor(size.X), COLUMN_WIDTH);
		gui("ScrollingFrame", properties, () => {
			padding(MARGIN);
			listLayout();
			const header = column("Header", () => this.header(), new UDim(0, width));
			Plasma.useKey(this.page.name);
			column("Page", () => this.page.draw(width, size.Y - header.AbsoluteSize.Y - SPACING), new UDim(0, width));
		});
	}
}
