import { DialogueDefinition, Popup, ServerNotification, Ui } from "@rbxts/matter-ui";
import { isShown } from "../../src/bindings/instances";
import { contains, headless, playerGui } from "../support/harness";
import { forge, setUpNetwork } from "../support/network";
import { Monkey } from "./monkey";

const FRAME = 1 / 30;
/** The guard's time, less the two frames by which the Ui and this spec may date a change differently. */
const SECONDS_TO_SEE = 0.3 - 2 * FRAME;
const { KeyCode } = Enum;
const KEYS = [KeyCode.One, KeyCode.One, KeyCode.Return, KeyCode.ButtonA, KeyCode.ButtonB, KeyCode.Down, KeyCode.Right];
const EXPECTED_WARNINGS = ["could not be filtered", "warnign"];

/** Counts what is granted against what was offered and seen. Each version of an offer has a label of its own. */
class Ledger {
	readonly faults: string[] = [];
	readonly granted = { card: 0, shop: 0, gift: 0 };
	private readonly paidOffers = new Set<string>();
	private readonly secondsSeen = new Map<string, number>();
	private count = 0;

	name(kind: string): string {
		return `${kind} ${++this.count}`;
	}

	/** Adds a frame to each label that the player can read: all, or while a popup is open, those of the top screen. */
	look(ui: Ui): void {
		const screens = (playerGui().GetChildren() as ScreenGui[]).sort((a, b) => a.DisplayOrder > b.DisplayOrder);
		const root = ui.popups.list().isEmpty() ? playerGui() : screens[0];
		for (const label of root.GetDescendants()) {
			if (!(label.IsA("TextLabel") || label.IsA("TextButton")) || !isShown(label)) continue;
			this.secondsSeen.set(label.ContentText, (this.secondsSeen.get(label.ContentText) ?? 0) + FRAME);
		}
	}

	/**
	 * `isUpdate` says that the label replaced another on a button that was already there, and may not have stayed long.
	 */
	grant(kind: keyof Ledger["granted"], offer: string, label: string, isUpdate = false): void {
		const seconds = this.secondsSeen.get(label) ?? 0;
		if (this.paidOffers.has(offer)) this.faults.push(`${offer} was paid again, as ${label}.`);
		if (seconds < (isUpdate ? FRAME : SECONDS_TO_SEE))
			this.faults.push(`${label} was paid after it was seen for ${seconds} s.`);
		this.paidOffers.add(offer);
		this.granted[kind]++;
	}
}

