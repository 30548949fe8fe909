export { mountElement } from "./mounted-element";
export type { MountedComponents, MountedElement } from "./mounted-element";
