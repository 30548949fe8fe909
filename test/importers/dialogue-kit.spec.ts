import { dialogueFromDialogueKit, DialogueKitTable } from "@rbxts/matter-ui";
import { headless, make, setUp } from "../support/harness";
import { part, refusalOf, settle, shownReplies, shownText, typeOut } from "../support/talks";

const oneLayer = (layer: object) => ({ InitialLayer: "A", Layers: { A: layer } }) as unknown as DialogueKitTable;

export = () => {
	it("plays layers, with replies in the order of their names and each Exec at its moment", () => {
		const harness = setUp();
		const log: string[] = [];
		const note =
			(name: string) =>
			(...args: defined[]) =>
				log.push(name + args.join());
		const talk = harness.ui.dialogues.start(
			dialogueFromDialogueKit({
				InitialLayer: "Gate",
				SkinName: "DefaultDark",
				Layers: {
					Gate: {
						Dialogue: ['<font color="#ff4d4d">Halt</font> {you} &lt;3', "Who goes there?"],
						DialogueSounds: [undefined, 77],
						DialogueImage: "rbxassetid://5",
						Title: "Guard",
						Replies: {
							_goodbye: { ReplyText: "Nobody" },
							reply10: { ReplyText: "A foe" },
							reply2: { ReplyText: "A friend", ReplyLayer: "Yard" },
						},
						Exec: {
							b: { Function: note("second"), ExecTime: "Before", ExecContent: 1 },
							a: { Function: note("first"), ExecTime: "Before", ExecContent: 1 },
							c: { Function: note("typed"), ExecTime: "After", ExecContent: 2 },
							d: { Function: note("continued"), ExecTime: "After", ExecContent: "_continue1" },
							e: { Function: note("replied"), ExecTime: "Before", ExecContent: "reply2" },
						},
					},
					Yard: { Dialogue: ["Pass."], DialogueSounds: [], Replies: {}, Exec: {} },
				},
			}),
		);
		headless().takeSounds();
		typeOut(harness);
		const gui = talk.getGui();
		expect(shownText(talk)).to.equal("Halt {you} <3");
		expect(`${part(gui, "Speaker").ContentText} ${part<ImageLabel>(gui, "Portrait").Image}`).to.equal(
			"Guard rbxassetid://5",
		);
		expect(`${log.join()} ${headless().takeSounds().size()}`).to.equal("first, second 0");

		talk.advance();
		typeOut(harness);
		expect(headless().takeSounds()[0].id).to.equal("rbxassetid://77");
		expect(shownReplies(talk)).to.equal("A friend|A foe|Nobody");
		talk.reply(1);
		typeOut(harness);
		expect(`${shownText(talk)} ${log.join()}`).to.equal("Pass. first, second, continued, typed, replied");
		talk.advance();
		settle(harness);
		expect(harness.ui.dialogues.getCurrent()).to.equal(undefined);
	});

	it("reads the documented settings, and lists what it leaves out in one warning", () => {
		const config = make("Configuration", undefined);
		make("BoolValue", config, { Name: "StopDialogueOnDeath", Value: false });
		make("NumberValue", config, { Name: "DialogueWalkSpeed", Value: 4 });
		make("BoolValue", config, { Name: "Mystery" });
		const source = oneLayer({ Dialogue: ["Hi"], Exec: { lost: { Function: print, ExecContent: "reply2" } } });
		const { warnings } = headless().capture(() => {
			const { options } = dialogueFromDialogueKit({ ...source, Config: config, SkinName: "Hotline" });
			expect(`${options?.closeOnDeath} ${options?.walkSpeed} ${options?.skin}`).to.equal("false 4 nil");
		});
		expect(warnings.join("\n")).to.equal(
			"[matter-ui] dialogueFromDialogueKit: source has parts that were left out: " +
				'Config.Mystery, Layers.A.Exec.lost, SkinName ("Hotline").',
		);
	});

	it("names a mistake by the kit's own fields", () => {
		const refusal = (layer: object) => refusalOf(() => dialogueFromDialogueKit(oneLayer(layer)));
		expect(refusal({ Dialogue: ["Hi"], Replies: { yes: { ReplyText: "Yes", ReplyLayer: "B" } } })).to.equal(
			'[matter-ui] dialogueFromDialogueKit: source leads to layers that it does not have: "B" (Layers.A.Replies.yes.ReplyLayer).',
		);
		expect(() => dialogueFromDialogueKit(oneLayer({ Dialogue: [] }))).to.throw("Layers.A.Dialogue is");
		expect(() => dialogueFromDialogueKit(oneLayer({ Dialogue: ["Hi"], DialogueSounds: [true] }))).to.throw(
			"DialogueSounds[0] is true",
		);
	});
};
