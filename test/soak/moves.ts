import * as Ui from "@rbxts/matter-ui";
import { headless, ramp } from "../support/harness";
import { Monkey, ON_PURPOSE } from "./monkey";
import { VIEW_MOVES } from "./view-moves";

type Move = (monkey: Monkey, ui: Ui.Ui) => unknown;

const CLIPS = [
	ramp("Rotation", 0, 90, 0.4),
	ramp("Position.X.Offset", 0, 120, 0.3, true),
	ramp("Icon/Size.Y.Scale", 0, 1, 0),
	ramp("BackgroundTransparency", 0, 2, 0.01),
	Ui.defineClip({
		tracks: {
			Visible: {
				keys: [
					{ time: 0, value: false },
					{ time: 0.2, value: true },
				],
			},
		},
		markers: [{ time: 0.1, name: "m" }],
	}),
];

const TEXTS = [
	"",
	"Hi",
	"<wave>One <b>two</b></wave><wait=0.2> 字字 👨‍👩‍👧<event=e>",
	"<shake><fade>a < b & c",
	'{x}\n:wave: <font size="40">big',
];

const SHEETS = [
	".Frame { BackgroundColor3: $Theme.accent; Transition: 0.2; } .TextButton:hover { Rotation: 5; }",
	"%Soak { Size: [0, 60, 0, 60]; } .GuiObject > @Icon { Visible: false; } .TextLabel { TextSize: $size; }",
];

const KEYS = [
	Enum.KeyCode.Return,
	Enum.KeyCode.One,
	Enum.KeyCode.Right,
	Enum.KeyCode.ButtonA,
	Enum.KeyCode.ButtonB,
	Enum.KeyCode.DPadDown,
	Enum.KeyCode.KeypadEnter,
	Enum.KeyCode.Down,
	Enum.KeyCode.Backspace,
];

const LIBRARY = `{ "format": "matter-ui/library", "version": 1,
	"popups": { "ask": { "title": "Again?", "buttons": [{ "text": "Yes", "onClick": [{ "delay": 0.1, "chest": "loot", "keepOpen": true }, { "dialogue": "hi", "goto": 0 }] }] } },
	"chests": { "loot": { "rewards": [{ "name": "Gems", "amount": 5 }] } },
	"dialogues": { "hi": { "start": "a", "nodes": { "a": { "lines": ["Hi"] } } } } }`;

function playOptions(m: Monkey): Ui.PlayOptions {
	return {
		loop: m.maybe(m.pick([true, 2]), 0.2),
		yoyo: m.maybe(true),
		reverse: m.maybe(true),
		speed: m.maybe(m.pick([0, -1, 3])),
		delay: m.maybe(m.number(0, 0.3)),
		weight: m.maybe(m.number(0, 2)),
		priority: m.maybe(m.integer(-1, 2)),
		fadeTime: m.maybe(0.2),
		reset: m.maybe(true),
		restart: m.maybe(true),
		additive: m.maybe(true, 0.1),
		cull: m.maybe(true),
	};
}

function goals(m: Monkey): Ui.Goals {
	return m.pick<Ui.Goals>([
		{ Rotation: m.number(-90, 90) },
		{ Position: m.point() },
		{ "Position.Y.Offset": 40, Size: m.point() },
	]);
}

function keepTrack(m: Monkey, track: Ui.TrackHandle): void {
	m.pick<Ui.Event<never>>([track.completed, track.cancelled, track.ended] as never).Connect(m.callback());
	m.keep([
		() => track.play(),
		() => track.pause(),
		() => track.stop(m.pick([0, 0.2])),
		() => track.scrub(m.number(-1, 1)),
		() => track.reverse(),
		() => track.setLoop(m.pick([false, 2])),
		() => track.setPriority(m.integer(-1, 2)),
		() => track.setSpeed(m.pick([0, -2, 1])),
		() => track.setWeight(m.number(0, 2), m.pick([0, 0.1])),
		() => assert(track.getTime() >= 0 && track.getWeight() >= 0),
		() => track.destroy(),
	]);
}

