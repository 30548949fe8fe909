export { Answered, Popup } from "../../components/popups";
export type {
	ButtonBehaviour,
	PopupButton,
	PopupControls,
	PopupKind,
	PopupOptions,
	PopupResult,
	Reward,
} from "../../components/popups";
export type { PopupHandle } from "./popup-handle";
export type { PopupService } from "./popup-service";