export = () => {
	it("grants no reward more often than it was offered and seen", () => {
		const engine = headless();
		const { host, server, first } = setUpNetwork();
		const { ui, player } = first;
		const m = new Monkey(ui, ui.screen(), new Random(19), () => {});
		const ledger = new Ledger();
		engine.setFrameTime(FRAME);

		// A modified client can repeat whatever it has sent.
		const sent: Array<[channel: string, payload: unknown]> = [];
		const remote = host.game.GetService("ReplicatedStorage").FindFirstChildWhichIsA("RemoteEvent", true)!;
		remote.OnServerEvent.Connect((_, channel, payload) => {
			if (channel === "notifications.action" || channel === "dialogues.choose") sent.push([channel, payload]);
		});

		function card(id: string, offer: string, isUpdate = false): ServerNotification {
			const label = ledger.name("Take");
			return {
				id,
				content: m.chance(0.1) ? { playerText: "Rex", author: player } : offer,
				preset: m.maybe("warnign", 0.03),
				duration: 3,
				actions: [{ text: label, callback: () => ledger.grant("card", offer, label, isUpdate) }],
			};
		}

		let countdowns = 0;
		function countDown(): void {
			const [offer, tick] = [ledger.name("Countdown"), m.pick([FRAME, 0.5, 1, 6])];
			countdowns++;
			// The card outlasts a few updates that the filter fails.
			const duration = math.max(3, 5 * tick);
			for (let left = math.max(4, 2.5 * tick); left > 0; left -= task.wait(tick))
				server.notifications.upsert(
					player,
					{ ...card(offer, offer, true), duration },
					{ unreliable: tick === FRAME },
				);
			server.notifications.dismiss(player, offer);
			countdowns--;
		}

		// A new gift comes on offer only some time after the last has been saved.
		const gift = { name: ledger.name("Gift"), isSaved: false };
		const replies = [
			{
				id: "gift",
				text: "{gift}",
				next: "a",
				condition: ({ variables }: { variables: Record<string, unknown> }) =>
					variables.gift === gift.name && !gift.isSaved,
			},
			{ id: "bye", text: "Bye" },
		];
		const dialogue: DialogueDefinition = { start: "a", interval: 0, nodes: { a: { lines: ["Hi"], replies } } };
		server.dialogues.define("gift", dialogue);
		ui.dialogues.define("gift", dialogue);

		function startTalk(): void {
			if (gift.isSaved) [gift.name, gift.isSaved] = [ledger.name("Gift"), false];
			const { name } = gift;
			const whenBusy = m.pick(["replace", "replace", "refuse", "queue"]);
			server.dialogues
				.start(player, "gift", { whenBusy, variables: { gift: name } })
				.replied.Connect(({ id }) => {
					if (id !== "gift") return;
					ledger.grant("gift", name, name);
					task.wait(m.number(0, 2));
					gift.isSaved = true;
				});
		}

		function openShop(): void {
			const title = ledger.name("Sword");
			ui.popups
				.show({ title, price: 5 })
				.closed.Connect(({ confirmed }) => confirmed && ledger.grant("shop", title, title));
		}

		// This shop states its price in its text alone, and raises it once.
		function openHaggler(): void {
			const offer = ledger.name("Haggle");
			let content = `${offer} for 10`;
			const entity = ui.world.spawn(Popup({ kind: "confirm", content }));
			const popup = ui.popups.popupOf(entity)!;
			popup.closed.Connect(({ confirmed }) => confirmed && ledger.grant("shop", offer, content));
			task.wait(m.number(0.3, 0.8));
			if (!popup.isOpen()) return;
			content = `${offer} for 900`;
			ui.world.insert(entity, Popup({ kind: "confirm", content }));
		}

		// The player goes on pressing where they last aimed, whatever has come there since.
		let aim = Vector2.zero;
		function takeAim(): void {
			const buttons = playerGui()
				.GetDescendants()
				.filter((each): each is GuiButton => ["Action1", "Button2", "Reply1"].includes(each.Name));
			if (buttons.isEmpty()) return;
			const { AbsolutePosition, AbsoluteSize } = m.pick(buttons);
			aim = AbsolutePosition.add(AbsoluteSize.div(2));
		}

		/** Each with its chance in a frame. */
		const moves: Array<[number, () => unknown]> = [
			[0.03, () => server.notifications.show(player, card("trade", ledger.name("Trade")))],
			[0.02, () => countdowns < 2 && task.spawn(countDown)],
			[0.004, () => server.notifications.dismiss(player, "trade")],
			[0.02, startTalk],
			[0.01, () => ui.dialogues.closeAll()],
			[0.007, () => ui.popups.list().isEmpty() && [1, 2].forEach(openShop)],
			[0.007, () => ui.popups.list().isEmpty() && task.spawn(openHaggler)],
			[0.01, () => ui.animation.suspend(m.chance(0.2))],
			[0.01, () => host.setNetwork({ latency: m.pick([0, 0.05, 0.3]), loss: 0.2, jitter: 0.2, seed: 1 })],
			[0.01, () => host.setFilter({ seconds: m.pick([0, 0.4]), failures: m.integer(0, 1) })],
			[0.02, () => (m.chance(0.1) ? engine.showCoreGui() : engine.hideCoreGui())],
			[0.1, takeAim],
			[0.3, () => engine[m.pick(["click", "tap"])](aim)],
			[0.1, () => engine.pressKey(m.pick(KEYS))],
			[
				0.05,
				() =>
					!sent.isEmpty() && forge(first, ...sent[m.integer(math.max(0, sent.size() - 5), sent.size() - 1)]),
			],
		];

		const { errors, warnings } = engine.capture(() => {
			// It goes on past its length until each kind has been granted a few times, which chance alone does not
			// promise.
			const length = engine.args.soak ? 30_000 : 1_500;
			const { granted } = ledger;
			for (const frame of $range(1, length + 10_000)) {
				if (frame > length && math.min(granted.card, granted.shop, granted.gift) >= 3) break;
				for (const [chance, move] of moves) if (m.chance(chance)) move();
				task.wait();
				ledger.look(ui);
			}
			task.wait(5);
		});
		const unexpected = warnings.filter((warning) => !EXPECTED_WARNINGS.some((part) => contains(warning, part)));
		expect([...ledger.faults, ...errors, ...unexpected].join("\n")).to.equal("");
		for (const [kind, count] of pairs(ledger.granted))
			assert(count >= 3, `Only ${count} of the kind ${kind} were granted.`);
	});
};
