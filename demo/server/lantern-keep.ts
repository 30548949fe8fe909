import { UiServer } from "@rbxts/matter-ui";
import { Players, ReplicatedStorage } from "@rbxts/services";
import { Adventure } from "../game/adventure";
import { ItemKind, REMOTE_NAME, RequestData } from "../game/protocol";
import { SMITH } from "../game/smith";

const WARES: ReadonlyArray<ItemKind> = ["blade", "potion"];
const SECONDS_BETWEEN_REQUESTS = 0.1;

/** Runs one adventure for each player. A client only asks, and is told the result. */
export function serve({ dialogues, notifications }: UiServer): void {
	const adventures = new Map<Player, Adventure>();
	const busy = new Set<Player>();
	const remote = new Instance("RemoteEvent");
	remote.Name = REMOTE_NAME;
	remote.Parent = ReplicatedStorage;

	for (const kind of WARES) dialogues.register(kind, ({ player }) => adventures.get(player)?.canBuy(kind) === true);
	dialogues.load(SMITH);

	function talk(player: Player, adventure: Adventure): void {
		const talk = dialogues.start(player, "smith", { whenBusy: "refuse", variables: { coins: adventure.coins } });
		talk.replied.Connect(({ id }) => {
			const kind = WARES.find((ware) => ware === id);
			if (kind === undefined || !adventure.buy(kind)) return;
			talk.setVariables({ coins: adventure.coins });
			remote.FireClient(player, adventure.state());
		});
	}

	remote.OnServerEvent.Connect((player, request) => {
		if (!typeIs(request, "table") || busy.has(player)) return;
		busy.add(player);
		task.delay(SECONDS_BETWEEN_REQUESTS, () => busy.delete(player));

		const tell = (content: string) => notifications.show(player, { content, duration: 2 });
		const adventure = adventures.get(player) ?? new Adventure(tell);
		adventures.set(player, adventure);
		const { action, id, target } = request as Record<keyof RequestData, unknown>;
		if (action === "attack") adventure.attack();
		else if (action === "use") adventure.use(id);
		else if (action === "move") adventure.move(id, target);
		else if (action === "talk") talk(player, adventure);
		remote.FireClient(player, adventure.state());
	});
	Players.PlayerRemoving.Connect((player) => adventures.delete(player));
}