const ANIMATION: Move[] = [
	(m, ui) =>
		keepTrack(m, ui.animation.play(m.chance(0.8) ? m.instance() : m.entity(), m.pick(CLIPS), playOptions(m))),
	(m, ui) =>
		keepTrack(
			m,
			ui.animation.playAll([m.instance(), m.instance()], m.pick(CLIPS), { ...playOptions(m), stagger: 0.1 }),
		),
	(m, ui) => keepTrack(m, ui.animation.create(m.instance(), m.pick(CLIPS), playOptions(m))),
	(m, ui) => keepTrack(m, ui.animation.to(m.instance(), goals(m), playOptions(m))),
	(m, ui) =>
		keepTrack(
			m,
			ui.animation.to(
				m.pick(m.tables),
				{ x: m.number(0, 9), size: m.point() },
				{ easing: m.maybe(() => error(ON_PURPOSE), 0.1) },
			),
		),
	(m, ui) => {
		const steps = [
			{ to: goals(m) },
			{ call: m.callback() },
			{
				parallel: [
					{ clip: m.pick(CLIPS), target: m.instance() },
					{ to: goals(m), duration: 0 },
				],
			},
		];
		keepTrack(m, ui.animation.sequence(steps, { ...playOptions(m), loop: false, target: m.instance() }));
	},
	(m, ui) => {
		const spring = ui.animation.spring(m.instance(), goals(m), { dampingRatio: m.pick([0, 0.5, 1, 3]) });
		m.keep([
			() => spring.setGoals(goals(m)),
			() => spring.impulse({ Rotation: 500 }),
			() => spring.tune({ frequency: 9 }),
			() => spring.stop(),
			() => spring.destroy(),
		]);
	},
	(m, ui) => ui.animation.pose(m.instance(), m.pick(CLIPS), m.number(0, 1)),
	(m, ui) => ui.animation[m.pick(["pause", "resume", "stop", "clear"])](m.instance()),
	(m, ui) => ui.animation.suspend(m.chance(0.1)),
];

const TEXT: Move[] = [
	(m, ui) => {
		const writer = ui.typewriter.write(m.label(), m.pick(TEXTS), {
			interval: m.pick([0, 0.03]),
			sound: m.maybe(1),
		});
		writer.finished.Connect(m.callback());
		m.keep([
			() => writer.skip(),
			() => writer.stop(),
			() => writer.pause(),
			() => writer.resume(),
			() => writer.write(),
			() => writer.setContent(m.pick(TEXTS)),
			() => writer.destroy(),
		]);
	},
	(m, ui) => {
		const block = ui.text.render(m.instance(), m.pick(TEXTS), {
			strokeSize: m.maybe(1),
			truncate: m.maybe("word" as const),
			wordFolders: m.maybe(true),
		});
		m.keep([
			() => block.setText(m.pick(TEXTS)),
			() => block.setOptions({ size: m.integer(1, 40), xAlignment: m.pick(["justified", "center"]) }),
			() => ui.typewriter.write(block, m.pick(TEXTS)),
			() => ui.animation.playAll(block.glyphs(), CLIPS[1]),
			() => block.destroy(),
		]);
	},
];

