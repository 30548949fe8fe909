import { createUi, DialogueDefinition, TalkHandle, TalkOptions } from "@rbxts/matter-ui";
import { SoundService, StarterGui, Workspace } from "@rbxts/services";
import { afterSpec, Harness, headless, make, owned, record, setUp } from "../../../support/harness";
import { guisNamed, part, settle, typeOut } from "../../../support/talks";

const { Backpack, Chat, All } = Enum.CoreGuiType;
const HOME = new CFrame(1, 2, 3);
const SHOT = new CFrame(40, 10, 0);
const AS_IT_WAS = "23 Follow true true false 0 0";

const dialogue = (onContinue?: () => void): DialogueDefinition => ({
	start: "a",
	nodes: { a: { lines: [{ text: "One", onContinue }, "Two"] } },
});

/** A game whose values are not the engine's defaults, and the options that change them all. */
function setUpGame() {
	const harness = setUp();
	const humanoid = headless().spawnCharacter();
	const camera = Workspace.CurrentCamera!;
	const tripod = make("Part", Workspace, { CFrame: SHOT });
	humanoid.WalkSpeed = 23;
	camera.CameraType = Enum.CameraType.Follow;
	camera.CFrame = HOME;
	StarterGui.SetCoreGuiEnabled(Chat, false);
	afterSpec(() => {
		harness.ui.destroy();
		headless().removeCharacter();
		StarterGui.SetCoreGuiEnabled(All, true);
		tripod.Destroy();
	});

	const options: TalkOptions = { walkSpeed: 0, camera: tripod, hideCoreGui: true, cinematicBars: true, music: 77 };
	const state = () =>
		[
			humanoid.WalkSpeed,
			camera.CameraType.Name,
			camera.CFrame === HOME,
			StarterGui.GetCoreGuiEnabled(Backpack),
			StarterGui.GetCoreGuiEnabled(Chat),
			guisNamed("CinematicBars").size(),
			SoundService.GetChildren().size(),
		].join(" ");
	return { harness, humanoid, camera, tripod, options, state };
}

type Ending = (talk: TalkHandle, harness: Harness, humanoid: Humanoid) => void;

const ENDINGS: Array<[name: string, reason: string, Ending]> = [
	["it is finished", "finished", (talk) => [1, 2, 3].forEach(() => talk.advance())],
	["it is closed", "closed", (talk) => talk.close()],
	["the player dies", "death", (_talk, _harness, humanoid) => (humanoid.Health = 0)],
	["the character is removed", "death", () => headless().removeCharacter()],
	["its entity is despawned", "despawned", (talk, { ui }) => ui.world.despawn(talk.entity)],
	["its GUI is destroyed", "despawned", (talk) => talk.getGui().Destroy()],
	["its text is destroyed", "despawned", (talk) => part(talk.getGui(), "Text").Destroy()],
	["the world is cleared", "despawned", (_talk, { ui }) => ui.world.clear()],
];

