interface Headless {
	/** Gives the local player a new character in place of any other. Each one after the first resets PlayerGui. */
	readonly spawnCharacter: () => Humanoid;
	readonly removeCharacter: () => void;
}
