import { TreeClass } from "../core/tree";
import { propertyTypeOf } from "./instances";

/** The classes that data may create. A name is checked here first, so no other class is ever instantiated. */
const UI_CLASSES: Readonly<Record<Exclude<TreeClass, "Camera">, true>> = {
	AdGui: true,
	BillboardGui: true,
	CanvasGroup: true,
	Folder: true,
	Frame: true,
	ImageButton: true,
	ImageLabel: true,
	InputActionLabel: true,
	RelativeGui: true,
	ScreenGui: true,
	ScrollingFrame: true,
	SurfaceGui: true,
	TextBox: true,
	TextButton: true,
	TextChannelWindow: true,
	TextLabel: true,
	UIAspectRatioConstraint: true,
	UICorner: true,
	UIDragDetector: true,
	UIFlexItem: true,
	UIGradient: true,
	UIGridLayout: true,
	UIListLayout: true,
	UIPadding: true,
	UIPageLayout: true,
	UIScale: true,
	UIShadow: true,
	UISizeConstraint: true,
	UIStroke: true,
	UITableLayout: true,
	UITextSizeConstraint: true,
	VideoDisplay: true,
	VideoFrame: true,
	ViewportFrame: true,
};

export function isUiClass(className: string): className is TreeClass {
	return className in UI_CLASSES;
}

export function isViewportCamera(instance: Instance): boolean {
	return instance.IsA("Camera") && instance.Parent?.IsA("ViewportFrame") === true;
}

/** Whether an Instance is a GUI, an element, a layout, a constraint or a modifier. */
export function isUi(instance: Instance): boolean {
	return instance.IsA("GuiBase2d") || instance.IsA("UIBase");
}

/** The name of the type of a property that data may write, if the Instance has it. */
export function writableTypeOf(instance: Instance, property: string): string | undefined {
	return property === "Parent" ? undefined : propertyTypeOf(instance, instance.ClassName, property)?.name;
}

/**
 * Makes a function that asks a question of a new Instance of each UI class. The answers never change, so they are
 * cached.
 */
function perUiClass<T extends defined>(ask: (sample: Instance, question: string) => T | undefined) {
	const known = new Map<string, ReadonlyMap<string, T>>();
	return (question: string): ReadonlyMap<string, T> => {
		const kept = known.get(question);
		if (kept) return kept;

		const answers = new Map<string, T>();
		for (const [className] of pairs(UI_CLASSES)) {
			const [exists, sample] = pcall(() => new Instance(className) as Instance);
			if (!exists) continue;
			const answer = ask(sample, question);
			if (answer !== undefined) answers.set(className, answer);
			sample.Destroy();
		}
		if (!answers.isEmpty()) known.set(question, answers);
		return answers;
	};
}

/** The UI classes that are, or inherit from, a class. */
export const classesThatAre = perUiClass((sample, className) => sample.IsA(className as "Frame") || undefined);

/** A property's type in each UI class that has it. */
export const typesOfProperty = perUiClass(writableTypeOf);

export type TextObject = TextLabel | TextButton | TextBox;

export function isText(object: Instance): object is TextObject {
	return object.IsA("TextLabel") || object.IsA("TextButton") || object.IsA("TextBox");
}
