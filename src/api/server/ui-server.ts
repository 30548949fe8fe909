import { findRemotes, isServer } from "../../bindings/remotes";
import { Event } from "../../core/event";
import * as is from "../../core/rules";
import { refuse, validate } from "../../core/validate";
import { Broadcaster } from "../../systems/network/broadcaster";
import { SendQueue } from "../../systems/network/send-queue";
import { ServerLink } from "../../systems/network/server-link";
import { ChatCommand, ChatCommandOptions, chatCommandRule } from "./chat-command";
import { ServerDialogues } from "./server-dialogues";
import { ServerNotifications } from "./server-notifications";
import { ServerSubtitles } from "./server-subtitles";

/** What a UiServer takes part in. */
export interface UiServerOptions {
	/** With false, it neither sends nor hears messages to all servers, and takes no MessagingService subscription. */
	readonly broadcasts?: boolean;
	/** There is no chat command without this. */
	readonly chatCommand?: ChatCommandOptions;
}

const optionsRule = is.shape({ broadcasts: is.boolean, chatCommand: chatCommandRule });

/** The server's side of the players' Uis. */
export class UiServer {
	/** Says that something was not sent, and why. The message is also a warning. */
	readonly reported: Event<[message: string]>;
	/** Notifications to one player, a list, everyone, or all servers. */
	readonly notifications: ServerNotifications;
	/** Subtitles, and speaker profiles that every player gets. */
	readonly subtitles: ServerSubtitles;
	/** Dialogues that the server runs. */
	readonly dialogues: ServerDialogues;

	private readonly link = new ServerLink();

	/** @internal */
	constructor({ broadcasts = true, chatCommand }: UiServerOptions) {
		const broadcaster = new Broadcaster(this.link, broadcasts);
		const queue = new SendQueue(this.link);
		this.reported = this.link.reported;
		this.notifications = new ServerNotifications(this.link, queue, broadcaster);
		this.subtitles = new ServerSubtitles(this.link, queue, broadcaster);
		this.dialogues = new ServerDialogues(this.link, queue);
		if (chatCommand) new ChatCommand(this.link, this.notifications, { allServers: broadcasts, ...chatCommand });
	}

	/** Removes the remotes, and drops what was waiting to be sent. Calling it again does nothing. */
	destroy(): void {
		this.link.destroy();
	}
}

/** Makes the server's side. A server has one at a time. */
export function createUiServer(options: UiServerOptions = {}): UiServer {
	validate("createUiServer: options", options, optionsRule);
	if (options.broadcasts === false && options.chatCommand?.allServers)
		refuse("createUiServer: chatCommand.allServers needs broadcasts; leave out one of the two.");
	if (!isServer()) refuse("createUiServer: this is a client; call it from a server Script, and createUi here.");
	if (findRemotes()) refuse("createUiServer: this server already has a UiServer; share it, or destroy it first.");
	return new UiServer(options);
}
