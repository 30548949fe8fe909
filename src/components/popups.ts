import { PopupOptions } from "../systems/widgets/popups/types";
import { defineComponent } from "./define";

/** Shows a popup. It is removed when the popup closes, and removing it closes the popup. */
export const Popup = defineComponent<PopupOptions>("Popup");
