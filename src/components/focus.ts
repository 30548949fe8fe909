import { defineComponent } from "./define";

/** Has an Element take the selection as it appears, keep it inside, and give it back when it is hidden or goes. */
export const FocusScope = defineComponent<object>("FocusScope");
