import { AnyEntity, useEvent, World } from "@rbxts/matter";
import { ReplicatedStorage, Workspace } from "@rbxts/services";
import { Bag, Enemy, Health, Hero, Request } from "../components";
import { EnemyState, GameState, MAX_HEALTH, REMOTE_NAME } from "../protocol";

/** Sends the game's requests, and turns the server's answers into components. */
export function replicate(world: World): void {
	const remote = ReplicatedStorage.FindFirstChild(REMOTE_NAME) as RemoteEvent<(state: GameState) => void> | undefined;
	if (!remote) return;

	for (const [, { health, coins, items, enemies }] of useEvent(remote, remote.OnClientEvent)) {
		for (const [hero] of [...world.query(Hero)])
			world.insert(hero, Hero({ coins }), Health({ share: health / MAX_HEALTH }));
		for (const [bag] of [...world.query(Bag)]) world.insert(bag, Bag({ items }));
		matchEnemies(world, enemies);
	}
	for (const [entity, request] of [...world.query(Request)]) {
		(remote as RemoteEvent).FireServer({ ...request });
		world.despawn(entity);
	}
}

function matchEnemies(world: World, enemies: ReadonlyArray<EnemyState>): void {
	const known = new Map<number, AnyEntity>();
	for (const [entity, { id, body }] of [...world.query(Enemy)]) {
		known.set(id, entity);
		if (enemies.some((enemy) => enemy.id === id)) continue;
		body.Destroy();
		world.despawn(entity);
	}
	for (const { id, position, health } of enemies) {
		const entity = known.get(id) ?? world.spawn(Enemy({ id, body: createBody(position) }));
		world.insert(entity, Health({ share: health / MAX_HEALTH }));
	}
}

function createBody(position: Vector3): BasePart {
	const body = new Instance("Part");
	body.Anchored = true;
	body.Color = Color3.fromHex("#6fcf7c");
	body.Size = new Vector3(3, 3, 3);
	body.CFrame = new CFrame(position);
	body.Parent = Workspace;
	return body;
}
