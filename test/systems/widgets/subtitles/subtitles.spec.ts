import { Subtitle, Ui } from "@rbxts/matter-ui";
import { assertAccessible } from "../../../support/audit";
import { cardsOf, partOf, wordsOf } from "../../../support/cards";
import { headless, record, setUp } from "../../../support/harness";

const LONG_LINE = "The bridge is out, so we will have to take the old road through the marsh before nightfall.";

function withGuard() {
	const harness = setUp();
	harness.ui.subtitles.defineProfile("Guard", { speaker: "Guard", typeDelay: 0.1, extraWaitTime: 1 });
	return harness;
}

const said = (ui: Ui) => wordsOf(ui, "Subtitles");
const newest = (ui: Ui) => cardsOf(ui, "Subtitles").pop()!;
const typed = (ui: Ui) => partOf(newest(ui), "Line").MaxVisibleGraphemes;

export = () => {
	it("types a line by its profile and its timing tags, and then waits", () => {
		const { ui, run } = withGuard();
		const handle = ui.subtitles.show("Guard", "Halt<wait=0.5>!!");
		const finished = record(handle.finished);
		expect(handle.getDuration()).to.be.near(2.1, 1e-6);
		run(0.25);
		expect(typed(ui)).to.equal(2);
		run(0.6);
		expect(typed(ui)).to.equal(4);
		run(1.2);
		expect(`${said(ui)} ${typed(ui)} ${finished.size()}`).to.equal("Guard Halt!! -1 0");
		run(0.35);
		expect(`${said(ui)}${finished[0][0]} ${handle.isPlaying()}`).to.equal("true false");
		expect(ui.world.size()).to.equal(0);
	});

	it("takes edits and overrides of a profile", () => {
		const { ui, run } = withGuard();
		const [red, blue] = [new Color3(1, 0, 0), new Color3(0, 0, 1)];
		ui.subtitles.editProfile("Guard", { speakerColor: red, characterRange: [3, 3] });
		ui.subtitles.show("Guard", "abcdefghi", { textColor: blue });
		run(0.25);
		expect(typed(ui)).to.equal(6);
		expect(partOf(newest(ui), "Speaker").TextColor3).to.equal(red);
		expect(partOf(newest(ui), "Line").TextColor3).to.equal(blue);
		expect(ui.subtitles.getProfile("Guard")!.textColor).to.equal(undefined);

		ui.subtitles.show("Guard", "[door slams]", { speaker: "" });
		run(0.4);
		expect(said(ui)).to.equal("Guard abcdefghi | [door slams]");
	});

	it("plays a list in sequence, and cues at their times", () => {
		const { ui, run } = withGuard();
		ui.subtitles.defineProfile("Thief", { speaker: "Thief", typeDelay: 0 });
		ui.subtitles.show("Guard", ["Halt!", "Who?", { at: 1.2, profile: "Thief", text: "Me" }], { extraWaitTime: 9 });
		run(0.45);
		expect(said(ui)).to.equal("Guard Halt!");
		run(0.7);
		expect(said(ui)).to.equal("Guard Halt! | Guard Who?");
		run(0.4);
		expect(said(ui)).to.equal("Guard Halt! | Guard Who? | Thief Me");
	});

	it("shows an instant line whole, for as long as typing would take", () => {
		const { ui, run } = withGuard();
		const handle = ui.subtitles.show("Guard", "0123456789", { instant: true });
		run(0.1);
		expect(typed(ui)).to.equal(-1);
		expect(handle.getDuration()).to.be.near(2, 1e-6);
	});

	it("brings in a line of several rows smoothly, and at its full height", () => {
		const { ui, run, step } = withGuard();
		headless().setScreen({ width: 360, height: 640 });
		ui.subtitles.show("default", "Wait.");
		run(0.4);
		const first = newest(ui);
		const start = first.AbsolutePosition.Y;
		ui.subtitles.show("default", LONG_LINE, { typeDelay: 0 });

		let [y, longestMove] = [start, 0];
		for (const _ of $range(1, 25)) {
			step();
			longestMove = math.max(longestMove, math.abs(first.AbsolutePosition.Y - y));
			y = first.AbsolutePosition.Y;
		}
		const height = newest(ui).AbsoluteSize.Y;
		expect(height > 2 * 22 + 20).to.equal(true);
		expect(start - y).to.be.near(height, 1);
		expect(longestMove < height / 5).to.equal(true);
	});

	it("merges repeats, and pushes the oldest out", () => {
		const { ui, run } = withGuard();
		for (const _ of $range(1, 3)) {
			ui.subtitles.show("default", "<i>[bang]");
			run(0.1);
		}
		expect(`${said(ui)} ${typed(ui)}`).to.equal("[bang] (x3) -1");

		ui.subtitles.show("default", ["a", "a", "b", "c"], { merge: false });
		run(0.6);
		expect(said(ui)).to.equal("a | a | b | c");
	});

	it("obeys the player's switch, unless forced", () => {
		const { ui, run } = withGuard();
		const changes = record(ui.subtitles.enabledChanged);
		ui.subtitles.show("default", ["shown", { at: 0.3, text: "missed" }, { at: 0.8, text: "later" }]);
		run(0.1);
		ui.subtitles.setEnabled(false);
		ui.subtitles.show("default", "forced", { forced: true });
		run(0.5);
		expect(said(ui)).to.equal("forced");
		ui.subtitles.setEnabled(true);
		run(0.6);
		expect(said(ui)).to.equal("forced | later");
		expect(changes.map(([enabled]) => tostring(enabled)).join(" ")).to.equal("false true");
	});

	it("is driven by its component, and stops with its handle", () => {
		const { ui, run } = withGuard();
		ui.strings.define("en", { guard: ["Halt!"] });
		const entity = ui.world.spawn(Subtitle({ lines: { group: "guard", key: 1 } }));
		const handle = ui.subtitles.show("Guard", ["One", "Two"]);
		const finished = record(handle.finished);
		run(0.2);
		handle.destroy();
		run(0.4);
		expect(`${said(ui)} ${finished[0][0]}`).to.equal("Halt! false");
		ui.world.despawn(entity);
		run(0.3);
		expect(ui.screen().GetChildren().size()).to.equal(0);
	});

	it("refuses a bad script whole", () => {
		const { ui } = withGuard();
		expect(() => ui.subtitles.show("Gaurd", "Hi")).to.throw('no profile "Gaurd"; there are Guard, default');
		expect(() => ui.subtitles.show("Guard", ["Hi", { group: "no", key: 1 }])).to.throw("has no string");
		expect(() => ui.subtitles.show("Guard", [{ text: "Hi", at: -1 }])).to.throw("lines[0].at is -1");
		expect(() => ui.subtitles.editProfile("Guard", { typeDelay: 0 / 0 })).to.throw("typeDelay is NaN");
		expect(ui.world.size()).to.equal(0);
	});

	it("passes the audit", () => {
		const harness = withGuard();
		harness.ui.subtitles.show("Guard", ["Halt!", LONG_LINE], { typeDelay: 0, extraWaitTime: 100 });
		harness.run(0.4);
		assertAccessible(harness, harness.ui.screen(), 0.4);
	});
};
