// @ts-check
// Shows on standard error which step is running, so that standard output holds the result alone.

/** @typedef {(label: string) => () => void} Progress Starts showing a step, and returns the function that ends it. */

const QUIET_MS = 2000;
const REDRAW_MS = 250;
const CLEAR_LINE = "\r\x1b[K";

/** @param {number} started */
const secondsSince = (started) => Math.floor((Date.now() - started) / 1000);

/** @type {Progress} One line with a clock, which goes when the step ends. */
function showInTerminal(label) {
	const started = Date.now();
	const draw = () => {
		const line = `${label}… ${secondsSince(started)} s`;
		process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
	};
	const timer = setInterval(draw, REDRAW_MS);
	draw();
	return () => {
		clearInterval(timer);
		process.stderr.write(CLEAR_LINE);
	};
}

/** @type {Progress} Nothing for a quick step, and lines at growing intervals for a long one. */
function showInLog(label) {
	const started = Date.now();
	let timer = setTimeout(function report() {
		console.error(`${label}… ${secondsSince(started)} s`);
		timer = setTimeout(report, 2 * (Date.now() - started));
	}, QUIET_MS);
	return () => clearTimeout(timer);
}

/** @type {Progress} */
export const showProgress = process.stderr.isTTY ? showInTerminal : showInLog;
