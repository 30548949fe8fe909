import type { Dialogue } from "../components/dialogues";
import type { NotificationMessage } from "../components/notifications";
import type { Clip } from "../core/animation/clip";
import { lazy } from "../core/lazy";
import type { CascadeConfig } from "../importers/cascade";
import type { DialogueKitTable } from "../importers/dialogue-kit/dialogue";

// Most games convert nothing, so each importer is loaded when it is first called.

const cascade = lazy(() => import("../importers/cascade"));
const dialogueKit = lazy(() => import("../importers/dialogue-kit/dialogue"));
const pgns = lazy(() => import("../importers/pgns"));

/** Converts a Cascade animation config into a clip. */
export function clipFromCascade(config: CascadeConfig): Clip {
	return cascade().convertCascade(config);
}

/** Converts the table that Dialogue Kit's `CreateDialogue` takes, for `dialogues.start`. */
export function dialogueFromDialogueKit(source: DialogueKitTable): Dialogue {
	return dialogueKit().convertDialogueKit(source);
}

/**
 * Converts a PGNS message table, as it is, for `show` or `upsert`. One with an id and no content is for `upsert` alone.
 */
export function notificationFromPgns(message: object): NotificationMessage {
	return pgns().convertPgns("notificationFromPgns: message", message);
}
