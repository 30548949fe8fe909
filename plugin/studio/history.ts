import { refuse } from "../../src/core/validate";
import { ChangeHistoryService } from "./services";

/** Makes changes to the place as one step of Studio's undo history. If `change` throws, they are taken back. */
export function asUndoStep(name: string, change: () => void): void {
	const recording = ChangeHistoryService.TryBeginRecording(name);
	if (recording === undefined) refuse("Studio cannot take a change now. Stop the playtest, or try again.");
	const [changed, problem] = pcall(change);
	const { Commit, Cancel } = Enum.FinishRecordingOperation;
	ChangeHistoryService.FinishRecording(recording, changed ? Commit : Cancel);
	if (!changed) error(problem, 0);
}

/**
 * Makes changes as a part of the last step of Studio's undo history. They are made even if Studio cannot record now.
 */
export function asPartOfLastStep(name: string, change: () => void): void {
	const recording = ChangeHistoryService.TryBeginRecording(name);
	change();
	if (recording !== undefined) ChangeHistoryService.FinishRecording(recording, Enum.FinishRecordingOperation.Append);
}