const INPUT: Move[] = [
	(m, ui) => {
		const button = ui.pointer.add(m.instance(), { hoverClip: m.maybe(CLIPS[1]), pressClip: m.maybe(CLIPS[0]) });
		button.activated.Connect(m.callback());
		m.keep([() => button.isHovered(), () => button.destroy()]);
	},
	(m, ui) => {
		const options = {
			min: 1,
			max: m.pick([1, 10]),
			step: m.pick([0, 0.3]),
			upperValue: m.maybe(1),
			vertical: m.maybe(true),
		};
		const slider = m.chance()
			? ui.sliders.create({ ...options, parent: m.maybe(m.instance()) })
			: ui.sliders.add(m.instance(), { ...options, thumb: "Icon" });
		slider.changed.Connect(m.callback());
		m.keep([
			() => slider.setValue(m.number(0, 9)),
			() => slider.setLimits(2, 5),
			() => slider.setDisabled(m.chance()),
			() => slider.destroy(),
		]);
	},
	(m) => headless()[m.pick(["moveMouse", "click", "click", "tap"])](new Vector2(m.number(0, 400), m.number(0, 300))),
	(m) => {
		const target = m.anyInstance();
		if (target.IsA("GuiButton")) for (const _ of $range(1, m.integer(1, 2))) headless().click(target);
	},
	(m) => headless()[m.pick(["mouseDown", "mouseUp", "blurWindow"])](),
	(m) => headless().pressKey(m.pick(KEYS)),
	(m) => (m.chance(0.2) ? headless().showCoreGui() : headless().hideCoreGui()),
	(m, ui) => ui.pointer.configure({ guardTime: m.pick([0, 0, 0.3]) }),
	(m) => {
		const target = m.anyInstance();
		if (target.IsA("GuiObject")) target.InputSink = m.pick(Enum.InputSink.GetEnumItems());
	},
	(m, ui) => {
		const hitter = ui.collision.addHitter(m.instance(), { sameZIndex: m.maybe(true) });
		hitter.contactBegan.Connect(m.callback());
		m.keep([
			() => hitter.touching(),
			() => hitter.setOptions({ shape: "circle" }),
			() => ui.collision.teleport(hitter.instance, m.point()),
			() => hitter.destroy(),
		]);
	},
	(m, ui) => {
		const collider = ui.collision.addCollider(m.instance(), { solid: m.chance() });
		m.keep([
			() => collider.setOptions({ group: "other" }),
			() => ui.collision.raycast(Vector2.zero, new Vector2(300, 300)),
			() => collider.destroy(),
		]);
	},
];

function dialogue(m: Monkey): Ui.Dialogue {
	return Ui.defineDialogue({
		start: "a",
		onClose: m.maybe(m.callback()),
		nodes: {
			a: {
				lines: [m.pick(TEXTS), { text: "Auto", autoAdvance: 0.1, afterTyping: m.maybe(m.callback()) }],
				replies: [
					{ text: "Again", next: "a" },
					{ text: "Bye", condition: () => m.chance(0.8) || error(ON_PURPOSE) },
				],
			},
		},
	});
}

const WIDGETS: Move[] = [
	(m, ui) =>
		ui.notifications[m.pick(["show", "upsert"])]({
			id: m.pick(["a", "b", "c"]),
			content: [m.pick(TEXTS), { progress: m.number(0, 1) }],
			duration: m.pick([0.2, 2, math.huge]),
			priority: m.integer(0, 2),
			pulse: m.maybe(true),
			actions: m.maybe([{ text: "Undo", callback: m.callback() }]),
		}),
	(m, ui) => (m.chance(0.8) ? ui.notifications.dismiss(m.pick(["a", "b", "c"])) : ui.notifications.clear()),
	(m, ui) =>
		ui.notifications.configure({
			edge: m.pick(["top", "bottomLeft"]),
			maxVisible: m.integer(1, 3),
			maxQueued: m.integer(1, 3),
		}),
	(m, ui) => {
		const subtitle = ui.subtitles.show("default", [m.pick(TEXTS), m.pick(TEXTS)], {
			extraWaitTime: 0.3,
			instant: m.maybe(true),
		});
		m.keep([() => subtitle.destroy(), () => ui.subtitles.setEnabled(m.chance(0.8)), () => ui.subtitles.clear()]);
	},
	(m, ui) => {
		const talk = ui.dialogues.start(dialogue(m), {
			whenBusy: m.pick(["queue", "replace", "replace", "refuse"]),
			skin: m.pick(["card", "retro", "cinematic"]),
			cinematicBars: m.maybe(true),
			hideCoreGui: m.maybe(true),
			hideBackpack: m.maybe(false),
		});
		m.keep([
			() => talk.advance(),
			() => talk.advance(),
			() => talk.reply(m.integer(1, 2)),
			() => talk.close(),
			() => talk.destroy(),
		]);
	},
	(m, ui) => {
		if (ui.popups.list().size() > 2) ui.popups.closeAll();
		const popup = ui.popups.show(
			m.pick<Ui.PopupOptions>([
				{ content: m.pick(TEXTS) },
				{ price: 5 },
				{ kind: "prompt" },
				{ kind: "rating" },
				{ buttons: [{ text: "Again", keepOpen: true }] },
				{ rewards: [{ name: "Gems", amount: 9 }] },
			]),
		);
		popup.closed.Connect(m.callback());
		m.keep([() => popup.press(m.integer(1, 2)), () => popup.close(), () => popup.destroy()]);
	},
	(m, ui) => (m.chance() ? ui.library.load(LIBRARY) : ui.library.showPopup("ask")),
];

