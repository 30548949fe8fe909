export type { MessageText, PlainText } from "../../core/strings/message-text";
export type { Phrase, StringKey } from "../../core/strings/phrase";
export type { StringGroup } from "../../core/strings/string-tables";
export type { LoadStringsOptions, StringService } from "./string-service";
