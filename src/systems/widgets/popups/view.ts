import { ButtonBehaviour, PopupButton, PopupOptions } from "../../../components/popups";
import { Tree } from "../../../core/tree";
import { Runtime } from "../../runtime/runtime";
import { TextResolver } from "../../text/text-resolver";
import { BodyContext, PopupBody } from "./body";
import { buttonsOf, canButtonsClose } from "./rules";
import { buttonTree, isPlaced } from "./skin/buttons";
import { cardTree, textColorsOf } from "./skin/card";

/** The index of the first button that does not cancel, or -1. */
export function primaryOf(buttons: ReadonlyArray<PopupButton>): number {
	return buttons.findIndex((button) => !button.cancel);
}

/** What the cross in the corner does, if the popup has one. */
export function closeButtonOf(options: PopupOptions): ButtonBehaviour | undefined {
	const { closeButton = !canButtonsClose(options) } = options;
	return typeIs(closeButton, "table") ? closeButton : closeButton ? {} : undefined;
}

/** One value of a `Popup` with all its text read. Making one refuses a missing string, and changes nothing. */
export class PopupView {
	readonly resolver: TextResolver;
	readonly body: PopupBody;
	/** What each button is called in a result. */
	readonly buttonNames: ReadonlyArray<string>;
	/** Differs between two views whenever their content does. */
	readonly contentSource: string;
	private readonly buttons: ReadonlyArray<PopupButton>;
	private readonly buttonTexts: ReadonlyArray<string>;
	private readonly title?: string;
	private readonly subtitle?: string;

	constructor(
		runtime: Runtime,
		subject: string,
		private readonly options: PopupOptions,
		createBody: (context: BodyContext) => PopupBody,
	) {
		const resolver = new TextResolver(runtime, subject, options.variables);
		this.resolver = resolver;
		this.buttons = buttonsOf(options);
		this.buttonTexts = this.buttons.map((button) => resolver.rich(button.text) ?? "");
		this.buttonNames = this.buttons.map((button) => button.id ?? resolver.plain(button.text) ?? "");
		this.body = createBody({ runtime, options, resolver, textColors: textColorsOf(options) });
		this.contentSource =
			options.content === undefined
				? ""
				: resolver.source(options.content).text + resolver.plain(options.content)!;
		this.title = resolver.rich(options.title);
		this.subtitle = resolver.rich(options.subtitle);
	}

	/** While it is not ready, the primary button is dimmed. */
	tree(isReady: boolean): Tree {
		const { options, buttons, title, subtitle } = this;
		const [rowButtons, placedButtons]: Tree[][] = [[], []];
		buttons.forEach((button, index) => {
			const role = index !== primaryOf(buttons) ? "plain" : isReady ? "primary" : "waiting";
			(isPlaced(button) ? placedButtons : rowButtons).push(
				buttonTree(button, this.buttonTexts[index], role, index + 1),
			);
		});
		const { illustration, control } = this.body;
		return cardTree(options, {
			title,
			subtitle,
			illustration,
			control,
			rowButtons,
			placedButtons,
			hasCloseButton: closeButtonOf(options) !== undefined,
		});
	}
}
