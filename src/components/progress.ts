import { defineComponent } from "./define";

// Values that change in every frame. They are published only while a debugger is open, for its entity inspector.

export const TrackProgress = defineComponent<{
	readonly time: number;
	readonly length: number;
	readonly weight: number;
}>("TrackProgress");

export const TypingProgress = defineComponent<{
	readonly shown: number;
	readonly total: number;
	readonly progress: number;
}>("TypingProgress");

export const NotificationTimer = defineComponent<{ readonly timeLeft: number }>("NotificationTimer");
