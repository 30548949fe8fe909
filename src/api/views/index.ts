export { Counter, DespawnAfter, DespawnWith, Layout, List, Presence } from "../../components/views";
export type { CounterData, LayoutData, ListData, PresenceData } from "../../components/views";
export type { ScrollAlignment } from "../../systems/layout/virtual-list";
export type { ListService } from "./list-service";
