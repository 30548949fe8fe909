export type { BroadcastResult } from "../../systems/network/broadcaster";
export type { PlayerText, ServerText } from "../../systems/network/outgoing-message";
export type { Recipients } from "../../systems/network/server-link";
export type { ChatCommandOptions } from "./chat-command";
export type { ServerDialogues } from "./server-dialogues";
export type {
	ServerNotification,
	ServerNotificationUpdate,
	ServerNotifications,
	UpsertOptions,
} from "./server-notifications";
export type { ServerSubtitles } from "./server-subtitles";
export { createUiServer } from "./ui-server";
export type { UiServer, UiServerOptions } from "./ui-server";
export type { ServerTalkOptions, ServerTalkVariables } from "./server-talk";
