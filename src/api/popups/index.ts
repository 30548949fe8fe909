export { Popup } from "../../components/popups";
export type {
	ButtonBehaviour,
	PopupButton,
	PopupControls,
	PopupKind,
	PopupOptions,
	PopupResult,
	Reward,
} from "../../systems/widgets/popups/types";
export type { PopupHandle } from "./popup-handle";
export type { PopupService } from "./popup-service";
