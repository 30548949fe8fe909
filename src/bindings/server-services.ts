import { HttpService, MessagingService, TextChatService, TextService } from "@rbxts/services";

// The services that only a server can call. Those that end in Async yield, and may throw.

export function publishAsync(topic: string, message: object): void {
	MessagingService.PublishAsync(topic, message);
}

export function subscribeAsync(topic: string, handler: (message: unknown) => void): RBXScriptConnection {
	return MessagingService.SubscribeAsync(topic, ({ Data }) => handler(Data));
}

/** A message's size in bytes, as MessagingService counts it. It throws for text that is not UTF-8. */
export function publishedSize(message: object): number {
	return HttpService.JSONEncode(message).size();
}

export function uniqueId(): string {
	return HttpService.GenerateGUID(false);
}

/** Filters a text so that it may be shown to every player. */
export function filterAsync(text: string, author: Player): string {
	return TextService.FilterStringAsync(text, author.UserId).GetNonChatStringForBroadcastAsync();
}

export function createChatCommand(alias: string, handler: (userId: number, text: string) => void): Instance {
	const command = new Instance("TextChatCommand");
	command.Name = "MatterUiCommand";
	command.PrimaryAlias = alias;
	command.AutocompleteVisible = false;
	command.Triggered.Connect((source, text) => handler(source.UserId, text));
	command.Parent = TextChatService;
	return command;
}
