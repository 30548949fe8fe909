import { Element, Typewriter, TypewriterOptions } from "@rbxts/matter-ui";
import { SoundService } from "@rbxts/services";
import { afterSpec, headless, make, record, setUp, writesDuring } from "../../support/harness";

function typing(text: string, options: TypewriterOptions = { interval: 0.1 }) {
	const harness = setUp();
	const label = make("TextLabel", harness.screen, { Text: "Before" });
	return { ...harness, label, writer: harness.ui.typewriter.write(label, text, options) };
}

/** How many graphemes show after each of some equal steps. */
function counts(text: string, options: TypewriterOptions, steps: number, deltaTime = 0.1): string {
	const { label, step } = typing(text, options);
	const shown: number[] = [];
	for (const _ of $range(1, steps)) {
		step(deltaTime);
		shown.push(label.MaxVisibleGraphemes);
	}
	return shown.join(" ");
}

export = () => {
	describe("a label's own settings", () => {
		function typing(text: string, properties: Partial<WritableInstanceProperties<TextLabel>> = {}) {
			const harness = setUp();
			const label = make("TextLabel", harness.screen, properties);
			harness.ui.text.setTranslator(() => undefined);
			const writer = harness.ui.typewriter.write(label, text, { interval: 0.1 });
			function state(): string {
				harness.step();
				return `${label.RichText} ${label.AutoLocalize} ${label.ContentText}`;
			}
			return { ...harness, label, writer, state };
		}

		it("come back when the typing ends, and not between two texts", () => {
			const { writer, state } = typing("first");
			expect(state()).to.equal("true false first");
			writer.setContent("a &lt; b");
			expect(state() + state()).to.equal("true false a < b".rep(2));
			writer.skip();
			expect(state()).to.equal("false true a < b");
		});

		it("keep RichText on while tags show, until the game gives other text or the Ui goes", () => {
			const { ui, label, writer, state } = typing("<b>bold</b>");
			writer.skip();
			expect(state()).to.equal("true true bold");
			label.Text = "<i>typed by a player</i>";
			expect(state()).to.equal("false true <i>typed by a player</i>");

			writer.write();
			expect(state()).to.equal("true false bold");
			ui.destroy();
			expect(`${label.RichText} ${label.AutoLocalize} ${label.Text}`).to.equal("false true bold");
		});

		it("stay as they are if the typing did not change them, or the game has since", () => {
			const own = typing("text", { RichText: true, AutoLocalize: false });
			own.writer.skip();
			expect(own.state()).to.equal("true false text");

			const { label, writer, state } = typing("<b>bold</b>");
			writer.skip();
			state();
			label.AutoLocalize = false;
			label.Text = "other";
			expect(state()).to.equal("false false other");
		});
	});

	describe("revealing", () => {
		it("gives the label all its text at once, and shows a grapheme in each interval", () => {
			const { label, step, writer } = typing("<b>Hi</b><wait=0> you");
			const finished = record(writer.finished);
			step(0.25);
			expect(label.Text).to.equal("<b>Hi</b> you");
			expect(label.ContentText).to.equal("Hi you");
			expect(label.MaxVisibleGraphemes).to.equal(2);
			step(0.35);
			expect(label.MaxVisibleGraphemes).to.equal(-1);
			expect(finished.size()).to.equal(1);
		});

		it("counts an accent, a CJK character and a joined emoji as one each", () => {
			expect(counts("e\u{301}語👩‍👩‍👧🇫🇷", { interval: 0.1 }, 4)).to.equal("1 2 3 -1");
		});

		it("is instant at an interval of 0, and with no text", () => {
			expect(counts("Hello. You", { interval: 0, punctuationPause: 1 }, 1, 0)).to.equal("-1");
			expect(counts("", {}, 1, 0)).to.equal("-1");
		});

		it("obeys wait, typeDelay and characterRange tags", () => {
			expect(counts("a<wait=0.2>bc", { interval: 0.1 }, 5)).to.equal("1 1 1 2 -1");
			expect(counts("a<typeDelay = 0.2>b</typeDelay>c", { interval: 0.1 }, 4)).to.equal("1 1 2 -1");
			expect(counts("<characterRange = {3,3}>abcd</characterRange>ef", { interval: 0.1 }, 4)).to.equal(
				"3 4 5 -1",
			);
		});

		it("rests at punctuation, but not inside a number or at the end", () => {
			expect(counts("a, 1.5.", { interval: 0.1, punctuationPause: 0.4 }, 9)).to.equal("1 2 2 2 3 4 5 6 -1");
			expect(counts("a~ b", { interval: 0.1, punctuationPause: { "~": 0.1 } }, 5)).to.equal("1 2 2 3 -1");
		});

		it("reveals by word", () => {
			expect(counts("one two 日本。x", { interval: 0.1, byWord: true }, 5)).to.equal("4 8 9 11 -1");
		});

		it("draws chunk sizes from the seed, within the range", () => {
			const text = "x".rep(60);
			const run = (seed: number) => counts(text, { interval: 0.1, characterRange: [2, 4], seed }, 12);
			expect(run(1)).to.equal(run(1));
			expect(run(1)).never.to.equal(run(2));

			const shown = run(1).split(" ");
			const sizes = new Set(shown.map((count, index) => tonumber(count)! - (tonumber(shown[index - 1]) ?? 0)));
			expect([...sizes].sort().join()).to.equal("2, 3, 4");
		});

		it("shows the same at any frame rate, and ends when it said it would", () => {
			const text = "Well,<wait=0.3> that <typeDelay=0.01>was rather</typeDelay> close. Again?";
			const options = { interval: 0.07, characterRange: [1, 3], seed: 5, punctuationPause: 0.2 } as const;
			const afterOneSecond = (frames: number) => counts(text, options, frames, 1 / frames).match("%S+$")[0];
			expect(afterOneSecond(1)).to.equal(afterOneSecond(30));
			expect(afterOneSecond(1)).to.equal(afterOneSecond(144));

			const { ui, step, writer } = typing(text, options);
			step(ui.typewriter.getDuration(text, options) - 0.001);
			expect(writer.isPlaying()).to.equal(true);
			step(0.001);
			expect(writer.isPlaying()).to.equal(false);
		});

		it("writes nothing while it waits, and leaves no entity", () => {
			const { ui, step, run } = typing("a<wait=1>b");
			step(0.1);
			expect(writesDuring(() => run(0.5)).size()).to.equal(0);
			step(1);
			expect(ui.world.size()).to.equal(0);
		});
	});

	describe("control", () => {
		it("delivers events in time, and the rest at a skip", () => {
			const { label, step, writer } = typing("a<event=one>bc<event=two>d<event=three>");
			const [events, skipped, finished] = [
				record(writer.eventReached),
				record(writer.skipped),
				record(writer.finished),
			];
			step(0.1);
			expect(events.size()).to.equal(1);
			writer.skip();
			writer.skip();
			step(0);
			expect(events.map(([name]) => name).join()).to.equal("one, two, three");
			expect([skipped.size(), finished.size(), label.MaxVisibleGraphemes].join()).to.equal("1, 1, -1");
		});

		it("pauses and resumes", () => {
			const { label, step, writer } = typing("abcd");
			step(0.15);
			writer.pause();
			step(5);
			expect(writer.isPaused()).to.equal(true);
			expect(label.MaxVisibleGraphemes).to.equal(1);
			writer.resume();
			step(0.05);
			expect(label.MaxVisibleGraphemes).to.equal(2);
		});

		it("stops where it is, and writes again in the same frame", () => {
			const { label, step, writer } = typing("abcd");
			const [stopped, finished] = [record(writer.stopped), record(writer.finished)];
			step(0.2);
			writer.stop();
			step(1);
			expect(label.MaxVisibleGraphemes).to.equal(2);

			writer.write();
			writer.stop();
			writer.write();
			step(0.1);
			expect(label.MaxVisibleGraphemes).to.equal(1);
			step(1);
			expect([stopped.size(), finished.size()].join()).to.equal("2, 1");
		});

		it("starts over for new content, and for the same", () => {
			const { label, step, writer } = typing("abcd");
			const stopped = record(writer.stopped);
			step(0.3);
			writer.write();
			step(0.1);
			expect(label.MaxVisibleGraphemes).to.equal(1);
			writer.setContent("Hi {name}", { name: "<b>" });
			step(0.2);
			expect(label.ContentText).to.equal("Hi <b>");
			expect([label.MaxVisibleGraphemes, stopped.size()].join()).to.equal("2, 0");
		});

		it("is stopped by another writer on its label, and by the label's end", () => {
			const { ui, label, step, writer } = typing("abcd");
			const second = ui.typewriter.write(label, "wxyz", { interval: 0.1 });
			const [firstStopped, secondStopped] = [record(writer.stopped), record(second.stopped)];
			writer.skip();
			step(0.1);
			expect([label.Text, label.MaxVisibleGraphemes, firstStopped.size()].join()).to.equal("wxyz, 1, 1");
			label.Destroy();
			step();
			expect([secondStopped.size(), ui.world.size()].join()).to.equal("1, 0");
		});

		it("refuses bad input, and goes on as it was", () => {
			const { ui, label, frame, step, writer } = typing("abcd");
			const long = { a: "x".rep(30_000) };
			expect(() => ui.typewriter.write(label, "x", { interval: -1 })).to.throw("options.interval is -1");
			expect(() => ui.typewriter.write(label, "x", { characterRange: [3, 1] })).to.throw("characterRange");
			expect(() => ui.typewriter.write(frame(), "x")).to.throw("neither a label nor a text block");
			expect(() => writer.setContent("{a}{a}", long)).to.throw("past the limit");
			step(0.2);
			expect([label.Text, label.MaxVisibleGraphemes].join()).to.equal("abcd, 2");
			writer.destroy();
			expect(() => writer.write()).to.throw("is destroyed");
		});
	});

	describe("sound", () => {
		it("plays at most once a frame, and not for spaces or a skip", () => {
			const group = make("SoundGroup", SoundService, { Name: "Interface" });
			afterSpec(() => group.Destroy());
			headless().takeSounds();
			const sound = { id: 7, volume: 0.25, speed: 0.5, semitones: 24, group: "Interface" };
			const { step, writer } = typing("abc defg", { interval: 0.1, sound });
			step(0.3);
			step(0.1);
			writer.skip();
			step();
			const played = headless().takeSounds();
			expect(played.size()).to.equal(1);
			expect([played[0].id, played[0].volume, played[0].speed, played[0].group!].join()).to.equal(
				"rbxassetid://7, 0.25, 2, Interface",
			);
		});

		it("picks from a list", () => {
			headless().takeSounds();
			const { run } = typing("x".rep(60), { interval: 1 / 60, sound: [1, "rbxassetid://2"] });
			run(1);
			const played = headless().takeSounds();
			expect([...new Set(played.map(({ id }) => id))].sort().join()).to.equal("rbxassetid://1, rbxassetid://2");
		});
	});

	describe("the component", () => {
		it("types, pauses and skips, and is then removed", () => {
			const { ui, screen, step } = setUp();
			const label = make("TextLabel", screen, { Text: "Own" });
			const data = Typewriter({ text: "abcd<event=over>", interval: 0.1 });
			const entity = ui.world.spawn(Element({ instance: label }), data);
			const [finished, events] = [record(ui.typewriter.finished), record(ui.typewriter.eventReached)];
			step(0.2);
			ui.world.insert(entity, data.patch({ paused: true }));
			step(1);
			expect(label.MaxVisibleGraphemes).to.equal(2);

			ui.world.insert(entity, data.patch({ skipped: true }));
			step(0);
			expect([label.MaxVisibleGraphemes, finished[0][0], events[0][0]].join()).to.equal(`-1, ${entity}, over`);
			expect(ui.world.get(entity, Typewriter)).to.equal(undefined);

			ui.world.despawn(entity);
			step();
			expect(label.Text).to.equal("Own");
		});
	});
};
