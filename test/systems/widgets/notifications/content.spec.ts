import { notificationFromPgns, NotificationMessage, themed } from "@rbxts/matter-ui";
import { assertAccessible } from "../../../support/audit";
import { cardsOf, partOf, progressOf, wordsOf } from "../../../support/cards";
import { headless, setUp, writesDuring } from "../../../support/harness";

function shown(message: NotificationMessage) {
	const harness = setUp();
	harness.ui.notifications.show(message);
	harness.run(0.1);
	return { ...harness, card: cardsOf(harness.ui)[0] };
}

export = () => {
	it("lays out markup, images and bars in a row", () => {
		const { card } = shown({ content: ["<b>Loading", "maps", { image: 8394622189 }, { progress: 0.25 }] });
		const [text, image, bar] = [partOf(card, "Text1"), partOf<ImageLabel>(card, "Image2"), partOf(card, "Bar3")];
		expect(text.Text).to.equal("<b>Loading</b> maps");
		expect(image.Image).to.equal("rbxassetid://8394622189");
		expect(progressOf(card)).to.equal(0.25);
		expect(text.AbsolutePosition.X < image.AbsolutePosition.X).to.equal(true);
		expect(image.AbsolutePosition.X < bar.AbsolutePosition.X).to.equal(true);
	});

	it("turns emoji names into emoji anywhere, and leaves the rest as typed", () => {
		const { ui } = setUp();
		const cases = [
			["hi:wave::tada:!", "hi👋🎉!"],
			["at 10:30:15, odds 1:100:2", "at 10:30:15, odds 1:100:2"],
			[":no_such_name: :nope:wave: :100:", ":no_such_name: :nope👋 💯"],
			["<b>:fire:</b> a < b", "🔥 a < b"],
		];
		for (const [typed, expected] of cases) {
			ui.notifications.show({ content: typed });
			expect(ui.notifications.list()[0].text).to.equal(expected);
		}
	});

	it("keeps plain text, and the values of strings, as text", () => {
		const { ui, run } = setUp();
		ui.strings.define("en", { news: { joined: "<b>{name}</b> joined < :tada:" } });
		ui.notifications.show({ content: { group: "news", key: "joined", variables: { name: "<i>%1:fire:</i>" } } });
		ui.notifications.show({ content: { plainText: "<b>:wave:</b> &amp;" } });
		run(0.4);
		expect(wordsOf(ui)).to.equal("<b>:wave:</b> &amp; | <i>%1:fire:</i> joined < 🎉");
	});

	it("updates a bar and its text every frame without new Instances, and rests without writes", () => {
		const { ui, card, step, run } = shown({ id: "load", content: ["0%", { progress: 0 }], duration: math.huge });
		const before = headless().counts().created;
		for (const percent of $range(1, 30)) {
			ui.notifications.upsert({ id: "load", content: [`${percent}%`, { progress: percent / 100 }] });
			step();
		}
		expect(headless().counts().created).to.equal(before);
		expect(progressOf(card)).to.be.near(0.3, 1e-6);
		expect(writesDuring(() => run(0.2)).join()).to.equal("");

		ui.notifications.upsert({ id: "load", content: "Done" });
		step();
		expect(cardsOf(ui)[0]).to.equal(card);
		expect(wordsOf(ui)).to.equal("Done");
	});

	it("takes look, sound, duration and priority from presets", () => {
		const { ui, run } = setUp();
		ui.notifications.definePreset("loot", { color: themed("success"), icon: ":gem:", sound: 7, priority: 120 });
		ui.notifications.definePreset("default", { duration: 3 });
		for (const preset of ["default", "hint", "warning", "success", "error"]) {
			ui.notifications.definePreset(preset, { sound: false });
			ui.notifications.show({ content: preset, preset });
		}
		ui.notifications.show({ content: "loot", preset: "loot" });
		const listed = ui.notifications
			.list()
			.map(({ text, priority, remaining }) => `${text} ${priority} ${remaining}`);
		expect(listed.join(", ")).to.equal(
			"error 200 10, success 150 3, loot 120 3, warning 100 3, hint 50 3, default 0 3",
		);

		headless().takeSounds();
		run(0.4);
		const icon = partOf(cardsOf(ui)[2], "Icon");
		expect(icon.Text).to.equal("💎");
		expect(icon.BackgroundColor3).to.equal(ui.getTheme().success);
		expect(
			headless()
				.takeSounds()
				.map(({ id }) => id)
				.join(),
		).to.equal("rbxassetid://7");
	});

	it("updates silently unless asked to pulse", () => {
		const { ui, card, run } = shown({ id: "a", content: "3" });
		const outline = partOf<UIStroke>(card, "Outline");
		run(0.3);
		headless().takeSounds();
		ui.notifications.upsert({ id: "a", content: "2", pulse: true });
		run(0.1);
		expect(outline.Thickness > 2).to.equal(true);
		expect(headless().takeSounds().size()).to.equal(1);

		run(0.6);
		expect(outline.Thickness).to.equal(1);
		ui.notifications.upsert({ id: "a", content: "1" });
		expect(writesDuring(() => run(0.1)).join()).to.equal("Text1.Text");
		expect(headless().takeSounds().size()).to.equal(0);
	});

	it("refuses bad messages, and changes nothing", () => {
		const { ui, step } = shown({ id: "a", content: "kept" });
		const upsert = (fields: object) => () => ui.notifications.upsert({ id: "a", content: "lost", ...fields });
		expect(upsert({ content: ["x", { progress: 0 / 0 }] })).to.throw("message.content[1].progress is NaN");
		expect(upsert({ content: [] })).to.throw("content is empty");
		expect(upsert({ duration: -1 })).to.throw("seconds above 0, or math.huge");
		expect(upsert({ preset: "eror" })).to.throw("expected one of default, error");
		expect(upsert({ content: { group: "no", key: 1 } })).to.throw("has no string 1");
		expect(upsert({ content: "x".rep(20_000) })).to.throw("at most 16384 bytes");
		expect(() => ui.notifications.definePreset("x", { color: themed("font") as never })).to.throw("preset.color");
		step();
		expect(wordsOf(ui)).to.equal("kept");
	});

	it("converts PGNS messages", () => {
		const fromLuau = (items: defined[], fields: object) =>
			notificationFromPgns({ ...(items as object), ...fields });
		const message = fromLuau(["hi", 123, -0, -50], {
			ID: "a",
			t: "Warning",
			nc: true,
			d: -1,
			p: math.huge,
			s: false,
		});
		const { ui, card } = shown(message);
		expect(progressOf(partOf(card, "Bar3"))).to.equal(0);
		expect(progressOf(partOf(card, "Bar4"))).to.equal(0.5);
		expect(partOf<ImageLabel>(card, "Image2").Image).to.equal("rbxassetid://123");
		const { id, preset, remaining, priority } = ui.notifications.list()[0];
		expect(`${id} ${preset} ${remaining} ${priority}`).to.equal("a warning inf inf");
		expect(`${message.dismissOnClick} ${message.pulse}`).to.equal("false true");

		expect(() => fromLuau(["a", -101], {})).to.throw("message[2] is -101");
		expect(() => fromLuau(["a"], { colour: 1 })).to.throw('["colour"] is unknown');
		expect(() => fromLuau(["a"], { id: "x", ID: "y" })).to.throw("different values");
	});

	it("passes the audit", () => {
		const harness = setUp();
		const { notifications } = harness.ui;
		notifications.show({ content: [{ image: 1 }, "Downloading the map", { progress: 0.4 }], duration: math.huge });
		notifications.show({
			content: "The connection to the server was lost, and your last purchase may not have been saved.",
			preset: "error",
			duration: math.huge,
			actions: [{ text: "Try again" }, { text: "OK" }],
		});
		harness.run(0.4);
		assertAccessible(harness, harness.ui.screen(), 0.4);
	});
};
