import { SoundService } from "@rbxts/services";
import { SingleSound, SoundSpec } from "../core/sound";
import { assetUri } from "../core/asset";

const DEFAULT_VOLUME = 0.5;

export function specOf(sound: SingleSound): SoundSpec {
	if (typeIs(sound, "Instance"))
		return { id: sound.SoundId, volume: sound.Volume, speed: sound.PlaybackSpeed, group: sound.SoundGroup };
	return typeIs(sound, "table") ? sound : { id: sound };
}

function findGroup(name: string): SoundGroup | undefined {
	const group = SoundService.FindFirstChild(name, true);
	return group?.IsA("SoundGroup") ? group : undefined;
}

/** An unparented Sound for an asset. */
export function createSound(id: string | number): Sound {
	const sound = new Instance("Sound");
	sound.Name = "MatterUiSound";
	sound.SoundId = assetUri(id);
	return sound;
}

function tune(sound: Sound, { volume, speed, semitones, group }: SoundSpec): void {
	sound.Volume = volume ?? DEFAULT_VOLUME;
	sound.PlaybackSpeed = (speed ?? 1) * 2 ** ((semitones ?? 0) / 12);
	sound.SoundGroup = typeIs(group, "string") ? findGroup(group) : group;
}

/** The engine plays a copy, so one Sound can overlap itself, and nothing is left to clean up. */
export function playCopy(sound: Sound, spec: SoundSpec): void {
	tune(sound, spec);
	SoundService.PlayLocalSound(sound);
}

/** Plays the Sound itself, which can then be paused and stopped. */
export function playOwn(sound: Sound, spec: SoundSpec, looped: boolean): void {
	tune(sound, spec);
	sound.Looped = looped;
	sound.Parent = SoundService;
	sound.Play();
}
