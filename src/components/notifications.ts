import { NotificationMessage } from "../systems/widgets/notifications/rules";
import { defineComponent } from "./define";

/** Shows a notification, and is removed when that leaves. A patch updates it in place, and restarts its timer. */
export const Notification = defineComponent<NotificationMessage>("Notification");
