import { guardClass } from "../core/guard-class";
import { BitmapFont } from "../core/text/fonts/bitmap-font";
import { SupervisedEvent } from "../systems/network/supervised-event";
import { AnimationService } from "./animation/animation-service";
import { SpringHandle } from "./animation/spring-handle";
import { TrackHandle } from "./animation/track-handle";
import { ColliderHandle, HitterHandle } from "./collision/body-handle";
import { CollisionService } from "./collision/collision-service";
import { ControlHandle } from "./controls/control-handle";
import { ControlService } from "./controls/control-service";
import { DialogueService } from "./dialogues/dialogue-service";
import { TalkHandle } from "./dialogues/talk-handle";
import { LibraryService } from "./library/library-service";
import { MountedElement } from "./mounting/mounted-element";
import { NotificationService } from "./notifications/notification-service";
import { InteractiveHandle } from "./pointer/interactive-handle";
import { PointerService } from "./pointer/pointer-service";
import { PopupHandle } from "./popups/popup-handle";
import { PopupService } from "./popups/popup-service";
import { Profiler } from "./profiler/profiler";
import { ServerDialogues } from "./server/server-dialogues";
import { ServerNotifications } from "./server/server-notifications";
import { ServerSubtitles } from "./server/server-subtitles";
import { ServerTalk } from "./server/server-talk";
import { UiServer } from "./server/ui-server";
import { SliderHandle } from "./sliders/slider-handle";
import { SliderService } from "./sliders/slider-service";
import { StringService } from "./strings/string-service";
import { StyleHandle } from "./styles/style-handle";
import { StyleService } from "./styles/style-service";
import { SubtitleHandle } from "./subtitles/subtitle-handle";
import { SubtitleService } from "./subtitles/subtitle-service";
import { TextBlockHandle } from "./text/text-block-handle";
import { TextService } from "./text/text-service";
import { TypewriterHandle } from "./text/typewriter-handle";
import { TypewriterService } from "./text/typewriter-service";
import { TreeService } from "./trees/tree-service";
import { Ui } from "./ui";
import { ListService } from "./views/list-service";

/** Every service and handle, with the name that messages give it. */
const PUBLIC_CLASSES: ReadonlyArray<readonly [object, string]> = [
	[AnimationService, "animation"],
	[BitmapFont, "font"],
	[ColliderHandle, "collider"],
	[CollisionService, "collision"],
	[ControlHandle, "control"],
	[ControlService, "controls"],
	[DialogueService, "dialogues"],
	[HitterHandle, "hitter"],
	[InteractiveHandle, "interactive"],
	[LibraryService, "library"],
	[ListService, "lists"],
	[MountedElement, "element"],
	[NotificationService, "notifications"],
	[PointerService, "pointer"],
	[PopupHandle, "popup"],
	[PopupService, "popups"],
	[Profiler, "profiler"],
	[ServerDialogues, "server.dialogues"],
	[ServerNotifications, "server.notifications"],
	[ServerSubtitles, "server.subtitles"],
	[ServerTalk, "talk"],
	[SliderHandle, "slider"],
	[SliderService, "sliders"],
	[SpringHandle, "spring"],
	[StringService, "strings"],
	[StyleHandle, "style"],
	[StyleService, "styles"],
	[SubtitleHandle, "subtitle"],
	[SubtitleService, "subtitles"],
	[SupervisedEvent, "event"],
	[TalkHandle, "talk"],
	[TextBlockHandle, "block"],
	[TextService, "text"],
	[TrackHandle, "track"],
	[TreeService, "tree"],
	[TypewriterHandle, "writer"],
	[TypewriterService, "typewriter"],
	[Ui, "ui"],
	[UiServer, "server"],
];

export function guardPublicClasses(): void {
	for (const [publicClass, name] of PUBLIC_CLASSES) guardClass(publicClass, name);
}
