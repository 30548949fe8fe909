import { ButtonBehaviour, PopupButton, PopupKind, PopupOptions } from "../../../components/popups";
import { Markup, plainTextOf } from "../../../core/text/markup";
import { withoutTags } from "../../../core/text/rich-text";
import { Tree } from "../../../core/tree";
import { Runtime } from "../../runtime/runtime";
import { TextResolver } from "../../text/text-resolver";
import { BodyContext, PopupBody } from "./body";
import { Chest } from "./chest";
import { Prompt } from "./prompt";
import { Rating } from "./rating";
import { buttonsOf, canButtonsClose, kindOf } from "./rules";
import { createShop } from "./shop";
import { buttonTree, isPlaced } from "./skin/buttons";
import { cardTree, textColorsOf } from "./skin/card";
import { Terms, wordsOf } from "./terms";

const BODIES: Readonly<Record<PopupKind, (context: BodyContext) => PopupBody>> = {
	alert: () => ({}),
	confirm: () => ({}),
	shop: createShop,
	prompt: (context) => new Prompt(context),
	rating: (context) => new Rating(context),
	chest: (context) => new Chest(context),
};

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
	readonly content?: Markup;
	private readonly buttons: ReadonlyArray<PopupButton>;
	private readonly buttonTexts: ReadonlyArray<string>;
	private readonly title?: string;
	private readonly subtitle?: string;

	constructor(
		runtime: Runtime,
		subject: string,
		private readonly options: PopupOptions,
	) {
		const resolver = new TextResolver(runtime, subject, options.variables);
		this.resolver = resolver;
		this.buttons = buttonsOf(options);
		this.buttonTexts = this.buttons.map((button) => resolver.rich(button.text) ?? "");
		this.body = BODIES[kindOf(options)]({ runtime, options, resolver, textColors: textColorsOf(options) });
		this.content = options.content === undefined ? undefined : resolver.markup(options.content);
		this.title = resolver.rich(options.title);
		this.subtitle = resolver.rich(options.subtitle);
	}

	/** What a button is called in a result. */
	buttonName(index: number): string {
		const { id, text } = this.buttons[index];
		return id ?? this.resolver.plain(text) ?? "";
	}

	terms(): Terms {
		const { options, content } = this;
		const { price, currency, currencyIcon, icon } = options;
		const texts = [this.title ?? "", this.subtitle ?? "", ...this.buttonTexts].map(withoutTags);
		const item = kindOf(options) === "shop" && { icon, name: wordsOf(texts[0]) };
		const buttons = this.buttons.map(({ id, cancel }, index) => ({
			cancel,
			name: id ?? wordsOf(this.buttonName(index)),
		}));
		return {
			fixed: { price, currency, currencyIcon, item, buttons },
			texts: [content ? plainTextOf(content) : "", ...texts],
		};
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
