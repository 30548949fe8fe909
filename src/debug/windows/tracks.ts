import Plasma from "@rbxts/plasma";
import { TrackHandle } from "../../api/animation/track-handle";
import { Playback } from "../../systems/animation/playback";
import { Tracks } from "../../systems/animation/tracks";
import { parseNumber } from "../editor/model/typed-values";
import { titleOf } from "../explain";
import { brief, nameOf } from "../format";
import { Session } from "../session";
import { describeStates } from "../states";
import { button, scrubber } from "../widgets/controls";
import { field, Refusal } from "../widgets/fields";
import { label, padding, PALETTE, paragraph, ROW_HEIGHT, SPACING } from "../widgets/gui";
import { useRecent } from "../widgets/hooks";
import { list, SCROLL_BAR_WIDTH } from "../widgets/list";
import { COLUMN_WIDTH, window } from "../widgets/window";

const REFRESH_SECONDS = 0.1;
const KIND_WIDTH = 70;

function trackRow(session: Session, refusal: Refusal, playback: Playback): void {
	const { entity, target, timeline } = playback;
	// A handle makes a track fire events, so one is asked for only when a control is used.
	const control = (act: (track: TrackHandle) => void) => {
		const track = entity === undefined ? undefined : session.ui.animation.trackOf(entity);
		if (track) act(track);
	};
	const choose = () => (session.selected = typeIs(target, "Instance") ? target : session.selected);
	const [time, isPlaying] = [playback.time(), playback.isPlaying()];

	const title = `#${entity} ${titleOf(playback)} on ${nameOf(target)}`;
	button(title, choose, { width: 200, flat: true, active: target !== undefined && target === session.selected });
	label(`${"%.2f".format(time)} / ${"%.2f".format(timeline.length)} s`, 88, PALETTE.muted);

	const toggle = () => control((track) => (isPlaying ? track.pause() : track.play()));
	button(isPlaying ? "Pause" : "Play", toggle, { width: 46, active: playback.pausedAt !== undefined });
	scrubber("Playhead", timeline.length > 0 ? time / timeline.length : 0, 104, (share) =>
		control((track) => {
			track.pause();
			track.scrub(share * timeline.length);
		}),
	);
	const options = { width: 36, refusal };
	label("Spd", 25, PALETTE.muted);
	field("Speed", brief(playback.playhead.speed), (text) => control((it) => it.setSpeed(parseNumber(text))), options);
	label("Wt", 20, PALETTE.muted);
	field("Weight", brief(playback.weight()), (text) => control((it) => it.setWeight(parseNumber(text))), options);
}

/** Every track's playhead and controls, and then what the widgets are doing. */
export function tracksWindow(session: Session): void {
	const [refusal] = Plasma.useState(new Refusal());
	const findAll = () => {
		const playbacks = session.runtime
			.use(Tracks)
			.all()
			.map((track) => track.toPlayback());
		return playbacks.sort((a, b) => a.entity! < b.entity!);
	};
	const playbacks = useRecent(REFRESH_SECONDS, findAll).filter(({ entity }) => entity !== undefined);
	const states = useRecent(REFRESH_SECONDS, () => describeStates(session.ui));

	window(session, { name: "tracks", title: "Tracks and state" }, () => {
		const options = { rows: 3, rowHeight: 2 * (ROW_HEIGHT + SPACING), keyOf: (each: Playback) => each.entity! };
		list("Tracks", playbacks, options, (playback) => trackRow(session, refusal, playback));
		if (playbacks.isEmpty()) paragraph("There are no tracks.");
		refusal.draw();

		list("States", states, { rows: 6 }, ({ kind, text, instance }) => {
			padding(SPACING, 0);
			label(kind, KIND_WIDTH, PALETTE.muted);
			const width = COLUMN_WIDTH - KIND_WIDTH - 2 * SPACING - SCROLL_BAR_WIDTH;
			button(text, () => (session.selected = instance ?? session.selected), { width, flat: true });
		});
	});
}