export = () => {
	for (const [name, reason, finish] of ENDINGS) {
		it(`puts back what it changed when ${name}`, () => {
			const { harness, humanoid, options, state } = setUpGame();
			const talk = harness.ui.dialogues.start(dialogue(), options);
			const closed = record(talk.closed);
			typeOut(harness);
			expect(state()).to.equal("0 Scriptable false false false 1 1");

			finish(talk, harness, humanoid);
			typeOut(harness);
			expect(state()).to.equal(AS_IT_WAS);
			expect(closed.map(([each]) => each).join()).to.equal(reason);
			expect(guisNamed("Dialogue").size() + harness.ui.world.size()).to.equal(0);
		});
	}

	it("puts it back when a hook throws, and reports that", () => {
		const { harness, options, state } = setUpGame();
		const talk = harness.ui.dialogues.start(
			dialogue(() => error("oops")),
			options,
		);
		const closed = record(talk.closed);
		typeOut(harness);
		talk.advance();
		const { warnings } = headless().capture(() => typeOut(harness));
		expect(state()).to.equal(AS_IT_WAS);
		expect(`${closed[0][0]} ${warnings.size()}`).to.equal("error 1");
	});

	it("puts it back at once when the Ui is destroyed, and leaves nothing", () => {
		const { harness, options, state } = setUpGame();
		const before = headless().counts();
		const ui = owned(createUi({ manual: true }));
		ui.dialogues.start(dialogue(), options);
		ui.dialogues.start(dialogue(), options);
		typeOut({ ...harness, step: (time) => ui.step(time!) });
		ui.destroy();
		expect(state()).to.equal(AS_IT_WAS);
		expect(headless().counts().instances).to.equal(before.instances);
		expect(headless().counts().connections).to.equal(before.connections);
	});

	it("changes nothing when its start is refused", () => {
		const { harness, humanoid, options, state } = setUpGame();
		const { dialogues } = harness.ui;
		expect(() => dialogues.start(dialogue(), { ...options, skin: { className: "Frame" } })).to.throw("lacks");
		humanoid.Health = 0;
		const closed = record(dialogues.start(dialogue(), options).closed);
		settle(harness);
		expect(`${closed[0][0]} ${state()}`).to.equal(`refused ${AS_IT_WAS}`);

		const ghost = dialogues.start(dialogue(), { startWhileDead: true });
		settle(harness);
		expect(ghost.isOpen()).to.equal(true);
	});

	it("hands the real values from one talk to the next, and between two Uis", () => {
		const { harness, options, state } = setUpGame();
		const other = owned(createUi({ manual: true }));
		harness.ui.dialogues.start(dialogue(), options);
		typeOut(harness);
		const second = harness.ui.dialogues.start(dialogue(), { ...options, walkSpeed: 4, whenBusy: "replace" });
		typeOut(harness);
		other.dialogues.start(dialogue(), { walkSpeed: 8 });
		other.step(0);
		second.close();
		typeOut(harness);
		expect(state().split(" ")[0]).to.equal("8");
		other.destroy();
		expect(state()).to.equal(AS_IT_WAS);
	});

	it("keeps a walk speed that the game set meanwhile", () => {
		const { harness, humanoid } = setUpGame();
		const talk = harness.ui.dialogues.start(dialogue(), { walkSpeed: 0.1 });
		settle(harness);
		humanoid.WalkSpeed = 30;
		talk.close();
		harness.step();
		expect(humanoid.WalkSpeed).to.equal(30);
	});

	it("goes on through a respawn if told to, with the new character", () => {
		const { harness, humanoid, camera, options } = setUpGame();
		const talk = harness.ui.dialogues.start(dialogue(), { ...options, closeOnDeath: false });
		settle(harness);
		humanoid.Health = 0;
		settle(harness);
		const reborn = headless().spawnCharacter();
		settle(harness);
		expect(`${reborn.WalkSpeed} ${camera.CameraType.Name}`).to.equal("0 Scriptable");
		talk.close();
		harness.step();
		expect(`${reborn.WalkSpeed} ${camera.CameraType.Name}`).to.equal("16 Custom");
	});

	it("glides the camera to its part, and follows it", () => {
		const { harness, camera, tripod } = setUpGame();
		harness.ui.dialogues.start(dialogue(), { camera: tripod });
		harness.step(0);
		harness.step(0.3);
		expect(camera.CFrame.X).to.be.near(20.5, 0.01);
		harness.step(1);
		tripod.CFrame = new CFrame(9, 9, 9);
		harness.step();
		expect(camera.CFrame).to.equal(tripod.CFrame);
	});

	it("plays a line's voice until it moves on, and its typing sound", () => {
		const harness = setUp();
		const group = make("SoundGroup", SoundService, { Name: "Voices" });
		afterSpec(() => group.Destroy());
		const line = { text: "Hello", voice: { id: 5, volume: 2, speed: 1.5, group: "Voices" }, typingSound: [6, 7] };
		headless().takeSounds();
		const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: [line, "Quiet"] } } });
		harness.run(0.3);
		const sounds = headless().takeSounds();
		const { id, volume, speed, group: groupName, sound } = sounds.shift()!;
		expect(`${id} ${volume} ${speed} ${groupName} ${sound!.IsPlaying}`).to.equal(
			"rbxassetid://5 2 1.5 Voices true",
		);
		expect(sounds.size()).to.equal(5);
		expect(sounds.every((tick_) => tick_.id === "rbxassetid://6" || tick_.id === "rbxassetid://7")).to.equal(true);

		talk.advance();
		typeOut(harness);
		expect(sound!.Parent).to.equal(undefined);
		expect(headless().takeSounds().size()).to.equal(0);
	});

	it("pauses the game's music from a line until the talk ends, and starts none that was silent", () => {
		const harness = setUp();
		const music = make("Sound", SoundService, { SoundId: "rbxassetid://9", Looped: true });
		afterSpec(() => music.Destroy());
		harness.ui.dialogues.setGameMusic(music);
		const playingThrough = () => {
			const talk = harness.ui.dialogues.start({
				start: "a",
				nodes: { a: { lines: ["Loud", { text: "Hush", pauseMusic: true }, "Still"] } },
			});
			return [1, 2, 3, 4].map(() => {
				typeOut(harness);
				talk.advance();
				return music.IsPlaying;
			});
		};
		expect(playingThrough().join()).to.equal("false, false, false, false");
		music.Play();
		expect(playingThrough().join()).to.equal("true, false, false, true");
	});

	for (const call of ["Stop", "Pause"] as const) {
		it(`does not resume music on which the game has called ${call} meanwhile`, () => {
			const harness = setUp();
			const music = make("Sound", SoundService, { SoundId: "rbxassetid://9", Looped: true });
			afterSpec(() => music.Destroy());
			music.Play();
			harness.ui.dialogues.setGameMusic(music);
			const talk = harness.ui.dialogues.start({ start: "a", nodes: { a: { lines: ["Hi"] } } }, { music: 77 });
			typeOut(harness);
			music[call]();
			talk.close();
			typeOut(harness);
			expect(music.IsPlaying).to.equal(false);
		});
	}
};
