import { UiServer } from "@rbxts/matter-ui";
import { ReplicatedStorage } from "@rbxts/services";

const SECONDS_BETWEEN_REQUESTS = 0.5;
const RAID_SECONDS = 2.5;

/** Answers the buttons of the "From the server" scene, each to the player who pressed it. */
export function serve(server: UiServer): void {
	const { notifications, subtitles } = server;
	subtitles.defineProfile("Herald", { speaker: { group: "herald", key: "name" }, extraWaitTime: 3 });

	function raid(player: Player): void {
		notifications.upsert(player, { id: "raid", content: ["Raid", { progress: 0 }], preset: "warning" });
		for (let elapsed = 0; elapsed < RAID_SECONDS; elapsed += task.wait()) {
			const content = ["Raid", { progress: elapsed / RAID_SECONDS }];
			notifications.upsert(player, { id: "raid", content }, { unreliable: true });
		}
		notifications.upsert(player, { id: "raid", content: "The gate held :shield:", preset: "success", pulse: true });
	}

	function gift(player: Player): void {
		const thank = () => notifications.show(player, { content: ":gem: +25 gems", preset: "success" });
		notifications.dismiss(player, "gift");
		notifications.show(player, {
			id: "gift",
			content: ":gift: Your daily gift is ready",
			actions: [{ text: "Later" }, { text: "Claim", callback: thank }],
		});
	}

	const herald = (player: Player) => subtitles.show(player, "Herald", { group: "herald", key: "welcome" });
	const requests = new Map<unknown, (player: Player) => void>([
		["Raid", raid],
		["Gift", gift],
		["Herald", herald],
	]);

	const busy = new Set<Player>();
	const remote = new Instance("RemoteEvent");
	remote.Name = "Announcements";
	remote.Parent = ReplicatedStorage;
	remote.OnServerEvent.Connect((player, name) => {
		const answer = requests.get(name);
		if (!answer || busy.has(player)) return;
		busy.add(player);
		task.delay(SECONDS_BETWEEN_REQUESTS, () => busy.delete(player));
		answer(player);
	});
}
