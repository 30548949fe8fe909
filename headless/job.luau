-- What one run of the engine is asked to do. The scripts write it as JSON.

export type FontMetrics = {
	em: number,
	ascent: number,
	-- By face ("700 italic") and character, as shares of a line's height.
	advances: { [string]: { [string]: number } },
}

export type Job = {
	place: string,
	-- A file to run as a LocalScript. The run ends with it; without one, at `headless.finish`.
	script: string?,
	font: FontMetrics,
	signals: string?,
	viewport: { number }?,
	realClock: boolean?,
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
