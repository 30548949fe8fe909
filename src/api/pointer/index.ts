export { Draggable, Dragging, Dropped, DropTarget } from "../../components/dragging";
export type { DraggableData, DropTargetData } from "../../components/dragging";
export { FocusScope } from "../../components/focus";
export { Activated, Hovered, Interactive, LongPressed, Pressed, SecondaryActivated } from "../../components/pointer";
export type { InputDevice, InteractiveOptions } from "../../components/pointer";
export type { InteractiveHandle } from "./interactive-handle";
export type { PointerOptions, PointerService } from "./pointer-service";
