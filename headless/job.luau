-- What one run of the engine is asked to do. The scripts write it as JSON.

-- An open font's measures, in its own units. `line` is from its ascent to its descent.
export type Font = {
	line: number,
	em: number,
	ascent: number,
	characters: string,
	-- By face ("700 italic"): three base-36 digits for the advance of each character, or blanks if the face lacks it.
	faces: { [string]: string },
}
export type Fonts = { [string]: Font }

export type Job = {
	place: string,
	-- A second place, whose contents are added to the first's.
	overlay: string?,
	-- Starts the place's server, and has the player join it.
	server: boolean?,
	-- A file to run as a LocalScript. The run ends with it; without one, at `headless.finish`.
	script: string?,
	-- The model file of a Studio plugin, for `openStudio` to load.
	plugin: string?,
	fonts: Fonts,
	signals: string?,
	viewport: { number }?,
	realClock: boolean?,
	-- The seconds of game time after which a run that has not ended fails.
	timeout: number?,
	-- The level of scripts that name none: 1 as in Studio, which is the default, or 2 as in a live game.
	optimize: number?,
	-- Prints each Matter system's cost at the end.
	profile: boolean?,
	-- Scripts under a folder of one of these names keep Luau's own `typeof`.
	nativeTypeof: { string }?,
	args: { [string]: any }?,
	resultFile: string,
	recordingFile: string?,
}

return {}
