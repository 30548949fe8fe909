export type { Action, Actions, EntryKind, Hook } from "../../components/actions";
export type { CustomTextboxesFiles, LibraryOptions, LibrarySource } from "./read-library";
export type { AssetTable } from "../../importers/custom-textboxes/json-cursor";
export type { LibraryService } from "./library-service";
