import { AnyComponent, AnyEntity } from "@rbxts/matter";
import { ComponentOf } from "../components/define";
import { NotificationTimer, TrackProgress, TypingProgress } from "../components/progress";
import { Tracks } from "./animation/tracks";
import { Entities } from "./runtime/entities";
import { Runtime } from "./runtime/runtime";
import { Typewriters } from "./text/typewriters";
import { Notifications } from "./widgets/notifications/notifications";

function rounded(value: number): number {
	return math.round(value * 100) / 100;
}

/** The progress components that are on entities now, by kind. */
class ShownProgress {
	entities = new Map<ComponentOf<object>, Set<AnyEntity>>();
}

/** Shows in Matter's entity inspector how far tracks, typewriters and notifications have come. */
export function publishProgress(runtime: Runtime): void {
	const shown = runtime.use(ShownProgress);
	if (!runtime.isInspected && shown.entities.isEmpty()) return;

	const entities = runtime.use(Entities);
	const before = shown.entities;
	shown.entities = new Map();
	const publish = (entity: AnyEntity, component: AnyComponent) => {
		const kind = getmetatable(component) as ComponentOf<object>;
		shown.entities.set(kind, (shown.entities.get(kind) ?? new Set<AnyEntity>()).add(entity));
		before.get(kind)?.delete(entity);
		entities.publish(entity, component);
	};

	if (runtime.isInspected) {
		for (const track of runtime.use(Tracks).all()) {
			const playback = track.toPlayback();
			publish(
				playback.entity!,
				TrackProgress({
					time: rounded(playback.time()),
					length: playback.timeline.length,
					weight: rounded(playback.weight()),
				}),
			);
		}
		for (const [entity, typing] of runtime.use(Typewriters).observer.states) {
			const total = typing.markup.graphemes.size();
			publish(
				entity,
				TypingProgress({ shown: typing.shown, total, progress: rounded(typing.shown / math.max(total, 1)) }),
			);
		}
		for (const notification of runtime.use(Notifications).ordered) {
			publish(
				notification.entity,
				NotificationTimer({ timeLeft: rounded(notification.remaining(runtime.clock.now)) }),
			);
		}
	}
	for (const [kind, finished] of before) for (const entity of finished) entities.remove(entity, kind);
}
