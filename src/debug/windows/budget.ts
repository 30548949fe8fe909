import Plasma from "@rbxts/plasma";
import { Figures } from "../../core/statistics";
import { STAGES } from "../../systems/schedule";
import { brief, milliseconds } from "../format";
import { Session } from "../session";
import { bar, cells, gui, PALETTE, paragraph } from "../widgets/gui";
import { useRecent } from "../widgets/hooks";
import { COLUMN_WIDTH, window } from "../widgets/window";

const REFRESH_SECONDS = 0.25;
const WIDTHS = [96, 64, 64, 64];
const PLOT_HEIGHT = 56;
const BAR_WIDTH = 5;

/** Splits the history into `count` parts and takes the worst frame of each, so that no spike is averaged away. */
function peaksOf(history: ReadonlyArray<number>, count: number): number[] {
	const framesEach = math.ceil(history.size() / count);
	const peaks: number[] = [];
	history.forEach((seconds, frame) => {
		const index = frame.idiv(framesEach);
		peaks[index] = math.max(peaks[index] ?? 0, seconds);
	});
	return peaks;
}

function plot(history: ReadonlyArray<number>, worst: number, budget: number): void {
	const pixelsASecond = PLOT_HEIGHT / math.max(budget * 1.5, worst);
	const look = { BackgroundColor3: PALETTE.well, BackgroundTransparency: 0 };
	gui("Frame", { ...look, Name: "Plot", Size: UDim2.fromOffset(COLUMN_WIDTH, PLOT_HEIGHT) }, () => {
		peaksOf(history, COLUMN_WIDTH / BAR_WIDTH).forEach((seconds, index) => {
			const height = math.max(math.round(seconds * pixelsASecond), 1);
			const [name, color] = seconds > budget ? ["Over", PALETTE.bad] : ["Within", PALETTE.good];
			const corner = UDim2.fromOffset(index * BAR_WIDTH, PLOT_HEIGHT - height);
			bar(name, color, corner, UDim2.fromOffset(BAR_WIDTH - 1, height));
		});
		const line = UDim2.fromOffset(0, PLOT_HEIGHT - math.round(budget * pixelsASecond));
		gui("Frame", { Name: "BudgetLine", Position: line, Size: new UDim2(1, 0, 0, 1), ZIndex: 2 }, () =>
			bar("Line", PALETTE.warning, new UDim2(), UDim2.fromScale(1, 1)),
		);
	});
}

function figures(name: string, { mean, p95, worst }: Figures, format: (value: number) => string, color?: Color3): void {
	cells([name, format(mean), format(p95), format(worst)], WIDTHS, color);
}

/** `ui.profiler`'s report. The profiler runs for as long as this window is open. */
export function budgetWindow(session: Session): void {
	const { profiler } = session.ui;
	const { budget } = session;
	Plasma.useEffect(() => profiler.hold());
	const report = useRecent(REFRESH_SECONDS, () => profiler.getReport());
	const { frames, history, total, stages, writes, properties, tracks } = report;

	window(session, { name: "budget", title: "Frame budget" }, () => {
		plot(history, total.worst, budget);
		const over = history.filter((seconds) => seconds > budget).size();
		paragraph(`${over} of ${frames} frames over ${brief(budget * 1000)} ms`, over > 0 ? PALETTE.bad : PALETTE.good);

		cells(["Stage, in ms", "Mean", "p95", "Worst"], WIDTHS, PALETTE.muted);
		for (const stage of STAGES) figures(stage, stages[stage], milliseconds);
		figures("All stages", total, milliseconds, PALETTE.selected);
		figures("Writes", writes, (count) => brief(count, 1));
		paragraph(`Properties: ${properties.active} active, ${properties.resting} resting`);
		paragraph(`Tracks: ${tracks.active} active, ${tracks.resting} resting`);
	});
}
