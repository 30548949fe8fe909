import { World } from "@rbxts/matter";
import { AnimTrack, DespawnAfter, Element, Follow, themed } from "@rbxts/matter-ui";
import { FLOAT_AWAY } from "../clips";
import { CENTRED, label } from "../../look";
import { Enemy, Health, Settings } from "../components";
import { MAX_HEALTH } from "../protocol";

const NUMBER = { ...CENTRED, FontFace: themed("boldFont"), Size: UDim2.fromOffset(80, 32), TextSize: 32 };
const ABOVE = new Vector3(0, 3.5, 0);

/** Floats a number up from each enemy that has lost health. */
export function showDamage(world: World): void {
	const isWanted = [...world.query(Settings)].some(([, { showsDamage }]) => showsDamage);
	for (const [entity, change] of world.queryChanged(Health)) {
		const enemy = change.old && change.new && world.get(entity, Enemy);
		const damage = enemy ? math.round((change.old!.share - change.new!.share) * MAX_HEALTH) : 0;
		if (!enemy || damage <= 0 || !isWanted) continue;
		world.spawn(
			Element({ tree: label("Damage", { ...NUMBER, Text: tostring(damage), TextColor3: "#ffd166" }) }),
			Follow({ target: enemy.body, offset: ABOVE }),
			AnimTrack({ clip: FLOAT_AWAY }),
			DespawnAfter({ seconds: FLOAT_AWAY.length }),
		);
	}
}
