import { SoundService } from "@rbxts/services";
import { assetUri } from "../core/asset";
import { SingleSound, SoundSpec } from "../core/sound";
import { onEvent } from "./events";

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

/**
 * Pauses a Sound of the game's. Returns the function that resumes it, unless the game has played, paused, stopped or
 * rewound it meanwhile.
 */
export function pauseTemporarily(sound: Sound): () => void {
	sound.Pause();
	const position = sound.TimePosition;
	let isChanged = false;
	// These connections come after our own pause, so they do not hear it.
	const connections = [sound.Played, sound.Resumed, sound.Paused, sound.Stopped].map((signal) =>
		onEvent(signal, () => (isChanged = true)),
	);
	return () => {
		for (const connection of connections) connection.Disconnect();
		const isRewound = position > 0 && sound.TimePosition === 0;
		if (!isChanged && !isRewound) sound.Resume();
	};
}
