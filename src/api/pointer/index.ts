export { Activated, Hovered, Interactive, Pressed } from "../../components/pointer";
export type { InputDevice, InteractiveOptions } from "../../components/pointer";
export type { InteractiveHandle } from "./interactive-handle";
export type { PointerOptions, PointerService } from "./pointer-service";
