export { attachDebugger } from "./attach-debugger";
export type { DebuggerOptions } from "./options";
export type { WindowName } from "./session";
export type { UiDebugger } from "./ui-debugger";
