import { onEvent } from "../../bindings/events";
import { playerService } from "../../bindings/remotes";
import { createChatCommand } from "../../bindings/server-services";
import { NotificationMessage } from "../../components/notifications";
import { parseJson } from "../../core/data/parse-json";
import { lazy } from "../../core/lazy";
import * as is from "../../core/rules";
import { asList, hasField } from "../../core/strings/message-text";
import { messageOf, refuse, validate } from "../../core/validate";
import { MAX_PLAYER_TEXT_BYTES } from "../../systems/network/outgoing-message";
import { RateLimit } from "../../systems/network/rate-limit";
import { ServerLink } from "../../systems/network/server-link";
import { updateRule } from "../../systems/widgets/notifications/rules";
import { ServerNotification, ServerNotifications } from "./server-notifications";

/**
 * A chat command with which operators broadcast, as in `/notify {"content": "Restarting soon", "preset": "warning"}`.
 */
export interface ChatCommandOptions {
	/** Only true lets the player through. It is asked each time, and may yield. */
	readonly authorize: (player: Player) => boolean;
	/** "/notify" by default. */
	readonly alias?: string;
	/** With false, the message stays on this server. True by default. */
	readonly allServers?: boolean;
}

export const chatCommandRule = is.shape({
	authorize: is.required(is.callback),
	alias: is.satisfying(
		'a slash and a word, such as "/notify"',
		(value) => typeIs(value, "string") && value.match("^/%S+$")[0] !== undefined,
	),
	allServers: is.boolean,
});

const pgns = lazy(() => import("../../importers/pgns"));
const [PER_SECOND, BURST] = [0.5, 5];
const CHAT_ESCAPES = { "&quot;": '"', "&apos;": "'", "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** Undoes what a chat does to quotes: rich text's escapes, and a phone's curly ones. */
function straighten(json: string): string {
	if (json.find('"', 1, true)[0] !== undefined) return json;
	return json.gsub("&%a+;", CHAT_ESCAPES)[0].gsub("“", '"')[0].gsub("”", '"')[0];
}

/** An operator is a player too, so every word of theirs goes through the filter. */
function readMessage(alias: string, author: Player, typed: string): ServerNotification {
	if (typed.size() > MAX_PLAYER_TEXT_BYTES) refuse(`${alias}: the limit is ${MAX_PLAYER_TEXT_BYTES} bytes.`);
	const parsed = parseJson(alias, straighten(typed.gsub("^%s*%S+%s*", "")[0]));
	const subject = `${alias}: message`;
	const isOurs = !typeIs(parsed, "table") || hasField(parsed, "content");
	const message = ((isOurs ? undefined : pgns().convertPgnsJson(subject, parsed)) ?? parsed) as NotificationMessage;
	validate(subject, message, updateRule);

	if (message.actions) refuse(`${alias}: a message from the chat cannot have actions.`);
	if (message.content === undefined) return message;

	const content = asList(message.content).map((part) => {
		if (typeIs(part, "string")) return { playerText: part, author };
		if (hasField(part, "image") || hasField(part, "progress")) return part;
		refuse(`${alias}: content is made of strings, images and bars.`);
	});
	return { ...message, content };
}

/** Lets those whom the game authorizes send a notification from the chat. All others get no answer. */
export class ChatCommand {
	private readonly limits = new Map<number, RateLimit>();
	private readonly alias: string;

	constructor(
		private readonly link: ServerLink,
		private readonly notifications: ServerNotifications,
		private readonly options: ChatCommandOptions,
	) {
		this.alias = options.alias ?? "/notify";
		const command = createChatCommand(this.alias, (userId, typed) => this.hear(userId, typed));
		const leaving = onEvent(playerService().PlayerRemoving, ({ UserId }) => this.limits.delete(UserId));
		link.trove.add(() => {
			command.Destroy();
			leaving.Disconnect();
		});
	}

	private hear(userId: number, typed: string): void {
		const player = playerService().GetPlayerByUserId(userId);
		if (!player) return;
		const limit = this.limits.get(userId) ?? new RateLimit(PER_SECOND, BURST);
		this.limits.set(userId, limit);
		if (!limit.admit(os.clock()) || !this.isAuthorized(player)) return;

		const [succeeded, problem] = pcall(() => this.send(readMessage(this.alias, player, typed)));
		if (succeeded || this.link.destroyed) return;
		this.notifications.show(player, { content: { plainText: messageOf(problem) }, preset: "error" });
	}

	private isAuthorized(player: Player): boolean {
		const [answered, answer] = pcall(this.options.authorize, player);
		if (!answered)
			this.link.report(`${this.alias} was refused to ${player.Name}: authorize threw: ${messageOf(answer)}`);
		return answered && answer === true;
	}

	private send(message: ServerNotification): void {
		if (this.options.allServers === false) {
			this.notifications.upsert("all", message);
			return;
		}
		const result = this.notifications.broadcastAsync(message);
		if (!result.sent) refuse(`${this.alias}: not sent: ${result.message}.`);
	}
}
