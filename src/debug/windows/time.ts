import { Session } from "../session";
import { button } from "../widgets/controls";
import { label, PALETTE, row } from "../widgets/gui";
import { window } from "../widgets/window";

const STEP_SECONDS = 1 / 60;
const TIME_SCALES = [0.1, 0.25, 0.5, 1];

function suspend({ runtime: { clock }, clockBefore }: Session, suspended: boolean): void {
	clockBefore.suspended ??= clock.suspended;
	clock.suspended = suspended;
}

function slowDown({ runtime: { clock }, clockBefore }: Session, timeScale: number): void {
	clockBefore.timeScale ??= clock.timeScale;
	clock.timeScale = timeScale;
}

/** Undoes the Time window's changes, so that a closed debugger never leaves the Ui paused or slow. */
export function restoreClock(session: Session): void {
	const { clock } = session.runtime;
	const { suspended = clock.suspended, timeScale = clock.timeScale } = session.clockBefore;
	[clock.suspended, clock.timeScale] = [suspended, timeScale];
	session.clockBefore = {};
}

/** Pauses, steps and slows the Ui's clock. */
export function timeWindow(session: Session): void {
	const { clock } = session.runtime;
	const stepFrame = () => {
		suspend(session, true);
		clock.pendingStep += STEP_SECONDS;
	};

	window(session, { name: "time", title: "Time" }, () => {
		row(() => {
			const { suspended } = clock;
			const toggle = () => suspend(session, !clock.suspended);
			button(suspended ? "Resume" : "Pause", toggle, { width: 72, active: suspended });
			button("Step", stepFrame, { width: 72 });
			label(`Ui time ${"%.3f".format(clock.now)} s`, 148, PALETTE.muted);
		});
		row(() => {
			for (const scale of TIME_SCALES) {
				const choose = () => slowDown(session, scale);
				button(`${scale}×`, choose, { width: 72, active: clock.timeScale === scale });
			}
		});
	});
}
