import { World } from "@rbxts/matter";
import { SoundService } from "@rbxts/services";
import { Health, Settings } from "../components";

/** It comes with every Roblox client. */
const TICK = new Instance("Sound");
TICK.SoundId = "rbxasset://sounds/volume_slider.ogg";

function play(world: World, speed: number): void {
	for (const [, { volume }] of world.query(Settings)) TICK.Volume = volume / 100;
	TICK.PlaybackSpeed = speed;
	SoundService.PlayLocalSound(TICK);
}

/** Plays a thud for each blow, and a tick as a sample of each new volume. */
export function playSounds(world: World): void {
	for (const [, { old, new: now }] of world.queryChanged(Health))
		if (old && now && now.share < old.share) play(world, 0.5);
	for (const [, { old, new: now }] of world.queryChanged(Settings))
		if (old && now && now.volume !== old.volume) play(world, 1);
}
