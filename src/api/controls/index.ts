export {
	Dropdown,
	DropdownOpen,
	Editing,
	ProgressBar,
	Tabs,
	TextField,
	Toggle,
	Tooltip,
	TooltipShown,
} from "../../components/controls";
export type {
	ChoiceData,
	ControlData,
	ControlPart,
	DropdownData,
	ProgressBarData,
	TabsData,
	TextFieldData,
	ToggleData,
	TooltipData,
} from "../../components/controls";
export { Beside, Follow } from "../../components/placement";
export type { BesideData, FollowData } from "../../components/placement";
export type { Widget, WidgetContext, WidgetParts, WidgetProblem } from "../../systems/widgets/custom/widget";
export type { ControlHandle } from "./control-handle";
export type { ControlOptions, ControlService } from "./control-service";
