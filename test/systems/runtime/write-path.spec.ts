import { component } from "@rbxts/matter";
import {
	AnimTrack,
	Answered,
	defineDialogue,
	Element,
	Notification,
	Popup,
	Properties,
	Sequence,
	Spring,
	Subtitle,
	Talk,
	TalkProgress,
	TrackData,
	Tween,
	Typewriter,
	TypingState,
} from "@rbxts/matter-ui";
import { FRAME, make, ramp, record, setUp, writesDuring } from "../../support/harness";

const Health = component("Health");

export = () => {
	describe("a handle", () => {
		it("patches its track's component, and reads the game's patches", () => {
			const { ui, frame, run } = setUp();
			const track = ui.animation.play(frame(), ramp("Rotation", 0, 100, 10));
			const data = () => ui.world.get(track.entity, AnimTrack)!;
			track.setSpeed(3);
			track.setWeight(0.5);
			track.setPriority(2);
			track.setLoop(4);
			track.reverse();
			track.pause();
			const { speed, weight, priority, loop, reverse, paused } = data();
			expect(`${speed} ${weight} ${priority} ${loop} ${reverse} ${paused}`).to.equal("3 0.5 2 4 true true");

			ui.world.insert(track.entity, data().patch({ paused: false, speed: 2 }));
			expect(`${track.isPlaying()} ${track.getSpeed()}`).to.equal("true 2");
			run(0.1);
			expect(data().weight).to.equal(0.5);
		});

		it("keeps a spring's goals through a patch of its frequency", () => {
			const { ui, frame, run } = setUp();
			const target = frame();
			const spring = ui.animation.spring(target, { Rotation: 10, BackgroundTransparency: 1 }, { frequency: 2 });
			run(0.05);
			spring.setGoals({ Rotation: 90 });
			const data = ui.world.get(spring.entity, Spring)!;
			expect(`${data.to.Rotation} ${data.to.BackgroundTransparency}`).to.equal("90 1");
			ui.world.insert(spring.entity, data.patch({ frequency: 8 }));
			run(2);
			expect(target.Rotation).to.equal(90);
		});

		it("lets the pass finish when a loop is turned off, and a yoyo its way back", () => {
			const { ui, frame, run } = setUp();
			const [plain, yoyo] = [frame(), frame()];
			const tracks = [
				ui.animation.play(plain, ramp("Rotation", 0, 100), { loop: true }),
				ui.animation.play(yoyo, ramp("Rotation", 0, 100), { loop: true, yoyo: true }),
			];
			run(2.5);
			for (const track of tracks) track.setLoop(false);
			run(0.25);
			expect(plain.Rotation).to.be.near(75, 1e-3);
			run(2);
			expect(`${plain.Rotation} ${yoyo.Rotation} ${ui.world.size()}`).to.equal("100 0 0");
		});

		it("tells the game's queryChanged of its patches", () => {
			const { ui, frame, step } = setUp();
			const spring = ui.animation.spring(frame(), { Rotation: 10 });
			const goals: number[] = [];
			ui.addSystem("read", (world) => {
				for (const [, change] of world.queryChanged(Spring)) goals.push(change.new!.to.Rotation as number);
			});
			step();
			spring.setGoals({ Rotation: 20 });
			step();
			expect(goals.join()).to.equal("10, 20");
		});

		it("of a spring is cancelled by a newer call, and can no longer stop that", () => {
			const { ui, frame, run } = setUp();
			const target = frame();
			const old = ui.animation.spring(target, { Rotation: 10 });
			const cancelled = record(old.cancelled);
			run(0.05);
			ui.animation.spring(target, { Rotation: 90 });
			expect(ui.world.contains(old.entity)).to.equal(false);
			old.stop();
			run(2);
			expect(`${target.Rotation} ${cancelled.size()}`).to.equal("90 1");
			old.setGoals({ Rotation: 5 });
			run(2);
			expect(target.Rotation).to.equal(5);
		});
	});

	describe("a component that is inserted in every frame", () => {
		it("runs a tween, a clip, a sequence and a typewriter once", () => {
			const { ui, frame, screen, step } = setUp();
			const [target, label] = [frame(), make("TextLabel", screen)];
			const [entity, writer] = [
				ui.world.spawn(Element({ instance: target })),
				ui.world.spawn(Element({ instance: label })),
			];
			const [ended, finished] = [record(ui.animation.ended), record(ui.typewriter.finished)];
			let calls = 0;
			for (const count of $range(1, 90)) {
				ui.world.insert(
					entity,
					Tween({ to: { Rotation: 90 }, duration: 0.5, easing: (t) => t }),
					AnimTrack({ clip: ramp("BackgroundTransparency", 0, 1, 0.25), restart: true }),
					Sequence({ steps: [{ wait: 0.2 }, { call: () => calls++ }] }),
				);
				ui.world.insert(writer, Typewriter({ text: "Hello", interval: 0.05 }));
				step();
				if (count === 15) expect(target.Rotation).to.be.near(45, 1e-3);
			}
			expect(`${target.Rotation} ${target.BackgroundTransparency} ${calls}`).to.equal("90 1 1");
			expect(`${ended.size()} ${finished.size()} ${ui.world.get(writer, TypingState)!.phase}`).to.equal(
				"3 1 finished",
			);
		});

		it("brings a property back that something else has moved", () => {
			const { ui, frame, step } = setUp();
			const target = frame();
			const entity = ui.world.spawn(Element({ instance: target }));
			const insertFor = (frames: number) => {
				for (const _ of $range(1, frames)) {
					ui.world.insert(entity, Spring({ to: { Rotation: 90 } }), Properties({ ZIndex: 3 }));
					step();
				}
			};
			insertFor(90);
			expect(writesDuring(() => insertFor(5)).size()).to.equal(0);
			[target.Rotation, target.ZIndex] = [0, 1];
			insertFor(90);
			expect(`${target.Rotation} ${target.ZIndex}`).to.equal("90 3");
		});

		it("lets a notification, a subtitle and a popup end", () => {
			const { ui, step } = setUp();
			const [notice, subtitle, popup] = [
				ui.world.spawn(Health()),
				ui.world.spawn(Health()),
				ui.world.spawn(Health()),
			];
			const [dismissed, closed] = [record(ui.notifications.dismissed), record(ui.popups.closed)];
			for (const count of $range(1, 90)) {
				ui.world.insert(
					notice,
					Notification({ content: "Hi", duration: 0.5, actions: [{ text: "Ok", callback: () => count }] }),
				);
				ui.world.insert(subtitle, Subtitle({ lines: "Hi", extraWaitTime: 0.2 }));
				ui.world.insert(popup, Popup({ title: "Sure?", onClose: () => count }));
				step();
				if (count === 30) ui.popups.list()[0].press(1);
			}
			expect(`${dismissed.size()} ${closed.size()} ${ui.popups.list().size()}`).to.equal("1 1 0");
			expect(ui.world.get(subtitle, Subtitle)).never.to.be.ok();
			expect(ui.world.get(popup, Answered)!.confirmed).to.equal(true);
		});
	});

	describe("a patch", () => {
		it("shows a second hit flash", () => {
			const { ui, frame, run } = setUp();
			const flash = frame();
			const entity = ui.world.spawn(Element({ instance: flash }));
			for (const _ of $range(1, 3)) {
				ui.world.insert(
					entity,
					Properties({ BackgroundTransparency: 0 }),
					Tween({ to: { BackgroundTransparency: 1 }, duration: 1, easing: "linear" }),
				);
				run(0.5);
				expect(flash.BackgroundTransparency).to.be.near(0.5, 1e-3);
				run(0.6);
			}
		});

		it("keeps a talk's place, and agrees with its handle", () => {
			const { ui, run } = setUp();
			const dialogue = defineDialogue({
				start: "a",
				nodes: { a: { lines: ["one", "two", "{gold} {name}"], interval: 0 } },
			});
			const entity = ui.world.spawn(Talk({ dialogue, variables: { gold: 1 } }));
			run(0.1);
			const talk = ui.dialogues.talkOf(entity)!;
			talk.advance();
			talk.setVariables({ name: "Ada" });
			run(0.1);
			const data = ui.world.get(entity, Talk)!;
			ui.world.insert(entity, Talk({ ...data, variables: { ...data.variables, gold: 7 } }));
			run(0.1);
			expect(`${ui.world.get(entity, TalkProgress)!.line} ${talk.getVariables().gold}`).to.equal("2 7");
			talk.advance();
			run(0.1);
			expect((talk.getGui().FindFirstChild("Text", true) as TextLabel).ContentText).to.equal("7 Ada");
		});

		it("changes a popup's text and buttons, and keeps what the player typed", () => {
			const { ui, run } = setUp();
			const entity = ui.world.spawn(Popup({ kind: "prompt", content: "Name?" }));
			run(0.5);
			const popup = ui.popups.popupOf(entity)!;
			const find = (name: string) => popup.getGui().FindFirstChild(name, true) as TextLabel;
			find("Input").Text = "Ada";
			ui.world.insert(
				entity,
				Popup({ kind: "prompt", title: "Taken", content: "Another?", buttons: ["A", "B", "C"] }),
			);
			run(0.1);
			expect(`${find("Title").Text} ${find("Content").Text} ${find("Input").Text}`).to.equal(
				"Taken Another? Ada",
			);
			popup.press(3);
			const { button, text } = ui.world.get(entity, Answered)!;
			expect(`${button} ${text}`).to.equal("C Ada");
		});

		it("changes a typewriter's pace from where it is", () => {
			const { ui, screen, run } = setUp();
			const label = make("TextLabel", screen);
			const entity = ui.world.spawn(
				Element({ instance: label }),
				Typewriter({ text: "abcdefghijklmnop", interval: 0.1 }),
			);
			run(0.5);
			const shown = label.MaxVisibleGraphemes;
			ui.world.insert(entity, ui.world.get(entity, Typewriter)!.patch({ interval: 0.05 }));
			run(0.2);
			expect(label.MaxVisibleGraphemes).to.equal(shown + 4);
		});
	});

	it("gives the same screen by handles, by patches and by an insertion in every frame", () => {
		for (const seed of $range(1, 12)) {
			const { ui, frame, step } = setUp();
			const random = new Random(seed);
			const clip = ramp("Rotation", 0, 100, 20);
			const targets = [frame(), frame(), frame()];
			const [patched, wished] = [1, 2].map((index) => ui.world.spawn(Element({ instance: targets[index] })));
			let options: TrackData = { loop: true };
			let feel = { to: { "Position.X.Offset": 5_000 }, frequency: 0.5 };

			const track = ui.animation.play(targets[0], clip, options);
			const spring = ui.animation.spring(targets[0], feel.to, { frequency: feel.frequency });
			ui.world.insert(patched, AnimTrack({ ...options, clip }), Spring({ ...feel }));
			const change = (changes: TrackData, byHandle: () => void) => {
				options = { ...options, ...changes };
				byHandle();
				ui.world.insert(patched, AnimTrack({ ...ui.world.get(patched, AnimTrack)!, ...changes }));
			};
			const steer = (changes: Partial<typeof feel>, byHandle: () => void) => {
				feel = { ...feel, ...changes };
				byHandle();
				ui.world.insert(patched, Spring({ ...ui.world.get(patched, Spring)!, ...changes }));
			};
			const moves: Array<(amount: number) => void> = [
				(amount) => change({ speed: amount * 8 }, () => track.setSpeed(amount * 8)),
				(amount) => change({ weight: amount }, () => track.setWeight(amount)),
				(amount) => change({ priority: amount }, () => track.setPriority(amount)),
				() => change({ paused: true }, () => track.pause()),
				() => change({ paused: false }, () => track.resume()),
				() => change({ reverse: !options.reverse }, () => track.reverse()),
				(amount) =>
					steer({ to: { "Position.X.Offset": amount * 9_000 } }, () =>
						spring.setGoals({ "Position.X.Offset": amount * 9_000 }),
					),
				(amount) => steer({ frequency: 0.2 + amount / 2 }, () => spring.tune({ frequency: 0.2 + amount / 2 })),
			];

			for (const count of $range(1, 60)) {
				if (count > 1 && random.NextNumber() < 0.5)
					moves[random.NextInteger(0, moves.size() - 1)](random.NextNumber());
				ui.world.insert(wished, AnimTrack({ ...options, clip }), Spring({ ...feel }));
				step(FRAME * random.NextNumber(0.5, 2));
				const [first, second, third] = targets.map(
					({ Rotation, Position }) => `${"%.3f".format(Rotation)} ${Position}`,
				);
				expect(`${seed} ${count} ${second} | ${third}`).to.equal(`${seed} ${count} ${first} | ${first}`);
			}
		}
	});
};