const OPTIONS = ["A", "B", "C", "D", "E", "F", "G", "H"];

function keepControl<T>(m: Monkey, control: Ui.ControlHandle<T>, value: () => T): void {
	control.changed.Connect(m.callback());
	m.keep([
		() => control.setValue(value()),
		() => control.setDisabled(m.chance(0.3)),
		() => control.getValue(),
		() => headless().click(control.instance),
		() => control.destroy(),
	]);
}

function place(m: Monkey): Ui.ControlOptions {
	return m.chance(0.7) ? { parent: m.chance() ? m.screen : m.instance() } : { target: m.instance() };
}

const CONTROLS: Move[] = [
	(m, ui) => keepControl(m, ui.controls.toggle(place(m)), () => m.chance()),
	(m, ui) =>
		keepControl(m, ui.controls[m.pick(["tabs", "dropdown"])]({ ...place(m), options: OPTIONS }), () =>
			m.pick(OPTIONS),
		),
	(m, ui) => keepControl(m, ui.controls.textField({ ...place(m), maxLength: 4 }), () => m.pick(TEXTS)),
	(m, ui) => keepControl(m, ui.controls.progressBar(place(m)), () => m.number(-1, 2)),
	(m, ui) => {
		const tooltip = ui.controls.tooltip(m.instance(), { text: m.pick(TEXTS), delay: 0 });
		m.keep([() => tooltip.destroy()]);
	},
	(m, ui) => {
		const instance = m.instance();
		ui.world.spawn(
			Ui.Element({ instance }),
			Ui.Draggable({}),
			Ui.DropTarget({ accepts: () => m.chance(0.9) || error(ON_PURPOSE) }),
		);
		m.keep([
			() => {
				headless().moveMouse(instance.AbsolutePosition.add(Vector2.one));
				headless().mouseDown();
				headless().moveMouse(new Vector2(m.number(0, 400), m.number(0, 300)));
			},
		]);
	},
	(m, ui) =>
		ui.world.spawn(
			Ui.Element({ tree: { className: m.pick(["BillboardGui", "Frame"]) } }),
			Ui.Follow({ target: new Vector3(m.number(-99, 99), 0, m.number(-99, 99)), clampToScreen: m.maybe(true) }),
		),
	(m, ui) =>
		ui.animation[m.pick(["to", "spring"])](m.pick(m.tables), {
			frame: CFrame.Angles(m.number(-4, 4), m.number(-4, 4), 0),
		}),
	(m) =>
		m.chance() ? headless().typeText(m.pick(TEXTS)) : headless().click(undefined, Enum.UserInputType.MouseButton2),
];

const STYLES: Move[] = [
	(m, ui) => {
		const style = ui.styles.apply(m.chance() ? m.screen : m.instance(), m.pick(SHEETS), { size: 20 });
		m.keep([
			() => style.setSheet(m.pick(SHEETS)),
			() => style.setContext({ size: m.integer(8, 40) }),
			() => style.destroy(),
		]);
	},
	(m, ui) => ui.styles.exempt(m.instance(), m.pick<string[]>([[], ["Size"]])),
	(m) => m.instance()[m.pick(["AddTag", "RemoveTag"])]("Soak"),
	(m, ui) => ui.setTheme(m.pick([Ui.darkTheme, Ui.lightTheme])),
	(m, ui) =>
		ui.tree.create(
			{
				className: "Frame",
				properties: { BackgroundColor3: Ui.themed("accent") },
				components: [Ui.Collider({})],
			},
			m.instance(),
		),
	(m, ui) => ui.tree.update(m.instance(), { properties: { Rotation: m.integer(0, 9) } }),
	(m) => Ui.audit(m.instance()),
];

