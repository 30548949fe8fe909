export { Notification } from "../../components/notifications";
export type {
	ImagePart,
	NotificationAction,
	NotificationMessage,
	NotificationPart,
	NotificationSettings,
	NotificationUpdate,
	ProgressPart,
} from "../../components/notifications";
export { notificationFromPgns } from "../converters";
export type { NotificationPreset } from "../../systems/widgets/notifications/skin";
export type { StackEdge, StackOptions } from "../../systems/widgets/shared/stack-placement";
export type { DismissReason } from "../../systems/widgets/notifications/notifications";
export type { NotificationInfo, NotificationOptions, NotificationService } from "./notification-service";