function component(m: Monkey) {
	return m.pick<() => unknown>([
		() => Ui.Element({ instance: m.instance() }),
		() => Ui.Properties({ Rotation: m.integer(0, 9), Visible: m.maybe(m.chance(0.8)) }),
		() => Ui.AnimTrack({ clip: m.pick(CLIPS), ...playOptions(m), paused: m.maybe(true, 0.1) }),
		() => Ui.Tween({ to: goals(m) }),
		() => Ui.Spring({ to: goals(m) }),
		() => Ui.Hitter({}),
		() => Ui.Collider({ solid: true }),
		() => Ui.Interactive({ passive: m.maybe(true), guarded: m.maybe(true), keys: m.maybe(KEYS) }),
		() => Ui.Toggle({ knob: m.maybe("Icon") }),
		() => Ui.Dropdown({ options: OPTIONS }),
		() => Ui.DropdownOpen({}),
		() => Ui.FocusScope({}),
		() => Ui.Tags({ tags: ["Soak"] }),
		() => Ui.Beside({ target: m.instance() }),
		() => Ui.Slider({ value: m.number(0, 1) }),
		() => Ui.TextBlock({ text: m.pick(TEXTS) }),
		() => Ui.Typewriter({ text: m.pick(TEXTS) }),
		() => Ui.Notification({ content: m.pick(TEXTS), duration: 0.5 }),
	])() as ReturnType<typeof Ui.Element>;
}

function onEntity(m: Monkey, act: (entity: ReturnType<Monkey["entity"]>) => unknown): void {
	const entity = m.entity();
	if (m.ui.world.contains(entity)) act(entity);
}

const GAME: Move[] = [
	(m, ui) => ui.world.insert(ui.world.spawn(Ui.Element({ instance: m.instance() })), component(m)),
	(m, ui) =>
		ui.world.insert(
			ui.world.spawn(Ui.Element({ tree: { className: "TextLabel" }, parent: m.maybe(m.instance(), 0.7) })),
			component(m),
		),
	(m, ui) => onEntity(m, (entity) => ui.world.insert(entity, component(m))),
	(m, ui) => onEntity(m, (entity) => ui.world.remove(entity, getmetatable(component(m)) as typeof Ui.Element)),
	(m, ui) => onEntity(m, (entity) => ui.world.despawn(entity)),
	(m, ui) => onEntity(m, (entity) => ui.world.despawn(entity)),
	(m, ui) => ui.set(m.instance(), { Position: m.point(), Visible: m.chance(0.8) }),
	(m) => (m.instance()[m.pick(["Position", "Size"])] = m.point()),
	(m) => m.instance().Destroy(),
	(m) => m.chance(0.4) && m.anyInstance().Destroy(),
	(m) => pcall(() => (m.instance().Parent = m.maybe(m.chance() ? m.instance() : m.screen, 0.85))),
	(m, ui) => m.chance(0.1) && ui.world.clear(),
	(m) => m.chance(0.4) && headless().setScreen({ width: m.pick([0, 360, 1280]), height: m.pick([58, 640]) }),
	(m) =>
		m.chance(0.3) &&
		headless().setPreferences({
			ReducedMotionEnabled: m.chance(0.3),
			PreferredTextSize: m.pick(Enum.PreferredTextSize.GetEnumItems()),
		}),
];

const ON_HANDLES: Move[] = table.create(16, (m) => m.callHandle());

/** Each is one public call, or one thing that a game or a player can do to the Ui. */
export const MOVES: Move[] = [
	...ANIMATION,
	...TEXT,
	...TEXT,
	...INPUT,
	...WIDGETS,
	...CONTROLS,
	...STYLES,
	...GAME,
	...VIEW_MOVES,
	...ON_HANDLES,
];
